"""Each clause of the checker of Mader's vertex bound, broken alone."""

import pytest

from certify_checkers.certificate import check
from certify_checkers.errors import Rejected

NET = [[0, 3], [1, 4], [2, 5], [3, 4], [4, 5], [5, 3]]  # a triangle with a leg at each corner
ACROSS = {"vertices": [0, 3, 4, 1], "edges": [0, 3, 1]}
DIRECT = {"vertices": [0, 1], "edges": [6]}
OWN = (0, 1, 2, 0, 1, 2)


def certificate(paths=(ACROSS,), regions=OWN, removed=(), more=(), value=None):
    graph = {"n": len(regions), "edges": [*NET, *more], "terminals": [0, 1, 2]}
    return {
        "format": 2,
        "instance": {"problem": "t-paths", "disjoint": "vertex", **graph},
        "answer": {"value": len(paths) if value is None else value},
        "witness": {"paths": list(paths), "regions": list(regions), "removed": list(removed)},
    }


HUB = [[6, 0], [1, 6], [2, 6]]
BY_THE_HUB = {"vertices": [0, 6, 1], "edges": [6, 7]}


@pytest.mark.parametrize(
    ("valid", "formula"),
    [
        (certificate(), "0 + 0 + 1"),
        (certificate(more=[[0, 0], [3, 3], [3, 0]]), "0 + 0 + 1"),
        (certificate(regions=[*OWN, None], more=[[3, 6], [6, 4]]), "0 + 0 + 1"),
        (certificate(regions=[*OWN, 0], more=[[3, 6]]), "0 + 0 + 1"),
        (certificate([ACROSS, DIRECT], more=[[0, 1]]), "1 + 0 + 1"),
        (certificate([ACROSS, DIRECT, DIRECT | {"edges": [7]}], more=[[0, 1]] * 2), "2 + 0 + 1"),
        (certificate([ACROSS, BY_THE_HUB], [*OWN, None], [6], HUB), "0 + 1 + 1"),
    ],
)
def test_accepted(valid, formula):
    assert check(valid) == (
        f"the greatest number of vertex-disjoint T-paths is {valid['answer']['value']}: "
        f"the paths reach Mader's bound {formula}"
    )


LEAVES = "leads from a terminal out of its region"
SECOND_LEG = {"vertices": [2, 5, 3, 0], "edges": [2, 5, 6]}


@pytest.mark.parametrize(
    ("forged", "reason"),
    [
        (certificate() | {"answer": {}}, "the answer lacks 'value'"),
        (
            certificate(value=True),
            'the value must be an integer or a reduced fraction ("7/2"), not True',
        ),
        (certificate() | {"witness": {"paths": [], "regions": []}}, "the witness lacks 'removed'"),
        (certificate([], value=1), "the value is 1, but the paths carry 0"),
        (certificate([{"vertices": [0, 3], "edges": [0]}]), "path 0 does not join two terminals"),
        (certificate([DIRECT] * 2, more=[[0, 1]]), "path 1 takes edge 6 over its capacity"),
        (certificate([ACROSS, SECOND_LEG], more=[[0, 3]]), "path 1 shares vertex 3 with another"),
        (
            certificate(
                [SECOND_LEG, {"vertices": [2, 5, 4, 1], "edges": [7, 4, 1]}], more=[[0, 3], [2, 5]]
            ),
            "path 1 shares vertex 5 with another",
        ),
        (certificate(regions=[0] * 6), "terminal 1 is not in its own region"),
        (certificate(removed=[6]), "removed holds 6, which is not an id from 0 to 5"),
        (certificate(regions=[*OWN, None], removed=[6, 6]), "removed repeats an id"),
        (certificate(removed=[0]), "the removed vertex 0 lies in a region"),
        (certificate(removed=[4]), "the removed vertex 4 lies in a region"),
        (certificate(regions=[0, 1, 2, None, 1, 2]), f"the edge from 0 to 3 {LEAVES}"),
        (certificate(more=[[3, 1]]), f"the edge from 3 to 1 {LEAVES}"),
        (certificate([]), "Mader's bound 0 + 0 + 1 is not the value 0"),
        (certificate(more=[[0, 1]]), "Mader's bound 1 + 0 + 1 is not the value 1"),
        (
            certificate(regions=[*OWN, None], removed=[6]),
            "Mader's bound 0 + 1 + 1 is not the value 1",
        ),
        (  # edges between vertices of no region do join pieces
            certificate(regions=[*OWN, None, None, 1], more=[[3, 6], [6, 7], [7, 8], [8, 1]]),
            "Mader's bound 0 + 0 + 2 is not the value 1",
        ),
    ],
)
def test_rejected(forged, reason):
    with pytest.raises(Rejected) as caught:
        check(forged)
    assert str(caught.value) == reason
