"""Blocking flows: each phase saturates every shortest augmenting path.

Dinitz, "Algorithm for solution of a problem of maximum flow in a network with power estimation".
O(n^2 m) in general. With unit capacities a phase takes O(m), and there are O(sqrt(m)) phases
(Even and Tarjan, "Network flow and testing graph connectivity").
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from solvers.flow import SOURCE, TARGET, Flow
from solvers.vectors import filled


def maximize(flow: Flow) -> None:
    """Raise the flow until it is maximum or full."""
    while not flow.is_full():
        before = flow.value
        distance = _distances_to_targets(flow)
        next_slot = vec[i32](flow.g.first)  # earlier arcs of the row are useless in this phase
        walk = filled(flow.g.n, 0)
        for s in flow.sources:
            if distance[s] > 0:
                _saturate_from(flow, s, distance, next_slot, walk)
        if flow.value == before:
            return


def _distances_to_targets(flow: Flow) -> vec[i32]:
    """Residual distances, or -1. The search ends once it has met every source."""
    g = flow.g
    distance = filled(g.n, -1)
    queue = vec[i32](flow.targets, capacity=g.n)
    for t in flow.targets:
        distance[t] = 0
    sources_left: i64 = len(flow.sources)
    scanned: i64 = 0
    while scanned < len(queue) and sources_left > 0:
        v = i64(queue[scanned])
        scanned += 1
        for i in range(g.begin(v), g.end(v)):
            w = i64(g.neighbour[i])
            if distance[w] < 0 and flow.is_open[i64(g.arc[i]) ^ 1]:
                distance[w] = distance[v] + 1
                if flow.role[w] == SOURCE:
                    sources_left -= 1
                else:
                    queue = append(queue, i32(w))
    return distance


def _saturate_from(
    flow: Flow, s: i64, distance: vec[i32], next_slot: vec[i32], walk: vec[i32]
) -> None:
    """Augment along paths from `s` on which the distance falls at every step, while one exists."""
    g = flow.g
    v = s
    length: i64 = 0
    while not flow.is_full():
        if flow.role[v] == TARGET:
            flow.augment(walk[:length])
            v, length = s, 0
            continue
        i = i64(next_slot[v])
        while i < g.end(v):
            w = i64(g.neighbour[i])
            is_nearer = distance[w] == distance[v] - 1
            if is_nearer and flow.is_open[i64(g.arc[i])] and flow.role[w] != SOURCE:
                break
            i += 1
        next_slot[v] = i32(i)
        if i < g.end(v):
            walk[length] = g.arc[i]
            length += 1
            v = i64(g.neighbour[i])
        elif length > 0:  # a dead end: retreat, and never come back
            distance[v] = -1
            length -= 1
            v = g.origin(i64(walk[length]))
        else:
            return
