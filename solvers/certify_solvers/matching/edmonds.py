"""Maximum matching in any graph, with a Tutte–Berge set.

Edmonds, "Paths, trees, and flowers". A search grows a tree of alternating paths from each unmatched
vertex. A vertex is *even* if a path of even length leads from it to its root, and *odd* if only
one of odd length is known. An edge between even vertices of two trees completes an augmenting path.
Within one tree it is the *bridge* of an odd cycle, a *blossom*, whose vertices all become even: an
odd one may now go round by the bridge. As in Gabow's "An efficient implementation of Edmonds'
algorithm for maximum matching on graphs", blossoms are never shrunk.

A search takes O(m log n) and goes on after an augmentation, without the two trees that met. One
that finds nothing has the Gallai–Edmonds decomposition: removing the odd vertices leaves each
blossom as an odd component, and the vertices outside the forest are matched among themselves.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_checkers.matching.question import Matching
from certify_solvers.clock import poll
from certify_solvers.graph import Graph, Solution, from_model
from certify_solvers.matching.mates import NONE, karp_sipser, solution
from certify_solvers.vectors import filled, flags, identity, to_list

_OUTSIDE: Final = 0
_ODD: Final = 1
_EVEN: Final = 2


def solve(instance: Matching) -> Solution:
    """Solve `matching`."""
    g = from_model(instance.graph)
    return maximize(g, karp_sipser(g))


def maximize(g: Graph, mate: vec[i32]) -> Solution:
    """Augment a matching until a search fails."""
    forest = _Forest(g, mate)
    while forest.search():
        forest = _Forest(g, mate)
    return solution(g, mate, forest.labelled(_ODD), forest.parts())


class _Forest:
    """One search. It starts as the unmatched vertices, and changes `mate` in place."""

    def __init__(self, g: Graph, mate: vec[i32]) -> None:
        self.g = g
        self.mate = mate
        self.label = flags(g.n)
        self.root = identity(g.n)
        self.parent = filled(g.n, NONE)  # of a vertex that joined as an odd one
        self.bridge = filled(g.n, NONE)  # the edge that then made it even
        self.towards_base = identity(g.n)  # union-find; a blossom's base is nearest to the root
        self.climbed_for = filled(g.n, NONE)  # the last bridge whose ends climbed past this base
        self.queue = vec[i32](capacity=g.n)  # the even vertices
        for v in range(g.n):
            if mate[v] == NONE:
                self._make_even(v)
        poll(g.n)

    def search(self) -> bool:
        """Grow the forest as far as it goes. Return whether the matching has grown."""
        has_grown = False
        scanned: i64 = 0
        while scanned < len(self.queue):
            v = i64(self.queue[scanned])
            scanned += 1
            if self._stands(v) and self._scan(v):
                has_grown = True
        return has_grown

    def labelled(self, label: i64) -> list[int]:
        """The vertices with this label."""
        found = vec[i32]()
        for v in range(self.g.n):
            if i64(self.label[v]) == label:
                found = append(found, i32(v))
        return to_list(found)

    def parts(self) -> list[list[int]]:
        """The vertices of each blossom, and those outside the forest."""
        blossoms: dict[int, list[int]] = {}
        for v in self.queue:
            base = self._base(i64(v))
            if base != i64(v):
                if base not in blossoms:
                    blossoms[base] = [base]
                blossoms[base].append(int(v))
        return [part for part in [*blossoms.values(), self.labelled(_OUTSIDE)] if part]

    def _stands(self, v: i64) -> bool:
        return self.mate[i64(self.root[v])] == NONE

    def _make_even(self, v: i64) -> None:
        self.label[v] = _EVEN
        self.queue = append(self.queue, i32(v))

    def _scan(self, v: i64) -> bool:
        """Follow the edges of the even vertex `v`, until one of them augments."""
        g = self.g
        poll(1 + g.degree(v))
        for i in range(g.begin(v), g.end(v)):
            w = i64(g.neighbour[i])
            if self.label[w] == _OUTSIDE:
                self.label[w], self.parent[w] = _ODD, i32(v)
                self.root[w] = self.root[i64(self.mate[w])] = self.root[v]
                self._make_even(i64(self.mate[w]))
            elif self.label[w] == _EVEN:
                if self.root[w] == self.root[v]:
                    self._close_blossom(i64(g.arc[i]) >> 1, self._base(v), self._base(w))
                elif self._stands(w):
                    self._augment(v, w)
                    return True
        return False

    def _close_blossom(self, bridge: i64, x: i64, y: i64) -> None:
        """Merge all from the bases `x` and `y` up to where their ways meet."""
        if x != y:
            base = self._meeting(bridge, x, y)
            self._absorb(bridge, x, base)
            self._absorb(bridge, y, base)

    def _meeting(self, bridge: i64, x: i64, y: i64) -> i64:
        """Climb by turns, so that the time is that of the blossom and not that of the tree."""
        while x == NONE or i64(self.climbed_for[x]) != bridge:
            if x != NONE:
                self.climbed_for[x] = i32(bridge)
                x = self._base_above(x)
            x, y = y, x
        return x

    def _absorb(self, bridge: i64, x: i64, base: i64) -> None:
        while x != base:
            odd = i64(self.mate[x])
            self.bridge[odd] = i32(bridge)
            self._make_even(odd)
            self.towards_base[x] = self.towards_base[odd] = i32(base)
            x = self._base_above(x)

    def _base_above(self, base: i64) -> i64:
        odd = i64(self.mate[base])
        return NONE if odd == NONE else self._base(i64(self.parent[odd]))

    def _base(self, v: i64) -> i64:
        up = self.towards_base
        while i64(up[v]) != v:
            up[v] = up[i64(up[v])]
            v = i64(up[v])
        return v

    def _augment(self, v: i64, w: i64) -> None:
        """Match `v` with `w`, and flip the even path from each to its root.

        From a bridge, both ends set out. One of them soon meets the part that is flipped already.
        """
        mate = self.mate
        tasks: list[tuple[i64, i64]] = [(v, w), (w, v)]  # an even vertex, and its new mate
        while tasks:
            v, w = tasks.pop()
            old = i64(mate[v])
            mate[v] = i32(w)
            if old == NONE or i64(mate[old]) != v:
                continue
            bridge = i64(self.bridge[v])
            if bridge == NONE:
                mate[old] = self.parent[old]
                tasks.append((i64(self.parent[old]), old))
            else:
                x, y = i64(self.g.tail[bridge]), i64(self.g.head[bridge])
                tasks.append((x, y))
                tasks.append((y, x))
