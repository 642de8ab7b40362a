"""Fans: disjoint paths from one vertex to different *good* vertices, in a graph that shrinks.

A fan is a flow in which a vertex carries one unit, unless it is *wide*. The searches move between
*states*: `2 * v` is the entrance of `v` and `2 * v + 1` its exit. A wide vertex has only an exit,
and no wide neighbour. A search stops at the first free good vertex and touches nothing further
away, so the more vertices are good, the less it costs.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64, u8

from certify_solvers.clock import poll
from certify_solvers.graph import Graph
from certify_solvers.vectors import filled, flags, flags_at


class Remnant:
    """An undirected graph that can lose vertices and gain edges. Rows are linked lists."""

    def __init__(self, g: Graph) -> None:
        self.deleted = flags(g.n)
        self.first = filled(g.n, -1)
        self.following = filled(len(g.neighbour), -1)
        self.neighbour = g.neighbour[:]
        for v in range(g.n):
            for i in range(g.end(v) - 1, g.begin(v) - 1, -1):
                self.following[i], self.first[v] = self.first[v], i32(i)
        self._seen = flags(g.n)

    def neighbours(self, v: i64) -> vec[i32]:
        """Each neighbour once. Repeats and deleted vertices leave the row for good."""
        found = vec[i32]()
        i = i64(self.first[v])
        self.first[v] = -1
        while i >= 0:
            w, following = i64(self.neighbour[i]), i64(self.following[i])
            if not self.deleted[w] and not self._seen[w]:
                self._seen[w] = 1
                found = append(found, i32(w))
                self.following[i], self.first[v] = self.first[v], i32(i)
            i = following
        for x in found:
            self._seen[i64(x)] = 0
        return found

    def make_clique(self, vertices: vec[i32]) -> None:
        """Join every two of these vertices."""
        for v in vertices:
            for w in vertices:
                if v != w:
                    self.following = append(self.following, self.first[i64(v)])
                    self.first[i64(v)] = i32(len(self.neighbour))
                    self.neighbour = append(self.neighbour, w)


class Fans:
    """Finds one fan after another. The caller marks vertices as `good`."""

    def __init__(self, remnant: Remnant, good: list[int], wide: vec[u8]) -> None:
        n = len(wide)
        self.remnant = remnant
        self.wide = wide
        self.good = flags_at(n, good)
        self.root: i64 = -1
        self.before = filled(n, -1)  # the neighbours of a vertex on its path, if it has one
        self.after = filled(n, -1)
        self.touched = vec[i32]()  # every vertex that has either
        self.parent = filled(2 * n, -1)  # the state from which the search reached a state
        self.queue = filled(2 * n, 0)  # queue[:size] are the states reached
        self.size: i64 = 0
        self.work: i64 = 0  # the arcs that all searches have scanned

    def find(self, root: i64, width: i64) -> bool:
        """Whether `root`, which is not good, has a fan of `width` paths."""
        for v in self.touched:
            self.before[i64(v)] = self.after[i64(v)] = -1
        self.root, self.touched = root, vec[i32]()
        for _ in range(width):
            self._forget_from(0)
            end = self._search(2 * root + 1)
            poll(self.size)
            if end < 0:
                return False
            self._augment(end)
        return True

    def separation(self) -> tuple[vec[i32], vec[i32]]:
        """After `find` failed: a connected set around the root, and its neighbours, one per path.

        The set holds no good vertex. Of such sets it is the largest, so that a long chain of small
        pieces costs one fan and not one each: the search goes on past every vertex of the cut,
        and is undone if that leads to a free good vertex, which happens once per path at most.
        """
        inside, cut = vec[i32](), vec[i32]()
        position: i64 = 0
        while position < self.size:
            state, size = i64(self.queue[position]), self.size
            position += 1
            if state & 1:
                inside = append(inside, i32(state >> 1))
            elif self.parent[state + 1] < 0 and (
                self.good[state >> 1] or self._search(state + 1) >= 0
            ):
                poll(self.size - size)
                self._forget_from(size)
                cut = append(cut, i32(state >> 1))
        return inside, cut

    def _search(self, start: i64) -> i64:
        """Search on from a new state. Return the entrance of a free good vertex, or -1."""
        remnant = self.remnant
        position = self.size
        self._reach(start, start)
        while position < self.size:
            state = i64(self.queue[position])
            position += 1
            v = state >> 1
            before = i64(self.before[v])
            if not state & 1:
                self._reach(state + 1 if before < 0 else 2 * before + 1, state)
                continue
            if before >= 0:
                self._reach(state - 1, state)
            i = i64(remnant.first[v])
            while i >= 0:
                w, i = i64(remnant.neighbour[i]), i64(remnant.following[i])
                self.work += 1
                if remnant.deleted[w] or w == self.root:
                    continue
                self._reach(2 * w + i64(self.wide[w]), state)
                if self.good[w] and self.before[w] < 0:
                    return 2 * w
                if self.wide[v] and self.after[w] == i32(v):
                    self._reach(2 * w + 1, state)
        return -1

    def _reach(self, state: i64, parent: i64) -> None:
        if self.parent[state] < 0:
            self.parent[state] = i32(parent)
            self.queue[self.size] = i32(state)
            self.size += 1

    def _forget_from(self, position: i64) -> None:
        for i in range(position, self.size):
            self.parent[i64(self.queue[i])] = -1
        self.size = position

    def _augment(self, state: i64) -> None:
        """A step against the flow needs no update: the steps beside it overwrite both its ends."""
        while i64(self.parent[state]) != state:
            previous = i64(self.parent[state])
            u, v = previous >> 1, state >> 1
            if previous & 1 and u == v:
                self.before[v] = self.after[v] = -1
            elif previous & 1 and (self.wide[v] or not state & 1):
                self.after[u] = i32(v)
                if not self.wide[v]:
                    self.before[v] = i32(u)
                self.touched = append(append(self.touched, i32(u)), i32(v))
            state = previous
