"""Vertex connectivity with the shorter witness for the head, which matters on dense graphs.

The checker's `heads` counts for itself the paths of one edge from a vertex p to the goals of a pair
(p, q). Most of the others have two edges, and are matched greedily; only if that fails does the
pair need a flow.
"""

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_checkers.connectivity.question import Connectivity
from certify_checkers.model import Json
from certify_solvers.clock import poll
from certify_solvers.connectivity import fans
from certify_solvers.connectivity.cuts import Cut
from certify_solvers.connectivity.local_flow import DRAIN
from certify_solvers.graph import Graph, Solution
from certify_solvers.vectors import filled, flags


def solve(instance: Connectivity) -> Solution:
    """Find the vertex connectivity."""
    return fans.by_vertices(instance, _FansWithLinks)


class _FansWithLinks(fans.VertexFans):
    def __init__(self, g: Graph, cut: Cut) -> None:
        super().__init__(g, cut)
        self.is_goal = flags(g.n)
        self.used_in = filled(g.n, -1)  # the last link that has counted a vertex
        self.link_count: i64 = 0

    def tie_head(self, order: vec[i32], size: i64, is_reverse: bool) -> Json:
        links: list[list[object]] = []
        for p in range(size):
            for q in self.apart(order, p):
                links.append(self._link(order, p, i64(q), is_reverse))
        return {"links": links}

    def _link(self, order: vec[i32], p: i64, q: i64, is_reverse: bool) -> list[object]:
        g, v = self.g, i64(order[p])
        is_goal = self.is_goal = flags(g.n)
        for earlier in range(p):
            is_goal[i64(order[earlier])] = 1
        for i in range(g.begin(i64(order[q])), g.end(i64(order[q]))):
            if not g.directed or g.arc[i] & 1:
                is_goal[i64(g.neighbour[i])] = 1
        poll(g.n)
        lacking = self._lacking(order, v, q)
        edges = self._short_paths(v, lacking)
        if len(edges) >= 2 * lacking:
            return edges
        return self._any_paths(v, self._lacking(order, v, q), is_reverse)

    def _lacking(self, order: vec[i32], v: i64, q: i64) -> i64:
        """Mark the vertices that the checker counts, and return how many more paths it needs."""
        g, used_in = self.g, self.used_in
        self.link_count += 1
        now, count = i32(self.link_count), q
        for earlier in range(q):
            used_in[i64(order[earlier])] = now
        for i in range(g.begin(v), g.end(v)):
            w = i64(g.neighbour[i])
            if self.is_goal[w] and used_in[w] != now and not (g.directed and g.arc[i] & 1):
                used_in[w] = now
                count += 1
        return i64(self.cut.size) - count

    def _short_paths(self, v: i64, wanted: i64) -> list[object]:
        g, used_in, now = self.g, self.used_in, i32(self.link_count)
        edges: list[object] = []
        for i in range(g.begin(v), g.end(v)):
            if len(edges) >= 2 * wanted:
                break
            middle = i64(g.neighbour[i])
            if used_in[middle] == now or (g.directed and g.arc[i] & 1):
                continue
            for j in range(g.end(middle) - 1, g.begin(middle) - 1, -1):
                w = i64(g.neighbour[j])
                if self.is_goal[w] and used_in[w] != now and not (g.directed and g.arc[j] & 1):
                    used_in[w] = now
                    edges.append(self.edge_ids[i64(g.arc[i]) >> 1])
                    edges.append(self.edge_ids[i64(g.arc[j]) >> 1])
                    break
        return edges

    def _any_paths(self, v: i64, wanted: i64, is_reverse: bool) -> list[object]:
        """Find a whole fan to the goals, and keep enough of the paths that end at unused ones."""
        g, role = self.g, self.flow.role
        for w in range(g.n):
            role[2 * w] = i32(DRAIN if self.is_goal[w] else 0)
        edges: list[object] = []
        path: list[object] = []
        at = v
        for e in self.send(v, is_reverse):
            at = i64(g.tail[i64(e)]) + i64(g.head[i64(e)]) - at
            path.append(self.edge_ids[i64(e)])
            if self.is_goal[at]:
                if wanted > 0 and i64(self.used_in[at]) != self.link_count:
                    edges += path
                    wanted -= 1
                path, at = [], v
        return edges
