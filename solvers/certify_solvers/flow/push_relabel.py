"""Push-relabel, highest vertex first, with gaps and global relabelling. O(n^2 sqrt(m)).

Goldberg and Tarjan, "A new approach to the maximum-flow problem"; Cherkassky and Goldberg, "On
implementing the push-relabel method for the maximum flow problem". Flood the arcs out of the
sources, let the excess run downhill to the targets, and then let what is left run back.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.flow.network import SOURCE, TARGET, Flow
from certify_solvers.vectors import filled


def maximize(flow: Flow) -> None:
    """Raise the flow until it is maximum or full."""
    g = flow.g
    excess: list[int] = [0] * g.n
    for s in flow.sources:
        for i in range(g.begin(s), g.end(s)):
            a, w = i64(g.arc[i]), i64(g.neighbour[i])
            extra = flow.room(a)
            if flow.role[w] == TARGET:
                extra = min(extra, flow.limit - flow.value)
                flow.value += extra
            if extra > 0 and flow.role[w] != SOURCE:
                flow.push(a, extra)
                excess[w] += extra
            if a & 1 and g.directed:  # what runs back must not enter another source
                flow.is_open[a ^ 1] = 0
    _Drain(flow, excess, TARGET).run()
    _Drain(flow, excess, SOURCE).run()


class _Buckets:
    """Vertices filed by height, in doubly linked lists."""

    def __init__(self, n: i64) -> None:
        self.first = filled(n + 1, -1)
        self.after = filled(n, -1)
        self.before = filled(n, -1)
        self.top: i64 = 0  # every higher list is empty

    def add(self, v: i64, height: i64) -> None:
        old_first = i64(self.first[height])
        self.before[v], self.after[v], self.first[height] = -1, i32(old_first), i32(v)
        if old_first >= 0:
            self.before[old_first] = i32(v)
        self.top = max(self.top, height)

    def remove(self, v: i64, height: i64) -> None:
        before, after = i64(self.before[v]), i64(self.after[v])
        if before >= 0:
            self.after[before] = i32(after)
        else:
            self.first[height] = i32(after)
        if after >= 0:
            self.before[after] = i32(before)

    def pop_highest(self, above: i64) -> i64:
        """Remove and return a highest vertex, if it is higher than `above`; otherwise -1."""
        while self.top > above and self.first[self.top] < 0:
            self.top -= 1
        if self.top <= above:
            return -1
        v = i64(self.first[self.top])
        self.remove(v, self.top)
        return v


class _Drain:
    """Moves all the excess that it can into the ends that have the role `sink`.

    Invariant: a sink has height 0, and no open arc between vertices lower than n drops by more
    than 1. Height n means cut off from the sinks; the ends with the other role stay there.
    """

    def __init__(self, flow: Flow, excess: list[int], sink: i64) -> None:
        self.flow = flow
        self.excess = excess
        self.sink = sink
        self.height = vec[i32]()
        self.next_slot = vec[i32]()  # earlier arcs of the row do not lead downhill
        self.standing = _Buckets(0)  # every vertex that is neither an end nor cut off
        self.active = _Buckets(0)  # those of them that have excess
        self.relabel_work: i64 = 0

    def run(self) -> None:
        g = self.flow.g
        self._measure_heights()
        while not self._is_done():
            v = self.active.pop_highest(0)
            if v < 0:
                return
            self._discharge(v)
            poll(1 + g.degree(v))
            if self.relabel_work > g.n + g.m:
                self._measure_heights()

    def _is_done(self) -> bool:
        return self.sink == TARGET and self.flow.is_full()

    def _measure_heights(self) -> None:
        """Set each height to the residual distance to the sinks, and list the active anew."""
        flow, g = self.flow, self.flow.g
        height = filled(g.n, g.n)
        queue = vec[i32](flow.targets if self.sink == TARGET else flow.sources, capacity=g.n)
        for root in queue:
            height[i64(root)] = 0
        self.standing, self.active = _Buckets(g.n), _Buckets(g.n)
        scanned: i64 = 0
        while scanned < len(queue):
            v = i64(queue[scanned])
            scanned += 1
            for i in range(g.begin(v), g.end(v)):
                w = i64(g.neighbour[i])
                if i64(height[w]) == g.n and flow.is_open[i64(g.arc[i]) ^ 1] and not flow.role[w]:
                    height[w] = height[v] + 1
                    queue = append(queue, i32(w))
                    self.standing.add(w, i64(height[w]))
                    if self.excess[w] > 0:
                        self.active.add(w, i64(height[w]))
        self.height = height
        self.next_slot = vec[i32](g.first)
        self.relabel_work = 0
        poll(g.n + g.m)

    def _discharge(self, v: i64) -> None:
        """Push and relabel until `v` has no excess or is cut off."""
        flow, g, height = self.flow, self.flow.g, self.height
        left = self.excess[v]
        i = i64(self.next_slot[v])
        while left > 0 and i64(height[v]) < g.n and not self._is_done():
            if i == g.end(v):
                self._relabel(v)
                i = g.begin(v)
                continue
            w, a = i64(g.neighbour[i]), i64(g.arc[i])
            if height[w] != height[v] - 1 or not flow.is_open[a]:
                i += 1
                continue
            extra = min(left, flow.room(a))
            if flow.role[w] == TARGET:
                extra = min(extra, flow.limit - flow.value)
                flow.value += extra
            elif not flow.role[w]:
                if self.excess[w] == 0:
                    self.active.add(w, i64(height[w]))
                self.excess[w] += extra
            flow.push(a, extra)
            left -= extra
        self.excess[v] = left
        self.next_slot[v] = i32(i)

    def _relabel(self, v: i64) -> None:
        g = self.flow.g
        lowest = g.n - 1
        for i in range(g.begin(v), g.end(v)):
            if self.flow.is_open[i64(g.arc[i])]:
                lowest = min(lowest, i64(self.height[i64(g.neighbour[i])]))
        self.relabel_work += 1 + g.degree(v)
        old = i64(self.height[v])
        self.standing.remove(v, old)
        if self.standing.first[old] < 0:  # a gap: nothing above it can get down to a sink
            while v >= 0:
                self.height[v] = i32(g.n)
                v = self.standing.pop_highest(old)
        else:
            self.height[v] = i32(lowest + 1)
            if lowest + 1 < g.n:
                self.standing.add(v, lowest + 1)
