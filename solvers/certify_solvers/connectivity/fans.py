"""Exact connectivity by Even's test: a fan from each vertex to those before it in an order.

Even, "An algorithm for determining whether the connectivity of a graph is at least k".
`checkers.fans` says why fans prove a lower bound.

Start with k as the least degree. A fan that gets stuck below k has found a smaller cut, whose size
becomes k. A fan for one k also shows every smaller k, so after one pass k is exact; if it fell,
a second pass finds the smaller fans that the witness lists.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_checkers.connectivity.question import Connectivity
from certify_checkers.model import Json
from certify_solvers.connectivity.cuts import Cut, answer, least_degree, separator
from certify_solvers.connectivity.fan_order import fan_order
from certify_solvers.connectivity.local_flow import DRAIN, SINK, LocalFlow
from certify_solvers.connectivity.orderings import adjacency_order, without_parallels
from certify_solvers.graph import Graph, Solution, from_model
from certify_solvers.scaling import scaled, unscaled
from certify_solvers.vectors import filled, identity, to_list


def solve(instance: Connectivity) -> Solution:
    """Find the edge or vertex connectivity."""
    g = from_model(instance.graph)
    if instance.disjoint == "vertex":
        g = without_parallels(g)
        cut = least_degree(g, None)
        lower = prove([VertexFans(way, cut) for way in _ways(g)], cut, adjacency_order(g))
        return answer(instance, cut.size, cut.size), {**separator(g, cut), **lower}
    capacities: list[int] | None = None
    scale = 1
    if instance.graph.capacities is not None:
        capacities, scale = scaled(instance.graph.capacities)
    cut = least_degree(g, capacities)
    lower = prove([_EdgeFans(way, cut, capacities, scale) for way in _ways(g)], cut, identity(1))
    value = unscaled(cut.size, scale)
    return answer(instance, value, value), {"cut": {"side": cut.side(g.n)}, **lower}


def prove(ways: "list[Fans]", cut: Cut, head: vec[i32]) -> Json:
    """Lower `cut` until fans prove its size. Their orders begin with enough of `head`."""
    while cut.size > 0:
        k = cut.size
        found = [ways[i].along_an_order(head, k, i == 1) for i in range(len(ways))]
        if cut.size == k:
            return dict(zip(("fans", "reverse_fans"), found, strict=False))
    return {}


def _ways(g: Graph) -> list[Graph]:
    return [g, Graph(g.n, g.head, g.tail, True)] if g.directed else [g]


class Fans:
    """Finds fans in one direction of a graph, and lowers `cut` whenever one gets stuck."""

    def __init__(self, g: Graph, cut: Cut) -> None:
        self.g = g
        self.cut = cut
        # A long witness names each edge many times; this way they share one Python object.
        self.edge_ids: list[object] = list(range(g.m))

    def along_an_order(self, head: vec[i32], k: int, is_reverse: bool) -> Json:
        """The witness for `k`, unless the cut falls below `k` on the way."""
        raise NotImplementedError


class _EdgeFans(Fans):
    def __init__(self, g: Graph, cut: Cut, capacities: list[int] | None, scale: int) -> None:
        super().__init__(g, cut)
        self.capacities = capacities
        self.scale = scale
        self.flow = LocalFlow(g, capacities)

    def along_an_order(self, head: vec[i32], k: int, is_reverse: bool) -> Json:
        flow, cut = self.flow, self.cut
        order = fan_order(self.g, self.capacities, head, k)
        each: list[object] = []
        for v in order:
            flow.role[i64(v)] = 0
        for p in range(1, self.g.n):
            flow.role[i64(order[p - 1])] = SINK
            sent = flow.send(i64(order[p]), cut.size)
            if sent < cut.size:
                cut.lower(sent, flow.source_side(), is_reverse)
            if cut.size == k:
                each.append(self._fan(i64(order[p])))
        return {"order": to_list(order), "each": each}

    def _fan(self, v: i64) -> object:
        if self.capacities is None:
            return [self.edge_ids[i64(e)] for e in self.flow.paths(v)]
        edges, amounts = self.flow.amounts()
        return {
            "edges": [self.edge_ids[e] for e in edges],
            "amounts": [unscaled(amount, self.scale) for amount in amounts],
        }


class VertexFans(Fans):
    """Flows run in the split graph, where `v` is an arc from its entrance 2v to its exit 2v + 1.

    A fan drains through such arcs, so its paths have distinct ends. `g` must have no parallels.
    """

    def __init__(self, g: Graph, cut: Cut) -> None:
        super().__init__(g, cut)
        tail, head = vec[i32](), vec[i32]()
        self.original = filled(g.n, -1)  # the edge of `g` that each split edge stands for
        for v in range(g.n):
            tail, head = append(tail, i32(2 * v)), append(head, i32(2 * v + 1))
        for v in range(g.n):
            for i in range(g.begin(v), g.end(v)):
                if not (g.directed and g.arc[i] & 1):
                    tail, head = append(tail, i32(2 * v + 1)), append(head, 2 * g.neighbour[i])
                    self.original = append(self.original, g.arc[i] >> 1)
        self.flow = LocalFlow(Graph(2 * g.n, tail, head, True), None)

    def along_an_order(self, head: vec[i32], k: int, is_reverse: bool) -> Json:
        """Go from last to first: the head costs most, and by then the cut may have shrunk it."""
        role = self.flow.role
        order = fan_order(self.g, None, head[:k], k)
        for v in range(self.g.n):
            role[2 * v] = DRAIN
        each: list[list[object]] = []
        p = self.g.n - 1
        while p >= self.cut.size and p > 0:
            role[2 * i64(order[p])] = 0
            each.append(self._send(i64(order[p]), is_reverse))
            p -= 1
        for v in range(self.g.n):
            role[2 * v] = 0
        pairs = self._link_all(order[: p + 1], is_reverse)
        return {"order": to_list(order), "each": each[::-1], "pairs": pairs}

    def link(self, v: i64, w: i64, is_reverse: bool) -> list[object]:
        """The edges of paths from `v` to `w`, to which it has no edge."""
        self.flow.role[2 * w] = SINK
        edges = self._send(v, is_reverse)
        self.flow.role[2 * w] = 0
        return edges

    def _link_all(self, head: vec[i32], is_reverse: bool) -> list[list[object]]:
        g = self.g
        pairs: list[list[object]] = []
        last_seen_from = filled(g.n, -1)
        for p in range(len(head)):
            v = i64(head[p])
            for i in range(g.begin(v), g.end(v)):
                if not (g.directed and g.arc[i] & 1):
                    last_seen_from[i64(g.neighbour[i])] = i32(v)
            for q in range(p):
                if i64(last_seen_from[i64(head[q])]) != v:
                    pairs.append(self.link(v, i64(head[q]), is_reverse))
        return pairs

    def _send(self, v: i64, is_reverse: bool) -> list[object]:
        sent = self.flow.send(2 * v + 1, self.cut.size)
        if sent < self.cut.size:  # the vertices whose exits it reaches have `sent` neighbours
            self.cut.lower(sent, [x >> 1 for x in self.flow.source_side() if x & 1], is_reverse)
        edges = self.flow.paths(2 * v + 1)
        return [self.edge_ids[i64(self.original[i64(e)])] for e in edges if i64(e) >= self.g.n]
