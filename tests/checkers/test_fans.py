from fractions import Fraction

import pytest

from certify_checkers.connectivity import fans
from certify_checkers.errors import Rejected
from certify_checkers.instance import read_instance

SQUARE = [[0, 1], [1, 2], [2, 3], [3, 0]]
BOWTIE = [[0, 1], [1, 2], [2, 0], [2, 3], [3, 4], [4, 2]]
BY_EDGES = {"order": [0, 2, 1, 3], "each": [[1, 0, 2, 3], [0, 1], [2, 3]]}
BY_VERTICES = {"order": [0, 2, 1, 3], "each": [[0, 1], [2, 3]], "pairs": [[1, 0, 2, 3]]}


def reason(edges, k, forwards, backwards=None, **question):
    n = 1 + max(map(max, edges))
    question["directed"] = backwards is not None
    instance = read_instance({"problem": "connectivity", "n": n, "edges": edges, **question})
    try:
        fans.check(instance, k, {"fans": forwards, "reverse_fans": backwards})
    except Rejected as rejection:
        return str(rejection)
    return None


def test_a_square_has_fans_of_two():
    assert reason(SQUARE, 2, BY_EDGES) is None
    assert reason(SQUARE, 2, BY_VERTICES, disjoint="vertex") is None


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"order": [0, 2, 1]}, "fans.order has 3 entries instead of 4"),
        ({"order": [0, 2, 1, 1]}, "fans.order repeats an id"),
        ({"order": [0, 2, 1, -1]}, "fans.order holds -1, which is not an id from 0 to 3"),
        ({"each": BY_EDGES["each"][:2]}, "fans.each has 2 entries instead of 3"),
        ({"pairs": []}, "fans has the unexpected key 'pairs'"),
    ],
)
def test_every_vertex_but_the_first_has_a_fan(change, expected):
    assert reason(SQUARE, 2, {**BY_EDGES, **change}) == expected


@pytest.mark.parametrize(
    ("fan", "expected"),
    [
        ([1, 0], "needs 2 paths, but has 1"),
        ([1, 0, 2, 3, 1, 0], "needs 2 paths, but has 3"),
        ([1, 0, 1, 0], "uses an edge twice"),
        ([1, 0, 2, 3, 1], "leaves its last path unfinished"),
        ([1, 3, 2, 0], "breaks off at edge 3"),
        ([1, 1, 2, 2], "needs 2 paths, but has 0"),  # the start is not earlier than itself
        ([1, 0, 2, -1], "holds -1, which is not an id from 0 to 3"),
        ([True, 0, 2, 3], "holds True, which is not an id from 0 to 3"),
        ({}, "must be a list, not {}"),
    ],
)
def test_each_clause_of_a_fan_of_paths(fan, expected):
    proof = {**BY_EDGES, "each": [fan, [0, 1], [2, 3]]}
    assert reason(SQUARE, 2, proof) == f"fans: the fan of vertex 2 {expected}"


def test_paths_may_share_vertices_only_for_edge_connectivity():
    order = [0, 1, 2, 3, 4]
    each = [[2, 1], [3, 4, 5], [4, 5]]  # both of vertex 3's paths end at the cut vertex
    assert reason(BOWTIE, 2, {"order": order, "each": [[0, 1, 2], *each]}) is None
    proof = {"order": order, "each": each, "pairs": []}
    assert reason(BOWTIE, 2, proof, disjoint="vertex") == (
        "fans: the fan of vertex 3 uses a vertex twice"
    )


@pytest.mark.parametrize(
    ("pairs", "expected"),
    [
        ([], "fans.pairs has 0 entries instead of 1"),
        ([[1, 0]], "fans: the link from vertex 2 to 0 needs 2 paths, but has 1"),
        ([[1, 0, 1, 0]], "fans: the link from vertex 2 to 0 uses a vertex twice"),
    ],
)
def test_each_clause_of_the_head(pairs, expected):
    assert reason(SQUARE, 2, {**BY_VERTICES, "pairs": pairs}, disjoint="vertex") == expected


@pytest.mark.parametrize("extra", [[[0, 2]], [[2, 0]], [[0, 2], [2, 0], [0, 2], [0, 0], [2, 2]]])
def test_an_edge_excuses_a_pair_once(extra):
    assert reason(SQUARE + extra, 2, {**BY_VERTICES, "pairs": []}, disjoint="vertex") is None


def test_a_link_may_pass_the_head_but_only_once_and_may_not_stop_there():
    edges = [[0, 1], [0, 2], [1, 3], [2, 3], [1, 4], [2, 4], [0, 3], [0, 4], [3, 4]]  # K5 less 1-2

    def found(link):
        proof = {"order": list(range(5)), "each": [[6, 2, 3], [7, 4, 5]], "pairs": [link]}
        return reason(edges, 3, proof, disjoint="vertex")

    what = "fans: the link from vertex 2 to 1"
    assert found([1, 0, 3, 2, 5, 4]) is None
    assert found([1, 0, 3, 6, 0, 5, 4]) == f"{what} uses a vertex twice"
    assert found([1, 0, 3, 2, 5, 4, 1]) == f"{what} leaves its last path unfinished"


def test_a_link_ends_only_at_its_own_partner():
    edges = [[u, v] for u in range(3) for v in range(3, 6)]  # K(3, 3): edge 3u + v - 3
    links = [[3, 0, 4, 1, 5, 2], [6, 0, 7, 1, 8, 2], [6, 3, 7, 4, 8, 5]]
    proof = {"order": list(range(6)), "each": [[0, 3, 6], [1, 4, 7], [2, 5, 8]], "pairs": links}
    assert reason(edges, 3, proof, disjoint="vertex") is None
    for pairs, wrong in (([*links[:2], links[1]], "2 to 1"), ([links[0], *links[:0:-1]], "2 to 0")):
        found = reason(edges, 3, {**proof, "pairs": pairs}, disjoint="vertex")
        assert found == f"fans: the link from vertex {wrong} breaks off at edge 7"


TRIANGLE = [[0, 1], [1, 2], [2, 0]]
TO_ZERO = {"order": [0, 2, 1], "each": [[2], [1]]}
FROM_ZERO = {"order": [0, 1, 2], "each": [[0], [1]]}


def test_a_digraph_has_fans_both_ways_from_one_head():
    assert reason(TRIANGLE, 1, TO_ZERO, FROM_ZERO) is None
    assert reason(TRIANGLE, 1, FROM_ZERO, FROM_ZERO) == (
        "fans: the fan of vertex 1 breaks off at edge 0"
    )
    assert reason(TRIANGLE, 1, TO_ZERO, TO_ZERO) == (
        "reverse_fans: the fan of vertex 2 breaks off at edge 2"
    )
    to_last = {"order": [2, 1, 0], "each": [[1], [0]]}  # on a path, which is not strong
    assert reason(TRIANGLE[:2], 1, to_last, FROM_ZERO) == (
        "fans and reverse_fans have different heads"
    )


def test_an_arc_excuses_its_own_direction_only():
    arcs = [[2, 0], [2, 1], [0, 2], [1, 2], [1, 0], [0, 1]]
    forwards = {"order": [0, 1, 2], "each": [[0, 1]], "pairs": []}
    backwards = {**forwards, "each": [[2, 3]]}
    assert reason(arcs, 2, forwards, backwards, disjoint="vertex") is None
    assert reason(arcs[:-1], 2, forwards, backwards, disjoint="vertex") == (
        "reverse_fans.pairs has 0 entries instead of 1"
    )
    other_head = {**backwards, "order": [0, 2, 1], "each": [[5, 1]]}
    assert reason(arcs, 2, forwards, other_head, disjoint="vertex") == (
        "fans and reverse_fans have different heads"
    )


@pytest.mark.parametrize(
    ("edges", "amounts", "expected"),
    [
        ([0, 1, 2], [-2, "3/2", "3/2"], None),
        ([0, 1, 2], [-2, 2, 2], None),  # more than k
        ([0, 1, 2], [-2, 1, 1], " sends 3, less than 7/2"),
        ([0, 1, 2], [-2, 2, 1], " is not conserved at a later vertex"),
        ([0, 1, 2], [-2, 2, 3], " is not conserved at a later vertex"),
        ([0, 1, 2], [-3, 2, 2], " exceeds the capacity of edge 0"),
        ([0, 1, 2], [-2, 4, 4], " exceeds the capacity of edge 1"),
        ([0, 0], [-2, -2], " lists an edge twice"),
        ([0, 1], [-2], "'s amounts has 1 entries instead of 2"),
        ([3], [1], "'s edges holds 3, which is not an id from 0 to 2"),
    ],
)
def test_each_clause_of_a_fan_under_capacities(edges, amounts, expected):
    last = {"edges": [1, 2], "amounts": [-3, 3]}
    proof = {"order": [0, 1, 2], "each": [{"edges": edges, "amounts": amounts}, last]}
    found = reason(TRIANGLE, Fraction(7, 2), proof, capacities=[2, 3, 3])
    assert found == (expected and f"fans: the fan of vertex 1{expected}")


def test_a_flow_follows_the_arcs():
    def only(edges, amounts):
        return {"order": [0, 1], "each": [{"edges": edges, "amounts": amounts}]}

    def found(forwards):
        return reason([[0, 1], [1, 0]], 1, forwards, only([0], [1]), capacities=[1, 1])

    assert found(only([0, 1], [0, 1])) is None
    assert found(only([0], [-1])) == "fans: the fan of vertex 1 runs backwards along arc 0"
    assert found({"order": [0, 1], "each": [{"edges": []}]}) == (
        "fans: the fan of vertex 1 lacks 'amounts'"
    )
