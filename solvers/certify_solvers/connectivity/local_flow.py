"""Many small flows in one large graph, each at the cost of the part that it explores.

A flow runs from one source to the nearest of a set of sinks, by Dinitz's blocking flows: label
the layers up to the nearest sink, saturate every shortest path, and repeat. That takes O(m) per
unit of an uncapacitated flow, and O(n^2 m) whatever the capacities. Nothing of length n or m is
ever cleared.

A `DRAIN` is a sink that takes only what fits through its one outgoing arc. Making that arc's
target the sink would give the same flows, but every search would go a layer further, and the
last layer is most of a search.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64, u8

from certify_solvers.clock import poll
from certify_solvers.connectivity.cuts import rooms
from certify_solvers.graph import Graph
from certify_solvers.vectors import filled, flags, to_list

SINK: Final = 1
DRAIN: Final = -1  # for a digraph; no other arc may enter the target of its outgoing arc


class LocalFlow:
    """Set each `role`, then `send`. What was sent can be read until the next `send`."""

    def __init__(self, g: Graph, capacities: list[int] | None) -> None:
        self.g = g
        self.role = filled(g.n, 0)
        self.sink: i64 = SINK  # the role of the sinks; change it to aim at another set
        self.work: i64 = 0  # the arcs that all searches have scanned
        self.budget: i64 = 2 * g.m  # the most for one search, which then gives up
        self._room = rooms(g, capacities)
        self._is_open = vec[u8]([u8(room > 0) for room in self._room])
        self._before: list[int] = [0] * g.m  # the room along a touched edge, before this flow
        self._used = filled(g.m, 0)  # begins with the edges that this flow has touched
        self._used_count: i64 = 0
        self._is_used = flags(g.m)

        self._level = filled(g.n, -1)  # -1 outside queue[:reached]
        self._queue = filled(g.n, 0)
        self._reached: i64 = 0
        self._next_slot = filled(g.n, 0)  # earlier arcs of the row lead to no sink in this phase
        self._path = filled(g.n, 0)
        self._first_out = filled(g.n, -1)  # for `paths`: linked lists of the arcs that carry flow
        self._next_out = filled(g.m, -1)

        # Rows as in `g`, but a digraph lists a backward arc only while its edge is in use, up to
        # stop[v]. Otherwise every search that met a hub would pay for all the arcs into it.
        self._arc, self._neighbour = vec[i32](g.arc), vec[i32](g.neighbour)
        self._stop = vec[i32](g.first)
        for v in range(g.n):
            for i in range(g.begin(v), g.end(v)):
                if not (g.directed and g.arc[i] & 1):
                    self._list(v, i64(g.arc[i]), i64(g.neighbour[i]))

    def send(self, source: i64, wanted: int) -> int:
        """Send as much as fits, up to `wanted`, in place of the last flow. Return how much."""
        self._clear()
        sent = 0
        while sent < wanted:
            depth = self._label(source)
            if depth < 0:
                break
            sent += self._saturate(source, depth, wanted - sent)
        return sent

    def source_side(self) -> list[int]:
        """If less was sent than wanted: the source's side of a cut of that capacity."""
        return to_list(self._queue[: self._reached])

    def amounts(self) -> tuple[list[int], list[int]]:
        """The edges that carry flow, and how much from tail to head."""
        edges = [e for e in to_list(self._used[: self._used_count]) if self._amount(e) != 0]
        return edges, [self._amount(e) for e in edges]

    def keep(self) -> None:
        """Leave the last flow in an undirected graph, so that later ones have its residual room."""
        for i in range(self._used_count):
            self._is_used[i64(self._used[i])] = 0
        self._used_count = 0

    def widen(self, e: i64, room: int) -> None:
        """Give an edge that no flow has touched some room, both ways."""
        self._room[2 * e] = self._room[2 * e + 1] = room
        self._is_open[2 * e] = self._is_open[2 * e + 1] = 1

    def paths(self, source: i64) -> vec[i32]:
        """The edges of an uncapacitated flow, as paths to the sinks, one after another."""
        g, first_out = self.g, self._first_out
        for i in range(self._used_count):
            e = i64(self._used[i])
            if self._amount(e) != 0:
                a = self._carrying_arc(e)
                self._next_out[e], first_out[g.origin(a)] = first_out[g.origin(a)], i32(a)
        edges = vec[i32](capacity=self._used_count)
        v = source
        while first_out[v] >= 0:
            a = i64(first_out[v])
            first_out[v] = self._next_out[a >> 1]
            edges = append(edges, i32(a >> 1))
            v = g.target(a) if first_out[g.target(a)] >= 0 else source
        for i in range(self._used_count):  # the flow may have had cycles, too
            first_out[g.origin(self._carrying_arc(i64(self._used[i])))] = -1
        return edges

    def _label(self, source: i64) -> i64:
        """Search breadth first. Return the level from which an arc first enters a sink, or -1."""
        level, queue, is_open = self._level, self._queue, self._is_open
        for i in range(self._reached):
            level[i64(queue[i])] = -1
        level[source], queue[0] = 0, i32(source)
        self._next_slot[source] = self.g.first[source]
        self._reached = 1
        scanned: i64 = 0
        limit = self.work + self.budget
        while scanned < self._reached:
            v = i64(queue[scanned])
            scanned += 1
            self.work += self.g.degree(v)
            if self.work > limit:
                break
            poll(1 + self.g.degree(v))
            for i in range(self.g.begin(v), i64(self._stop[v])):
                w = i64(self._neighbour[i])
                if level[w] < 0 and is_open[i64(self._arc[i])]:
                    if self._takes_more(w):
                        return i64(level[v])
                    level[w], queue[self._reached] = level[v] + 1, i32(w)
                    self._next_slot[w] = self.g.first[w]
                    self._reached += 1
        return -1

    def _saturate(self, source: i64, depth: i64, wanted: int) -> int:
        """Search depth first for paths that rise through the levels to `depth`, then to a sink."""
        sent = 0
        v = source
        length: i64 = 0
        while sent < wanted:
            slot = self._advance(v, length, depth)
            if slot >= 0:
                self._path[length] = self._arc[slot]
                v, length = i64(self._neighbour[slot]), length + 1
                if length > depth:
                    if self.role[v] == DRAIN:
                        self._path[length] = self._arc[self.g.begin(v)]
                        length += 1
                    sent += self._augment(length, wanted - sent)
                    v, length = source, 0
            elif length > 0:
                self._level[v] = -1  # a dead end
                length -= 1
                v = self.g.origin(i64(self._path[length]))
            else:
                break
        return sent

    def _advance(self, v: i64, level: i64, depth: i64) -> i64:
        """The slot of the next open arc from `v`, which is on `level`, that goes on; or -1."""
        for i in range(i64(self._next_slot[v]), i64(self._stop[v])):
            w = i64(self._neighbour[i])
            goes_on = self._takes_more(w) if level == depth else i64(self._level[w]) == level + 1
            if goes_on and self._is_open[i64(self._arc[i])]:
                self._next_slot[v] = i32(i)
                return i
        return -1

    def _takes_more(self, v: i64) -> bool:
        if self.role[v] == DRAIN:
            return self._is_open[i64(self._arc[self.g.begin(v)])] != 0
        return i64(self.role[v]) == self.sink

    def _augment(self, length: i64, most: int) -> int:
        poll(length)
        for i in range(length):
            most = min(most, self._room[i64(self._path[i])])
        for i in range(length):
            a = i64(self._path[i])
            if not self._is_used[a >> 1]:
                self._is_used[a >> 1], self._before[a >> 1] = 1, self._room[a & ~1]
                self._used[self._used_count] = i32(a >> 1)
                self._used_count += 1
                if self.g.directed:
                    self._list(self.g.target(a), a ^ 1, self.g.origin(a))
            self._push(a, most)
        return most

    def _push(self, a: i64, amount: int) -> None:
        left = self._room[a] = self._room[a] - amount
        self._room[a ^ 1] += amount
        self._is_open[a], self._is_open[a ^ 1] = u8(left > 0), 1

    def _amount(self, e: i64) -> int:
        return self._before[e] - self._room[2 * e]

    def _clear(self) -> None:
        for i in range(self._used_count):
            e = i64(self._used[i])
            if self._amount(e) != 0:
                self._push(self._carrying_arc(e) ^ 1, abs(self._amount(e)))
            self._is_used[e] = 0
            if self.g.directed:
                self._stop[i64(self.g.head[e])] -= 1
        self._used_count = 0

    def _list(self, v: i64, a: i64, w: i64) -> None:
        slot = i64(self._stop[v])
        self._arc[slot], self._neighbour[slot], self._stop[v] = i32(a), i32(w), i32(slot + 1)

    def _carrying_arc(self, e: i64) -> i64:
        return 2 * e + 1 if self._amount(e) < 0 else 2 * e
