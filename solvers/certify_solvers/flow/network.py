"""A flow from a set of sources to a set of targets, and its residual network.

Amounts are Python ints, so capacities may have any size. Searches never touch them: they ask
only whether an arc has room, and that is kept in one byte per arc.

The algorithms that raise a flow are `augmenting_paths`, `guided_paths` and `blocking_flows`, and
on a `residual` network `push_relabel` and `pseudoflow`. `max_flow` combines them.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64, u8

from certify_solvers.clock import poll
from certify_solvers.graph import Graph
from certify_solvers.vectors import filled, flags, flags_at

SOURCE: Final = 1
TARGET: Final = 2


class Flow:
    """Starts at zero. No vertex may be both a source and a target.

    `capacities` of None means 1 everywhere. The value never exceeds `limit`, if there is one.
    """

    def __init__(
        self,
        g: Graph,
        sources: list[int],
        targets: list[int],
        capacities: list[int] | None = None,
        limit: int | None = None,
    ) -> None:
        self.g = g
        self.sources = sources
        self.targets = targets
        self.role = flags(g.n)  # SOURCE, TARGET or 0
        for s in sources:
            self.role[s] = SOURCE
        for t in targets:
            self.role[t] = TARGET

        self.is_unit = capacities is None
        self.capacities = capacities or []
        self.amount: list[int] = [0] * g.m  # from tail to head; negative is from head to tail
        at_first: bytes = (b"\1\0" if g.directed else b"\1\1") * int(g.m)
        self.is_open = vec[u8](at_first)  # whether room(a) > 0
        for e in range(i64(len(self.capacities))):
            if self.capacities[e] == 0:
                self.is_open[2 * e] = self.is_open[2 * e + 1] = 0

        self._final_side = flags(0)  # the source side, once `is_finished` has found it closed
        self.value = 0
        self.limit: int = 1 + self._capacity_at(sources) if limit is None else limit

    def avoid(self, removed: vec[u8]) -> None:
        """Close each flagged edge. It must carry no flow."""
        for e in range(self.g.m):
            if removed[e]:
                self.is_open[2 * e] = self.is_open[2 * e + 1] = 0

    def room(self, a: i64) -> int:
        """The residual capacity of arc `a`."""
        amount = self.amount[a >> 1]
        if a & 1 and self.g.directed:
            return amount
        capacity = 1 if self.is_unit else self.capacities[a >> 1]
        return capacity + amount if a & 1 else capacity - amount

    def push(self, a: i64, extra: int) -> None:
        """Send more along arc `a`, where 0 < `extra` <= `room(a)`."""
        self.is_open[a] = u8(extra < self.room(a))
        self.is_open[a ^ 1] = 1
        self.amount[a >> 1] = self.amount[a >> 1] + (-extra if a & 1 else extra)

    def augment(self, arcs: vec[i32]) -> None:
        """Send all that fits along a residual path from a source to a target."""
        extra = self.limit - self.value
        for a in arcs:
            extra = min(extra, self.room(i64(a)))
        for a in arcs:
            self.push(i64(a), extra)
        self.value += extra
        poll(len(arcs))

    def is_full(self) -> bool:
        """Whether the value has reached the limit."""
        return self.value == self.limit

    def is_finished(self) -> bool:
        """Whether the flow is full or maximum. The search is kept for `source_side`."""
        if self.is_full():
            return True
        side = self.source_side()
        if any(side[t] for t in self.targets):
            return False
        self._final_side = side
        return True

    def source_side(self) -> vec[u8]:
        """Flag what the sources reach: for a maximum flow, the least side of a minimum cut."""
        return self._final_side if len(self._final_side) else self._reach(self.sources, 0)

    def target_side(self) -> vec[u8]:
        """Flag what reaches the targets: for a maximum flow, the least far side of one."""
        return self._reach(self.targets, 1)

    def _reach(self, roots: list[int], backwards: i64) -> vec[u8]:
        g = self.g
        reached = flags(g.n)
        queue = vec[i32](roots)
        for root in roots:
            reached[root] = 1
        scanned: i64 = 0
        while scanned < len(queue):
            v = i64(queue[scanned])
            scanned += 1
            for i in range(i64(g.first[v]), i64(g.first[v + 1])):
                w = i64(g.neighbour[i])
                if not reached[w] and self.is_open[i64(g.arc[i]) ^ backwards]:
                    reached[w] = 1
                    queue = append(queue, i32(w))
        poll(g.n + scanned)
        return reached

    def _capacity_at(self, vertices: list[int]) -> int:
        total = 0
        for v in vertices:
            for i in range(self.g.begin(v), self.g.end(v)):
                total += self.room(i64(self.g.arc[i]))
        return total


def decompose(
    g: Graph, amount: list[int], sources: list[int], targets: list[int]
) -> list[tuple[vec[i32], int]]:
    """Split a flow into simple source-to-target paths, as (arcs, amount), dropping its cycles.

    `amount` is signed, per edge, and conserved at all other vertices; none may leave a target.
    No path has a source or a target inside. O(n + m) for a unit flow, and otherwise O(nm).
    """
    left = amount.copy()
    next_slot = vec[i32](g.first)  # earlier arcs of the row have nothing left to give
    depth = filled(g.n, -1)  # the number of arcs before a vertex on the current walk
    is_target = flags_at(g.n, targets)
    for s in sources:
        depth[s] = 0  # so that a walk from one source to another is dropped like a cycle
    paths: list[tuple[vec[i32], int]] = []
    walk = filled(g.n, 0)
    for s in sources:
        length: i64 = 0
        while True:
            v = g.target(i64(walk[length - 1])) if length else i64(s)
            i = i64(next_slot[v])
            while i < g.end(v) and along(left, i64(g.arc[i])) <= 0:
                i += 1
            next_slot[v] = i32(i)
            if i == g.end(v):
                break  # by conservation, this happens only at the source
            walk[length] = g.arc[i]
            length += 1
            w = i64(g.neighbour[i])
            if depth[w] < 0 and not is_target[w]:
                depth[w] = i32(length)
                continue
            start = 0 if is_target[w] else i64(depth[w])
            piece = walk[start:length]
            taken = take(left, piece)
            if is_target[w]:
                paths.append((piece, taken))
            for j in range(start, length - 1):
                depth[g.target(i64(walk[j]))] = -1
            length = start
    return paths


def along(amount: list[int], a: i64) -> int:
    """What flows in the direction of arc `a`."""
    return -amount[a >> 1] if a & 1 else amount[a >> 1]


def take(amount: list[int], arcs: vec[i32]) -> int:
    """Remove as much flow from these arcs as they all carry, and return how much."""
    taken = along(amount, i64(arcs[0]))
    for a in arcs:
        taken = min(taken, along(amount, i64(a)))
    for a in arcs:
        amount[i64(a) >> 1] = amount[i64(a) >> 1] + (taken if a & 1 else -taken)
    poll(len(arcs))
    return taken
