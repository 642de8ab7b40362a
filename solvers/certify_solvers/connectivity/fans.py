"""Exact connectivity by Even's test: a fan from each vertex to those before it in an order.

Even, "An algorithm for determining whether the connectivity of a graph is at least k".
The checker's `fans` says why fans prove a lower bound.

Start with k as the least degree. A fan that gets stuck below k has found a smaller cut, whose size
becomes k. A fan for one k also shows every smaller k, so after one pass k is exact; if it fell,
a second pass finds the smaller fans that the witness lists.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_checkers.connectivity.question import Connectivity
from certify_checkers.model import Json
from certify_solvers.connectivity import by_edges
from certify_solvers.connectivity.cuts import Cut, answer, least_degree, separator, ways
from certify_solvers.connectivity.fan_order import fan_order
from certify_solvers.connectivity.local_flow import DRAIN, SINK, LocalFlow
from certify_solvers.connectivity.orderings import adjacency_order, without_parallels
from certify_solvers.graph import Graph, Solution, from_model
from certify_solvers.scaling import unscaled
from certify_solvers.vectors import filled, flags, identity, to_list


def solve(instance: Connectivity) -> Solution:
    """Find the edge or vertex connectivity."""
    if instance.disjoint == "vertex":
        return by_vertices(instance, VertexFans)
    return by_edges.solve(instance, _prove_by_edges)


def by_vertices(instance: Connectivity, kind: "type[VertexFans]") -> Solution:
    """Find the vertex connectivity with one kind of fans."""
    g = without_parallels(from_model(instance.graph))
    cut = least_degree(g, None)
    if instance.k is not None:
        cut.lower(instance.k, [], False)
    lower = prove([kind(way, cut) for way in ways(g)], cut, adjacency_order(g))
    return answer(instance, cut.size, cut.size), {**separator(instance, g, cut), **lower}


def _prove_by_edges(g: Graph, capacities: list[int] | None, scale: int, cut: Cut) -> Json:
    return prove([_EdgeFans(way, cut, capacities, scale) for way in ways(g)], cut, identity(1))


def prove(finders: "list[Fans]", cut: Cut, head: vec[i32]) -> Json:
    """Lower `cut` until fans prove its size. Their orders begin with enough of `head`."""
    while cut.size > 0:
        k = cut.size
        found = [finders[i].along_an_order(head, k, i == 1) for i in range(len(finders))]
        if cut.size == k:
            return dict(zip(("fans", "reverse_fans"), found, strict=False))
    return {}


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
            each.append(self._written(self.send(i64(order[p]), is_reverse)))
            p -= 1
        for v in range(self.g.n):
            role[2 * v] = 0
        ties = self.tie_head(order, p + 1, is_reverse)
        return {"order": to_list(order), "each": each[::-1], **ties}

    def tie_head(self, order: vec[i32], size: i64, is_reverse: bool) -> Json:
        """The part of the witness that joins the first `size` vertices."""
        pairs: list[list[object]] = []
        for p in range(size):
            for q in self.apart(order, p):
                pairs.append(self.pair(i64(order[p]), i64(order[i64(q)]), is_reverse))
        return {"pairs": pairs}

    def apart(self, order: vec[i32], p: i64) -> vec[i32]:
        """The positions before `p` to which its vertex has no edge."""
        g, v = self.g, i64(order[p])
        is_joined = flags(g.n)
        for i in range(g.begin(v), g.end(v)):
            if not (g.directed and g.arc[i] & 1):
                is_joined[i64(g.neighbour[i])] = 1
        return vec[i32]([i32(q) for q in range(p) if not is_joined[i64(order[q])]])

    def pair(self, v: i64, w: i64, is_reverse: bool) -> list[object]:
        """The edges of paths from `v` to `w`, to which it has no edge."""
        self.flow.role[2 * w] = SINK
        edges = self.send(v, is_reverse)
        self.flow.role[2 * w] = 0
        return self._written(edges)

    def send(self, v: i64, is_reverse: bool) -> vec[i32]:
        """The edges of paths from `v` to the sinks and drains, one path after another."""
        sent = self.flow.send(2 * v + 1, self.cut.size)
        if sent < self.cut.size:  # the vertices whose exits it reaches have `sent` neighbours
            self.cut.lower(sent, [x >> 1 for x in self.flow.source_side() if x & 1], is_reverse)
        edges = self.flow.paths(2 * v + 1)
        return vec[i32]([self.original[i64(e)] for e in edges if i64(e) >= self.g.n])

    def _written(self, edges: vec[i32]) -> list[object]:
        return [self.edge_ids[i64(e)] for e in edges]
