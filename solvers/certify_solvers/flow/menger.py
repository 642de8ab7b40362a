"""Menger's theorem from a maximum flow: the most disjoint paths, and a cut of the same size.

Edge-disjoint paths are a flow with capacity 1 on every edge. For vertex-disjoint paths, each
vertex is first split into an entrance and an exit, joined by one arc of capacity 1, or of the
vertex's own capacity.
"""

from collections.abc import Callable

from librt.vecs import vec
from mypy_extensions import i32, i64, u8

from certify_checkers.exact import INF
from certify_checkers.menger.question import Menger
from certify_checkers.model import Json
from certify_solvers.flow import shortest_paths
from certify_solvers.flow.cycles import cancel_cycles
from certify_solvers.flow.network import Flow, decompose
from certify_solvers.graph import Graph, Search, Solution, from_model
from certify_solvers.scaling import has_infinity, scaled, unscaled
from certify_solvers.vectors import filled, flagged, flags, flags_at


def solve(instance: Menger, maximize: Callable[[Flow], object]) -> Solution:
    """Find the most paths, with the given maximum-flow algorithm."""
    if path := _unlimited_path(instance):
        return {"value": "inf"}, {"paths": [path]}
    network = _network(instance)
    maximize(network.flow)
    return {"value": unscaled(network.flow.value, network.scale)}, network.witness()


def solve_shortest(
    instance: Menger, maximize: Callable[[Flow, list[int]], list[int]] = shortest_paths.maximize
) -> Solution:
    """Find the most paths, of least total length, with an algorithm that returns potentials."""
    if path := _unlimited_path(instance):
        return {"value": "inf"}, {"paths": [path]}
    network = _network(instance)
    given, length_scale = scaled(instance.graph.lengths or (1,) * instance.graph.m)
    flow, lengths = network.flow, network.lengths(given)
    potential = maximize(flow, lengths)
    total = sum([abs(flow.amount[e]) * lengths[e] for e in range(flow.g.m)])
    answer = {
        "value": unscaled(flow.value, network.scale),
        "length": unscaled(total, network.scale * length_scale),
    }
    return answer, {**network.witness(), "potentials": network.potentials(potential, length_scale)}


def _unlimited_path(instance: Menger) -> Json | None:
    """A path on which no edge and no vertex has a limit, unless `k` is one."""
    capacities, limits = instance.graph.capacities, instance.vertex_capacities
    if capacities is None or instance.k is not None or not has_infinity(capacities):
        return None
    g = from_model(instance.graph)
    is_free = [limit is INF for limit in limits] if limits else [True] * g.n
    limited = flags(g.m)
    for e in range(g.m):
        limited[e] = u8(not (capacities[e] is INF and is_free[g.tail[e]] and is_free[g.head[e]]))
    search = Search(g, list(instance.sources), limited)
    is_target = flags_at(g.n, list(instance.targets))
    for v in search.order:
        if is_target[i64(v)]:
            arcs = search.arcs_to(i64(v))
            return g.path_json(g.origin(i64(arcs[0])), arcs)
    return None


class _Network:
    """The flow problem for an edge-disjoint instance, and the way back to a witness."""

    def __init__(self, instance: Menger, flow: Flow, scale: int) -> None:
        self.instance = instance
        self.flow = flow
        self.scale = scale  # by which the capacities were multiplied

    def witness(self) -> Json:
        flow = self.flow
        witness: Json = {}
        cut = None if flow.is_full() else self.cut()
        cancel_cycles(flow.g, flow.amount)
        if flow.is_unit:
            witness["paths"] = self.paths()
        else:
            amount = self.amounts()
            edges = [e for e in range(len(amount)) if amount[e] != 0]
            amounts = [unscaled(amount[e], self.scale) for e in edges]
            witness["flow"] = {"edges": edges, "amounts": amounts}
        if cut is not None:
            witness["cut"] = cut
        return witness

    def amounts(self) -> list[int]:
        return self.flow.amount

    def paths(self) -> list[Json]:
        flow = self.flow
        pieces = decompose(flow.g, flow.amount, flow.sources, flow.targets)
        return [self.path(arcs) for arcs, _ in pieces]

    def path(self, arcs: vec[i32]) -> Json:
        return self.flow.g.path_json(self.flow.g.origin(i64(arcs[0])), arcs)

    def cut(self) -> Json:
        return {"side": flagged(self.flow.source_side())}

    def lengths(self, given: list[int]) -> list[int]:
        return given

    def potentials(self, potential: list[int], scale: int) -> Json:
        return {"heights": [unscaled(p, scale) for p in potential]}


class _SplitNetwork(_Network):
    """The same for a vertex-disjoint instance, on the graph that `_split` makes."""

    def path(self, arcs: vec[i32]) -> Json:
        split, n, m = self.flow.g, i64(self.instance.graph.n), i64(self.instance.graph.m)
        vertices: list[int] = [split.origin(i64(arcs[0])) >> 1]
        edges: list[int] = []
        for a in arcs:
            if i64(a) >> 1 >= n:
                vertices.append(split.target(i64(a)) >> 1)
                edges.append(((i64(a) >> 1) - n) % m)
        return {"vertices": vertices, "edges": edges}

    def cut(self) -> Json:
        """Take each arc of the minimum cut as a vertex at its end, unless both ends are shared."""
        split, n, m = self.flow.g, i64(self.instance.graph.n), i64(self.instance.graph.m)
        reached = self.flow.source_side()
        vertices: set[int] = set()
        edges: list[int] = []
        for e in range(split.m):
            tail, head = i64(split.tail[e]), i64(split.head[e])
            if reached[tail] and not reached[head]:
                if head >> 1 not in self.instance.shared_ends:
                    vertices.add(head >> 1)
                elif tail >> 1 not in self.instance.shared_ends:
                    vertices.add(tail >> 1)
                else:
                    edges.append((e - n) % m)
        side = [v for v in range(n) if reached[2 * v + 1] and v not in vertices]
        return {"side": side, "vertices": sorted(vertices), "edges": sorted(edges)}

    def lengths(self, given: list[int]) -> list[int]:
        return [0] * self.instance.graph.n + given * (1 if self.instance.graph.directed else 2)

    def potentials(self, potential: list[int], scale: int) -> Json:
        heights = potential[0::2]
        tolls = [max(0, potential[2 * v + 1] - heights[v]) for v in range(len(heights))]
        for v in self.instance.shared_ends:
            heights[v] = potential[2 * v + (v in self.instance.sources)]
            tolls[v] = 0
        return {
            "heights": [unscaled(height, scale) for height in heights],
            "tolls": [unscaled(toll, scale) for toll in tolls],
        }


class _LimitedNetwork(_SplitNetwork):
    """The same under vertex capacities, which the arcs from entrance to exit bear."""

    def amounts(self) -> list[int]:
        g, amount = self.instance.graph, self.flow.amount
        n, m = i64(g.n), i64(g.m)
        return amount[n:] if g.directed else [amount[n + e] - amount[n + m + e] for e in range(m)]

    def cut(self) -> Json:
        reached, n = self.flow.source_side(), i64(self.instance.graph.n)
        return {
            "side": [v for v in range(n) if reached[2 * v + 1]],
            "vertices": [v for v in range(n) if reached[2 * v] and not reached[2 * v + 1]],
        }


def _network(instance: Menger) -> _Network:
    sources, targets = list(instance.sources), list(instance.targets)
    if instance.vertex_capacities is not None:
        on_arcs = (instance.graph.capacities or ()) * (1 if instance.graph.directed else 2)
        whole, unit = scaled(instance.vertex_capacities + on_arcs, instance.k or 0)
        starts, stops = [2 * s for s in sources], [2 * t + 1 for t in targets]
        most = None if instance.k is None else instance.k * unit
        return _LimitedNetwork(instance, Flow(_split(instance), starts, stops, whole, most), unit)
    if instance.disjoint == "vertex":
        shared = instance.shared_ends  # whose own arcs of capacity 1 are bypassed
        starts = [2 * s + (s in shared) for s in sources]
        stops = [2 * t + (t not in shared) for t in targets]
        return _SplitNetwork(instance, Flow(_split(instance), starts, stops, None, instance.k), 1)
    capacities: list[int] | None = None
    scale = 1
    if instance.graph.capacities is not None:
        capacities, scale = scaled(instance.graph.capacities, instance.k or 0)
    limit = None if instance.k is None else instance.k * scale
    flow = Flow(from_model(instance.graph), sources, targets, capacities, limit)
    return _Network(instance, flow, scale)


def _split(instance: Menger) -> Graph:
    """The digraph in which vertex `v` is edge `v`, from its entrance 2v to its exit 2v + 1.

    Edge `n + e` is edge `e`, from exit to entrance; if undirected, `n + m + e` is its reverse.
    """
    g = instance.graph
    n, m, directed = i64(g.n), i64(g.m), g.directed
    old_tail, old_head = vec[i32](g.tail), vec[i32](g.head)
    size = n + m if directed else n + 2 * m
    tail, head = filled(size, 0), filled(size, 0)
    for v in range(n):
        tail[v], head[v] = i32(2 * v), i32(2 * v + 1)
    for e in range(m):
        tail[n + e], head[n + e] = 2 * old_tail[e] + 1, 2 * old_head[e]
        if not directed:
            tail[n + m + e], head[n + m + e] = 2 * old_head[e] + 1, 2 * old_tail[e]
    return Graph(2 * n, tail, head, True)
