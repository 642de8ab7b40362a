"""Infinite capacities and vertex capacities: each clause, broken alone."""

import pytest

import certify_checkers.certificate as trusted
from certify_checkers.errors import InputError, Rejected

ROUTE = {"vertices": [0, 1, 2], "edges": [0, 1]}
LINE = {"problem": "menger", "n": 3, "edges": [[0, 1], [2, 1]], "source": 0, "target": 2}
UNBOUNDED = {**LINE, "capacities": ["inf", "inf"]}, {"value": "inf"}, {"paths": [ROUTE]}
# Two units pass vertex 1, and one more takes the direct edge.
MIXED = (
    {
        **LINE,
        "edges": [[0, 1], [2, 1], [0, 2]],
        "capacities": ["inf", 5, 1],
        "vertex_capacities": [3, 2, None],
    },
    {"value": 3},
    {"flow": {"edges": [0, 1, 2], "amounts": [2, -2, 1]}, "cut": {"side": [0], "vertices": [1]}},
)


def check(base, answer=None, witness=None, **keys):
    parts = base[0] | keys, answer or base[1], base[2] | (witness or {})
    return trusted.check(
        {"format": 2, **dict(zip(("instance", "answer", "witness"), parts, strict=True))}
    )


def cut(side, vertices):
    return {"cut": {"side": side, "vertices": vertices}}


def test_valid_certificates():
    unbounded = "the flow is unbounded: nothing limits a path from source to target"
    assert check(UNBOUNDED) == check(UNBOUNDED, vertex_capacities=["inf"] * 3) == unbounded
    assert (
        check(UNBOUNDED, disjoint="vertex", capacities=None, vertex_capacities=[None] * 3)
        == unbounded
    )
    three = "a flow of 3 runs from source to target, and a cut of that size allows no more"
    assert check(MIXED) == check(MIXED, witness=cut([], [0])) == three
    assert check(MIXED, witness=cut([0, 1], [1])) == three
    assert check(MIXED, witness=cut([0, 1, 2], [2]), vertex_capacities=[9, 9, 3]) == three


def test_edges_count_once_beside_vertex_capacities_unless_paths_are_vertex_disjoint():
    one = (
        LINE | {"vertex_capacities": [9] * 3},
        {"value": 1},
        {"flow": {"edges": [0, 1], "amounts": [1, -1]}},
    )
    assert check(one, witness=cut([0], [])).startswith("a flow of 1 ")
    with pytest.raises(Rejected, match=r"^the cut has size inf, which is not the value 1$"):
        check(one, witness=cut([0], []), disjoint="vertex")


def test_infinity_meets_numbers_beyond_floats():
    flow = {"flow": {"edges": [0, 1], "amounts": [10**400, -(10**400)]}, "cut": {"side": [0, 1]}}
    huge = LINE | {"capacities": ["inf", 10**400]}, {"value": 10**400}, flow
    assert check(huge).endswith("allows no more")


@pytest.mark.parametrize(
    ("base", "changes", "reason"),
    [
        (UNBOUNDED, {"k": 7}, "the value inf is more than k = 7"),
        (UNBOUNDED, {"witness": {"cut": {}}}, "the witness has the unexpected key 'cut'"),
        (UNBOUNDED, {"witness": {"paths": []}}, "paths has 0 entries instead of 1"),
        (UNBOUNDED, {"directed": True}, "path 0 steps from vertex 1 to 2, but edge 1 does not"),
        (UNBOUNDED, {"source": 1}, "the path does not lead from a source to a target"),
        (UNBOUNDED, {"target": 1}, "the path does not lead from a source to a target"),
        (UNBOUNDED, {"capacities": ["inf", 10**30]}, "an edge of the path has a limit"),
        (UNBOUNDED, {"capacities": None}, "an edge of the path has a limit"),
        (UNBOUNDED, {"vertex_capacities": [None, None, 9]}, "a vertex of the path has a limit"),
        (MIXED, {"vertex_capacities": [2, 2, None]}, "the flow exceeds the capacity of vertex 0"),
        (MIXED, {"vertex_capacities": [3, 2, 2]}, "the flow exceeds the capacity of vertex 2"),
        (MIXED, {"vertex_capacities": [3, "3/2", 3]}, "the flow exceeds the capacity of vertex 1"),
        (MIXED, {"vertex_capacities": [3, 3, 3]}, "the cut has size 4, which is not the value 3"),
        (MIXED, {"witness": cut([0], [])}, "the cut has size inf, which is not the value 3"),
        (MIXED, {"witness": cut([0, 1], [2])}, "the cut has size inf, which is not the value 3"),
        (MIXED, {"witness": cut([0, 1], [])}, "the cut has size 6, which is not the value 3"),
        (MIXED, {"witness": cut([], [1])}, "the cut's side omits source 0"),
        (MIXED, {"witness": cut([0, 2], [1])}, "the cut's side contains target 2"),
        (MIXED, {"witness": cut([0], [1, 1])}, "the cut's vertices repeats an id"),
        (MIXED, {"witness": cut([0, 0], [1])}, "the cut's side repeats an id"),
        (MIXED, {"witness": {"cut": {"side": [0]}}}, "the cut lacks 'vertices'"),
    ],
)
def test_a_broken_clause_is_named(base, changes, reason):
    with pytest.raises(Rejected) as caught:
        check(base, **changes)
    assert str(caught.value) == reason


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"vertex_capacities": [1]}, "vertex_capacities has 1 entries for 3 vertices"),
        ({"vertex_capacities": [1, -1, 1]}, "vertex_capacities[1]: -1 is negative"),
        ({"capacities": [1, "-inf", 1]}, "capacities[1]: '-inf' is not a finite number"),
        ({"lengths": [1, "inf", 1]}, "lengths[1]: 'inf' is not a finite number"),
        (
            {"disjoint": "vertex", "capacities": None, "source": [0], "target": [0]},
            "vertex 0 is both a source and a target",
        ),
    ],
)
def test_a_bad_limit_is_named(keys, message):
    with pytest.raises(InputError) as caught:
        check(MIXED, **keys)
    assert str(caught.value) == message


# Vertex 1 lets three units take the short way, and the fourth takes the long edge.
SHORTEST = (
    MIXED[0]
    | {"capacities": ["inf"] * 3, "vertex_capacities": [4, 3, None]}
    | {"lengths": [1, 1, 7], "shortest": True},
    {"value": 4, "length": 13},
    {"flow": {"edges": [0, 1, 2], "amounts": [3, -3, 1]}, **cut([], [0])},
)


def test_a_toll_is_collected_once_for_each_unit_of_its_vertexs_capacity():
    witness = {"potentials": {"heights": [0, 1, 7], "tolls": [0, 5, 0]}}
    assert check(SHORTEST, witness=witness).endswith("the total length 13 is the least possible")


@pytest.mark.parametrize(
    ("potentials", "reason"),
    [
        ({"heights": [0, 1, 7]}, "potentials lacks 'tolls'"),
        ({"heights": [0, 1, 7], "tolls": [0, 5, 1]}, "vertex 2 has a toll, but no limit"),
        (
            {"heights": [0, 1, 7], "tolls": [0, 4, 0]},
            "the unlimited edge from 1 to 2 climbs more than it costs",
        ),
        (
            {"heights": [0, 1, 7], "tolls": [0, 6, 0]},
            "the potentials prove a smaller length than claimed: 10",
        ),
    ],
)
def test_broken_potentials_are_named(potentials, reason):
    with pytest.raises(Rejected) as caught:
        check(SHORTEST, witness={"potentials": potentials})
    assert str(caught.value) == reason


def test_fractions_in_every_place():
    """The same in halves of a unit and thirds of a length, with heights that start at 1/7."""
    witness = {"potentials": {"heights": ["1/7", "10/21", "52/21"], "tolls": [0, "5/3", 0]}}
    witness["flow"] = {"edges": [0, 1, 2], "amounts": ["3/2", "-3/2", "1/2"]}
    keys = {"lengths": ["1/3", "1/3", "7/3"], "vertex_capacities": [2, "3/2", None]}
    answer = {"value": 2, "length": "13/6"}
    assert "length 13/6 is" in check(SHORTEST, answer, witness, **keys)
    assert "length 13/6 is" in check(SHORTEST, answer, witness, capacities=["3/2", 2, 1], **keys)
    with pytest.raises(Rejected, match=r"^the flow exceeds the capacity of edge 0$"):
        check(SHORTEST, answer, witness, capacities=["7/5", 2, 1], **keys)
    with pytest.raises(Rejected, match=r"^the flow exceeds the capacity of vertex 1$"):
        check(SHORTEST, answer, witness, **keys | {"vertex_capacities": [2, "7/5", None]})
