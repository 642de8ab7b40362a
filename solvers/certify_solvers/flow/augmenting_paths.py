"""Shortest augmenting paths, found by searching from both ends.

Ford and Fulkerson, "Maximal flow through a network"; Edmonds and Karp, "Theoretical improvements
in algorithmic efficiency for network flow problems". One search takes O(m), but often far less:
two balls meet long before one would cover the graph, and a small cut stops its side at once.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.flow.network import Flow
from certify_solvers.vectors import filled


class _Ball:
    """The vertices within some residual distance of the sources, or (backwards) the targets."""

    def __init__(self, flow: Flow, backwards: i64) -> None:
        self.roots = flow.targets if backwards else flow.sources
        self.backwards = backwards
        self.queue = filled(flow.g.n, 0)  # queue[scanned:size] is the outermost layer
        self.scanned: i64 = 0
        self.size: i64 = 0
        self.cost: i64 = 0  # the arcs at its vertices: those scanned, and those next in line
        self.stamp: i64 = 0


class _TwoWaySearch:
    def __init__(self, flow: Flow, budget: i64) -> None:
        self.flow = flow
        self.budget = budget
        self.spent: i64 = 0  # by earlier searches
        self.near, self.far = _Ball(flow, 0), _Ball(flow, 1)
        self.stamp = filled(flow.g.n, 0)  # a vertex is in the ball that has the same stamp
        self.parent_arc = filled(flow.g.n, -1)  # by which its ball entered it
        self.clock: i64 = 0

    def shortest_path(self) -> vec[i32]:
        """The arcs of a shortest augmenting path, in no order; none if none is found."""
        self.spent += self.near.cost + self.far.cost
        poll(self.near.cost + self.far.cost)
        self._restart(self.near)
        self._restart(self.far)
        while not self.is_stuck():
            if 0 <= self.budget < self.spent + self.near.cost + self.far.cost:
                break
            ball, other = self.near, self.far
            if other.cost < ball.cost:
                ball, other = other, ball
            meeting_arc = self._grow(ball, other)
            if meeting_arc >= 0:
                g = self.flow.g
                arcs = vec[i32]([i32(meeting_arc ^ ball.backwards)])
                arcs = self._trace(arcs, g.origin(meeting_arc), ball)
                return self._trace(arcs, g.target(meeting_arc), other)
        return vec[i32]()

    def is_stuck(self) -> bool:
        """Whether a ball cannot grow, which shows that there is no augmenting path."""
        return self.near.scanned == self.near.size or self.far.scanned == self.far.size

    def _restart(self, ball: _Ball) -> None:
        self.clock += 1
        ball.stamp = self.clock
        ball.scanned = ball.size = ball.cost = 0
        for root in ball.roots:
            self._enter(ball, root, -1)

    def _enter(self, ball: _Ball, v: i64, a: i64) -> None:
        self.stamp[v] = i32(ball.stamp)
        self.parent_arc[v] = i32(a)
        ball.queue[ball.size] = i32(v)
        ball.size += 1
        ball.cost += 1 + self.flow.g.degree(v)

    def _grow(self, ball: _Ball, other: _Ball) -> i64:
        """Add a layer to `ball`. Return the first arc found from it into `other`, or -1."""
        g, is_open = self.flow.g, self.flow.is_open
        layer_end = ball.size
        for position in range(ball.scanned, layer_end):
            v = i64(ball.queue[position])
            for i in range(g.begin(v), g.end(v)):
                w, a = i64(g.neighbour[i]), i64(g.arc[i])
                stamp = i64(self.stamp[w])
                if stamp != ball.stamp and is_open[a ^ ball.backwards]:
                    if stamp == other.stamp:
                        return a
                    self._enter(ball, w, a)
        ball.scanned = layer_end
        return -1

    def _trace(self, arcs: vec[i32], v: i64, ball: _Ball) -> vec[i32]:
        while self.parent_arc[v] >= 0:
            a = i64(self.parent_arc[v])
            arcs = append(arcs, i32(a ^ ball.backwards))
            v = self.flow.g.origin(a)
        return arcs


def maximize(flow: Flow, budget: i64 = -1) -> bool:
    """Augment until the flow is maximum or full, and return True.

    Given a `budget`, return False instead once about that many arcs have been scanned.
    """
    search = _TwoWaySearch(flow, budget)
    while not flow.is_full():
        arcs = search.shortest_path()
        if len(arcs) == 0:
            return search.is_stuck()
        flow.augment(arcs)
    return True
