import pytest

from certify_checkers.connectivity import merges
from certify_checkers.errors import Rejected
from certify_checkers.keys import read_graph

SQUARE = read_graph({"n": 4, "edges": [[0, 1], [1, 2], [2, 3], [3, 0]]})
MERGES = [
    {"pair": [0, 1], "edges": [0, 1, 2, 3], "amounts": [1, -1, -1, -1]},
    {"pair": [3, 2], "edges": [2, 3, 1], "amounts": [-1, 1, 1]},  # in at vertex 0, out at 1
    {"pair": [0, 2], "edges": [1, 3], "amounts": [1, -1]},
]


def reason(listed, k=2, g=SQUARE):
    try:
        merges.check(g, k, listed)
    except Rejected as rejection:
        return str(rejection)
    return None


def test_flows_run_between_classes():
    assert reason(MERGES) is None
    assert reason(MERGES, k=1) is None
    assert reason(MERGES, k=3) == "merge 0 sends 2, less than 3"


def test_the_merges_leave_one_class():
    assert reason(MERGES[:2]) == "merges has 2 entries instead of 3"


def test_a_flow_may_not_use_a_later_contraction():
    swapped = [MERGES[1], MERGES[0], MERGES[2]]
    assert reason(swapped) == "merge 0 is not conserved at a third class"


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"pair": [1, 0]}, " joins a class to itself"),
        ({"pair": [2, 3]}, " sends -2, less than 2"),
        ({"pair": [3]}, "'s pair has 1 entries instead of 2"),
        ({"pair": [3, -2]}, "'s pair holds -2, which is not an id from 0 to 3"),
        ({"amounts": [-1, 1, 0]}, " is not conserved at a third class"),
        ({"amounts": [-2, 0, 0]}, " exceeds the capacity of edge 2"),
        ({"edges": [2, 2], "amounts": [-1, -1]}, " lists an edge twice"),
        ({"flow": []}, " has the unexpected key 'flow'"),
    ],
)
def test_each_clause_of_a_merge(change, expected):
    assert reason([MERGES[0], {**MERGES[1], **change}, MERGES[2]]) == f"merge 1{expected}"


def test_classes_are_found_through_many_merges():
    path = read_graph({"n": 9, "edges": [[v, v + 1] for v in range(8)]})
    listed = [{"pair": [e, e + 1], "edges": [e], "amounts": [1]} for e in (0, 2, 4, 6, 1, 5, 3, 7)]
    assert reason(listed, 1, path) is None
    listed[-1]["pair"] = [0, 7]
    assert reason(listed, 1, path) == "merge 7 joins a class to itself"
