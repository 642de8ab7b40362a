"""Each clause about paths and violated cuts, broken alone."""

import pytest

from certify_checkers.certificate import check
from certify_checkers.errors import Rejected

STAR = [[0, 4], [4, 1], [2, 4], [4, 3]]
BRIDGE = [[0, 4], [2, 4], [4, 5], [5, 1], [5, 3]]
PAIRS = [[0, 1], [2, 3]]


def path(vertices, edges):
    return {"vertices": vertices, "edges": edges}


ACROSS = [path([0, 4, 1], [0, 1]), path([2, 4, 3], [2, 3])]


def verdict(edges, pairs, feasible, witness, **more):
    instance = {"problem": "paths", "n": 6, "edges": edges, "pairs": pairs, **more}
    answer = {"feasible": feasible}
    try:
        return check({"format": 1, "instance": instance, "answer": answer, "witness": witness})
    except Rejected as reason:
        return f"rejected: {reason}"


def by_cut(edges, pairs, cut, **more):
    return verdict(edges, pairs, False, {"cut": cut}, **more)


def separates(disjoint, size, pairs):
    reason = f"a cut of size {size} separates {pairs} of them"
    return f"no {disjoint}-disjoint paths join the pairs: {reason}"


def not_violated(size, pairs):
    return f"rejected: the cut is not violated: its size is {size}, and {pairs} must cross"


@pytest.mark.parametrize(
    ("edges", "pairs", "paths", "disjoint"),
    [
        (STAR, PAIRS, ACROSS, "edge"),
        (STAR, [], [], "vertex"),
        (STAR, [[4, 4], [0, 4]], [path([4], []), path([0, 4], [0])], "vertex"),
        (STAR, [[4, 1], [4, 3]], [path([4, 1], [1]), path([4, 3], [3])], "vertex"),
        (STAR, [[0, 1], [4, 4]], [ACROSS[0], path([4], [])], "edge"),
    ],
)
def test_paths_are_accepted(edges, pairs, paths, disjoint):
    found = verdict(edges, pairs, True, {"paths": paths}, disjoint=disjoint)
    assert found == f"{disjoint}-disjoint paths join all the pairs"


@pytest.mark.parametrize(
    ("pairs", "paths", "disjoint", "reason"),
    [
        (PAIRS, ACROSS[:1], "edge", "paths has 1 entries instead of 2"),
        (PAIRS, [ACROSS[0], None], "edge", "path 1 must be an object, not None"),
        ([[0, 1], [2, 1]], ACROSS, "edge", "path 1 does not run from vertex 2 to vertex 1"),
        ([[2, 1], [2, 3]], ACROSS, "edge", "path 0 does not run from vertex 2 to vertex 1"),
        ([[0, 1]] * 2, ACROSS[:1] * 2, "edge", "path 1 shares edge 0 with another"),
        ([[0, 4]] * 2, [path([0, 4], [0])] * 2, "vertex", "path 1 shares edge 0 with another"),
        (PAIRS, ACROSS, "vertex", "path 1 shares vertex 4 with another"),
        (
            [[2, 4], [0, 1]],
            [path([2, 4], [2]), ACROSS[0]],
            "vertex",
            "path 1 passes through the end of another path",
        ),
    ],
)
def test_paths_are_rejected(pairs, paths, disjoint, reason):
    assert verdict(STAR, pairs, True, {"paths": paths}, disjoint=disjoint) == f"rejected: {reason}"


@pytest.mark.parametrize(
    ("feasible", "witness", "reason"),
    [
        (1, {"paths": ACROSS}, "feasible must be true or false, not 1"),
        (False, {"paths": ACROSS}, "the witness lacks 'cut'"),
        (True, {"cut": {"side": []}}, "the witness lacks 'paths'"),
        (False, ["drawing"], "the witness must be an object, not ['drawing']"),
        (False, {"drawing": {}, "cut": {}}, "the witness has the unexpected key 'cut'"),
        (False, {"cut": {}}, "the cut lacks 'side'"),
        (False, {"cut": {"side": [], "edges": []}}, "the cut has the unexpected key 'edges'"),
        (False, {"cut": {"side": [0, 0]}}, "the cut's side repeats an id"),
    ],
)
def test_malformed_witnesses(feasible, witness, reason):
    assert verdict(STAR, PAIRS, feasible, witness) == f"rejected: {reason}"


def test_the_answer_must_be_about_feasibility():
    instance = {"problem": "paths", "n": 0, "edges": [], "pairs": []}
    with pytest.raises(Rejected, match=r"^the answer lacks 'feasible'$"):
        check({"format": 1, "instance": instance, "answer": {}, "witness": {"paths": []}})


def test_an_edge_cut():
    side = {"side": [0, 2, 4]}
    assert by_cut(BRIDGE, PAIRS, side) == separates("edge", 1, 2)
    assert by_cut(BRIDGE, PAIRS, side, disjoint="vertex") == separates("vertex", 1, 2)
    assert by_cut(BRIDGE, [[0, 1], [3, 2]], side) == separates("edge", 1, 2)
    assert by_cut([*BRIDGE, [5, 4]], PAIRS, side) == not_violated(2, 2)
    assert by_cut(BRIDGE, [[0, 1], [2, 4], [3, 5]], side) == not_violated(1, 1)


def test_a_directed_cut_counts_what_leaves():
    side, edges = {"side": [0, 2, 4]}, [*BRIDGE, [5, 4]]
    assert by_cut(edges, PAIRS, side, directed=True) == separates("edge", 1, 2)
    assert by_cut(edges, [[0, 1], [3, 2], [0, 2]], side, directed=True) == not_violated(1, 1)


@pytest.mark.parametrize(
    ("edges", "pairs", "side", "vertices", "expected"),
    [
        (STAR, PAIRS, [0, 2], [4], separates("vertex", 1, 2)),
        (STAR, PAIRS, [0, 2, 4], [4], separates("vertex", 1, 2)),
        (STAR, [[0, 1], [4, 3]], [0], [4], separates("vertex", 0, 1)),  # 4 ends another path
        (STAR, [[0, 1], [4, 4], [4, 3]], [0], [4], separates("vertex", 0, 1)),
        ([[0, 1]], [[0, 1], [1, 0]], [0], [], separates("vertex", 1, 2)),
        (STAR, PAIRS, [0, 2], [], not_violated(2, 2)),
        (STAR, PAIRS, [0, 2], [4, 5], not_violated(2, 2)),
        ([*STAR, [0, 1]], PAIRS, [0, 2], [4], not_violated(2, 2)),
        (STAR, [[0, 4]], [0], [4], not_violated(0, 0)),  # a pair that loses an end does not count
        (STAR, [[4, 0]], [0], [4], not_violated(0, 0)),
        (STAR, PAIRS, [0, 2], [4, 4], "rejected: the cut's vertices repeats an id"),
    ],
)
def test_a_vertex_cut(edges, pairs, side, vertices, expected):
    assert by_cut(edges, pairs, {"side": side, "vertices": vertices}, disjoint="vertex") == expected


def test_edge_disjoint_paths_may_share_the_vertex_of_a_cut():
    assert by_cut(STAR, PAIRS, {"side": [0, 2], "vertices": [4]}) == (
        "rejected: the cut removes vertices, but edge-disjoint paths may share them"
    )
