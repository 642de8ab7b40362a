"""Routing one pair at a time, each by a shortest path in what the others have left.

This is often enough, and it costs O(m) a pair, but its failure proves nothing.
"""

from typing import Final

from librt.vecs import vec
from mypy_extensions import i32, i64, u8

from certify_checkers.model import Json
from certify_checkers.paths.question import Paths
from certify_solvers.flow.cycles import cancel_cycles
from certify_solvers.graph import Graph, Search, Solution, without_cycles
from certify_solvers.vectors import filled, flags, flags_at

Routes = list[list[int]]  # for each pair, the edges of a walk from s to t

_MOST_ATTEMPTS: Final = 16


class Router:
    """Hands out disjoint paths, and remembers what they have taken."""

    def __init__(self, instance: Paths, g: Graph) -> None:
        self.instance = instance
        self.g = g
        self.taken = flags(g.m)

    def route(self, pair: int) -> list[int] | None:
        """Take a shortest path for this pair, if there is one, and return its edges."""
        s, t = self.instance.pairs[pair]
        removed = self.taken[:]
        if self.instance.disjoint == "vertex":
            for v in terminals(self.instance):
                if v != s and v != t:
                    self._remove_around(removed, v)
        search = Search(self.g, [s], removed, t)
        if not search.reached[t]:
            return None
        edges: list[int] = [i64(a) >> 1 for a in search.arcs_to(t)]
        self.take(s, edges)
        return edges

    def take(self, start: i64, edges: list[int]) -> None:
        """Keep later paths off the path that follows these edges from `start`."""
        by_vertex = self.instance.disjoint == "vertex"
        arcs = _arcs(self.g, start, edges)
        for i in range(len(arcs)):
            self.taken[i64(arcs[i]) >> 1] = 1
            if by_vertex and i > 0:
                self._remove_around(self.taken, self.g.origin(i64(arcs[i])))
        if self.instance.groups:
            is_on_path = flags_at(self.g.m, edges)
            for group in self.instance.groups:
                if any(is_on_path[e] for e in group):
                    for e in group:
                        self.taken[e] = 1

    def _remove_around(self, removed: vec[u8], v: i64) -> None:
        for i in range(self.g.begin(v), self.g.end(v)):
            removed[i64(self.g.arc[i]) >> 1] = 1


def attempt(instance: Paths, g: Graph) -> Routes | None:
    """Route the pairs in turn. When one is stuck, start again with it at the front."""
    order = list(range(len(instance.pairs)))
    routes: Routes = [[] for _ in order]
    for _ in range(2 if len(order) <= 2 else _MOST_ATTEMPTS):
        router = Router(instance, g)
        for pair in order:
            edges = router.route(pair)
            if edges is None:
                break
            routes[pair] = edges
        else:
            return routes
        if pair == order[0]:
            break
        order.remove(pair)
        order.insert(0, pair)
    return None


def stuck(instance: Paths, g: Graph, first: int = 0) -> list[int]:
    """Route the pairs in turn, this one first, and list those that find no way.

    The others have disjoint paths, so any pairs that have none include one from the list.
    """
    router, rest = Router(instance, g), [i for i in range(len(instance.pairs)) if i != first]
    return [pair for pair in [first, *rest] if router.route(pair) is None]


def shortened(instance: Paths, g: Graph, routes: Routes) -> Routes:
    """Give each pair in turn a shortest path in what the others leave. The routes are paths."""
    routes = routes.copy()
    for pair in range(len(routes)):
        router = Router(instance, g)
        for other, (s, _) in enumerate(instance.pairs):
            if other != pair:
                router.take(s, routes[other])
        routes[pair] = router.route(pair) or []
    return routes


def terminals(instance: Paths) -> list[int]:
    """The ends of the pairs, in order: s1, t1, s2, t2 and so on."""
    return [end for s, t in instance.pairs for end in (s, t)]


def yes(instance: Paths, g: Graph, routes: Routes) -> Solution:
    """The answer and witness that disjoint walks give."""
    paths: list[Json] = []
    for (s, _), edges in zip(instance.pairs, _untangled(instance, g, routes), strict=True):
        paths.append(g.path_json(s, without_cycles(g, s, _arcs(g, s, edges))))
    return {"feasible": True}, {"paths": paths}


def _untangled(instance: Paths, g: Graph, routes: Routes) -> Routes:
    """Walks with a common start, or a common goal, are a flow. Cancel its cycles.

    Otherwise two routes could use the two arcs of one link, and a cut cable would take both.
    """
    bundles: dict[tuple[int, int], list[int]] = {}
    for pair, (s, t) in enumerate(instance.pairs):
        bundles.setdefault((0, s), []).append(pair)
        bundles.setdefault((1, t), []).append(pair)
    is_changed = instance.disjoint == "edge"
    while is_changed:
        is_changed = False
        for bundle in bundles.values():
            shorter = _without_circles(instance, g, routes, bundle) if len(bundle) > 1 else None
            if shorter is not None and _share_no_group(instance, shorter):
                routes, is_changed = shorter, True
    return routes


def _without_circles(instance: Paths, g: Graph, routes: Routes, bundle: list[int]) -> Routes | None:
    """None if the bundle has no cycle. Any path that a pair takes out of the flow leaves a flow."""
    amount = [0] * g.m
    for pair in bundle:
        for a in _arcs(g, instance.pairs[pair][0], routes[pair]):
            amount[i64(a) >> 1] += -1 if a & 1 else 1
    cancel_cycles(g, amount)
    arcs = [2 * e + int(amount[e] < 0) for e in range(g.m) if amount[e]]
    if len(arcs) == sum(len(routes[pair]) for pair in bundle):
        return None
    tails = vec[i32]([i32(g.origin(arc)) for arc in arcs])
    flow = Graph(g.n, tails, vec[i32]([i32(g.target(arc)) for arc in arcs]), True)
    routes, taken = routes.copy(), flags(flow.m)
    for pair in bundle:
        s, t = instance.pairs[pair]
        routes[pair] = []
        for a in Search(flow, [s], taken, t).arcs_to(t):
            taken[i64(a) >> 1] = 1
            routes[pair].append(arcs[i64(a) >> 1] >> 1)
    return routes


def _share_no_group(instance: Paths, routes: Routes) -> bool:
    owner = {e: pair for pair, route in enumerate(routes) for e in route}
    return all(len({owner[e] for e in group if e in owner}) < 2 for group in instance.groups)


def _arcs(g: Graph, at: i64, edges: list[int]) -> vec[i32]:
    """The arcs of the walk that follows these edges from `at`."""
    arcs = filled(len(edges), 0)
    for i in range(len(arcs)):
        e = i64(edges[i])
        a = 2 * e if i64(g.tail[e]) == at else 2 * e + 1
        arcs[i], at = i32(a), g.target(a)
    return arcs
