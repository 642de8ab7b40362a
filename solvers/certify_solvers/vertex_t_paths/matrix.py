"""The matrix of the matroid parity problem, relative to the paths that a search starts from.

The vertices stand at *positions*, those of a path in its order. A vertex on no path is a *stretch*
by itself, and so is each path. There is a *line* for each edge, and for each vertex on no path:

    p < n    a *row*: the vertex at position p if it is on no path, else the edge from p to p + 1
    n + e    a *column*: edge e, if it is on no path

An *element* is a line with a pair y. A row *spreads* over its stretch. A lone vertex takes y. If a
path has the colour s at its beginning and t at its end, then the vertices before the row's edge
take ⟨t, y⟩s, and the others ⟨s, y⟩t. The *entry* of the row with a column that has the pair z is
⟨the spread at its tail - the spread at its head, z⟩. They are *neighbours* if it is not 0.
"""

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_solvers.vectors import filled
from certify_solvers.vertex_t_paths.colours import NONE
from certify_solvers.vertex_t_paths.packing import Packing
from certify_solvers.vertex_t_paths.pairs import cross, minus, pair, times


class Matrix:
    """The stretch of position p is `range(begin[p], end[p])`. Built in O(n + m)."""

    def __init__(self, packing: Packing) -> None:
        self.g = g = packing.g
        self.n = g.n
        self.colour = vec[i64]([0] * g.n)  # as a pair, by position
        self.vertex = filled(g.n, NONE)
        self.position = filled(g.n, NONE)
        self.begin = filled(g.n, 0)
        self.end = filled(g.n, 0)
        self.path_edge = filled(g.n, NONE)  # from each position to the next
        p: i64 = 0
        for arcs in packing.straightened():
            p = self._lay_path(p, arcs)
        for v in range(g.n):
            if not packing.covered[v]:
                self._lay(p, v, p, p + 1)
                p += 1
        for v in range(g.n):
            if packing.colour[v] != NONE:
                self.colour[i64(self.position[v])] = pair(1, i64(packing.colour[v]))
        self._tail = vec[i32]([self.position[i64(end)] for end in g.tail])
        self._head = vec[i32]([self.position[i64(end)] for end in g.head])

    def is_row(self, line: i64) -> bool:
        """Otherwise it is a column."""
        return line < self.n

    def edge(self, line: i64) -> i64:
        """The edge of a line; `NONE` for a vertex."""
        return i64(self.path_edge[line]) if self.is_row(line) else line - self.n

    def tail(self, column: i64) -> i64:
        """The position of a column's tail."""
        return i64(self._tail[column - self.n])

    def head(self, column: i64) -> i64:
        """The position of a column's head."""
        return i64(self._head[column - self.n])

    def towards(self, line: i64, y: i64, other: i64) -> i64:
        """The w such that the entry of (line, y) with any (other, z) is ⟨w, z⟩."""
        if self.is_row(line):
            at_tail = self.spread(line, y, self.tail(other))
            return minus(at_tail, self.spread(line, y, self.head(other)))
        at_tail = self._gathered(other, y, self.tail(line))
        return minus(at_tail, self._gathered(other, y, self.head(line)))

    def spread(self, row: i64, y: i64, p: i64) -> i64:
        """What the element (row, y) puts on position `p`."""
        if self.begin[row] != self.begin[p]:
            return 0
        return y if self.path_edge[row] == NONE else self._share(p, y, p <= row)

    def _gathered(self, row: i64, y: i64, p: i64) -> i64:
        """The transpose of `spread`: what a column's end at `p` puts on the row."""
        if self.begin[row] != self.begin[p]:
            return 0
        return y if self.path_edge[row] == NONE else self._share(p, minus(0, y), row < p)

    def _share(self, p: i64, y: i64, is_first: bool) -> i64:
        s, t = self.colour[i64(self.begin[p])], self.colour[i64(self.end[p]) - 1]
        return times(cross(t, y), s) if is_first else times(cross(s, y), t)

    def _lay_path(self, begin: i64, arcs: vec[i32]) -> i64:
        end = begin + len(arcs) + 1
        self._lay(begin, self.g.origin(i64(arcs[0])), begin, end)
        for i in range(len(arcs)):
            self.path_edge[begin + i] = arcs[i] >> 1
            self._lay(begin + i + 1, self.g.target(i64(arcs[i])), begin, end)
        return end

    def _lay(self, p: i64, v: i64, begin: i64, end: i64) -> None:
        self.vertex[p], self.position[v] = i32(v), i32(p)
        self.begin[p], self.end[p] = i32(begin), i32(end)
