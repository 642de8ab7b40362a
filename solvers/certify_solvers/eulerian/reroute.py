"""Three Eulerian pairs by rerouting the first path once. O(n + m).

Take any path P for the first pair. If it cuts the second pair apart, then by parity it leaves two
components, each with one end of the second pair and one of the third. Let A be the one that P
meets first, and b the first vertex of P in the other, B. Reserve the edges of B, and two disjoint
paths from b to the terminals in A. The reserve links those four terminals, and the first pair's
ends are the only odd vertices outside it, so a new P avoids it. If there are no two such paths,
an edge of P before b is a bridge that separates all three pairs.
"""

from librt.vecs import vec
from mypy_extensions import i32, i64, u8

from certify_checkers.paths.question import Paths
from certify_solvers.eulerian import parity
from certify_solvers.eulerian.parity import Pair
from certify_solvers.eulerian.slot_flow import SlotFlow
from certify_solvers.graph import Graph, Search, Solution


def solve(instance: Paths) -> Solution:
    """The paths, or a violated cut."""
    return parity.solve(instance, _three_pairs)


def _three_pairs(g: Graph, pairs: list[Pair], first: vec[i32]) -> Solution:
    used = parity.edges_of(g, first)
    s2, t2 = pairs[1]
    in_a = Search(g, [s2], used, t2).reached
    if in_a[t2]:
        return parity.route_the_rest(g, pairs, first, used)
    in_b = Search(g, [t2], used).reached
    if _first_visit(g, first, in_b) < _first_visit(g, first, in_a):
        in_a, in_b = in_b, in_a
    b = _vertex_at(g, first, _first_visit(g, first, in_b))

    reserve = vec[u8]([u8(in_b[i64(g.tail[e])] != 0 and not used[e]) for e in range(g.m)])
    terminals_in_a = [end for pair in pairs[1:] for end in pair if in_a[end]]
    links = SlotFlow(g, [b, b], terminals_in_a, reserve)
    if not links.is_complete():
        return parity.infeasible(links.in_tree)
    for e in range(g.m):
        if links.flow.amount[e] != 0:
            reserve[e] = 1
    unreserved = vec[u8]([flag ^ 1 for flag in reserve])
    return parity.route_the_rest(g, pairs, parity.take_path(g, pairs[0], reserve), unreserved)


def _vertex_at(g: Graph, path: vec[i32], steps: i64) -> i64:
    return g.target(i64(path[steps - 1])) if steps else g.origin(i64(path[0]))


def _first_visit(g: Graph, path: vec[i32], inside: vec[u8]) -> i64:
    """After how many steps the path is first inside a set that it meets."""
    steps: i64 = 0
    while not inside[_vertex_at(g, path, steps)]:
        steps += 1
    return steps
