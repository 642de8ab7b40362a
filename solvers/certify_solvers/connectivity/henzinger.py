"""Vertex connectivity within a factor of two, with both bounds proved.

After Henzinger, "A static 2-approximation algorithm for vertex connectivity ...", made certifying
as Preißer and Schmidt suggest. Let δ be the least degree and k = δ // 2 + 1. Any two of the last
k vertices of a maximal adjacency ordering share k trees, so Matching Ends links them without a
flow, and they can be the head of Even's test for k. If no fan gets stuck, the connectivity is
between k and δ < 2k. If one does, the test goes on to find it exactly.
"""

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_checkers.connectivity.question import Connectivity
from certify_solvers.connectivity.cuts import Cut, answer, least_degree, separator
from certify_solvers.connectivity.fans import VertexFans, prove
from certify_solvers.connectivity.matching_ends import matching_ends
from certify_solvers.connectivity.orderings import Forests, forests_of
from certify_solvers.graph import Solution


def solve(instance: Connectivity) -> Solution:
    """Bound the vertex connectivity of an undirected graph."""
    forests = forests_of(instance.graph, "vertex")
    g = forests.g
    by_degree = least_degree(g, None)
    if instance.k is not None:
        by_degree.lower(instance.k, [], False)
    degree = by_degree.size
    k = degree if degree in (0, g.n - 1) else degree // 2 + 1
    bound = Cut(k, [], False)  # no real cut, unless a fan lowers it
    head = vec[i32]([forests.order[g.n - 1 - i] for i in range(i64(k))])
    lower = prove([_FansWithMatchingEnds(forests, bound)], bound, head)
    cut = bound if bound.size < k else by_degree
    return answer(instance, bound.size, cut.size), {**separator(instance, g, cut), **lower}


class _FansWithMatchingEnds(VertexFans):
    def __init__(self, forests: Forests, cut: Cut) -> None:
        super().__init__(forests.g, cut)
        self.forests = forests

    def pair(self, v: i64, w: i64, is_reverse: bool) -> list[object]:
        paths = matching_ends(self.forests, v, w, self.cut.size)
        return [self.edge_ids[e] for path in paths for e in path["edges"]]
