from fractions import Fraction

import pytest

from certify_checkers.connectivity import sweeps
from certify_checkers.errors import Rejected
from certify_checkers.keys import read_graph

SQUARE = [[0, 1], [1, 2], [2, 3], [3, 0]]
# Vertex 1 fetches a unit from 3 by way of 2. The others then find theirs waiting.
ROUND = {"order": [0, 1, 2, 3], "counts": [0, 2, 0, 0], "arcs": [5, 3], "amounts": [1, 1]}


def still(*order):
    return {"order": list(order), "counts": [0] * len(order), "arcs": [], "amounts": []}


def reason(edges, k, sweep, reverse=None, capacities=None):
    n, directed = 1 + max(map(max, edges)), reverse is not None
    g = read_graph({"n": n, "edges": edges, "directed": directed, "capacities": capacities})
    try:
        sweeps.check(g, k, {"sweep": sweep, "reverse_sweep": reverse})
    except Rejected as rejection:
        return str(rejection)
    return None


def test_one_flow_round_a_cycle_serves_every_vertex():
    assert reason(SQUARE, 2, ROUND) is None
    assert reason(SQUARE, 1, still(2, 1, 0, 3)) is None
    assert reason(SQUARE, 3, ROUND) == "sweep: vertex 1 gathers 2, less than 3"
    assert reason(SQUARE, 2, still(0, 1, 2, 3)) == "sweep: vertex 1 gathers 1, less than 2"


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"order": [0, 1, 2]}, ".order has 3 entries instead of 4"),
        ({"order": [0, 1, 2, 2]}, ".order repeats an id"),
        ({"arcs": [5, 8]}, ".arcs holds 8, which is not an id from 0 to 7"),
        ({"amounts": [1]}, ".amounts has 1 entries instead of 2"),
        ({"counts": [0, 2, 0]}, ".counts has 3 entries instead of 4"),
        ({"counts": [0, 3, -1, 0]}, ".counts holds 3, which is not an id from 0 to 2"),
        ({"counts": [0, 2, 1, 0]}, ".counts add up to 3, but there are 2 moves"),
        ({"counts": [0, 1, 0, 0]}, ".counts add up to 1, but there are 2 moves"),
        ({"counts": [0, 1, 1, 0]}, ": vertex 1 gathers 1, less than 2"),
        ({"arcs": [5, 0]}, ": vertex 0 makes a move after it is placed"),
        ({"arcs": [3, 5]}, ": vertex 2 moves 1, but has 0"),
        ({"arcs": [5, 5]}, ": vertex 3 moves 1, but has 0"),
        ({"amounts": [1, 0]}, ".amounts holds 0, which is not positive"),
        ({"amounts": [-1, 1]}, ".amounts holds -1, which is not positive"),
        ({"edges": []}, " has the unexpected key 'edges'"),
    ],
)
def test_each_clause_of_a_sweep(change, expected):
    assert reason(SQUARE, 2, {**ROUND, **change}) == f"sweep{expected}"


def test_moves_use_up_the_room_of_an_arc():
    twice = {**ROUND, "counts": [0, 3, 0, 0], "arcs": [5, 5, 3], "amounts": [1, 1, 1]}
    assert reason(SQUARE, 2, twice, capacities=[1, 1, 2, 2]) is None
    assert reason(SQUARE, 2, twice, capacities=[1, 1, 1, 2]) == (
        "sweep: arc 5 takes 1, but has room for 0"
    )


def test_a_placed_vertex_sends_back_what_it_was_given_and_no_more():
    triangle = [[0, 1], [1, 2], [2, 0]]
    sweep = {"order": [0, 1, 2], "counts": [0, 1, 0], "arcs": [3], "amounts": [2]}
    assert reason(triangle, 5, sweep, capacities=[9, 3, 2]) is None
    assert reason(triangle, 6, sweep, capacities=[9, 3, 2]) == (
        "sweep: vertex 2 gathers 5, less than 6"
    )


def test_loops_bring_nothing_and_parallel_edges_add_up():
    edges = [[0, 1], [1, 0], [1, 1], [0, 0]]
    assert reason(edges, 2, still(0, 1)) is None
    assert reason(edges, 3, still(0, 1)) == "sweep: vertex 1 gathers 2, less than 3"


def test_a_digraph_is_swept_both_ways_from_one_vertex():
    forwards, backwards = still(0, 1, 2, 3), still(0, 3, 2, 1)
    assert reason(SQUARE, 1, forwards, backwards) is None
    assert reason(SQUARE, 1, backwards, backwards) == "sweep: vertex 3 gathers 0, less than 1"
    assert reason(SQUARE, 1, forwards, forwards) == "reverse_sweep: vertex 1 gathers 0, less than 1"
    assert reason(SQUARE, 1, forwards, still(3, 2, 1, 0)) == (
        "sweep and reverse_sweep start at different vertices"
    )


def test_an_arc_of_a_digraph_takes_back_only_what_it_carries():
    sweep = {"order": [0, 1, 2], "counts": [0, 1, 0], "arcs": [3], "amounts": [1]}
    assert reason([[0, 2], [1, 2]], 1, sweep, {}) == "sweep: arc 3 takes 1, but has room for 0"


def test_amounts_are_in_units_of_the_common_denominator():
    capacities, sweep = ["1/2", "2/3", "2/3", "2/3"], {**ROUND, "amounts": [4, 4]}
    assert reason(SQUARE, Fraction(7, 6), sweep, capacities=capacities) is None
    assert reason(SQUARE, Fraction(71, 60), sweep, capacities=capacities) == (
        "sweep: vertex 1 gathers 7, less than 8"
    )
    assert reason(SQUARE, Fraction(5, 2), ROUND) == "sweep: vertex 1 gathers 2, less than 3"


def test_an_edge_without_a_limit_counts_as_k():
    assert reason([[0, 1]], 10**30, still(0, 1), capacities=["inf"]) is None
    capacities = [1, "inf", "inf", "inf"]
    assert reason(SQUARE, 5, {**ROUND, "amounts": [5, 5]}, capacities=capacities) is None
    assert reason(SQUARE, 5, {**ROUND, "amounts": [6, 5]}, capacities=capacities) == (
        "sweep: vertex 3 moves 6, but has 5"
    )
