"""The T-paths solver: each repair of the paper on its own, then many instances, then big shapes."""

from collections import Counter
from fractions import Fraction
from itertools import pairwise
from random import Random

import pytest
from librt.vecs import vec
from mypy_extensions import i32

from certify._problems import graphs
from certify._problems.multiflow import generators as capacitated
from certify._problems.t_paths import generators
from certify_checkers.instance import read_instance
from certify_checkers.t_paths import mader
from certify_solvers.graph import Graph, from_model
from certify_solvers.t_paths import commodities, half_integral, inner_eulerian, iwata_yokoi
from certify_solvers.t_paths.augmentation import augment
from certify_solvers.t_paths.labelled_graph import LabelledGraph
from certify_solvers.t_paths.packing import Packing, Path
from tests.solvers.exercise_t_paths import exercise
from tests.solvers.time_t_paths import triangle_strip


def solved(n, edges, terminals, **more):
    """The checked value, and the solver's events."""
    instance, events = read_instance(generators.instance(n, edges, terminals) | more), Counter()
    answer, witness = iwata_yokoi.solve(instance, events)
    mader.check(instance, answer, witness)
    return Fraction(answer["value"]), events


def augmented(paths, walk):
    """Augment along a walk in words, confirm that one more path fits, and return the events.

    Letters are terminals and digits are inner vertices. Between two vertices of the walk stands
    "-" for a new free edge, "P1" for an edge of the first path, or "P1>" or "P1<" for its loop.
    """
    stops, steps = walk.split()[0::2], walk.split()[1::2]
    names = sorted({*"".join(paths), *stops})
    hops = list(zip(pairwise(map(names.index, stops)), steps, strict=True))
    free = [ends for ends, step in hops if step == "-"]
    routes = [[names.index(name) for name in path] for path in paths]
    edges = free + [ends for route in routes for ends in pairwise(route)]
    g = Graph(len(names), *(vec[i32](list(side)) for side in zip(*edges, strict=True)))
    terminals = [v for v, name in enumerate(names) if name.isalpha()]
    packing, arcs = Packing(g, terminals, [1] * g.m), iter(range(2 * len(free), 2 * g.m, 2))
    for route in routes:
        packing.add(Path(route[0], route[-1], vec[i32]([next(arcs) for _ in route[1:]]), 1))

    graph, links, free_links = LabelledGraph(packing), [], iter(range(len(free)))
    for (u, v), step in hops:
        if step == "-":
            links.append(2 * next(free_links))
        else:
            p = int(step[1]) - 1
            i, j = routes[p].index(u), routes[p].index(v)
            links.append(2 * (graph.first_link[p] + i + j - 2) + (j < i or "<" in step))
    symbols = [graph.symbol[a ^ end] for a in links if not graph.is_free(a) for end in (0, 1)]
    assert all(x != y for x, y in pairwise([hops[0][0][0], *symbols, hops[-1][0][1]]))
    events = Counter()
    augment(packing, graph, vec[i32](links), events)
    packing.prune()

    assert len(packing.paths) == len(paths) + 1
    assert min(packing.spare) >= 0
    for path in packing.paths:
        visits = [path.start, *map(g.target, path.arcs)]
        assert [g.origin(a) for a in path.arcs] == visits[:-1]
        assert [v for v in visits if v in terminals] == [path.start, path.finish]
        assert len(set(visits)) == len(visits)
    return events


@pytest.mark.parametrize(
    ("event", "paths", "walk"),
    [
        pytest.param("shortcut", ["s123t"], "s - 2 P1 1 - 3 P1 2 - t", id="shortcut"),
        pytest.param(
            "uncrossing",
            ["s12t", "q31t"],
            "r - 2 P1< 2 - 3 P2> 3 P2 1 P1> 1 P1 2 - s",
            id="uncrossing",
        ),
        pytest.param(
            "backward shortcut",
            ["s1234t"],
            "r - 3 P1 4 - 1 P1 2 - r",
            id="the printed procedure would join r to itself",
        ),
        pytest.param(
            "shortcut on the freed part",
            ["s123456t", "p7q", "t8q"],
            "r - 1 P1 2 - 7 P2> 7 - 6 P1 5 - 8 P3> 8 - 4 P1 3 - t",
            id="the freed part is met from the wrong end",
        ),
        pytest.param(
            "overlap removed",
            ["s12t", "p5q", "t6q"],
            "r - 1 P1 2 - 5 P2> 5 - 2 P1 1 - 6 P3> 6 - 2 P1 1 - t",
            id="an edge twice in one direction, as uncrossing may leave it",
        ),
        pytest.param(
            "exchange",
            ["s1234t"],
            "s - 3 - 1 P1< 1 - 3 P1 2 P1< 2 - t",
            id="a rerouted path keeps its cycles until the end",
        ),
        pytest.param(
            "shortcut",
            ["s1t", "q12s"],
            "r - 2 P2< 2 - 1 P2< 1 P1< 1 P2 2 - q",
            id="a segment the other way does not block a shortcut",
        ),
    ],
)
def test_augmentation(event, paths, walk):
    assert augmented(paths, walk)[event] > 0


@pytest.mark.parametrize(
    ("event", "edges", "terminals", "value"),
    [
        ("walk round a blossom", "31 32 30 32", 3, 2),
        ("star inherited late", "46 04 34 60 52 16 04 54 51 45", 4, 3),
        ("blossom with a labelled stem", "13 30 43 23 04 24", 3, 2),
    ],
)
def test_search(event, edges, terminals, value):
    found, events = solved(7, [[int(u), int(v)] for u, v in edges.split()], range(terminals))
    assert found == value
    assert events[event] > 0


def test_two_spare_units_of_an_edge_are_two_links():
    edges, capacities = [[0, 3], [1, 3], [2, 3]], [3, 1, 1]
    instance = read_instance(generators.instance(4, edges, range(3)))
    packing = Packing(from_model(instance.graph), [0, 1, 2], capacities)
    packing.add(Path(1, 2, vec[i32]([2, 5]), 1))
    assert iwata_yokoi.maximize(packing, Counter()) == [0, 1, 2, 0]
    assert packing.value == 2  # by a walk from terminal 0, round the loop, and back


def test_hard_instances_reach_every_case_but_the_rarest():
    plain, wandering = exercise(1200)
    assert set(plain | wandering) >= {
        "backward shortcut",
        "blossom around a blossom",
        "blossom of a free link",
        "blossom of a labelled link",
        "blossom of a loop",
        "blossom with a labelled stem",
        "cycle erased at the end",
        "shortcut",
        "star inherited late",
        "uncrossing",
        "walk round a blossom",
        "walk round a nested blossom",
    }


def test_the_matching_reduction_beyond_the_oracle():
    case = generators.matching_reduction(3000, Random(0))
    value, events = solved(*(case.instance[key] for key in ("n", "edges", "terminals")))
    assert value == case.answer["value"]
    assert events["search"] <= 10


@pytest.mark.parametrize(
    ("n", "edges", "terminals", "value"),
    [
        pytest.param(5001, graphs.chain(range(5001)), [0, 5000], 1, id="long path"),
        pytest.param(1002, [[v, 1001] for v in range(1001)], range(1001), 500, id="star"),
        pytest.param(4, [[t, 3] for t in range(3) for _ in range(300)], range(3), 450, id="claw"),
        pytest.param(11, graphs.chain(range(11)) * 200, [0, 10], 200, id="thick path"),
    ],
)
def test_many_paths_through_one_vertex_take_few_searches(n, edges, terminals, value):
    found, events = solved(n, edges, terminals)
    assert found == value
    assert events["search"] <= 3


@pytest.mark.parametrize("fat", [[10**9], [10**9, 10**8], [530]])
def test_terminals_on_fat_edges_take_few_searches(fat):
    data = capacitated.three_hubs(3000, Random(0))
    for capacity in fat:
        data = capacitated.hung(data, [capacity] * 3)
    _, events = solved(**data)
    assert events["search"] <= 4


def test_two_paths_that_cross_twice_lose_their_cycle():
    g = Graph(4, vec[i32]([0, 2, 3, 0, 3, 2]), vec[i32]([2, 3, 1, 3, 2, 1]))
    crossing = [Path(0, 1, vec[i32]([0, 2, 4]), 1), Path(1, 0, vec[i32]([11, 9, 7]), 1)]
    paths = commodities.without_cycles(g, crossing)
    assert [g.path_json(path.start, path.arcs)["edges"] for path in paths] == [[0, 5], [3, 2]]


def test_blossoms_nested_deeper_than_the_recursion_limit():
    value, events = solved(1500, triangle_strip(1500), range(3))
    assert value == 1
    assert events["blossom around a blossom"] > 1000


@pytest.mark.parametrize("digits", [1, 30, 900])
def test_the_start_is_as_near_for_huge_capacities_as_for_small(digits):
    rng = Random(1)
    edges = graphs.regular(60, 4, rng)
    capacities = [rng.randint(1, 10**digits) for _ in edges]
    g = from_model(read_instance(generators.instance(60, edges, [])).graph)
    packing = Packing(g, list(range(12)), capacities)
    half_integral.fill_rounded(packing)
    start = packing.value
    value, _ = solved(60, edges, range(12), problem="multiflow", capacities=capacities)
    assert 0 <= value - start <= 6


def test_an_inner_eulerian_network_needs_no_augmentation():
    rng = Random(2)
    for _ in range(60):
        n = rng.randint(4, 12)
        edges, terminals = graphs.regular(n, 4, rng), list(range(rng.randint(2, n)))
        capacities = [rng.choice((1, 3, 5)) for _ in edges]
        g = from_model(read_instance(generators.instance(n, edges, [])).graph)
        packing = Packing(g, terminals, capacities)
        for path in inner_eulerian.maximum(g, terminals, capacities):
            packing.add(path)
        more = {"problem": "multiflow", "capacities": capacities, "fractional": True}
        assert min(packing.spare) >= 0
        assert packing.value == solved(n, edges, terminals, **more)[0]


def test_huge_capacities_do_not_swell_the_witness():
    rng = Random(3)
    data = generators.large(3000, rng) | {"problem": "multiflow", "terminals": list(range(30))}
    capacities = [rng.randint(1, 10**30) for _ in data["edges"]]
    instance = read_instance(data | {"capacities": capacities})
    answer, witness = iwata_yokoi.solve(instance)
    mader.check(instance, answer, witness)
    assert sum(len(path["edges"]) for path in witness["paths"]) < 3 * instance.graph.m
