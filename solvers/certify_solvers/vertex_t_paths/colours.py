"""From T-paths to fully disjoint paths between vertices of different colours, and back. O(n + m).

An edge between two terminals is a path. So is a vertex next to two terminals, and no packing can
make better use of it. Any other vertex next to a terminal takes that terminal as its *colour*.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.graph import Graph
from certify_solvers.vectors import filled, flags_at

NONE: Final = -1


class Colouring:
    """`g` has the edges that a longer path may need, with the given vertices. It is simple."""

    def __init__(self, given: Graph, terminals: list[int]) -> None:
        self.given = given
        self.is_gone = flags_at(given.n, terminals)
        self.colour = filled(given.n, NONE)
        self.leg = filled(given.n, NONE)  # an arc from a coloured vertex to its terminal
        self.short_paths: list[vec[i32]] = []  # the arcs of each path of one edge or two
        self.taken: list[int] = []  # the inner vertices of those
        for v in range(given.n):
            self._look_for_terminals(v)
        for taken in self.taken:
            self.is_gone[taken], self.colour[taken] = 1, NONE
        self.given_arc = vec[i32]()  # for each edge of `g`
        self.g = self._rest()

    def t_path(self, arcs: vec[i32]) -> vec[i32]:
        """A path of `g` between two colours, as given arcs from terminal to terminal."""
        whole = filled(1, i64(self.leg[self.g.origin(i64(arcs[0]))]) ^ 1)
        for a in arcs:
            whole = append(whole, self.given_arc[i64(a) >> 1] ^ (a & 1))
        return append(whole, self.leg[self.g.target(i64(arcs[-1]))])

    def _look_for_terminals(self, v: i64) -> None:
        g = self.given
        for i in range(g.begin(v), g.end(v)):
            a, t = g.arc[i], g.neighbour[i]
            if not self.is_gone[i64(t)]:
                continue
            if self.is_gone[v]:
                if v < i64(t):
                    self.short_paths.append(filled(1, i64(a)))
            elif self.colour[v] == NONE:
                self.colour[v], self.leg[v] = t, a
            elif self.colour[v] != t:
                self.short_paths.append(vec[i32]([self.leg[v] ^ 1, a]))
                self.taken.append(v)
                return

    def _rest(self) -> Graph:
        g, colour = self.given, self.colour
        tail, head, last_joined = vec[i32](), vec[i32](), filled(g.n, NONE)
        for v in range(g.n):
            for i in range(g.begin(v), g.end(v)):
                w = i64(g.neighbour[i])
                if w < v or self.is_gone[v] or self.is_gone[w] or i64(last_joined[w]) == v:
                    continue
                if colour[v] == NONE or colour[v] != colour[w]:
                    tail, head, last_joined[w] = append(tail, i32(v)), append(head, i32(w)), i32(v)
                    self.given_arc = append(self.given_arc, g.arc[i])
        return Graph(g.n, tail, head)
