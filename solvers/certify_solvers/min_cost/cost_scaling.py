"""Cost scaling by pushes and relabels. O(n^2 m log(nC)), where C is the largest cost.

Goldberg and Tarjan, "Finding minimum-cost circulations by successive approximation". A flow is
*ε-optimal* if no arc with room has a reduced cost below -ε. Each phase shrinks ε. It fills the arcs
whose reduced cost is negative, and then pushes the excess that this leaves along such *admissible*
arcs to the vertices that lack flow. A vertex without an admissible arc lowers its potential.

Costs are multiplied by n + 1, so at ε = 1 no cycle can save a whole unit, and the flow is cheapest.
The global updates are from Goldberg, "An efficient implementation of a scaling minimum-cost flow
algorithm".
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.buckets import Buckets
from certify_solvers.clock import poll
from certify_solvers.graph import Graph
from certify_solvers.min_cost.network import Network, Optimum, largest
from certify_solvers.vectors import filled, identity, positions

_SHRINK: Final = 16
_STRIDE: Final = 4  # arcs that a push looks ahead
_CORRECTION: Final = 16  # the most by which a rounded potential may fall
_LARGEST: Final = 1 << 61


def optimize(network: Network) -> Optimum | None:
    """A cheapest flow and its potentials; None if there is none, or if 64 bits are too few."""
    unit = int(network.n) + 1
    dearest = largest(network.cost) * unit
    volume = sum(network.capacity) + sum([abs(x) for x in network.supply])
    if max(4 * dearest * unit, volume) > _LARGEST:
        return None
    flow = _Pseudoflow(network)
    epsilon = dearest
    while True:
        epsilon = max(1, epsilon // _SHRINK)
        if not flow.refine(epsilon):
            return None
        potential = flow.exact_potentials() if epsilon <= unit else None
        if potential is not None:
            return flow.amounts(network), potential


class _Pseudoflow:
    """`room[i]` and `cost[i]` are those of the arc in slot `i`, which slot `back[i]` opposes."""

    def __init__(self, network: Network) -> None:
        self.g = g = Graph(network.n, network.tail, network.head, True)
        self.unit = unit = g.n + 1
        self.room = vec[i64]([0] * len(g.arc))
        self.cost = vec[i64]([0] * len(g.arc))
        self.back, slot = filled(len(g.arc), 0), positions(g.arc, 2 * g.m)
        for i in range(len(g.arc)):
            a = i64(g.arc[i])
            self.back[i] = slot[a ^ 1]
            self.room[i] = 0 if a & 1 else i64(network.capacity[a >> 1])
            self.cost[i] = i64(network.cost[a >> 1]) * (-unit if a & 1 else unit)
        self.excess = vec[i64](network.supply)
        self.potential = vec[i64]([0] * g.n)
        self.current = g.first[:]  # the arcs before it in a row are not admissible
        self.path = filled(_STRIDE, 0)
        self.epsilon: i64 = 0
        self.relabels: i64 = 0  # since the last global update
        self.active = vec[i32]()  # each vertex with excess is in here, or about to be served

    def amounts(self, network: Network) -> list[int]:
        """The flow on each arc. The rows have no loops: one is full if that pays."""
        amount = [network.capacity[e] if network.cost[e] < 0 else 0 for e in range(network.m)]
        for i in range(len(self.room)):
            if self.g.arc[i] & 1:
                amount[i64(self.g.arc[i]) >> 1] = self.room[i]
        return amount

    def refine(self, epsilon: i64) -> bool:
        """One phase: find an ε-optimal flow. False if the supplies cannot be met."""
        g, room, cost, potential = self.g, self.room, self.cost, self.potential
        self.epsilon = epsilon
        for v in range(g.n):
            for i in range(g.begin(v), g.end(v)):
                if room[i] > 0 and cost[i] + potential[v] < potential[i64(g.neighbour[i])]:
                    self._push(v, i, room[i])
        self.active = vec[i32]([i32(v) for v in range(g.n) if self.excess[v] > 0])
        self.relabels = g.n
        while len(self.active) > 0:
            turn, self.active = self.active, vec[i32]()
            for start in turn:
                while self.excess[i64(start)] > 0:
                    if self.relabels >= g.n and not self._update():
                        return False
                    self._advance(i64(start))
        return True

    def _push(self, v: i64, i: i64, extra: i64) -> None:
        self.room[i] -= extra
        self.room[i64(self.back[i])] += extra
        self.excess[v] -= extra
        self.excess[i64(self.g.neighbour[i])] += extra

    def _advance(self, start: i64) -> None:
        """Follow a few admissible arcs, stepping back from dead ends, and push along them."""
        g, path, excess = self.g, self.path, self.excess
        v = start
        length: i64 = 0
        while length < _STRIDE and excess[v] >= 0:
            i = self._admissible(v)
            if i >= 0:
                path[length], v = i32(i), i64(g.neighbour[i])
                length += 1
            elif length == 0:
                self._relabel(v, -1)
                return
            else:
                length -= 1
                way_back = i64(self.back[i64(path[length])])
                self._relabel(v, way_back)
                v = i64(g.neighbour[way_back])
        v = start
        for step in range(length):
            i = i64(path[step])
            w, extra = i64(g.neighbour[i]), min(self.room[i], excess[v])
            self._push(v, i, extra)
            if 0 < excess[w] <= extra:
                self.active = append(self.active, i32(w))
            v = w

    def _admissible(self, v: i64) -> i64:
        room, cost, potential, neighbour = self.room, self.cost, self.potential, self.g.neighbour
        for i in range(i64(self.current[v]), self.g.end(v)):
            if room[i] > 0 and cost[i] + potential[v] < potential[i64(neighbour[i])]:
                self.current[v] = i32(i)
                return i
        return -1

    def _relabel(self, v: i64, way_back: i64) -> None:
        """Lower the potential as far as the arcs with room allow, and `way_back` if it had any."""
        g, room, cost, potential = self.g, self.room, self.cost, self.potential
        highest: i64 = -2 * _LARGEST
        for i in range(g.begin(v), g.end(v)):
            if room[i] > 0 or i == way_back:
                highest = max(highest, potential[i64(g.neighbour[i])] - cost[i])
        potential[v] = highest - self.epsilon
        self.current[v] = g.first[v]
        self.relabels += g.n if highest < -_LARGEST else 1  # the update will then give up
        poll(1 + g.degree(v))

    def _update(self) -> bool:
        """Lower potentials until admissible arcs lead from each excess to a lack, if any can.

        This is Dijkstra's search backwards from the lacks. A vertex that is d times ε away has the
        key n + 1 - d, but at least 1. The key 0 means that it has not been reached.
        """
        g, room, cost, potential = self.g, self.room, self.cost, self.potential
        epsilon, top = self.epsilon, g.n + 1
        queue, depth = Buckets(g.n, top), filled(g.n, top)
        waiting: i64 = 0
        for v in range(g.n):
            waiting += i64(self.excess[v] > 0)
            if self.excess[v] < 0:
                queue.set(v, top)
        reached: i64 = 0
        while waiting > 0:
            v = queue.first()
            key = i64(queue.key[v])
            if key == 0:
                return False
            reached = top - key
            depth[v], queue.key[v] = i32(reached), -1
            waiting -= i64(self.excess[v] > 0)
            for i in range(g.begin(v), g.end(v)):
                u = i64(g.neighbour[i])
                if 0 <= i64(queue.key[u]) < key and room[i64(self.back[i])] > 0:
                    reduced = potential[u] - cost[i] - potential[v]
                    offer = max(1, key - (reduced + epsilon) // epsilon)
                    if offer > i64(queue.key[u]):
                        queue.set(u, offer)
        for v in range(g.n):
            potential[v] -= epsilon * min(reached, i64(depth[v]))
            self.current[v] = g.first[v]
            if potential[v] < -_LARGEST:
                return False
        self.relabels = 0
        poll(g.n + g.m)
        return True

    def exact_potentials(self) -> list[int] | None:
        """Potentials for the true costs, if a few corrections of the rounded ones give them.

        At ε = 1 they do: a path is then off by less than 1, so no potential falls by more.
        """
        g, room, cost, unit = self.g, self.room, self.cost, self.unit
        rounded = vec[i64]([p // unit for p in self.potential])
        potential, changed = rounded[:], identity(g.n)
        while len(changed) > 0:
            turn, changed = changed, vec[i32]()
            for each in turn:
                v = i64(each)
                poll(g.degree(v))
                for i in range(g.begin(v), g.end(v)):
                    w = i64(g.neighbour[i])
                    if room[i] > 0 and cost[i] < (potential[w] - potential[v]) * unit:
                        potential[w] = potential[v] + cost[i] // unit
                        if potential[w] < rounded[w] - _CORRECTION:
                            return None
                        changed = append(changed, i32(w))
        return [int(p) for p in potential]
