"""The search forest and its blossoms (Section 4 of the paper), without shrinking the graph.

The roots are the terminals. Each other vertex of the forest hangs by its *stalk*, and its *mark*
is the last symbol on the way down to it. A vertex has a *star* once a second way down is known
that ends in another symbol; whatever comes next, one of the two may then precede it.

A link within one tree that may be passed between the ways down to its ends closes a *blossom*:
the cycle, and the labelled stalks above it, which a walk may pass once in each direction. Going
round by that link, the *bridge*, is the second way to each of the blossom's vertices.

Invariant: for each vertex x and symbol f, unless x lacks a star and has the mark f, `walk_up`
finds a walk to x's root that obeys (A2) and (A3) and does not begin with f.
"""

from collections import Counter
from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.t_paths.labelled_graph import NO_SYMBOL, LabelledGraph
from certify_solvers.vectors import filled, flags, identity

_NONE: Final = -1

# What `walk_up` has yet to write: the walk up from a vertex, that walk reversed, or one arc.
_UP: Final = 0
_DOWN: Final = 1
_ARC: Final = 2


class Forest:
    """Starts as the bare terminals. Only the entries of the forest's vertices mean anything."""

    def __init__(self, graph: LabelledGraph, terminals: list[int], events: Counter[str]) -> None:
        n = graph.links.n
        self.graph = graph
        self.events = events
        self.stalk = filled(n, _NONE)  # the arc from the parent
        self.depth = filled(n, 0)
        self.mark = filled(n, NO_SYMBOL)
        for t in terminals:
            self.mark[t] = i32(t)
        self.star = flags(n)
        self.bridge = filled(n, _NONE)  # an arc whose origin is the vertex or lies below it
        self.towards_base = identity(n)  # union-find; a blossom's base is its highest vertex
        self.shunned = vec[i32](graph.symbol)  # what a walk up from an arc's origin must avoid
        self.queue = vec[i32](terminals, capacity=n)  # each vertex as it joins or gets a star

    def attach(self, v: i64, a: i64, w: i64) -> None:
        """Hang `w` below `v` by the arc `a`."""
        self.stalk[w] = i32(a)
        self.depth[w] = self.depth[v] + 1
        self.mark[w] = self.mark[v] if self.graph.is_free(a) else self.graph.symbol[a ^ 1]
        self.star[w] = self.star[v] if self.graph.is_free(a) else 0
        self.bridge[w] = _NONE
        self.towards_base[w] = i32(w)
        self.queue = append(self.queue, i32(w))

    def may_leave(self, v: i64, a: i64) -> bool:
        """Whether some way down to `v` may go on along its arc `a`."""
        return self.graph.is_free(a) or self.star[v] == 1 or self.mark[v] != self.graph.symbol[a]

    def may_join(self, v: i64, a: i64, w: i64) -> bool:
        """Whether the arc `a` from `v` to `w` may be passed between ways down to both."""
        if self.graph.is_free(a):
            return self.star[v] == 1 or self.star[w] == 1 or self.mark[v] != self.mark[w]
        return self.may_leave(v, a) and self.may_leave(w, a ^ 1)

    def join(self, v: i64, a: i64, w: i64) -> None:
        """Settle, while the stars are as they are now, which ways down that arc joins."""
        if self.graph.is_free(a):
            self.shunned[a] = self.shunned[a ^ 1] = NO_SYMBOL
            if self.mark[v] == self.mark[w]:
                self.shunned[a if self.star[v] else a ^ 1] = self.mark[v]

    def inherit_star(self, w: i64) -> None:
        """Pass its parent's star on to `w`, whose stalk is free."""
        if not self.star[w]:
            self.events["star inherited late"] += 1
            self._give_star(w, _NONE)

    def close_blossom(self, v: i64, a: i64, w: i64) -> None:
        """Make `a` the bridge of a blossom, unless one already holds both `v` and `w`."""
        x, y = self._base(v), self._base(w)
        if x == y and v != w:
            return
        self.join(v, a, w)
        if self.graph.is_free(a):
            self.events["blossom of a free link"] += 1
        else:
            self.events["blossom of a loop" if v == w else "blossom of a labelled link"] += 1
        if x != v or y != w:
            self.events["blossom around a blossom"] += 1
        while x != y:
            if self.depth[x] < self.depth[y]:
                x, y, a = y, x, a ^ 1
            x = self._absorb(x, a)
        if not self.graph.is_free(i64(self.stalk[x])):
            self.events["blossom with a labelled stem"] += 1
        while not self.graph.is_free(i64(self.stalk[x])):  # a stalk at a root is always free
            x = self._absorb(x, a)
        self._give_star(x, a)

    def walk_up(self, a: i64) -> vec[i32]:
        """The arcs from the origin of the joined arc `a` to its root."""
        links, walk = self.graph.links, vec[i32]()
        # Each task is (kind, vertex or arc, symbol not to begin with, ancestor to stop at).
        tasks: list[tuple[i64, i64, i64, i64]] = []
        tasks.append(self._task(_UP, a, _NONE))
        while tasks:
            kind, x, shunned, stop = tasks.pop()
            if kind == _ARC:
                walk = append(walk, i32(x))
                continue
            while x != stop and self.stalk[x] != _NONE:
                if i64(self.mark[x]) == shunned and self.bridge[x] != _NONE:
                    self._go_round(tasks, kind, x, stop)
                    break
                stalk = i64(self.stalk[x])
                if kind == _UP:
                    walk = append(walk, i32(stalk ^ 1))
                else:
                    tasks.append((_ARC, stalk, NO_SYMBOL, _NONE))
                if not self.graph.is_free(stalk):
                    shunned = i64(self.graph.symbol[stalk])
                x = links.origin(stalk)
        return walk

    def _go_round(
        self, tasks: list[tuple[i64, i64, i64, i64]], kind: i64, x: i64, stop: i64
    ) -> None:
        """The second way up from `x`: down to its bridge, across, and up from the other end."""
        self.events["walk round a blossom" if stop == _NONE else "walk round a nested blossom"] += 1
        bridge = i64(self.bridge[x])
        if kind == _UP:
            tasks.append(self._task(_UP, bridge ^ 1, stop))
            tasks.append((_ARC, bridge, NO_SYMBOL, _NONE))
            tasks.append(self._task(_DOWN, bridge, x))
        else:
            tasks.append(self._task(_UP, bridge, x))
            tasks.append((_ARC, bridge ^ 1, NO_SYMBOL, _NONE))
            tasks.append(self._task(_DOWN, bridge ^ 1, stop))

    def _task(self, kind: i64, a: i64, stop: i64) -> tuple[i64, i64, i64, i64]:
        return kind, self.graph.links.origin(a), i64(self.shunned[a]), stop

    def _absorb(self, x: i64, bridge: i64) -> i64:
        """Merge the blossom with base `x` into that of its parent, and return the new base."""
        self._give_star(x, bridge)
        base = self._base(self.graph.links.origin(i64(self.stalk[x])))
        self.towards_base[x] = i32(base)
        return base

    def _give_star(self, x: i64, bridge: i64) -> None:
        if not self.star[x]:
            self.star[x] = 1
            self.bridge[x] = i32(bridge)
            self.queue = append(self.queue, i32(x))

    def _base(self, v: i64) -> i64:
        up = self.towards_base
        while i64(up[v]) != v:
            up[v] = up[i64(up[v])]
            v = i64(up[v])
        return v
