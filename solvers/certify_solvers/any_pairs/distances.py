"""Dijkstra's search, where edges have lengths and passing a vertex costs a toll.

Floats serve both for a linear program's lengths and for whole ones, whose sums they hold exactly.
"""

from math import inf

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_solvers.any_pairs.heap import Heap
from certify_solvers.any_pairs.rules import is_step
from certify_solvers.clock import poll
from certify_solvers.graph import Graph
from certify_solvers.vectors import filled, flags_at


class Prices:
    """What each item costs: vertex v to pass, and edge e, which is item n + e, to use."""

    def __init__(self, g: Graph, prices: list[float]) -> None:
        self.g = g
        self.price = vec[float](prices)


class Distances:
    """From `s`, off the `unused` edges, as far as `t`. Each step costs `nudge` more."""

    def __init__(self, prices: Prices, s: i64, t: i64, unused: list[int], nudge: float) -> None:
        g, price, is_unused = prices.g, prices.price, flags_at(prices.g.m, unused)
        heap, parent_arc = Heap(g.n, -inf), filled(g.n, -1)
        key = heap.key  # minus the distance, since the heap gives its largest key first
        key[s] = 0.0
        heap.push(s)
        while heap.size:
            v = heap.pop()
            if v == t:
                break
            leaving = key[v] if v == s else key[v] - price[v]
            for i in range(g.begin(v), g.end(v)):
                a, w = i64(g.arc[i]), i64(g.neighbour[i])
                arriving = leaving - price[g.n + (a >> 1)] - nudge
                if arriving > key[w] and is_step(g, a, 0) and not is_unused[a >> 1]:
                    heap.raise_key(w, arriving)
                    heap.push(w)
                    parent_arc[w] = i32(a)
        poll(g.n + g.m)
        self.g, self.t, self.key, self.parent_arc = g, t, key, parent_arc
        self.distance = -key[t]

    def items(self) -> list[int]:
        """What a shortest path pays for: its edges and its inner vertices."""
        g, arcs = self.g, self.g.arcs_back(self.t, self.parent_arc)
        items: list[int] = [g.n + (i64(a) >> 1) for a in arcs]
        return items + [g.target(i64(a)) for a in arcs[1:]]

    def heights(self, most: float) -> list[int]:
        """The distances, levelled off at that of `t`, and at `most`. The prices must be whole."""
        top = min(self.distance, most)
        return [int(min(-key, top)) for key in self.key]
