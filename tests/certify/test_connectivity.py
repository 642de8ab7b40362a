"""The `connectivity` and `pendant-pair` rows, as a user and the harness meet them."""

import json
import math
import re
from copy import deepcopy
from dataclasses import replace
from fractions import Fraction
from itertools import islice
from pathlib import Path
from random import Random

import networkx as nx
import pytest

import certify
from certify._problems import PROBLEMS, applicable
from certify._problems.row import Mismatch
from certify_checkers.instance import read_instance

ROWS = [PROBLEMS["connectivity"], PROBLEMS["pendant-pair"], PROBLEMS["cut-tree"]]
BOWTIE = certify.Graph(
    5, [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 2)], labels=["a", "b", "c", "d", "e"]
)


def said(result):
    return str(result).splitlines()[:-1]


def test_the_words_name_what_splits_the_network():
    assert said(certify.connectivity(BOWTIE, "vertex")) == [
        "Vertex connectivity 1",
        "Removing 1 vertex (c) leaves no path from d, e to the rest.",
        "No cut is below 1: fans of that size tie the vertices together.",
    ]
    path = certify.Graph(3, [(0, 1), (1, 2)], capacities=[2, 0.5])
    assert said(certify.connectivity(path, algorithm="nagamochi-ibaraki")) == [
        "Edge connectivity 1/2 (0.5)",
        "Removing 1 edge (1 -- 2), of total capacity 1/2, leaves no path from 2 to the rest.",
        "No cut is below 1/2: each contraction has a flow of that size.",
    ]


def test_a_split_graph_has_an_empty_cut_and_a_complete_one_has_none():
    one_way = certify.connectivity(certify.Graph(3, [(0, 1), (1, 2), (2, 1)], directed=True))
    assert (one_way.value, one_way.cut) == (0, [])
    assert said(one_way)[1] == "Already split: there is no path from the rest to 0."
    complete = certify.connectivity(certify.Graph(2, [(0, 1)]), "vertex")
    assert (complete.value, complete.cut) == (1, None)
    assert said(complete)[1] == "The graph is complete: no loss of vertices splits it."


def test_a_pendant_pair_in_words():
    result = certify.pendant_pair(BOWTIE)
    s, t = result.terminals
    assert {(path[0], path[-1]) for path in result.paths} == {(s, t)}
    assert said(result)[0] == f"Pendant pair {s} and {t}: 2 vertex-disjoint paths"
    assert said(result)[-1] == "No more: one of the two has 2 neighbours."


@pytest.mark.parametrize("ask", [certify.connectivity, certify.pendant_pair])
@pytest.mark.parametrize("n", [0, 1])
def test_two_vertices_are_needed(ask, n):
    with pytest.raises(certify.InputError, match="at least two vertices"):
        ask(certify.Graph(n, []))


@pytest.mark.parametrize(
    ("algorithm", "directed", "disjoint", "message"),
    [
        ("henzinger", False, "edge", "vertex connectivity only"),
        ("henzinger", True, "vertex", "undirected"),
        ("henzinger", False, "vertex", "needs `approximate`"),
        ("sweep", False, "vertex", "edge connectivity only"),
        ("links", False, "edge", "vertex connectivity only"),
        ("nagamochi-ibaraki", False, "vertex", "edge connectivity only"),
        ("nagamochi-ibaraki", True, "edge", "undirected"),
    ],
)
def test_an_algorithm_says_why_it_does_not_apply(algorithm, directed, disjoint, message):
    with pytest.raises(certify.InputError, match=message):
        certify.connectivity(certify.Graph(2, [(0, 1)], directed), disjoint, algorithm=algorithm)


@pytest.mark.parametrize(
    ("arguments", "first_line"),
    [
        (["connectivity"], "Edge connectivity 4"),
        (["connectivity", "--directed"], "Edge connectivity 2"),
        (["connectivity", "--disjoint", "vertex", "--approximate"], "at least 3 and at most 4"),
        (["connectivity", "--k", "3"], "Edge connectivity at least 3"),
        (["connectivity", "--k", "5", "--disjoint", "vertex"], "Vertex connectivity 4"),
        (["pendant-pair", "--disjoint", "edge"], "4 edge-disjoint paths"),
    ],
)
def test_the_commands_save_what_check_accepts(cli, tmp_path, arguments, first_line):
    graph, proof = tmp_path / "ring.edgelist", tmp_path / "proof.json"
    graph.write_text("".join(f"{v} {(v + step) % 7}\n" for v in range(7) for step in (1, 2)))
    code, out, _ = cli(*arguments, graph, "--out", proof)
    assert code == 0
    assert out.splitlines()[0].endswith(first_line)
    assert cli("check", proof).code == 0


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row.name)
def test_every_forgery_is_rejected(row):
    rng, kinds = Random(1), set()
    drawn = [family(rng).instance for family in row.families.values() for _ in range(12)]
    for instance in (*drawn, *row.showcases.values(), *islice(row.every_small(), 0, None, 40)):
        for algorithm in applicable(read_instance(instance)):
            certificate = certify.solve(instance, algorithm.name).certificate
            original = deepcopy(certificate)
            for kind, forged in row.forge(certificate, rng):
                kinds.add(kind)
                with pytest.raises(certify.Rejected):
                    certify.check(forged)
            assert certificate == original
    assert kinds == {"false answer", "spoiled witness", "changed instance"}


def test_brute_force_notices_a_wrong_answer():
    agrees = ROWS[0].cross_checks["brute force"]
    link = {"problem": "connectivity", "n": 2, "edges": [[0, 1]]}
    assert agrees(read_instance(link), ({"value": 1}, None))
    assert not agrees(read_instance({**link, "n": 9}), ({"value": 0}, None))
    for wrong in ({"value": 0}, {"at_least": 2, "at_most": 4}):
        with pytest.raises(Mismatch):
            agrees(read_instance(link), (wrong, None))


def test_the_ordering_s_other_queries_match_the_pendant_pair():
    agrees = ROWS[1].cross_checks["fans and sets of the ordering"]
    prism = read_instance(ROWS[1].showcases["Mader's pendant pair"])
    assert agrees(prism, ({"value": 3}, None))
    assert not agrees(replace(prism, disjoint="edge"), ({"value": 3}, None))
    with pytest.raises(Mismatch):
        agrees(prism, ({"value": 4}, None))


def test_real_networks_are_certified():
    folder = Path(pytest.importorskip("topohub").__file__).parent / "data" / "sndlib"
    files = sorted(folder.glob("*.json"))
    assert files
    for file in files:
        g = certify.read_graph(file)
        by_vertices, by_edges = (certify.connectivity(g, kind) for kind in ("vertex", "edge"))
        assert 1 <= by_vertices.value <= by_edges.value
        assert certify.check(json.loads(json.dumps(by_vertices.certificate)))


@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
def test_k_stops_the_search_and_needs_no_cut(disjoint):
    ring = nx.cycle_graph(5)
    assert [certify.connectivity(ring, disjoint, k=k).value for k in range(4)] == [0, 1, 2, 2]
    stopped = certify.connectivity(ring, disjoint, k=1)
    assert (stopped.cut, stopped.sides, stopped.certificate["format"]) == (None, None, 2)
    assert said(stopped)[-1] == "Stopped at k = 1; it may be more."
    assert len(certify.connectivity(ring, disjoint, k=3).cut) == 2
    with pytest.raises(certify.InputError, match="k must be an integer"):
        certify.connectivity(ring, disjoint, k=-1)


@pytest.mark.parametrize("algorithm", ["sweep", "fans", "nagamochi-ibaraki"])
def test_edges_without_a_limit_are_never_cut_and_leave_no_large_number(algorithm):
    edges = [(0, 1), (1, 2), (2, 3), (3, 0), (4, 0), (4, 2)]
    g = certify.Graph(5, edges, capacities=[math.inf, 3, math.inf, 4, math.inf, 1])
    result = certify.connectivity(g, algorithm=algorithm)
    assert (result.value, sorted(map(sorted, result.sides))) == (8, [[0, 1, 4], [2, 3]])
    amounts = re.findall(r'"amounts": (\[.*?\])', json.dumps(result.certificate))
    assert max(abs(x) for listed in amounts for x in json.loads(listed)) <= 8


def test_a_graph_that_no_finite_cut_splits():
    g = certify.Graph(3, [(0, 1), (1, 2), (0, 2)], capacities=[math.inf, "inf", 2])
    result = certify.connectivity(g)
    assert (result.value, result.answer, result.cut) == (math.inf, {"value": "inf"}, None)
    assert said(result)[1] == "Edges without a limit tie all the vertices together."
    assert certify.connectivity(g, approximate=True).at_least == math.inf
    assert certify.connectivity(g, k=10**30).value == 10**30


def test_capacities_come_in_every_form():
    g = nx.Graph([("a", "b", {"w": 3}), ("a", "c", {"w": 3}), ("b", "c", {})])
    for ask in (certify.connectivity, certify.cut_tree):
        with pytest.raises(certify.InputError, match="default_capacity"):
            ask(g, capacity="w")
        for options, least in (
            ({"capacity": "w", "default_capacity": 1}, 4),
            ({"capacity": "w", "default_capacity": math.inf}, 6),
            ({"capacity": [0.1, 0.2, 5]}, Fraction(3, 10)),
            ({"capacity": lambda u, v, data: 2 * data.get("w", 1)}, 8),
        ):
            result = ask(g, **options)
            assert (result.value if ask is certify.connectivity else result.weights[0]) == least


def test_the_cut_is_named_from_its_first_side_to_its_second():
    g = nx.MultiGraph(nx.barbell_graph(4, 0))
    g.add_edge(4, 3, key="spare")
    result = certify.connectivity(g)
    near, far = result.sides
    assert sorted(map(sorted, (near, far))) == [[0, 1, 2, 3], [4, 5, 6, 7]]
    assert {(u in near, v in far, key) for u, v, key in result.cut_edges} == {
        (True, True, 0),
        (True, True, "spare"),
    }
    by_vertices = certify.connectivity(BOWTIE, "vertex")
    assert (by_vertices.cut_vertices, by_vertices.sides) == (["c"], ({"d", "e"}, {"a", "b"}))


def test_a_graph_too_large_for_links_gets_pairs():
    result = certify.connectivity(nx.path_graph(10_001), "vertex")
    assert (result.value, result.algorithm, result.certificate["format"]) == (1, "fans", 1)
