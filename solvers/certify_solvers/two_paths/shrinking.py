"""Delete every part of an undirected graph that three vertices cut off from the terminals.

Only one of two disjoint paths can enter such a part and leave it, so a triangle on the three
vertices serves as well. A vertex is *good* once it is known that no three vertices cut it off: a
terminal is good, and so is a vertex with a fan of four paths to good ones. A vertex without such
a fan is in a part to delete. One fan for each vertex settles everything, in O(nm) at worst.

The order decides how far the searches go. Outwards from the terminals, good vertices are usually
next door, but a long face can make every search long. In random order they are soon everywhere,
at the price of a logarithm. So the two orders get equal shares of the work.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64, u8

from certify_solvers.clock import poll
from certify_solvers.graph import Graph
from certify_solvers.two_paths.drawing import ENDS, outwards
from certify_solvers.two_paths.fans import Fans, Remnant
from certify_solvers.two_paths.reductions import Edges
from certify_solvers.vectors import filled, identity

_HUB_DEGREE: Final = 32


class Shrinking:
    """What is left of `g`, as the simple graph `core`, numbered outwards from the `ends`.

    If a wide vertex turns out to have a fan, it is `meeting`, and there is nothing else to see.
    """

    def __init__(self, g: Graph, ends: list[int], wide: vec[u8]) -> None:
        self.g = g
        local, old = outwards(g, ends)
        remnant = Remnant(local)
        meeting = _shrink(local, Fans(remnant, ENDS, vec[u8]([wide[i64(v)] for v in old])))
        self.meeting = i64(old[meeting]) if meeting >= 0 else -1
        kept = vec[i32]([i32(v) for v in range(local.n) if not remnant.deleted[v]])
        self.number = filled(g.n, -1)  # of each vertex of g in the core, if it is kept
        for v in range(len(kept)):
            self.number[i64(old[i64(kept[v])])] = i32(v)
        edges = Edges()
        for v in range(len(kept)):
            for neighbour in remnant.neighbours(i64(kept[v])):
                w = i64(self.number[i64(old[i64(neighbour)])])
                if w > v:
                    edges.add(v, w)
        self.core = edges.graph(len(kept))

    def classes(self) -> tuple[vec[i32], list[list[int]]]:
        """A class for each vertex of `g`, and the neighbours in the core of each deleted class.

        A kept vertex is the class of its number in the core; the deleted classes come after
        those. Deleted components with the same neighbours are one class, or three would be K3,3.
        """
        label = self.number[:]
        found: dict[tuple[int, ...], int] = {}
        for v in range(self.g.n):
            if label[v] < 0:
                component, neighbours = self._component(v, label)
                poll(len(component))
                c = found.setdefault(tuple(sorted(neighbours)), self.core.n + len(found))
                for w in component:
                    label[i64(w)] = i32(c)
        return label, [list(neighbours) for neighbours in found]

    def lift(self, owner: vec[i32]) -> vec[i32]:
        """Carry two disjoint connected sets, those of owner 1 and owner 2, from the core to `g`."""
        label, deleted_classes = self.classes()
        for neighbours in deleted_classes:
            owners = [owner[v] for v in neighbours]
            owner = append(owner, 1 if owners.count(1) > 1 else 2 if owners.count(2) > 1 else 0)
        return vec[i32]([owner[i64(c)] for c in label])

    def _component(self, start: i64, label: vec[i32]) -> tuple[vec[i32], set[int]]:
        """The deleted component of `start`, which gets some label, and its neighbours."""
        g, component = self.g, vec[i32]([i32(start)])
        neighbours: set[int] = set()
        label[start] = 0
        scanned: i64 = 0
        while scanned < len(component):
            v = i64(component[scanned])
            scanned += 1
            for i in range(g.begin(v), g.end(v)):
                w = i64(g.neighbour[i])
                if self.number[w] >= 0:
                    neighbours.add(label[w])
                elif label[w] < 0:
                    label[w] = 0
                    component = append(component, i32(w))
        return component, neighbours


def _shrink(g: Graph, fans: Fans) -> i64:
    """Settle every vertex, in two orders by turns. Stop at a wide one with a fan, and return it."""
    nearest: i64 = 0
    work_at_random: i64 = 0
    for v in random_order(g):
        work = fans.work
        meeting = _settle(fans, i64(v))
        work_at_random += fans.work - work
        while meeting < 0 and nearest < g.n and fans.work < 2 * work_at_random:
            meeting = _settle(fans, nearest)
            nearest += 1
        if meeting >= 0:
            return meeting
    return -1


def _settle(fans: Fans, start: i64) -> i64:
    """Make a vertex good or delete it. Return a wide vertex that has a fan, or -1."""
    remnant, waiting = fans.remnant, [start]
    while waiting:
        v = waiting.pop()
        if fans.good[v] or remnant.deleted[v]:
            continue
        cut = remnant.neighbours(v)
        poll(len(cut))
        if len(cut) <= 3 and not any(fans.wide[i64(w)] for w in cut):
            remnant.deleted[v] = 1
        elif fans.find(v, 4):
            if fans.wide[v]:
                return v
            fans.good[v] = 1
            continue
        else:
            inside, cut = fans.separation()
            for w in inside:
                remnant.deleted[i64(w)] = 1
            for w in cut:  # next, so that a neighbouring part need not search as far
                waiting.append(i64(w))
        remnant.make_clique(cut)
    return -1


def random_order(g: Graph) -> vec[i32]:
    """The vertices, shuffled, with the hubs first: a search stops at a good hub."""
    order, state = identity(g.n), i64(1)
    for i in range(1, g.n):
        state = state * 48271 % 2147483647  # Park and Miller's generator
        j = state % (i + 1)
        order[i], order[j] = order[j], order[i]
    hubs: i64 = 0
    for i in range(g.n):
        if g.degree(i64(order[i])) > _HUB_DEGREE:
            order[i], order[hubs] = order[hubs], order[i]
            hubs += 1
    return order
