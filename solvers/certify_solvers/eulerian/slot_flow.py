"""A unit flow between *slots*, kept maximum while edges come back (Lemma 6 of the paper).

A slot is a place at a vertex where one unit may start or end; a vertex can hold several.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64, u8

from certify_solvers.clock import poll
from certify_solvers.flow.network import Flow
from certify_solvers.graph import Graph
from certify_solvers.vectors import filled, flags


class SlotFlow:
    """A maximum flow from the `starts` to the `stops` that avoids the `removed` edges.

    Invariant, until the flow is complete: `in_tree` flags what can reach an unused stop in the
    residual network, and holds no unused start. The tree only grows between augmentations, so
    everything takes O(m) per unit of flow.
    """

    def __init__(self, g: Graph, starts: list[int], stops: list[int], removed: vec[u8]) -> None:
        self.g = g
        self.flow = Flow(g, [], [])
        self.flow.avoid(removed)
        self.starts = starts.copy()
        self.unused = list(range(len(starts)))  # positions in `starts`
        self.unused_stops = stops.copy()
        self.in_tree = flags(0)
        self.next_arc = vec[i32]()  # from a vertex of the tree towards its stop
        self._plant()
        self._augment()

    def is_complete(self) -> bool:
        """Whether every start sends its unit."""
        return not self.unused

    def move_first_start_back(self, a: i64) -> None:
        """Restore the edge of arc `a`, and move the first start from its target to its origin."""
        self.flow.is_open[a] = self.flow.is_open[a ^ 1] = 1
        self.starts[0] = self.g.origin(a)
        if 0 not in self.unused:
            self.flow.push(a, 1)
        for either in (a, a ^ 1):
            v, w = self.g.origin(either), self.g.target(either)
            if self.flow.is_open[either] and self.in_tree[w] and not self.in_tree[v]:
                self.in_tree[v], self.next_arc[v] = 1, i32(either)
                self._grow(vec[i32]([i32(v)]))
        self._augment()

    def _augment(self) -> None:
        """Send all that can be sent. One move may free two units, so this is a loop."""
        while True:
            ready = [slot for slot in self.unused if self.in_tree[self.starts[slot]]]
            if not ready:
                return
            v = i64(self.starts[ready[0]])
            while self.next_arc[v] >= 0:
                self.flow.push(i64(self.next_arc[v]), 1)
                v = self.g.target(i64(self.next_arc[v]))
            self.unused.remove(ready[0])
            self.unused_stops.remove(v)
            if self.unused:
                self._plant()

    def _plant(self) -> None:
        self.in_tree, self.next_arc = flags(self.g.n), filled(self.g.n, -1)
        for stop in self.unused_stops:
            self.in_tree[stop] = 1
        self._grow(vec[i32](self.unused_stops))

    def _grow(self, queue: vec[i32]) -> None:
        g, in_tree, is_open = self.g, self.in_tree, self.flow.is_open
        scanned: i64 = 0
        while scanned < len(queue):
            w = i64(queue[scanned])
            scanned += 1
            for i in range(g.begin(w), g.end(w)):
                v, a = i64(g.neighbour[i]), i64(g.arc[i]) ^ 1
                if not in_tree[v] and is_open[a]:
                    in_tree[v], self.next_arc[v] = 1, i32(a)
                    queue = append(queue, i32(v))
        poll(scanned)
