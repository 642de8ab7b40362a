"""The shorter witness that the first k vertices of an order stay joined."""

import pytest

from certify_checkers.connectivity import heads
from certify_checkers.connectivity.question import MOST_VERTICES_FOR_LINKS
from certify_checkers.errors import Rejected
from certify_checkers.keys import read_graph
from certify_checkers.tally import Tally

# Vertices 1 and 0 have the common neighbour 2, and the longer way 1, 3, 4, 0.
PENTAGON = [[1, 2], [2, 0], [1, 3], [3, 4], [4, 0]]
LINK = "fans: the link from vertex b to a"


def reason(edges, k, links, n=None, directed=False):
    g = read_graph({"n": n or 1 + max(map(max, edges)), "edges": edges, "directed": directed})
    try:
        heads.check_links(g, list("abcd"[:k]), links, "fans", Tally(g.n))
    except Rejected as rejection:
        return str(rejection)
    return None


def test_common_neighbours_are_not_listed():
    assert reason([[1, 2], [2, 0], [1, 3], [3, 0]], 2, [[]]) is None
    assert reason([[1, 2], [2, 0], [1, 3], [3, 0], [1, 4], [4, 0]], 2, [[]]) is None


def test_a_parallel_edge_is_not_another_neighbour():
    assert reason([[1, 2], [2, 0], [1, 2], [2, 0]], 2, [[]]) == f"{LINK} needs 1 paths, but has 0"


def test_a_path_ends_at_a_neighbour_of_the_earlier_vertex():
    assert reason(PENTAGON, 2, [[2, 3]]) is None
    assert reason(PENTAGON, 2, [[2, 3]], directed=True) is None


@pytest.mark.parametrize(
    ("links", "expected"),
    [
        ([], "fans.links has 0 entries instead of 1"),
        ([[]], f"{LINK} needs 1 paths, but has 0"),
        ([[2]], f"{LINK} leaves its last path unfinished"),
        ([[2, 3, 4]], f"{LINK} breaks off at edge 4"),
        ([[0]], f"{LINK} counts a vertex twice"),  # the common neighbour
        ([[2, 2, 2, 3]], f"{LINK} counts a vertex twice"),
    ],
)
def test_each_clause_of_a_link(links, expected):
    assert reason(PENTAGON, 2, links) == expected


@pytest.mark.parametrize("turned", [[[2, 1], [2, 0]], [[1, 2], [0, 2]]])
def test_a_common_neighbour_lies_on_the_way_in_a_digraph(turned):
    edges = [*turned, *PENTAGON[2:]]
    assert reason(edges, 2, [[2, 3]], directed=True) == f"{LINK} needs 2 paths, but has 1"


def test_an_edge_to_the_earlier_vertex_needs_no_link():
    assert reason([[0, 1]], 2, []) is None
    assert reason([[1, 0]], 2, [], directed=True) is None
    assert reason([[0, 1]], 2, [], directed=True) == "fans.links has 0 entries instead of 1"


def test_all_before_the_earlier_vertex_count_as_lost():
    edges = [[1, 0], [2, 0], [2, 3], [3, 1], [2, 4], [4, 1]]
    assert reason(edges, 3, [[]]) is None
    assert (
        reason(edges[:-1], 3, [[]]) == "fans: the link from vertex c to b needs 1 paths, but has 0"
    )
    apart_from_all = [[1, 0], [2, 3], [3, 1], [2, 4], [4, 1], [3, 0], [4, 0]]
    assert reason([*apart_from_all, [2, 5], [5, 0]], 3, [[], []]) is None


def test_every_vertex_before_the_later_one_is_a_goal():
    """Vertex 2 has no arc to 0, yet it counts for 3, as a neighbour or as the end of a path."""
    others = [
        [1, 0],
        [2, 1],
        [3, 1],
        [2, 4],
        [3, 4],
        [4, 0],
        [2, 5],
        [3, 5],
        [5, 0],
        [2, 6],
        [6, 0],
    ]
    assert reason([*others, [3, 2]], 4, [[], []], directed=True) is None
    by_way_of_7 = [*others, [3, 7], [7, 2]]
    assert reason(by_way_of_7, 4, [[], [11, 12], []], directed=True) == (
        "fans: the link from vertex d to c needs 1 paths, but has 0"
    )


def test_sets_of_vertices_have_a_bounded_size():
    assert reason(PENTAGON, 2, [[2, 3]], n=MOST_VERTICES_FOR_LINKS) is None
    assert reason(PENTAGON, 2, [[2, 3]], n=MOST_VERTICES_FOR_LINKS + 1) == (
        "fans has links, which need at most 10000 vertices"
    )
