"""Blocking flows: each phase saturates every shortest augmenting path.

Dinitz, "Algorithm for solution of a problem of maximum flow in a network with power estimation".
O(n^2 m) in general. With unit capacities a phase takes O(m), and there are O(sqrt(m)) phases
(Even and Tarjan, "Network flow and testing graph connectivity").

The first step out of a source may lead to any distance. No path returns to a source, so the bounds
stand, and routes of many different lengths are filled in one phase.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.flow.network import TARGET, Flow
from certify_solvers.vectors import filled

_UNSEEN: Final = -1
_USELESS: Final = -2
_ENDLESS: Final = 1 << 62


def maximize(flow: Flow) -> None:
    """Raise the flow until it is maximum or full."""
    while not flow.is_full() and phase(flow):
        pass


def phase(flow: Flow, budget: i64 = _ENDLESS) -> bool:
    """Saturate every shortest augmenting path, and return whether there was one.

    It stops early once the paths have had `budget` arcs in all.
    """
    before = flow.value
    distance = distances_to_targets(flow)
    next_slot = vec[i32](flow.g.first)  # earlier arcs of the row are useless in this phase
    walk = filled(flow.g.n, 0)
    for s in flow.sources:
        budget = _saturate_from(flow, s, distance, next_slot, walk, budget)
    return flow.value > before


def distances_to_targets(flow: Flow) -> vec[i32]:
    """Residual distances along paths that avoid the sources; negative where there is none."""
    g, is_open = flow.g, flow.is_open
    distance = filled(g.n, _UNSEEN)
    queue = vec[i32](flow.targets, capacity=g.n)
    for s in flow.sources:
        distance[s] = _USELESS
    for t in flow.targets:
        distance[t] = 0
    scanned: i64 = 0
    while scanned < len(queue):
        v = i64(queue[scanned])
        scanned += 1
        for i in range(g.begin(v), g.end(v)):
            if is_open[i64(g.arc[i]) ^ 1]:
                w = i64(g.neighbour[i])
                if distance[w] == _UNSEEN:
                    distance[w] = distance[v] + 1
                    queue = append(queue, i32(w))
    poll(g.n + g.m)
    return distance


def _saturate_from(
    flow: Flow, s: i64, distance: vec[i32], next_slot: vec[i32], walk: vec[i32], budget: i64
) -> i64:
    """Augment along paths from `s` on which, after the first step, the distance always falls.

    Return what is left of the budget.
    """
    g = flow.g
    v = s
    length: i64 = 0
    while budget > 0 and not flow.is_full():
        if flow.role[v] == TARGET:
            flow.augment(walk[:length])
            v, length, budget = s, 0, budget - length
            continue
        i = i64(next_slot[v])
        while i < g.end(v):
            w = i64(g.neighbour[i])
            is_nearer = distance[w] >= 0 if v == s else distance[w] == distance[v] - 1
            if is_nearer and flow.is_open[i64(g.arc[i])]:
                break
            i += 1
        next_slot[v] = i32(i)
        if i < g.end(v):
            walk[length] = g.arc[i]
            length += 1
            v = i64(g.neighbour[i])
        elif length > 0:  # a dead end: retreat, and never come back
            distance[v] = _USELESS
            length -= 1
            v = g.origin(i64(walk[length]))
        else:
            break
    return budget
