"""Each clause about groups, two of the pairs, and lengths, broken alone."""

import pytest

from certify_checkers.certificate import check
from certify_checkers.errors import InputError, Rejected
from certify_checkers.instance import read_instance

SQUARE = [[0, 1], [1, 2], [2, 3], [3, 0]]
CORNERS = [[0, 2], [1, 3]]
ROTATION = [[1, 2, 3, 4], [2, 0, 4], [3, 0, 1], [4, 0, 2], [1, 0, 3]]


def verdict(n, edges, pairs, witness, **more):
    instance = {"problem": "paths", "n": n, "edges": edges, "pairs": pairs, **more}
    answer = {"feasible": "paths" in witness}
    try:
        return check({"format": 2, "instance": instance, "answer": answer, "witness": witness})
    except Rejected as reason:
        return f"rejected: {reason}"


def both_ways_round(**more):
    paths = [{"vertices": [0, 1, 2], "edges": [0, 1]}, {"vertices": [0, 3, 2], "edges": [3, 2]}]
    return verdict(4, [*SQUARE, [1, 3]], [[0, 2]] * 2, {"paths": paths}, **more)


@pytest.mark.parametrize(
    ("groups", "expected"),
    [
        ([], "edge-disjoint paths join all the pairs"),
        ([[0, 1, 4], [], [4, 2, 2]], "edge-disjoint paths that share no group join all the pairs"),
        ([[0, 1], [4, 2, 1]], "rejected: paths 0 and 1 both touch group 1"),
        ([[0, 3]], "rejected: paths 0 and 1 both touch group 0"),
    ],
)
def test_no_two_paths_touch_one_group(groups, expected):
    assert both_ways_round(groups=groups) == expected


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"groups": 3}, "groups must be a list, not 3"),
        ({"groups": [[0], 3]}, "groups[1] must be a list, not 3"),
        ({"groups": [[0], [5]]}, "groups[1]: 5 is not the id of one of the 5 edges"),
        ({"groups": [[-1]]}, "groups[0]: -1 is not the id of one of the 5 edges"),
        ({"groups": [[True]]}, "groups[0]: True is not the id of one of the 5 edges"),
        ({"groups": [[0]], "group_names": 7}, "group_names must be a list, not 7"),
        ({"group_names": ["a"]}, "group_names must hold a string for each of the 0 groups"),
        (
            {"groups": [[0]], "group_names": [7]},
            "group_names must hold a string for each of the 1 groups",
        ),
    ],
)
def test_malformed_groups(keys, message):
    with pytest.raises(InputError) as caught:
        both_ways_round(**keys)
    assert str(caught.value) == message


@pytest.mark.parametrize(
    ("keys", "names"),
    [({}, None), ({"groups": [[0]]}, ("0",)), ({"groups": [[0]], "group_names": ["a"]}, ("a",))],
)
def test_groups_are_named_by_number_unless_they_have_names(keys, names):
    data = {"problem": "paths", "n": 4, "edges": SQUARE, "pairs": CORNERS, **keys}
    assert read_instance(data).group_names == names


def by_two(chosen, edges=SQUARE, drawing=(), **more):
    """A square's corners, and one more pair from vertex 4 to vertex 5."""
    drawing = {"classes": [1, 2, 3, 4, 0, 0], "rotation": ROTATION, **dict(drawing)}
    witness = {"two": {"pairs": chosen, "drawing": drawing}}
    return verdict(6, edges, [[4, 5], *CORNERS], witness, **{"disjoint": "vertex", **more})


def cross(i, j):
    reason = f"in a drawing without crossings, those of pairs {i} and {j} would have to cross"
    return f"no vertex-disjoint paths join the pairs: {reason}"


def test_two_of_the_pairs():
    assert by_two([1, 2]) == cross(1, 2)
    assert by_two([2, 1]) == cross(2, 1)
    assert by_two([1, 1]) == "rejected: the two pairs are the same"
    assert by_two([1]) == "rejected: the list of two pairs has 1 entries instead of 2"
    assert by_two([1, 3]) == (
        "rejected: the list of two pairs holds 3, which is not an id from 0 to 2"
    )
    assert by_two([0, 1]) == (
        "rejected: the terminals are not in four different classes other than 0"
    )


@pytest.mark.parametrize(
    ("two", "reason"),
    [
        ({"pairs": [0, 1]}, "the witness about two pairs lacks 'drawing'"),
        ({"pairs": [0, 1], "drawing": 7}, "the drawing must be an object, not 7"),
    ],
)
def test_a_malformed_witness_about_two_pairs(two, reason):
    assert verdict(4, SQUARE, CORNERS, {"two": two}) == f"rejected: {reason}"


def test_only_vertex_disjoint_paths_avoid_the_ends_of_the_others():
    bypass = [*SQUARE, [0, 4], [4, 2]]
    assert by_two([1, 2], bypass) == cross(1, 2)
    leaves = {
        "classes": [5, 6, 7, 8, 0, 0, 1, 3, 2, 4],
        "rotation": [
            [1, 2, 3, 4],
            *([0, c] for c in (5, 6, 7, 8)),
            *([6, 1, 8], [7, 2, 5], [8, 3, 6], [5, 4, 7]),
        ],
    }
    assert by_two([1, 2], SQUARE, leaves, disjoint="edge") == cross(1, 2).replace("vertex", "edge")
    assert by_two([1, 2], bypass, leaves, disjoint="edge") == (
        "rejected: an edge joins class 0 to another class"
    )


def test_directions_count_only_if_the_drawing_has_stages():
    assert by_two([1, 2], directed=True) == cross(1, 2)
    # The diagonals would spoil the drawing, but they run from each pair's end to its start.
    arcs = [[0, 3], [1, 2], [2, 0], [3, 1]]
    rotation = [[1, 2, 3, 4], [0, 4], [3, 0], [0, 2], [1, 0]]
    staged = {"rotation": rotation, "stages": [1, 1, 1, 1, 0, 0]}
    assert by_two([1, 2], arcs, staged, directed=True) == cross(1, 2)
    assert by_two([1, 2], arcs, {"rotation": rotation}, directed=True) == (
        "rejected: the rotation does not list exactly the edges between classes"
    )
    assert by_two([1, 2], arcs, staged) == "rejected: the drawing has the unexpected key 'stages'"


def by_lengths(edges, pairs, lengths, tolls, heights, **more):
    witness = {"lengths": {"edges": lengths, "tolls": tolls, "heights": heights}}
    found = verdict(len(tolls), edges, pairs, witness, **more)
    return found.partition("join the pairs: ")[2] or found


def short(need, supply):
    return f"they need a length of {need}, and there is only {supply}"


def enough(need, supply):
    return f"rejected: the paths need a length of {need}, and there is {supply}"


def steep(e, pair):
    return f"rejected: edge {e} is too steep for pair {pair}"


def test_the_paths_need_more_length_than_there_is():
    pairs, heights = [*CORNERS, [0, 1]], [[0, 1, 2, 1], [1, 0, 1, 2], [4, 5, 5, 5]]
    assert by_lengths(SQUARE, pairs, [1] * 4, [0] * 4, heights) == short(5, 4)
    assert by_lengths(SQUARE, pairs, [1, 1, 2, 1], [0] * 4, heights) == enough(5, 5)
    assert by_lengths(SQUARE, pairs, [1, 1, 0, 1], [0] * 4, heights) == steep(2, 0)
    heights[2][1] = 6
    assert by_lengths(SQUARE, pairs, [1] * 4, [0] * 4, heights) == steep(0, 2)


def test_an_arc_is_climbed_only_forwards():
    assert by_lengths([[1, 0]], [[0, 1]], [0], [0, 0], [[0, 1]], directed=True) == short(1, 0)
    assert by_lengths([[0, 1]], [[0, 1]], [0], [0, 0], [[0, 1]], directed=True) == steep(0, 0)
    assert by_lengths([[1, 0]], [[0, 1]], [0], [0, 0], [[0, 1]]) == steep(0, 0)


def test_a_path_pays_no_toll_at_its_own_ends():
    for tolls in ([1, 0], [0, 1]):
        assert by_lengths([[0, 1]], [[0, 1]], [0], tolls, [[0, 1]]) == steep(0, 0)


@pytest.mark.parametrize(
    ("disjoint", "more_edges", "more_pairs", "expected"),
    [
        ("vertex", [], [], short(6, 3)),
        ("vertex", [], [[4, 4]], short(6, 0)),  # no path passes an end
        ("edge", [], [], enough(6, 6)),
        ("edge", [[4, 4]], [[4, 4]], enough(6, 6)),  # neither takes any room
        ("edge", [[4, 5]], [], enough(6, 6)),
        ("edge", [[5, 4]] * 2, [], enough(6, 9)),
        ("edge", [], [[4, 5]], short(6, 3)),
        ("edge", [], [[5, 4]] * 3, short(6, 0)),
        ("edge", [], [[5, 4]] * 7, short(6, 0)),  # room is never negative
    ],
)
def test_a_toll_is_paid_as_often_as_there_is_room(disjoint, more_edges, more_pairs, expected):
    edges = [[0, 4], [4, 1], [2, 4], [4, 3], *more_edges]
    heights = [[0, 3, 0, 0, 0, 0], [0, 0, 0, 3, 0, 0], *[[0] * 6 for _ in more_pairs]]
    pairs, tolls = [[0, 1], [2, 3], *more_pairs], [0, 0, 0, 0, 3, 0]
    assert by_lengths(edges, pairs, [0] * len(edges), tolls, heights, disjoint=disjoint) == expected


NOT_AN_ID = f"which is not an id from 0 to {2**62 - 1}"


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"cut": 1}, "the lengths has the unexpected key 'cut'"),
        ({"edges": [-1]}, f"the list of lengths holds -1, {NOT_AN_ID}"),
        ({"edges": []}, "the list of lengths has 0 entries instead of 1"),
        ({"tolls": [0, -1]}, f"the list of tolls holds -1, {NOT_AN_ID}"),
        ({"tolls": [0]}, "the list of tolls has 1 entries instead of 2"),
        ({"heights": []}, "the list of heights has 0 entries instead of 1"),
        ({"heights": [[0]]}, "a row of heights has 1 entries instead of 2"),
        ({"heights": [[0, 2**62]]}, f"a row of heights holds {2**62}, {NOT_AN_ID}"),
    ],
)
def test_malformed_lengths(change, reason):
    lengths = {"edges": [0], "tolls": [0, 0], "heights": [[0, 1]], **change}
    assert verdict(2, [[1, 1]], [[0, 1]], {"lengths": lengths}) == f"rejected: {reason}"


def test_lengths_for_many_pairs_in_a_dense_graph_would_not_be_linear():
    def with_loops(m):  # the work is 200 m, and 100 (m + 400) is allowed
        return by_lengths([[0, 0]] * m, [[0, 1]] * 200, [0] * m, [0, 0], [[0, 1]] * 200)

    assert with_loops(400) == short(200, 0)
    assert with_loops(401) == "rejected: the witness takes too long to check for its size"
