"""Routing one pair at a time, each by a shortest path in what the others have left.

This is often enough, and it costs O(m) a pair, but its failure proves nothing.
"""

from typing import Final

from librt.vecs import vec
from mypy_extensions import i32, i64, u8

from certify_checkers.model import Json
from certify_checkers.paths.question import Paths
from certify_solvers.graph import Graph, Search, Solution, without_cycles
from certify_solvers.vectors import filled, flags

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


def terminals(instance: Paths) -> list[int]:
    """The ends of the pairs, in order: s1, t1, s2, t2 and so on."""
    return [end for s, t in instance.pairs for end in (s, t)]


def yes(instance: Paths, g: Graph, routes: Routes) -> Solution:
    """The answer and witness that disjoint walks give."""
    paths: list[Json] = []
    for (s, _), edges in zip(instance.pairs, routes, strict=True):
        paths.append(g.path_json(s, without_cycles(g, s, _arcs(g, s, edges))))
    return {"feasible": True}, {"paths": paths}


def _arcs(g: Graph, at: i64, edges: list[int]) -> vec[i32]:
    """The arcs of the walk that follows these edges from `at`."""
    arcs = filled(len(edges), 0)
    for i in range(len(arcs)):
        e = i64(edges[i])
        a = 2 * e if i64(g.tail[e]) == at else 2 * e + 1
        arcs[i], at = i32(a), g.target(a)
    return arcs
