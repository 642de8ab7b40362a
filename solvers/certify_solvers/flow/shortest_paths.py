"""Successive shortest paths: a flow of least total length, with potentials as the proof.

Suurballe, "Disjoint paths in a network"; Edmonds and Karp, "Theoretical improvements in
algorithmic efficiency for network flow problems". Each augmentation is one run of Dijkstra's
algorithm, O(m log n).

Invariant: no open arc climbs more, in potential, than it costs. Sources have potential 0, and
all targets have the highest one.
"""

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.flow.network import TARGET, Flow
from certify_solvers.heap import Heap
from certify_solvers.vectors import filled, flags


def maximize(flow: Flow, lengths: list[int]) -> list[int]:
    """Raise a zero flow until it is maximum or full, at least cost. Return the potentials."""
    potential: list[int] = [0] * flow.g.n
    while not flow.is_full() and augment(flow, lengths, potential):
        pass
    return potential


def augment(flow: Flow, lengths: list[int], potential: list[int]) -> bool:
    """Send all that fits along a cheapest path, and return whether there was one."""
    arcs = _cheapest_path(flow, lengths, potential)
    if len(arcs) == 0:
        return False
    extra = flow.limit - flow.value
    for a in arcs:  # cancelling has its own price, so it stops where the flow reaches zero
        extra = min(extra, _opposing(flow, i64(a)) or flow.room(i64(a)))
    for a in arcs:
        flow.push(i64(a), extra)
    flow.value += extra
    poll(flow.g.n)
    return True


def _opposing(flow: Flow, a: i64) -> int:
    """The flow that runs against arc `a`."""
    amount = flow.amount[a >> 1]
    return max(0, amount if a & 1 else -amount)


def _cheapest_path(flow: Flow, lengths: list[int], potential: list[int]) -> vec[i32]:
    """The arcs of a cheapest augmenting path, if any, with the potentials raised to fit it."""
    g = flow.g
    heap, parent_arc, settled = Heap(g.n), filled(g.n, -1), flags(g.n)
    distance = heap.distance
    for s in flow.sources:
        heap.offer(s, 0)
    while heap.size > 0:
        v = heap.pop()
        settled[v] = 1
        if flow.role[v] == TARGET:
            for u in range(g.n):
                potential[u] = potential[u] + (distance[u] if settled[u] else distance[v])
            return g.arcs_back(v, parent_arc)
        begin, end, at_v = i64(g.first[v]), i64(g.first[v + 1]), distance[v] + potential[v]
        poll(end - begin)
        for i in range(begin, end):
            w, a = i64(g.neighbour[i]), i64(g.arc[i])
            if not settled[w] and flow.is_open[a]:
                cost = -lengths[a >> 1] if _opposing(flow, a) else lengths[a >> 1]
                if heap.offer(w, at_v + cost - potential[w]):
                    parent_arc[w] = i32(a)
    return vec[i32]()
