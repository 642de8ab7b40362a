"""Edge connectivity by one preflow, which is handed on from vertex to vertex.

After Hao and Orlin, "A faster algorithm for finding the minimum cut in a directed graph". The
checker's `sweeps` says why it proves a lower bound.

Start with k as the least degree. The vertex with most excess goes next, as in a maximal adjacency
ordering, and pulls what it lacks of k from nearby. If it cannot, it has found a smaller cut, whose
size becomes k. What was gathered for a larger k still counts, so one pass is enough.

Finding a cut may search the whole graph, and along a tapering chain each is just below the last.
So once k has fallen a few times, a random vertex follows each fall, and halves the number to come.
"""

from typing import Final

from mypy_extensions import i32, i64

from certify_checkers.connectivity.question import Connectivity
from certify_checkers.model import Json
from certify_solvers.connectivity import by_edges
from certify_solvers.connectivity.cuts import Cut, ways
from certify_solvers.connectivity.fan_order import shuffled
from certify_solvers.connectivity.preflow import Preflow
from certify_solvers.graph import Graph, Solution
from certify_solvers.vectors import filled, to_list

_FEW_FALLS: Final = 3


def solve(instance: Connectivity) -> Solution:
    """Find the edge connectivity."""
    return by_edges.solve(instance, _prove)


def _prove(g: Graph, capacities: list[int] | None, scale: int, cut: Cut) -> Json:
    found = [_sweep(Preflow(way, capacities, cut.size), cut, way is not g) for way in ways(g)]
    return dict(zip(("sweep", "reverse_sweep"), found, strict=False))


def _sweep(preflow: Preflow, cut: Cut, is_reverse: bool) -> Json:
    n = preflow.g.n
    order, counts = filled(n, 0), filled(n, 0)
    scattered: list[int] = []
    falls, has_fallen = 0, False
    preflow.place(0)
    for p in range(1, n):
        if cut.size == 0:
            return {}
        v, before = preflow.unplaced.first(), len(preflow.arcs)
        if has_fallen and falls > _FEW_FALLS:
            scattered = scattered or to_list(shuffled(n))
            while preflow.unplaced.key[scattered[-1]] < 0:
                scattered.pop()
            v = i64(scattered[-1])
        has_fallen = not preflow.gather(v)
        if has_fallen:
            cut.lower(preflow.excess[v], preflow.shut_out(), not is_reverse)
            preflow.k, falls = cut.size, falls + 1
        order[p], counts[p] = i32(v), i32(len(preflow.arcs) - before)
        preflow.place(v)
    moves = {"arcs": to_list(preflow.arcs), "amounts": preflow.amounts}
    return {"order": to_list(order), "counts": to_list(counts), **moves}
