"""Lengths that the paths cannot afford, from a linear program that OR-Tools' GLOP solves.

If even fractions of paths cannot be routed, then by duality there are prices for the edges and
vertices under which the pairs' distances add up to more than all there is. We ask for the least
such prices, which tend to be few and whole. A distance is at most the price of each path, and there
are too many paths to list; so each round adds those that are shortest under the prices so far.

GLOP computes in floats. We round its prices, and compute the distances again, exactly.
"""

from collections.abc import Sequence
from math import inf
from typing import Any

from certify_checkers.model import Json
from certify_checkers.paths.allowance import PACE
from certify_checkers.paths.lengths import room
from certify_checkers.paths.question import Paths
from certify_solvers import deadline
from certify_solvers.any_pairs.distances import Distances, Prices
from certify_solvers.graph import Graph

_MOST_ROUNDS = 100
_MOST_SECONDS = 1.0  # for one round, during which Ctrl-C waits
_GIVING_UP = 10_000  # costs as much as prices with this sum
_NUDGE = 1e-9  # of two equally cheap paths, the one with fewer edges
_TOLERANCE = 1e-5
_SCALES = (1, 2, 3, 4, 6, 12, 60, 10**3, 10**6)


class Program:
    """Items are as in a refutation: vertex v, and edge n + e. Pair i keeps off `unused[i]`."""

    def __init__(self, instance: Paths, g: Graph, unused: Sequence[list[int]] = ()) -> None:
        from ortools.linear_solver import pywraplp

        self._instance, self._g = instance, g
        self._unused = unused or [[] for _ in instance.pairs]
        self._room = room(instance) + [1] * g.m
        by_vertex = instance.disjoint == "vertex"
        self._barred = set(instance.named if by_vertex else ())  # any toll there adds no supply
        self._needs_a_price = _need_prices(instance, g)
        self._lp = lp = pywraplp.Solver.CreateSolver("GLOP")
        lp.SetSolverSpecificParametersAsString("use_preprocessing:false use_dual_simplex:true")
        self._price: dict[int, Any] = {}  # a variable for each item that a path has met
        self._distance = [lp.NumVar(0, inf, "") for _ in instance.pairs]
        self._giving_up = lp.NumVar(0, inf, "")
        self._objective = lp.Objective()
        self._objective.SetCoefficient(self._giving_up, _GIVING_UP)
        self._shortage = lp.Constraint(1, inf)  # what the paths need, less what there is
        for x in [*self._distance, self._giving_up]:
            self._shortage.SetCoefficient(x, 1)

    def lengths(self) -> Json | None:
        """The witness, if one is found."""
        g, k = self._g, len(self._instance.pairs)
        if k * g.m > PACE * (g.m + k * g.n):  # the checker would refuse it as too slow
            return None
        prices: dict[int, float] = {}
        hoped = [inf] * k
        for _ in range(_MOST_ROUNDS):
            found = self._distances(prices, _NUDGE)
            short = [i for i in range(k) if found[i].distance < hoped[i] - _TOLERANCE]
            if not short or any(d.distance == inf for d in found):
                break
            for i in short:
                self._add_path(i, found[i].items())
            self._lp.SetTimeLimit(1 + int(1000 * min(deadline.check(), _MOST_SECONDS)))
            if self._lp.Solve() != self._lp.OPTIMAL:
                return None
            if self._giving_up.solution_value() > 0.5:
                return None
            prices = {item: x.solution_value() for item, x in self._price.items()}
            hoped = [x.solution_value() for x in self._distance]
        return next(filter(None, (self._exact(prices, scale) for scale in _SCALES)), None)

    def too_steep(self, lengths: Json) -> list[list[int]]:
        """For each pair, the unused edges that these lengths could not allow."""
        g, tolls = self._instance.graph, lengths["tolls"]
        found = []
        for (s, _), unused, height in zip(
            self._instance.pairs, self._unused, lengths["heights"], strict=True
        ):
            steps = [(e, g.tail[e], g.head[e]) for e in unused]
            steps += [] if g.directed else [(e, v, u) for e, u, v in steps]
            climbs = ((e, height[v] - height[u] - tolls[u] * (u != s)) for e, u, v in steps)
            found.append([e for e, climb in climbs if climb > lengths["edges"][e]])
        return found

    def _distances(self, prices: dict[int, float], nudge: float) -> list[Distances]:
        every = [0.0] * len(self._room)
        for v in self._barred:
            every[v] = inf
        for item, price in prices.items():
            every[item] = max(0.0, price)
        priced = Prices(self._g, every)
        ends = zip(self._instance.pairs, self._unused, strict=True)
        return [Distances(priced, s, t, unused, nudge) for (s, t), unused in ends]

    def _add_path(self, pair: int, items: list[int]) -> None:
        row = self._lp.Constraint(0, inf)
        row.SetCoefficient(self._distance[pair], -1)
        for item in filter(self._needs_a_price.__getitem__, items):
            if item not in self._price:
                self._price[item] = x = self._lp.NumVar(0, inf, "")
                self._objective.SetCoefficient(x, 1)
                self._shortage.SetCoefficient(x, -self._room[item])
            row.SetCoefficient(self._price[item], 1)

    def _exact(self, prices: dict[int, float], scale: int) -> Json | None:
        whole = {item: max(0, round(scale * price)) for item, price in prices.items()}
        supply = sum(price * self._room[item] for item, price in whole.items())
        found = self._distances({item: float(price) for item, price in whole.items()}, 0.0)
        if sum(d.distance for d in found) <= supply:
            return None
        heights = [d.heights(supply + 1) for d in found]
        whole |= dict.fromkeys(self._barred, max(map(max, heights)))
        every = [whole.get(item, 0) for item in range(len(self._room))]
        return {"edges": every[self._g.n :], "tolls": every[: self._g.n], "heights": heights}


def _need_prices(instance: Paths, g: Graph) -> list[bool]:
    """For each item, whether its price can do anything that those of its neighbours cannot."""
    if instance.disjoint == "vertex":
        ends, model = set(instance.named), instance.graph
        edges = zip(model.tail, model.head, strict=True)
        return [True] * g.n + [u in ends and v in ends for u, v in edges]
    is_odd = [g.degree(v) % 2 == 1 for v in range(g.n)]  # then one of its edges stays unused
    for v in instance.named:
        is_odd[v] = not is_odd[v]
    return is_odd + [True] * g.m
