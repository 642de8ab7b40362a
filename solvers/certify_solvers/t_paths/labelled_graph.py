"""The auxiliary labelled graph of a packing (Sections 3 and 7.2 of the paper).

Its edges are called *links* here, to tell them from the edges of the network:

- A *free* link is a spare unit of an edge. An edge has at most two: one for a blossom's stalk,
  and one to show that this stalk is no bottleneck.
- A *labelled* link is an edge of a path from s to t. It bears the *symbol* s at the end nearer
  to s, and t at the other.
- A labelled *loop*, with the same two symbols, sits at each inner vertex of that path.

Read along a walk the symbols that it passes, where a terminal is its own symbol. The walk is
*augmenting* if (A1) it joins terminals, perhaps equal, and has none inside, (A2) no symbol
follows itself, and (A3) it uses no free link twice. The packing is maximum if and only if there
is no augmenting walk.
"""

from typing import Final

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_solvers.graph import Graph
from certify_solvers.t_paths.packing import Packing
from certify_solvers.vectors import filled

NO_SYMBOL: Final = -1


class LabelledGraph:
    """A snapshot of a packing, built in time linear in the network and the paths.

    The free links come first. Then each path has a run of links that point along it: a loop, an
    edge, a loop and so on. Its first and last edges are left out, since (A2) bars them.
    """

    def __init__(self, packing: Packing) -> None:
        g = packing.g
        self.paths = packing.paths.copy()
        self.free_arc = _spare_units(packing)  # for each free link, its arc 2e in the network
        self.first_link = filled(len(self.paths) + 1, len(self.free_arc))
        for p in range(i64(len(self.paths))):
            run = max(0, 2 * len(self.paths[p].arcs) - 3)
            self.first_link[p + 1] = self.first_link[p] + i32(run)

        size = i64(self.first_link[len(self.paths)])
        tail, head = filled(size, 0), filled(size, 0)
        self.path_of = filled(size, -1)
        self.symbol = filled(2 * size, NO_SYMBOL)  # of an arc, at the vertex that it leaves
        for link in range(len(self.free_arc)):
            e = i64(self.free_arc[link]) >> 1
            tail[link], head[link] = g.tail[e], g.head[e]
        for p in range(i64(len(self.paths))):
            path, first = self.paths[p], i64(self.first_link[p])
            for link in range(first, i64(self.first_link[p + 1])):
                tail[link] = i32(g.target(i64(path.arcs[(link - first) >> 1])))
                head[link] = i32(g.target(i64(path.arcs[(link - first + 1) >> 1])))
                self.path_of[link] = i32(p)
                self.symbol[2 * link], self.symbol[2 * link + 1] = i32(path.start), i32(path.finish)
        self.links = Graph(g.n, tail, head)

        # The rows of `links` omit loops, so those at each vertex are chained here. -1 ends a chain.
        self.first_loop, self.next_loop = filled(g.n, -1), filled(size, -1)
        for link in range(len(self.free_arc), size):
            if tail[link] == head[link]:
                self.next_loop[link] = self.first_loop[i64(tail[link])]
                self.first_loop[i64(tail[link])] = i32(link)

    def is_free(self, a: i64) -> bool:
        """Whether arc `a` belongs to a free link."""
        return a >> 1 < len(self.free_arc)

    def position(self, a: i64) -> i64:
        """The position on its path of the vertex that the labelled arc `a` leaves."""
        link = a >> 1
        return 1 + ((link - i64(self.first_link[i64(self.path_of[link])]) + (a & 1)) >> 1)


def _spare_units(packing: Packing) -> vec[i32]:
    arcs = filled(2 * packing.g.m, 0)
    size: i64 = 0
    for e in range(packing.g.m):
        for _ in range(min(packing.spare[e], 2)):
            arcs[size] = i32(2 * e)
            size += 1
    return arcs[:size]
