"""The two-paths solvers, on instances that the cheap attempts are not allowed to settle."""

import sys
from itertools import combinations
from random import Random

import networkx as nx
import pytest
from librt.vecs import vec
from mypy_extensions import i32

from certify._problems import graphs
from certify._problems.paths import grids
from certify._problems.paths.cross_checks import brute_force
from certify._problems.paths.generators import FAMILIES
from certify_checkers.certificate import check_answer
from certify_checkers.errors import Rejected
from certify_checkers.instance import read_instance
from certify_solvers.graph import from_model
from certify_solvers.two_paths import drawing, general, graph_classes, perl_shiloach, reductions
from certify_solvers.two_paths.embedding import embed
from certify_solvers.two_paths.ordered_list import OrderedList

BUILDERS = [grids.triangulated, grids.wall, grids.one_way_streets, grids.overpass]


@pytest.fixture(params=["planarity", "networkx"])
def library(request, monkeypatch):
    if request.param == "planarity":
        pytest.importorskip("planarity")
    else:
        monkeypatch.setitem(sys.modules, "planarity.full.graph", None)
    return request.param


def kind(data, attempts=False):
    """Which kind of witness the general algorithm gives, once the checker has accepted it."""
    instance = read_instance(data)
    answer, witness = general.solve(instance, attempts)
    check_answer(instance, answer, witness)
    return next(iter(witness))


def undirected(graph):
    return read_instance(grids.instance(len(graph), [list(edge) for edge in graph.edges()], []))


@pytest.mark.parametrize("feasible", [False, True])
@pytest.mark.parametrize("build", BUILDERS)
def test_grids_with_hidden_parts(build, feasible, library):
    rng = Random(1)
    for rows, columns in ((3, 3), (3, 6), (5, 4)):
        data = graphs.shuffled(build(rows, columns, feasible, 4, rng), rng)
        assert kind(data) == kind(data, attempts=True) == ("paths" if feasible else "drawing")


def test_random_multigraphs_agree_with_brute_force(library):
    rng, kinds = Random(2), set()
    for _ in range(120):
        data = FAMILIES[rng.choice(("sparse", "dag"))](rng).instance
        kinds.add(found := kind(data))
        assert (found == "paths") == brute_force(read_instance(data)), data
    assert kinds >= {"paths", "cut"}


def test_each_library_embeds_or_refuses(library):
    is_planar, rows = embed(from_model(undirected(nx.icosahedral_graph()).graph))
    assert is_planar
    embedding = nx.PlanarEmbedding()
    embedding.set_data(dict(enumerate(rows)))
    embedding.check_structure()
    assert embedding.number_of_edges() == 60
    for graph in (nx.petersen_graph(), nx.complete_graph(12)):
        is_planar, rows = embed(from_model(undirected(graph).graph))
        assert not is_planar
        assert bool(rows) == (library == "planarity")
        assert not rows or not nx.is_planar(nx.Graph(dict(enumerate(rows))))


def test_three_parts_with_the_same_neighbours_are_one_class():
    data = grids.corners(3, 3)
    data["edges"] += [[new, v] for new in (9, 10, 11) for v in (1, 4, 5)]
    assert kind({**data, "n": 12}) == "drawing"


def test_a_hub_and_a_dense_part():
    data = grids.corners(3, 3)
    data["edges"] += [list(edge) for edge in combinations([1, 4, 5, *range(9, 45)], 2)]
    assert kind({**data, "n": 45}) == "drawing"
    assert kind({**data, "n": 45, "edges": [*data["edges"], [7, 9], [3, 10]]}) == "paths"


@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
def test_long_paths_do_not_recurse(disjoint):
    n = 1200
    pairs = [[0, n // 2], [n // 4, n - 1]]
    ring = grids.instance(n, graphs.chain([*range(n), 0]), pairs, disjoint=disjoint)
    assert kind(ring, attempts=True) == ("drawing" if disjoint == "edge" else "cut")
    lanes = graphs.chain(range(0, n, 2)) + graphs.chain(range(1, n, 2))
    for directed in (False, True):
        pairs = [[0, n - 2], [1, n - 1]]
        assert kind({**ring, "edges": lanes, "pairs": pairs, "directed": directed}) == "paths"


def test_a_long_tube_is_thinned_in_large_steps(monkeypatch):
    """The paths can pass only at its far end, and NetworkX does not say where."""
    n, tested, check_planarity = 400, [], nx.check_planarity
    edges = graphs.grid(n // 4, 4) + [[v, v + 3] for v in range(0, n, 4)]
    edges += [[n - 4, n - 2], [n - 3, n - 1]]
    monkeypatch.setitem(sys.modules, "planarity.full.graph", None)
    monkeypatch.setattr(nx, "check_planarity", lambda g: tested.append(g) or check_planarity(g))
    assert kind(grids.instance(n, edges, [[0, 2], [1, 3]], disjoint="vertex")) == "paths"
    assert sum(map(len, tested)) < 50 * n


def test_no_drawing_of_a_feasible_instance_is_accepted():
    """Draw random classes as well as they can be drawn, so that only narrowness can object."""
    rng, drawn = Random(3), 0
    while drawn < 300:
        instance = read_instance(rng.choice(BUILDERS)(2, 2, True, 0, rng))
        problem = reductions.separate(instance, from_model(instance.graph))
        g, k = problem.g, rng.randint(4, 8)
        label = [rng.randrange(rng.choice((0, 4, 4)) % k, k) for _ in range(g.n)]
        stages = [rng.randrange(3) for _ in range(g.n)]
        for i, v in enumerate(problem.ends):
            label[v], stages[v] = i, 1
        is_planar, rows = drawing.in_a_disc(drawing.quotient(g, vec[i32](label), k))
        if is_planar:
            drawn += 1
            forged = drawing.witness(vec[i32](label), rows)
            forged |= {"stages": stages} if g.directed else {}
            with pytest.raises(Rejected):
                check_answer(instance, {"feasible": False}, {"drawing": forged})


def test_the_planar_algorithm_on_polyhedra(library):
    rng, answers = Random(4), set()
    for _ in range(40):
        instance = read_instance({**FAMILIES["polyhedron"](rng).instance, "disjoint": "vertex"})
        answer, witness = perl_shiloach.planar(instance)
        check_answer(instance, answer, witness)
        answers.add(answer["feasible"])
    assert answers == {False, True}


def test_the_product_search_does_not_run_on_through_a_target():
    data = grids.instance(4, [[0, 3], [2, 3], [3, 1]], [[0, 1], [2, 3]], directed=True)
    answer, _ = perl_shiloach.in_a_dag(read_instance({**data, "disjoint": "vertex"}))
    assert answer == {"feasible": False}


def test_graph_classes_agree_with_networkx():
    rng, seen = Random(5), set()
    for seed in range(150):
        n = rng.randint(4, 9)
        graph = nx.gnm_random_graph(n, rng.randint(n, 3 * n), seed)
        instance = undirected(graph)
        expected = {
            graph_classes.is_planar: nx.is_planar(graph),
            graph_classes.is_chordal: nx.is_chordal(graph),
            graph_classes.is_three_connected: nx.node_connectivity(graph) >= 3,
            graph_classes.is_three_edge_connected: nx.edge_connectivity(graph) >= 3,
        }
        assert {test: test(instance) for test in expected} == expected, graph.edges
        seen.update(expected.items())
    assert len(seen) == 8


def test_parallel_edges_count_for_edge_connectivity_alone():
    doubled = undirected(nx.MultiGraph([*nx.cycle_graph(5).edges] * 2 + [(0, 0)]))
    assert graph_classes.is_three_edge_connected(doubled)
    assert not graph_classes.is_three_connected(doubled)


@pytest.mark.parametrize("shared", [(0, 1), (0, 5), (4, 5)])
def test_two_cliques_that_share_two_vertices_are_not_three_connected(shared):
    others = [v for v in range(8) if v not in shared]
    halves = [*shared, *others[:3]], [*shared, *others[3:]]
    graph = nx.Graph(edge for half in halves for edge in combinations(half, 2))
    assert not graph_classes.is_three_connected(undirected(graph))


@pytest.mark.parametrize("place", [lambda new: 0, lambda new: new - 1, lambda new: new // 2])
def test_the_ordered_list_makes_room(place):
    ordered, plain = OrderedList(400, 0, 1), [0, 1]
    for new in range(2, 400):
        ordered.insert_after(place(new), new)
        plain.insert(plain.index(place(new)) + 1, new)
    keys = [ordered.key(item) for item in plain]
    assert keys == sorted(set(keys))
    assert [plain[rank] for rank in ordered.ranks()] == list(range(400))
