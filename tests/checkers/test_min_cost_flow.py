"""Least-cost flows: each clause, broken alone."""

import pytest

import certify_checkers.certificate as trusted
from certify_checkers.errors import InputError, Rejected
from certify_checkers.instance import read_instance

# The way through vertex 1 is cheap and full. The direct arcs are unlimited, and forced.
ROADS = {
    "problem": "min-cost-flow",
    "directed": True,
    "n": 3,
    "edges": [[0, 1], [1, 2], [0, 2], [0, 2]],
    "supplies": [6, 0, -6],
    "costs": [2, -1, 5, 8],
    "capacities": [3, 4, "inf", 9],
    "lower_bounds": [1, 0, 0, 2],
}
FLOW = {"edges": [0, 1, 2, 3], "amounts": [3, 3, 1, 2]}
CHEAPEST = ROADS, {"feasible": True, "cost": 24}, {"flow": FLOW, "potentials": [1, 7, 6]}
RING = {
    **ROADS,
    "edges": [[0, 1], [1, 2], [2, 0], [1, 1]],
    "costs": [2, -1, -2, 0],
    "capacities": None,
    "lower_bounds": None,
}
UNBOUNDED = (
    RING,
    {"feasible": True, "cost": "-inf"},
    {"flow": {"edges": [0, 1], "amounts": [6, 6]}, "cycle": [0, 1, 2]},
)
STUCK = (
    {**RING, "capacities": [7, 9, 9, 9], "lower_bounds": [1, 0, 2, 5]},
    {"feasible": False},
    {"cut": {"side": [0]}},
)
ROOM_ENOUGH = "the arcs out of the cut's side can carry all that must leave it"


def check(base, answer=None, witness=None, **keys):
    instance, witness = base[0] | keys, base[2] | (witness or {})
    parts = {"instance": instance, "answer": answer or base[1], "witness": witness}
    return trusted.check({"format": 2, **parts})


def flow(*amounts, cost=None):
    changes = {"witness": {"flow": {**FLOW, "amounts": list(amounts)}}}
    return changes if cost is None else changes | costing(cost)


def costing(cost):
    return {"answer": {"feasible": True, "cost": cost}}


def test_valid_certificates():
    assert check(CHEAPEST) == (
        "a flow of cost 24 meets the supplies, and potentials allow no cheaper one"
    )
    assert check(UNBOUNDED) == (
        "a flow meets the supplies, and an unlimited cycle lowers its cost without bound"
    )
    assert check(STUCK) == (
        "no flow meets the supplies: a set of vertices must send more than its arcs allow"
    )
    assert read_instance(ROADS).named == (0, 2)


def test_fractions_in_every_place():
    halved = {"supplies": [3, 0, -3], "lower_bounds": ["1/2", 0, 0, 1]}
    halved |= {"capacities": ["3/2", 2, "inf", "9/2"], "costs": ["2/3", "-1/3", "5/3", "8/3"]}
    witness = flow("3/2", "3/2", "1/2", 1)["witness"] | {"potentials": ["1/7", "15/7", "38/21"]}
    assert "cost 4 " in check(CHEAPEST, witness=witness, **costing(4), **halved)


def test_nothing_to_send():
    empty = {**RING, "n": 0, "edges": [], "supplies": [], "costs": []}
    witness = {"flow": {"edges": [], "amounts": []}, "potentials": []}
    assert "cost 0 " in check((empty, costing(0)["answer"], witness))


@pytest.mark.parametrize(
    ("base", "changes", "reason"),
    [
        (CHEAPEST, {"answer": {"cost": 24}}, "the answer lacks 'feasible'"),
        (CHEAPEST, {"answer": {"feasible": 1, "cost": 24}}, "feasible must be true or false"),
        (CHEAPEST, {"answer": {"feasible": True}}, "the answer lacks 'cost'"),
        (
            CHEAPEST,
            costing(0.5),
            'the cost must be an integer or a reduced fraction ("7/2"), not 0.5',
        ),
        (CHEAPEST, costing("-inf"), "the witness lacks 'cycle'"),
        (CHEAPEST, costing(23), "the claimed cost is not that of the flow: 24"),
        (CHEAPEST, {"witness": {"flow": {"edges": []}}}, "the flow lacks 'amounts'"),
        (CHEAPEST, flow(3, 2, 1, 2), "the flow does not meet the supply of vertex 1"),
        (CHEAPEST, flow(3, 3, 0, 2), "the flow does not meet the supply of vertex 0"),
        (CHEAPEST, flow(4, 4, 0, 2, cost=20), "the flow exceeds the capacity of edge 0"),
        (CHEAPEST, flow(3, 3, -1, 4, cost=30), "the flow runs backwards along arc 2"),
        (CHEAPEST, flow(3, 3, 2, 1, cost=21), "the flow is below the lower bound of edge 3"),
        (
            CHEAPEST,
            {"witness": {"flow": {"edges": [2, 3], "amounts": [4, 2]}}},
            "the flow is below the lower bound of edge 0",
        ),
        (
            CHEAPEST,
            flow(2, 2, 2, 2, cost=28),
            "the potentials prove a smaller cost than claimed: 24",
        ),
        (CHEAPEST, {"witness": {"potentials": [0, 6]}}, "potentials has 2 entries instead of 3"),
        (
            CHEAPEST,
            {"witness": {"potentials": [0, 7, 6]}},
            "the unlimited edge from 0 to 2 climbs more than it costs",
        ),
        (
            CHEAPEST,
            {"witness": {"potentials": [0, 5, 5]}},
            "the potentials prove a smaller cost than claimed: 23",
        ),
        (UNBOUNDED, {"supplies": [5, 0, -5]}, "the flow does not meet the supply of vertex 0"),
        (
            UNBOUNDED,
            {"witness": {"cycle": [4]}},
            "the cycle holds 4, which is not an id from 0 to 3",
        ),
        (
            UNBOUNDED,
            {"witness": {"cycle": [1, 2]}},
            "edge 1 of the cycle does not start where the one before it ends",
        ),
        (
            UNBOUNDED,
            {"witness": {"cycle": [0, 2]}},
            "edge 2 of the cycle does not start where the one before it ends",
        ),
        (UNBOUNDED, {"capacities": ["inf", "inf", 99, 0]}, "edge 2 of the cycle has a capacity"),
        (UNBOUNDED, {"witness": {"cycle": []}}, "the cycle's cost is not negative"),
        (UNBOUNDED, {"costs": [2, -1, -1, -1]}, "the cycle's cost is not negative"),
        (
            STUCK,
            {"answer": {"feasible": False, "cost": 0}},
            "the answer has the unexpected key 'cost'",
        ),
        (STUCK, {"witness": {"flow": FLOW}}, "the witness has the unexpected key 'flow'"),
        (STUCK, {"witness": {"cut": {}}}, "the cut lacks 'side'"),
        (STUCK, {"witness": {"cut": {"side": [0, 0]}}}, "the cut's side repeats an id"),
        (STUCK, {"witness": {"cut": {"side": []}}}, ROOM_ENOUGH),
        (STUCK, {"capacities": [8, 9, 9, 9]}, ROOM_ENOUGH),
        (STUCK, {"capacities": ["inf", 9, 9, 9]}, ROOM_ENOUGH),
        (STUCK, {"lower_bounds": [7, 0, 1, 5]}, ROOM_ENOUGH),
    ],
)
def test_a_broken_clause_is_named(base, changes, reason):
    with pytest.raises(Rejected) as caught:
        check(base, **changes)
    assert str(caught.value) == reason


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"directed": False}, "min-cost-flow needs a directed graph, but this one is undirected"),
        ({"disjoint": "vertex", "capacities": None}, "disjoint does not apply to min-cost-flow"),
        ({"supplies": None}, "supplies must be a list, not None"),
        ({"costs": None}, "costs must be a list, not None"),
        ({"supplies": [1, -1]}, "supplies has 2 entries for 3 vertices"),
        ({"costs": [1]}, "costs has 1 entries for 4 edges"),
        ({"lower_bounds": [1]}, "lower_bounds has 1 entries for 4 edges"),
        ({"supplies": [6, 0, -7]}, "the supplies sum to -1, not to 0"),
        ({"costs": [1, "inf", 1, 1]}, "costs[1]: 'inf' is not a finite number"),
        ({"lower_bounds": [0, -1, 0, 0]}, "lower_bounds[1]: -1 is negative"),
        ({"lower_bounds": [3, 5, 0, 0]}, "lower_bounds[1] is 5, over the capacity 4"),
        (
            {"lower_bounds": [f"1/{3**1100}", 0, 0, 0], "capacities": [3, f"1/{2**1800}", 1, 1]},
            "the common denominator of supplies and bounds is beyond 1000 digits",
        ),
    ],
)
def test_a_bad_instance_is_named(keys, message):
    with pytest.raises(InputError) as caught:
        check(CHEAPEST, **keys)
    assert str(caught.value) == message


def test_halves_are_not_mistaken_for_whole_numbers():
    assert "cost 24 " in check(CHEAPEST, witness={"potentials": ["1/2", "13/2", "11/2"]})
    with pytest.raises(Rejected, match=r"^the flow is below the lower bound of edge 3$"):
        check(CHEAPEST, **flow(3, 3, "3/2", "3/2", cost="45/2"))


def test_the_longest_denominator_is_allowed():
    instance = read_instance(ROADS | {"lower_bounds": [f"1/{10**1000}", 0, 0, 0]})
    assert (instance.disjoint, instance.lower_bounds[0] * 10**1000) == ("edge", 1)
