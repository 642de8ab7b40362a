"""The `paths` row, as users and the harness meet it."""

import json
from random import Random

import networkx as nx
import pytest

import certify
from certify._problems import PROBLEMS, applicable, graphs
from certify._problems.paths import generators, grids, hard
from certify._problems.row import Mismatch
from certify_checkers.instance import read_instance
from certify_solvers.graph import from_model
from certify_solvers.two_paths import perl_shiloach, routing

ROW = PROBLEMS["paths"]
CORNERS = grids.corners(3, 3)
THREE_PAIRS = {**CORNERS, "n": 10, "pairs": [*CORNERS["pairs"], [9, 9]]}
STAR = certify.Graph(5, [(0, 4), (4, 1), (2, 4), (4, 3)], labels=["a", "b", "c", "d", "hub"])


def try_everything(data, stated, rng):
    """Every algorithm, the oracle and the forgeries. Returns the names of the algorithms."""
    instance = read_instance(data)
    results = [certify.solve(data, algorithm.name) for algorithm in applicable(instance)]
    expected = ROW.oracle(instance, 10)
    assert stated in (None, expected)
    assert [result.answer for result in results] == [expected] * len(results)
    if results[0].certified:
        for _, forged in ROW.forge(results[0].certificate, rng):
            with pytest.raises(certify.Rejected):
                certify.check(forged)
    return {result.algorithm for result in results}


def test_every_algorithm_and_cross_check_on_the_families():
    rng, used = Random(1), set()
    for family in [*generators.FAMILIES.values(), *hard.FAMILIES.values()] * 5:
        data, stated = family(rng)
        used |= try_everything(data, stated, rng)
        instance = read_instance(data)
        answer, witness = applicable(instance)[0].solve(instance)
        for name, cross_check in ROW.cross_checks.items():
            if cross_check(instance, (answer, witness)):
                used.add(name)
                with pytest.raises(Mismatch):
                    cross_check(instance, ({"feasible": not answer["feasible"]}, None))
    ours = {a.name for a in ROW.algorithms if not a.name.startswith("eulerian")}
    assert used >= ours | ROW.cross_checks.keys()


def test_the_known_cases(shared):
    for line in (shared / "cases" / "two-paths.jsonl").read_text().splitlines():
        case = json.loads(line)
        result = certify.solve(case["instance"])
        assert result.answer == case["answer"]
        assert result.certified


@pytest.mark.parametrize(
    ("pairs", "lines"),
    [
        ([], ["Yes: there are no pairs to join"]),
        (["ab"], ["Yes: vertex-disjoint paths join a to b", "  1. a -- hub -- b"]),
        (
            ["ab", "cd"],
            [
                "No vertex-disjoint paths join a to b, c to d",
                "2 pairs (a to b, c to d) would have to share 1 vertex (hub).",
            ],
        ),
        (
            ["ab", ("hub", "d")],
            [
                "No vertex-disjoint paths join a to b, hub to d",
                "No path leads from a to b without passing the end of another pair (hub).",
            ],
        ),
    ],
)
def test_the_words(pairs, lines):
    result = certify.disjoint_paths(STAR, map(tuple, pairs), "vertex")
    assert str(result).splitlines()[:-1] == lines
    assert result.cut == (None if result.feasible else ["hub"])


@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
def test_a_drawing_is_explained_and_shown(disjoint):
    ring = graphs.chain([0, 4, 1, 5, 2, 6, 3, 7, 0])
    spokes = [[8, v] for v in range(4, 8)] if disjoint == "vertex" else []
    data = grids.instance(9, ring + spokes, [[0, 2], [1, 3]], disjoint=disjoint)
    result = certify.solve(data, "two-paths")
    assert "with 0, 1, 2, 3 around the rim in this order" in str(result)
    assert (result.feasible, result.cut, result.terminals) == (False, None, [0, 2, 1, 3])
    view = ROW.view(read_instance(data), result.certificate["witness"])
    around = [view.stands_for[node] for node in view.rotation[-1]]
    assert {around[0][0], around[2][0]} in ({0, 2}, {1, 3})
    assert view.rotation.keys() == {-1, *view.stands_for}


@pytest.mark.parametrize(
    ("name", "graph", "disjoint", "message"),
    [
        ("dag", nx.cycle_graph(4, nx.DiGraph), "edge", "in a DAG, but .* has a directed cycle"),
        ("dag", nx.path_graph(4), "edge", "in a DAG, but the graph is undirected"),
        ("planar", nx.complete_graph(5), "vertex", "3-connected planar graph, but .* not planar"),
        ("planar", nx.cycle_graph(5), "vertex", "planar graph, but .* not 3-connected"),
        ("planar", nx.complete_graph(4), "edge", "planar graph, but .* edge-disjoint"),
        ("chordal", nx.cubical_graph(), "vertex", "3-connected chordal graph, but .* not chordal"),
        ("chordal", nx.path_graph(4), "vertex", "chordal graph, but .* not 3-connected"),
        ("edge", nx.cycle_graph(5), "edge", "3-edge-connected graph, but .* not 3-edge-connected"),
    ],
)
def test_a_named_algorithm_refuses_other_graphs(name, graph, disjoint, message):
    with pytest.raises(certify.InputError, match=f"^perl-shiloach-{name} needs .*{message}$"):
        certify.disjoint_paths(graph, [(0, 2), (1, 3)], disjoint, algorithm=f"perl-shiloach-{name}")


def test_a_no_that_the_general_algorithm_contradicts_is_our_fault():
    feasible = read_instance(grids.instance(2, [[0, 1]], [[0, 1], [1, 1]]))
    with pytest.raises(RuntimeError, match="the general algorithm finds paths"):
        perl_shiloach._no(feasible)


def test_the_fall_back_labels_a_no_without_a_witness(cli):
    result = certify.solve(THREE_PAIRS, "cp-sat")
    assert (result.feasible, result.certified, result.algorithm) == (False, False, "cp-sat")
    code, out, err = cli("solve", "-", "--algorithm", "cp-sat", stdin=json.dumps(THREE_PAIRS))
    assert code == 3
    assert "uncertified" in (out + err).lower()


@pytest.mark.parametrize("name", ["clause-learning", "cp-sat"])
def test_a_search_finds_paths_that_shortest_ones_block(name):
    # Each pair has a long way round, and a short cut that blocks both ways of the other.
    first, second = [0, 4, 5, 6, 1], [2, 7, 8, 9, 3]
    edges = [edge for way in (first, second) for edge in graphs.chain(way)]
    edges += graphs.chain([0, 9, 10, 1]) + graphs.chain([2, 6, 10, 3]) + [[1, 0]]
    data = grids.instance(11, edges, [[0, 1], [2, 3]], directed=True, disjoint="vertex")
    instance = read_instance(data)
    assert routing.attempt(instance, from_model(instance.graph)) is None
    result = certify.solve(data, name)
    assert (result.algorithm, result.feasible, result.certified) == (name, True, True)
    by_10 = [[0, 4, 5, 6, 10, 1], second], [first, [2, 7, 8, 9, 10, 3]]
    assert result.paths in ([first, second], *by_10)


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
@pytest.mark.parametrize("name", ["clause-learning", "cp-sat"])
def test_a_search_finds_a_cut_among_many_pairs(name, disjoint, directed):
    # Nine pairs have eight lanes; a tenth pair has two edges of its own, which hide that.
    left, lanes, right = range(9), range(9, 17), range(17, 26)
    edges = [[u, v] for u in left for v in lanes] + [[v, v + 17] for v in lanes]
    edges += [[v + 17, w] for v in lanes for w in right] + [[34, 35]] * 2
    pairs = [[34, 35], *map(list, zip(left, right, strict=True))]
    data = grids.instance(36, edges, pairs, disjoint=disjoint, directed=directed)
    result = certify.solve(data, name)
    assert (result.feasible, result.certified, len(result.cut)) == (False, True, 8)


@pytest.mark.parametrize("seconds", [1e-9, 0.3])
def test_the_fall_back_stops_at_the_time_limit(seconds):
    data = grids.corners(14, 14)
    data = {**data, "n": data["n"] + 1, "pairs": [*data["pairs"], [data["n"]] * 2]}
    with pytest.raises(certify.TimeLimitError, match=f"time limit of {seconds:g} s"):
        certify.solve(data, "cp-sat", time_limit=seconds)
