"""Each clause of the matching checker, broken alone."""

import pytest

from certify_checkers.certificate import check
from certify_checkers.errors import InputError, Rejected

# A triangle 1-2-3, and the leaves 4 and 5, all on the hub 0. Vertex 5 has a loop.
EDGES = [[1, 2], [2, 3], [3, 1], [0, 1], [0, 4], [5, 0], [5, 5]]


def certificate(value=2, edges=(0, 4), removed=(0,), parts=([1, 2, 3],), graph=EDGES, n=6):
    return {
        "format": 2,
        "instance": {"problem": "matching", "n": n, "edges": graph},
        "answer": {"value": value},
        "witness": {"edges": list(edges), "removed": list(removed), "parts": list(parts)},
    }


def with_witness(**keys):
    return certificate() | {"witness": certificate()["witness"] | keys}


@pytest.mark.parametrize(
    ("valid", "value", "formula"),
    [
        (certificate(), 2, "1 + 1"),
        (certificate(parts=[[], [4], [3, 1, 2]]), 2, "1 + 1"),
        (certificate(0, [], [], [], [], 0), 0, "0 + 0"),
        (certificate(1, [1], [1], [], [[0, 1], [1, 2]], 3), 1, "1 + 0"),
        (certificate(2, [0, 1], [], [[0, 1, 2, 3]], [[0, 1], [2, 3]], 4), 2, "0 + 2"),
        (certificate(1, [0], [], [[999, 1000]], [[1000, 999], [500, 500]], 1001), 1, "0 + 1"),
    ],
)
def test_accepted(valid, value, formula):
    assert check(valid) == (
        f"a greatest matching has size {value}: the edges reach the Tutte-Berge bound {formula}"
    )


SHARES = "is a loop, or shares an end with another of the matching"
UNCOVERED = "has no removed end and lies within no part"
LISTED = "removed, with the parts,"


@pytest.mark.parametrize(
    ("forged", "reason"),
    [
        (certificate() | {"answer": {}}, "the answer lacks 'value'"),
        (
            certificate(True),
            'the value must be an integer or a reduced fraction ("7/2"), not True',
        ),
        (with_witness(cover=[]), "the witness has the unexpected key 'cover'"),
        (certificate(edges=[0, 7]), "edges holds 7, which is not an id from 0 to 6"),
        (certificate(edges=[0]), "the value is 2, but the matching has 1 edges"),
        (certificate(edges=[0, 6]), f"edge 6 {SHARES}"),
        (certificate(edges=[0, 0]), f"edge 0 {SHARES}"),
        (certificate(edges=[0, 1]), f"edge 1 {SHARES}"),
        (certificate(edges=[0, 2]), f"edge 2 {SHARES}"),
        (with_witness(removed=0), "removed must be a list, not 0"),
        (with_witness(parts=0), "parts must be a list, not 0"),
        (certificate(parts=[1]), "a part must be a list, not 1"),
        (certificate(removed=[-6]), f"{LISTED} holds -6, which is not an id from 0 to 5"),
        (certificate(parts=[[1, 2, 6]]), f"{LISTED} holds 6, which is not an id from 0 to 5"),
        (certificate(parts=[[1, 2, 3], [0]]), f"{LISTED} repeats an id"),
        (certificate(1, [0], removed=[]), f"the edge from 0 to 1 {UNCOVERED}"),
        (certificate(parts=[[1, 2]]), f"the edge from 2 to 3 {UNCOVERED}"),
        (certificate(1, [4], parts=[[1], [2], [3]]), f"the edge from 1 to 2 {UNCOVERED}"),
        (certificate(1, [0]), "the Tutte-Berge bound 1 + 1 is not the value 1"),
        (certificate(parts=[[1, 2, 3, 4]]), "the Tutte-Berge bound 1 + 2 is not the value 2"),
    ],
)
def test_rejected(forged, reason):
    with pytest.raises(Rejected) as caught:
        check(forged)
    assert str(caught.value) == reason


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"directed": True}, "matching needs an undirected graph, but this one is directed"),
        (
            {"disjoint": "edge"},
            "the edges of a matching share no vertex; disjoint must be 'vertex'",
        ),
    ],
)
def test_not_an_instance(keys, message):
    with pytest.raises(InputError) as caught:
        check(certificate() | {"instance": certificate()["instance"] | keys})
    assert str(caught.value) == message
