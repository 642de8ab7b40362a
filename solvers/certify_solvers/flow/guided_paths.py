"""A head start for any maximum flow: many augmenting paths for the price of one search.

Measure each vertex's distance to the targets once. The distances go stale as arcs fill up, but
they still point the way, so a search that always goes on from the vertex that seems nearest
usually needs few more steps than its path has. It proves nothing when it gives up.
"""

from heapq import heappop, heappush

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.flow.blocking_flows import distances_to_targets
from certify_solvers.flow.network import TARGET, Flow
from certify_solvers.vectors import filled


def improve(flow: Flow, budget: i64) -> None:
    """Augment until no path is found, or about `budget` arcs have been scanned."""
    search = _GuidedSearch(flow, budget)
    while not flow.is_full():
        arcs = search.path()
        if len(arcs) == 0:
            return
        flow.augment(arcs)


class _GuidedSearch:
    def __init__(self, flow: Flow, budget: i64) -> None:
        self.flow = flow
        self.budget = budget
        self.distance = distances_to_targets(flow)
        self.parent_arc = filled(flow.g.n, -1)
        self.seen_in = filled(flow.g.n, 0)  # the last round that reached each vertex
        self.round: i64 = 0
        self.heap: list[int] = []  # of distance * n + vertex

    def path(self) -> vec[i32]:
        """The arcs of an augmenting path, from its end; none if the search gives up."""
        flow, g = self.flow, self.flow.g
        self.round += 1
        self.heap = []
        for s in flow.sources:
            self._reach(s, -1)
        while self.heap and self.budget > 0:
            v = i64(heappop(self.heap)) % g.n
            if flow.role[v] == TARGET:
                return g.arcs_back(v, self.parent_arc)
            self.budget -= g.degree(v)
            poll(g.degree(v))
            for i in range(g.begin(v), g.end(v)):
                w, a = i64(g.neighbour[i]), i64(g.arc[i])
                if flow.is_open[a] and i64(self.seen_in[w]) != self.round:
                    self._reach(w, a)
        return vec[i32]()

    def _reach(self, v: i64, a: i64) -> None:
        n, distance = self.flow.g.n, i64(self.distance[v])
        self.seen_in[v], self.parent_arc[v] = i32(self.round), i32(a)
        self.budget -= 1
        heappush(self.heap, int((distance if distance >= 0 else n) * n + v))
