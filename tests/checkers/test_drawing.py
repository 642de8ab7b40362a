"""Each clause about drawings, broken alone."""

import pytest

from certify_checkers.certificate import check
from certify_checkers.errors import Rejected
from certify_checkers.paths import sphere

# A square with its opposite corners paired. With the apex it is a wheel.
SQUARE = [[0, 1], [1, 2], [2, 3], [3, 0]]
WHEEL = [[1, 2, 3, 4], [2, 0, 4], [3, 0, 1], [4, 0, 2], [1, 0, 3]]

# Both pairs must pass node 5, which is vertices 4 and 5.
JUNCTION = [[0, 4], [1, 4], [4, 5], [5, 2], [5, 3]]
CROSS = [[1, 2, 3, 4], [0, 5], [0, 5], [0, 5], [0, 5], [4, 3, 2, 1]]

# The square with a leaf on each corner; the leaves are the nodes 1 to 4.
LEAFY = [[1, 2, 3, 4], [0, 5], [0, 6], [0, 7], [0, 8], [6, 1, 8], [7, 2, 5], [8, 3, 6], [5, 4, 7]]

# The square with node 5 outside its side from corner 0 to corner 2, which touches corner 1 too.
CAPPED = [[1, 2, 3, 4], [5, 2, 0, 4], [5, 3, 0, 1], [4, 0, 2, 5], [1, 0, 3], [3, 2, 1]]

PROVED = "in a drawing without crossings, they would have to cross"


def verdict(n, edges, drawing, disjoint="vertex", pairs=([0, 2], [1, 3]), directed=False):
    instance = {"problem": "paths", "n": n, "edges": edges, "pairs": pairs}
    instance |= {"disjoint": disjoint, "directed": directed}
    answer, witness = {"feasible": False}, {"drawing": drawing}
    try:
        words = check({"format": 1, "instance": instance, "answer": answer, "witness": witness})
    except Rejected as reason:
        return str(reason)
    return words.removeprefix(f"no {disjoint}-disjoint paths join the pairs: ")


def undirected(edges, classes, rotation, **more):
    n = len(classes) - 4 * (more.get("disjoint") == "edge")
    return verdict(n, edges, {"classes": classes, "rotation": rotation}, **more)


def directed(edges, classes, stages, **more):
    n = len(classes) - 4 * (more.get("disjoint") == "edge")
    drawing = {"classes": classes, "stages": stages, "rotation": CROSS}
    return verdict(n, edges, drawing, directed=True, **more)


def test_a_square():
    assert undirected(SQUARE, [1, 2, 3, 4], WHEEL) == PROVED
    assert undirected([*SQUARE, [1, 0], [2, 2]], [1, 2, 3, 4], WHEEL) == PROVED
    assert undirected(SQUARE, [1, 2, 3, 4], WHEEL, pairs=[[3, 1], [2, 0]]) == PROVED
    assert undirected(SQUARE, [5, 6, 7, 8, 1, 3, 2, 4], LEAFY, disjoint="edge") == PROVED


@pytest.mark.parametrize(
    ("pairs", "reason"),
    [
        ([[0, 2]], "a drawing speaks of two pairs, not of 1"),
        ([[0, 2], [1, 3], [1, 1]], "a drawing speaks of two pairs, not of 3"),
        ([[0, 2], [1, 1]], "the terminals are not in four different classes other than 0"),
        ([[0, 1], [2, 3]], "the pairs do not alternate around the apex"),
        ([[0, 3], [1, 2]], "the pairs do not alternate around the apex"),
    ],
)
def test_the_pairs(pairs, reason):
    assert undirected(SQUARE, [1, 2, 3, 4], WHEEL, pairs=pairs) == reason


@pytest.mark.parametrize(
    ("drawing", "reason"),
    [
        ({"classes": [1, 2, 3, 4]}, "the drawing lacks 'rotation'"),
        ({"classes": [], "rotation": 5}, "the rotation must be a list, not 5"),
        (
            {"classes": [1, 2, 3], "rotation": WHEEL},
            "the list of classes has 3 entries instead of 4",
        ),
        (
            {"classes": [1, 2, 3, 5], "rotation": WHEEL},
            "the list of classes holds 5, which is not an id from 0 to 4",
        ),
        (
            {"classes": [1, 2, 3, 0], "rotation": WHEEL},
            "the terminals are not in four different classes other than 0",
        ),
        (
            {"classes": [1, 2, 3, 4], "rotation": WHEEL, "stages": [1] * 4},
            "the drawing has the unexpected key 'stages'",
        ),
    ],
)
def test_malformed_drawings(drawing, reason):
    assert verdict(4, SQUARE, drawing) == reason


def test_a_terminal_is_alone():
    assert undirected(SQUARE, [1, 2, 3, 4, 4], WHEEL) == "a terminal is not alone in its class"


def test_class_zero_is_cut_off():
    assert undirected([*SQUARE, [4, 5]], [1, 2, 3, 4, 0, 0], WHEEL) == PROVED
    for edge in ([0, 4], [4, 0]):
        found = undirected([*SQUARE, edge], [1, 2, 3, 4, 0], WHEEL)
        assert found == "an edge joins class 0 to another class"


def test_the_doors_of_vertex_disjoint_paths_are_the_neighbours_of_a_larger_class():
    cap = [[u, v] for u in (4, 5) for v in (0, 1, 2)]
    assert undirected(SQUARE + cap, [1, 2, 3, 4, 5, 5], CAPPED) == PROVED
    assert undirected([[4, v] for v in range(4)], [1, 2, 3, 4, 5], CROSS) == PROVED
    found = undirected(JUNCTION, [1, 2, 3, 4, 5, 5], CROSS)
    assert found == "class 5 is not narrow: it has 4 doors"


def test_the_doors_of_edge_disjoint_paths_are_edges():
    found = undirected([*SQUARE, [1, 0]], [5, 6, 7, 8, 1, 3, 2, 4], LEAFY, disjoint="edge")
    assert found == "class 5 is not narrow: it has 4 doors"


@pytest.mark.parametrize(
    ("more", "stages", "reason"),
    [
        ([], [1, 2], PROVED),
        ([], [0, 1], PROVED),
        ([], [0, 2], PROVED),
        ([[5, 4]], [0, 2], PROVED),
        ([[4, 0], [4, 1], [2, 5], [3, 5]], [0, 2], PROVED),  # no path can use these
        ([[4, 5]], [0, 2], "class 5 is not narrow: it has 2 passes"),
        ([], [1, 1], "class 5 is not narrow: it has 2 passes"),
        ([], [0, 0], "an arc leaves its class early, from vertex 5"),
        ([], [2, 2], "an arc enters a class late, at vertex 4"),
        ([], [0, 3], "the list of stages holds 3, which is not an id from 0 to 2"),
        ([], [0], "the list of stages has 5 entries instead of 6"),
    ],
)
def test_a_directed_class_has_one_pass(more, stages, reason):
    assert directed(JUNCTION + more, [1, 2, 3, 4, 5, 5], [1, 1, 1, 1, *stages]) == reason


def test_a_directed_terminal_is_a_gate():
    assert directed(JUNCTION, [1, 2, 3, 4, 5, 5], [2, 1, 1, 1, 0, 2]) == "a terminal is not a gate"


@pytest.mark.parametrize(
    ("more", "stages", "reason"),
    [
        ([[4, 6], [7, 5]], [0, 2], PROVED),  # a dead end, and a vertex that nothing reaches
        ([[4, 6], [6, 7], [7, 5]], [0, 2], "class 0 has a pass"),
        ([], [1, 0], "class 0 has a pass"),
        ([[4, 6], [6, 5]], [0, 0], "an arc leaves its class early, from vertex 6"),
        ([[4, 6], [6, 5]], [2, 2], "an arc enters a class late, at vertex 6"),
    ],
)
def test_no_directed_path_visits_class_zero(more, stages, reason):
    classes = [1, 2, 3, 4, 5, 5, 0, 0]
    assert directed(JUNCTION + more, classes, [1, 1, 1, 1, 0, 2, *stages]) == reason


def test_only_leaves_are_gates_for_edge_disjoint_paths():
    classes = [1, 2, 3, 4, 5, 5, 1, 3, 2, 4]
    assert directed(JUNCTION, classes, [2, 2, 0, 0, 0, 2, 1, 1, 1, 1], disjoint="edge") == PROVED
    found = directed(JUNCTION, classes, [2, 2, 0, 0, 0, 1, 1, 1, 1, 1], disjoint="edge")
    assert found == "a vertex is a gate, but edge-disjoint paths may share it"


def test_a_drawing_must_show_every_edge():
    found = undirected([*SQUARE, [0, 2], [1, 3]], [1, 2, 3, 4], WHEEL)
    assert found == "the rotation does not list exactly the edges between classes"


K4 = [[1, 2, 3], [2, 0, 3], [3, 0, 1], [1, 0, 2]]
TORUS = [[4 + (i + step) % 7 for step in (1, 3, 2, 6, 4, 5)] for i in range(7)]
MALFORMED = "the rotation must hold a list of neighbours, not empty, for each node"
NOT_THE_EDGES = "the rotation does not list exactly the edges between classes"


def edges_of(rotation):
    return [(u, v) for u, around in enumerate(rotation) for v in around if u < v]


@pytest.mark.parametrize(
    ("rotation", "edges", "reason"),
    [
        ([*K4, []], edges_of(K4), MALFORMED),
        ([*K4[:3], (1, 0, 2)], edges_of(K4), MALFORMED),
        ([[1], [2]], [(0, 1)], "the rotation holds 2, which is not an id from 0 to 1"),
        ([[True], [0]], [(0, 1)], "the rotation holds True, which is not an id from 0 to 1"),
        (K4 + TORUS, edges_of(K4 + TORUS), "node 4 has no neighbour with a smaller number"),
        ([[2], [1, 2], [0, 1]], [(0, 2), (1, 2)], "node 1 has no neighbour with a smaller number"),
        ([[1, 1], [0]], [(0, 1)], "the rotation repeats a neighbour"),
        ([[2], [0], [0]], [(0, 2)], NOT_THE_EDGES),
        (K4, edges_of(K4)[1:], NOT_THE_EDGES),
        ([[1, 2], *K4[1:]], edges_of(K4), NOT_THE_EDGES),
        ([[1, 3, 2], *K4[1:]], edges_of(K4), "the drawing has a crossing: V - E + F is 0, not 2"),
    ],
)
def test_a_rotation_that_is_not_on_the_sphere(rotation, edges, reason):
    with pytest.raises(Rejected) as error:
        sphere.check(rotation, edges)
    assert str(error.value) == reason
