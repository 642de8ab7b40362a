import math
from functools import partial
from random import Random

import networkx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
from certify._problems import PROBLEMS, applicable, graphs
from certify._problems.menger import hard
from certify_checkers.exact import INF
from certify_checkers.instance import read_instance
from certify_solvers.flow import blocking_flows, guided_paths, menger

BY_LENGTH = ("suurballe", "network-simplex", "cost-scaling")
ROW = PROBLEMS["menger"]


@pytest.mark.parametrize("family", ROW.families)
def test_every_algorithm_agrees_with_the_oracle(family):
    rng = Random(family)
    for _ in range(25):
        case = ROW.families[family](rng)
        instance = read_instance(case.instance)
        truth = ROW.oracle(instance, 10)
        if truth is None:  # numbers beyond CP-SAT's, and too many cuts to try
            assert max(x for x in instance.graph.capacities if x is not INF) > 2**31 - 2
            truth = certify.solve(case.instance).answer
        assert case.answer in (None, truth)
        for algorithm in applicable(instance):
            assert certify.solve(case.instance, algorithm.name).answer == truth


@st.composite
def instances(draw):
    n = draw(st.integers(2, 7))
    vertex = st.integers(0, n - 1)
    edges = draw(st.lists(st.tuples(vertex, vertex), max_size=16))
    instance = {"problem": "menger", "n": n, "edges": edges, "source": 0, "target": 1}
    instance |= draw(
        st.fixed_dictionaries(
            {"directed": st.booleans(), "disjoint": st.sampled_from(["edge", "vertex"])},
            optional={
                "k": st.integers(0, 3),
                "source": st.just([0, *range(2, n - 1)][:2]),
                "target": st.just([1]),
                "shortest": st.just(True),
            },
        )
    )
    weights = st.lists(
        st.fractions(0, 9, max_denominator=3), min_size=len(edges), max_size=len(edges)
    )
    instance["lengths"] = draw(weights)
    if instance["disjoint"] == "edge" and draw(st.booleans()):
        instance["capacities"] = draw(weights)
    return instance


@given(instances())
def test_any_instance_gets_the_oracles_answer(data):
    instance = read_instance(data)
    truth = ROW.oracle(instance, 10)
    for algorithm in applicable(instance):
        result = certify.solve(data, algorithm.name)
        assert result.answer == truth
        assert sum(result.amounts) == result.value


@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
@pytest.mark.parametrize("algorithm", [a.name for a in ROW.algorithms])
def test_a_long_path_needs_no_recursion(algorithm, disjoint):
    line = certify.Graph(5001, graphs.chain(range(5001)))
    shortest = algorithm in BY_LENGTH
    result = certify.menger(line, 0, 5000, disjoint, shortest=shortest, algorithm=algorithm)
    assert result.paths == [list(range(5001))]


@pytest.mark.parametrize("k", [None, 25])
@pytest.mark.parametrize("capacity", [None, 10**30])
def test_many_paths_are_handed_over(capacity, k):
    side = 30
    edges = graphs.grid(side, side)
    grid = certify.Graph(side**2, edges, capacities=capacity and [capacity] * len(edges))
    k = k and k * (capacity or 1)
    result = certify.menger(grid, range(side), range(side**2 - side, side**2), k=k)
    assert result.value == (k or side * (capacity or 1))


def test_the_oracle_does_not_guess():
    assert ROW.oracle(read_instance(ROW.large(2000, Random(1))), 1e-9) is None


@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
def test_distances_guide_paths_that_must_go_round(disjoint):
    grid = {"problem": "menger", "n": 900, "edges": graphs.grid(30, 30), "disjoint": disjoint}

    def guided(flow):
        guided_paths.improve(flow, 5000)

    answer, witness = menger.solve(read_instance({**grid, "source": 217, "target": 682}), guided)
    assert (answer, witness["cut"]["side"]) == ({"value": 4}, [217])


def test_one_phase_fills_routes_of_every_length():
    lanes = [[0, *range(10 * k, 11 * k), 1] for k in range(1, 9)]
    edges = [edge for lane in lanes for edge in graphs.chain(lane)]
    data = {"problem": "menger", "n": 90, "edges": edges, "source": 0, "target": 1}
    assert menger.solve(read_instance(data), blocking_flows.phase)[0] == {"value": 8}


@pytest.mark.parametrize("seed", range(12))
def test_the_stages_agree_on_graphs_large_enough_to_need_them(seed):
    rng = Random(seed)
    edges = [edge[:: rng.choice([1, 1, -1])] for edge in graphs.grid(20, 20) * 2]
    data = {"problem": "menger", "n": 400, "edges": rng.sample(edges, 1100), "directed": seed < 6}
    data |= {"source": rng.sample(range(100), 5), "target": rng.sample(range(300, 400), 5)}
    capacities = [rng.randint(0, 99) for _ in data["edges"]]
    data |= ({}, {"disjoint": "vertex"}, {"capacities": capacities})[seed % 3]
    names = "augmenting-paths", "blocking-flows", "push-relabel", "pseudoflow"
    assert len({certify.solve(data, name).value for name in names}) == 1


@pytest.mark.parametrize("algorithm", ["pseudoflow", "push-relabel"])
def test_what_runs_back_does_not_end_at_another_source(algorithm):
    g = certify.Graph(4, [(1, 0), (2, 1), (1, 3)], True, [9, 9, 1])
    for sources in ([0, 2], [2, 0]):
        result = certify.menger(g, sources, 3, vertex_capacity={0: 1}, algorithm=algorithm)
        assert result.flow == certify.menger(g, sources, 3, algorithm=algorithm).flow
        assert result.flow == {(2, 1): 1, (1, 3): 1}


def test_a_phase_stops_at_its_budget():
    instance = read_instance(hard.broom(300, Random(0)))
    values = [
        menger.solve(instance, partial(blocking_flows.phase, budget=arcs))[0]["value"]
        for arcs in (500, 10**6)
    ]
    assert values == [5, 100]


@pytest.mark.parametrize("algorithm", BY_LENGTH)
@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
def test_shortest_under_infinite_and_vertex_capacities(disjoint, algorithm):
    capacities = [math.inf] * 3 if disjoint == "edge" else None
    g = certify.Graph(3, [(0, 1), (1, 2), (0, 2)], False, capacities, [1, 1, 7])
    ask = partial(certify.menger, g, 0, 2, disjoint, shortest=True, algorithm=algorithm)
    assert ask(vertex_capacity={0: 400, 1: 3}).answer == {"value": 400, "length": 6 + 397 * 7}
    assert ask(vertex_capacity={1: 2.5}, k=4).answer == {"value": 4, "length": "31/2"}
    assert ask(vertex_capacity={1: 3}).answer == {"value": "inf"}


@pytest.mark.parametrize("algorithm", BY_LENGTH)
def test_paths_of_no_length_neither_circle_nor_pass_through_an_end(algorithm):
    rng = Random(0)
    for _ in range(100):
        edges = graphs.multigraph(8, 18, rng)
        lengths, capacities = (rng.choices(x, k=18) for x in ((0, 0, 0, 1), (1, 2, math.inf)))
        g = certify.Graph(8, edges, rng.random() < 0.5, rng.choice((None, capacities)), lengths)
        k = rng.randint(1, 4)
        flow = certify.menger(g, [0, 1], [2, 3], k=k, shortest=True, algorithm=algorithm).flow
        assert not [(u, v) for u, v in flow if u in (2, 3) or v in (0, 1)]
        assert networkx.is_directed_acyclic_graph(networkx.DiGraph(list(flow)))
