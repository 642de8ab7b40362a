"""Two vertex-disjoint paths in a DAG, or a drawing, in O(m log m) and with no planarity test.

The input is the quotient by `dag_classes`: nodes in topological order from s1 = 0 and s2 = 1 to t1
and t2, each other node with two different in-neighbours and two different out-neighbours.

Order the nodes from s1 to s2, so that each has a lower and a higher in-neighbour: its *backward*
rank. Likewise from t1 to t2 by out-neighbours: its *forward* rank. Now sweep through the DAG, and
keep the arcs that cross the sweep line from left to right by the backward rank of their tails.
If the left one of two arcs also has the lower forward rank at its head, then following lowest
neighbours from it, and highest ones from the other, gives the two paths. If that never happens,
the arcs into each node lie side by side, and the sweep has drawn the graph without a crossing.
"""

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.graph import Graph
from certify_solvers.two_paths.embedding import Rows
from certify_solvers.two_paths.ordered_list import OrderedList
from certify_solvers.two_paths.reductions import Edges
from certify_solvers.vectors import filled


class Sweep:
    """Ask for `owners`; if there are none, `rotation` is a drawing."""

    def __init__(self, quotient: Graph) -> None:
        self.forward = _ranks(quotient, 0)
        self.g = _left_to_right(quotient, _ranks(quotient, 1), self.forward)
        self.left = filled(self.g.m, -1)  # the arcs beside an arc on the sweep line
        self.right = filled(self.g.m, -1)

    def owners(self) -> vec[i32] | None:
        """1 on the nodes of the first path and 2 on those of the second, if there are paths."""
        g = self.g
        for v in range(1, g.n - 2):
            if v == 1:
                line = [-1, *self._arcs(0, 0), *self._arcs(1, 0), -1]
            else:
                arriving = self._arcs(v, 1)
                line = [self.left[arriving[0]], *self._arcs(v, 0), self.right[arriving[-1]]]
            poll(g.degree(v))
            for i in range(1, len(line)):
                a, b = i64(line[i - 1]), i64(line[i])
                if a >= 0:
                    self.right[a] = i32(b)
                if b >= 0:
                    self.left[b] = i32(a)
                if min(a, b) >= 0 and self.forward[i64(g.head[a])] < self.forward[i64(g.head[b])]:
                    return self._extend(a, b)
        return None

    def rotation(self) -> Rows:
        """Each node's neighbours in cyclic order, and last the apex's."""
        g, apex = self.g, self.g.n
        rows: Rows = []
        for v in range(g.n):
            poll(g.degree(v))
            row: list[int] = [g.tail[e] for e in self._arcs(v, 1)]
            rows.append(row + [g.head[e] for e in reversed(self._arcs(v, 0))])
        rows.append([apex - 1, apex - 2, 1, 0])
        for v in rows[apex]:
            rows[v].append(apex)
        return rows

    def _arcs(self, v: i64, arriving: i64) -> list[int]:
        """The arcs into or out of `v`, from left to right."""
        g = self.g
        row = range(g.begin(v), g.end(v))
        return [i64(g.arc[i]) >> 1 for i in row if i64(g.arc[i]) & 1 == arriving]

    def _extend(self, left: i64, right: i64) -> vec[i32]:
        g, owner = self.g, filled(self.g.n, 0)
        for path, arc, back, onward in ((1, left, 0, -1), (2, right, -1, 0)):
            v = i64(g.tail[arc])
            while v > 1:
                owner[v] = i32(path)
                v = i64(g.tail[self._arcs(v, 1)[back]])
            owner[v] = i32(path)
            v = i64(g.head[arc])
            while v < g.n - 2:
                owner[v] = i32(path)
                v = i64(g.head[self._arcs(v, 0)[onward]])
            owner[v] = i32(path)
        return owner


def _ranks(g: Graph, backward: i64) -> vec[i32]:
    """Each node goes right after its lowest in-neighbour (or out-neighbour), so below the rest."""
    first = 0 if backward else g.n - 2
    order = OrderedList(g.n, first, first + 1)
    for step in range(2, g.n - 2):
        v, lowest = step if backward else g.n - 1 - step, first + 1
        for i in range(g.begin(v), g.end(v)):
            w = i64(g.neighbour[i])
            if i64(g.arc[i]) & 1 == backward and order.key(w) < order.key(lowest):
                lowest = w
        order.insert_after(lowest, v)
        poll(g.degree(v))
    return order.ranks()


def _left_to_right(g: Graph, backward: vec[i32], forward: vec[i32]) -> Graph:
    """The same without repeats, and with the arcs numbered by rising tail, then by falling head."""
    place: dict[int, int] = {}
    for e in range(g.m):
        place[i64(backward[i64(g.tail[e])]) * g.n - i64(forward[i64(g.head[e])])] = e
    poll(g.m)
    edges = Edges()
    for key in sorted(place):
        edges.add(i64(g.tail[place[key]]), i64(g.head[place[key]]))
    return edges.graph(g.n, True)
