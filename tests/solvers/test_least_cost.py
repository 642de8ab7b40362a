"""The two least-cost algorithms, and the hand-overs between them."""

from random import Random

import pytest
from librt.vecs import vec
from mypy_extensions import i32

from certify._problems import graphs
from certify_solvers.min_cost import cost_scaling, least_cost, simplex
from certify_solvers.min_cost.network import Network


def network(edges, capacity, cost, supply):
    tail, head = (vec[i32]([edge[end] for edge in edges]) for end in (0, 1))
    return Network(tail, head, capacity, cost, supply)


def assert_cheapest(asked, optimum):
    amount, potential = optimum
    assert not any(asked.unsent(amount))
    reduced = asked.reduced_costs(potential)
    for x, most, cost in zip(amount, asked.capacity, reduced, strict=True):
        assert 0 <= x <= most
        assert cost >= 0 or x == most
        assert cost <= 0 or x == 0


def across_a_grid(side, dearest=99, extra=0):
    """Two units from each vertex of the top row, and as many to each of the bottom row."""
    rng = Random(side)
    edges = [edge[::way] for edge in graphs.grid(side, side) for way in (1, -1)]
    supply = [2 + extra] * side + [0] * (side * (side - 2)) + [-2 - extra] * side
    return network(edges, [2] * len(edges), [rng.randint(0, dearest) for _ in edges], supply)


@pytest.mark.parametrize("dearest", [0, 1, 100, 10**12])
def test_cost_scaling_is_exact_and_gives_up_just_where_no_flow_exists(dearest):
    rng, outcomes = Random(dearest), set()
    for _ in range(300):
        n = rng.randint(1, 14)
        edges, supply = graphs.multigraph(n, rng.randint(0, 5 * n), rng), [0] * n
        for u, v in graphs.multigraph(n, rng.randint(0, n), rng):
            supply[u] += 1
            supply[v] -= 1
        capacity = [rng.randint(0, 4) for _ in edges]
        cost = [rng.randint(-dearest // 3, dearest) for _ in edges]
        asked = network(edges, capacity, cost, supply)
        optimum = cost_scaling.optimize(asked)
        outcomes.add(optimum is None)
        assert (optimum is None) == any(asked.unsent(simplex.optimize(asked, None)[0]))
        if optimum:
            assert_cheapest(asked, optimum)
    assert outcomes == {True, False}


def test_a_network_without_vertices():
    assert cost_scaling.optimize(network([], [], [], [])) == ([], [])


def test_long_routes_go_to_cost_scaling():
    asked = across_a_grid(40)
    assert simplex.optimize(asked, 60 * asked.m) is None
    assert_cheapest(asked, optimum := least_cost.optimize(asked))
    assert optimum == cost_scaling.optimize(asked)


def test_long_costs_come_back_to_the_simplex_method():
    asked = across_a_grid(40, dearest=2**50)
    assert cost_scaling.optimize(asked) is None
    assert_cheapest(asked, least_cost.optimize(asked))


def test_unmet_supplies_come_back_to_the_simplex_method():
    asked = across_a_grid(40, extra=1)
    assert cost_scaling.optimize(asked) is None
    assert sum(map(abs, asked.unsent(least_cost.optimize(asked)[0]))) == 80
