"""Push-relabel, highest vertex first, with gaps and global relabelling. O(n^2 sqrt(m)).

Goldberg and Tarjan, "A new approach to the maximum-flow problem"; Cherkassky and Goldberg, "On
implementing the push-relabel method for the maximum flow problem". Flood the arcs out of the
sources, let the excess run downhill to the targets, and then let what is left run back.
"""

from typing import Final

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.flow import residual
from certify_solvers.flow.network import SOURCE, TARGET, Flow
from certify_solvers.flow.residual import Residual
from certify_solvers.vectors import filled

_RELABEL_COST: Final = 12  # in arcs scanned, beside the vertex's own


def maximize(flow: Flow) -> None:
    """Raise the flow until it is maximum or full."""
    residual.maximize(flow, _run)


def _run(network: Residual) -> None:
    excess = network.flood()
    _Drain(network, excess, TARGET).run()
    return_excess(network, excess)


def return_excess(network: Residual, excess: vec[i64]) -> None:
    """Make a flow of a preflow, by sending each vertex's excess back to the sources."""
    if any(excess[v] > 0 for v in range(network.g.n)):
        _Drain(network, excess, SOURCE).run()


class _Drain:
    """Moves all the excess that it can into the ends that have the role `sink`.

    Invariant: a sink has height 0, and no arc with room between vertices lower than n drops by more
    than 1. Height n means cut off from the sinks; the ends with the other role stay above that.
    """

    def __init__(self, network: Residual, excess: vec[i64], sink: i64) -> None:
        self.network = network
        self.g = g = network.g
        self.excess = excess
        self.sink = sink
        self.height = filled(g.n, 0)
        self.next_slot = filled(g.n, 0)  # earlier arcs of the row do not lead downhill
        self.queue = filled(g.n, 0)
        self.work: i64 = 0  # of relabelling, since the heights were measured
        # For each height, a doubly linked list of its vertices, and a stack of those with excess.
        self.first_at, self.after, self.before = filled(g.n, -1), filled(g.n, -1), filled(g.n, -1)
        self.active_at, self.below = filled(g.n, -1), filled(g.n, -1)
        self.roof: i64 = 0  # every higher list is empty
        self.top: i64 = 0  # every higher stack is empty

    def run(self) -> None:
        network, active_at, below = self.network, self.active_at, self.below
        patience = 2 * (_RELABEL_COST * self.g.n + 2 * self.g.m)
        self._measure_heights()
        while self.top > 0 and (self.sink == SOURCE or network.value < network.limit):
            v = i64(active_at[self.top])
            if v < 0:
                self.top -= 1
                continue
            active_at[self.top] = below[v]
            self._discharge(v)
            if self.work > patience:
                self._measure_heights()

    def _measure_heights(self) -> None:
        """Set each height to the residual distance to the sinks, and file the vertices anew."""
        g, flow, height, queue = self.g, self.network.flow, self.height, self.queue
        neighbour, room, back = g.neighbour, self.network.room, self.network.back
        for h in range(self.roof + 1):
            self.first_at[h] = self.active_at[h] = -1
        self.roof = self.top = self.work = 0
        n = g.n
        size: i64 = 0
        for v in range(n):
            height[v], self.next_slot[v] = i32(n + i64(flow.role[v])), g.first[v]
            if i64(flow.role[v]) == self.sink:
                height[v], queue[size] = 0, i32(v)
                size += 1
        scanned: i64 = 0
        while scanned < size:
            v = i64(queue[scanned])
            scanned += 1
            h = i64(height[v]) + 1
            for i in range(i64(g.first[v]), i64(g.first[v + 1])):
                w = i64(neighbour[i])
                if i64(height[w]) == n and room[i64(back[i])] > 0:
                    queue[size] = i32(w)
                    size += 1
                    self._stand(w, h)
                    if self.excess[w] > 0:
                        self.below[w], self.active_at[h], self.top = self.active_at[h], i32(w), h
        poll(n + g.m)

    def _discharge(self, v: i64) -> None:
        """Push and relabel until `v` has no excess or is cut off."""
        g, network = self.g, self.network
        left, down = self.excess[v], i64(self.height[v]) - 1
        i, end = i64(self.next_slot[v]), i64(g.first[v + 1])
        poll(end - i)
        while left > 0:
            if i == end:
                i = self._relabel(v)
                if i < 0:
                    break
                self.top = down = i64(self.height[v]) - 1
            w = i64(g.neighbour[i])
            if network.room[i] > 0 and i64(self.height[w]) == down:
                extra = min(left, network.room[i])
                if down > 0:
                    if self.excess[w] == 0:
                        self.below[w], self.active_at[down] = self.active_at[down], i32(w)
                    self.excess[w] += extra
                elif self.sink == TARGET:
                    extra = min(extra, network.limit - network.value)
                    network.value += extra
                network.room[i] -= extra
                network.room[i64(network.back[i])] += extra
                left -= extra
                if network.room[i] > 0:
                    break
            i += 1
        self.excess[v], self.next_slot[v] = left, i32(i)

    def _relabel(self, v: i64) -> i64:
        """Lift `v` above its lowest neighbour, and return that one's slot; -1 if it is cut off."""
        g = self.g
        old, before, after = i64(self.height[v]), i64(self.before[v]), i64(self.after[v])
        if before < 0 and after < 0:  # a gap: nothing from here up can get down to a sink
            self._cut_off(old)
            return -1
        if before >= 0:
            self.after[before] = i32(after)
        else:
            self.first_at[old] = i32(after)
        if after >= 0:
            self.before[after] = i32(before)
        lowest = g.n - 1
        slot: i64 = -1
        for i in range(i64(g.first[v]), i64(g.first[v + 1])):
            if self.network.room[i] > 0 and i64(self.height[i64(g.neighbour[i])]) < lowest:
                lowest, slot = i64(self.height[i64(g.neighbour[i])]), i
        self.work += _RELABEL_COST + g.degree(v)
        if slot < 0:
            self.height[v] = i32(g.n)
        else:
            self._stand(v, lowest + 1)
        return slot

    def _stand(self, v: i64, h: i64) -> None:
        first = i64(self.first_at[h])
        self.height[v], self.first_at[h] = i32(h), i32(v)
        self.before[v], self.after[v] = -1, i32(first)
        if first >= 0:
            self.before[first] = i32(v)
        self.roof = max(self.roof, h)

    def _cut_off(self, gap: i64) -> None:
        for h in range(gap, self.roof + 1):
            v = i64(self.first_at[h])
            while v >= 0:
                self.height[v] = i32(self.g.n)
                v = i64(self.after[v])
            self.first_at[h] = -1
        self.roof = gap - 1
