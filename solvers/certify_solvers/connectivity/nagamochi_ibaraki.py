"""The minimum cut of an undirected graph by contractions, each justified by a flow.

Nagamochi and Ibaraki, "Computing edge-connectivity in multigraphs and capacitated graphs". Let k
be the least degree seen so far. In a maximal adjacency ordering, a vertex whose left-edges weigh
at least k can send k to the vertex before it, so no smaller cut parts them and they may be merged.
The last vertex always qualifies. There are n - 1 merges, and the flow for each takes one sweep.
"""

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_checkers.connectivity.question import Connectivity
from certify_checkers.model import Json
from certify_solvers.clock import poll
from certify_solvers.connectivity import by_edges
from certify_solvers.connectivity.cuts import Cut, least_degree
from certify_solvers.connectivity.orderings import (
    Forests,
    adjacency_order,
    weighted_adjacency_order,
)
from certify_solvers.graph import Graph, Solution
from certify_solvers.scaling import unscaled
from certify_solvers.vectors import filled, identity


def solve(instance: Connectivity) -> Solution:
    """Find the edge connectivity, in O(nm); with capacities, O(nm log n)."""
    return by_edges.solve(instance, _prove)


def _prove(g: Graph, given: list[int] | None, scale: int, cut: Cut) -> Json:
    """`g` is contracted as we go: its vertices are classes."""
    n, is_unit, capacities = g.n, given is None, given or [1] * int(g.m)
    class_of, member = identity(n), identity(n)  # of each vertex; and one vertex of each class
    merges: list[Json] = []
    while g.n > 1 and cut.size > 0:
        order = adjacency_order(g) if is_unit else weighted_adjacency_order(g, capacities)
        forests = Forests(g, order)
        renamed, kept = filled(g.n, 0), [member[i64(order[0])]]
        for p in range(1, g.n):
            v = i64(order[p])
            if _left_weight(forests, capacities, p) >= cut.size:
                pair = [int(member[v]), int(member[i64(order[p - 1])])]
                merges.append({"pair": pair, **_flow(forests, capacities, scale, p, cut.size)})
            else:
                kept.append(member[v])
            renamed[v] = i32(len(kept) - 1)
        class_of, member = _mapped(class_of, renamed), vec[i32](kept)
        g = Graph(len(kept), _mapped(g.tail, renamed), _mapped(g.head, renamed))
        if g.n > 1:
            best = least_degree(g, capacities)
            cut.lower(best.size, [u for u in range(n) if class_of[u] == best.inside[0]], False)
    return {"merges": merges}


def _left_weight(forests: Forests, capacities: list[int], p: i64) -> int:
    weight = 0
    for slot in range(i64(forests.first[p]), i64(forests.first[p + 1])):
        weight += capacities[i64(forests.left_arc[slot]) >> 1]
    return weight


def _flow(forests: Forests, capacities: list[int], scale: int, source: i64, k: int) -> Json:
    """A flow of `k` from position `source` to the one before.

    Surplus and deficit alike move left, along the latest left-edges first, until they cancel.
    They always fit: the surplus up to a position never exceeds the next one's left-weight.
    """
    excess: dict[int, int] = {source: k, source - 1: -k}  # only where it is not zero
    edges: list[int] = []
    amounts: list[int | str] = []
    p = source
    while excess:
        rest = excess.pop(p, 0)
        slot = i64(forests.first[p + 1])
        while rest != 0:
            slot -= 1
            a, q = i64(forests.left_arc[slot]), int(forests.left[slot])
            moved = max(-capacities[a >> 1], min(capacities[a >> 1], rest))
            if moved != 0:
                edges.append(a >> 1)
                amounts.append(unscaled(-moved if a & 1 else moved, scale))
                rest -= moved
                there = excess.pop(q, 0) + moved
                if there != 0:
                    excess[q] = there
        p -= 1
    poll(source - p + len(edges))
    return {"edges": edges, "amounts": amounts}


def _mapped(vertices: vec[i32], renamed: vec[i32]) -> vec[i32]:
    return vec[i32]([renamed[i64(v)] for v in vertices])
