"""Potentials bound the cost of every flow from below, by linear-programming duality.

Give each vertex a height. What a flow climbs in all depends only on where it starts and ends. An
arc costs at least what it climbs, unless it has an *excess*: its climb less its cost. A flow can
collect that excess once for each unit of the arc's capacity, and no more.
"""

from collections.abc import Sequence
from itertools import repeat

from certify_checkers.errors import Rejected
from certify_checkers.exact import INF, Number, weighted_sum, whole
from certify_checkers.model import Graph


def excesses(
    g: Graph, costs: Sequence[Number], departure: Sequence[int], arrival: Sequence[int], unit: int
) -> Number:
    """The sum of capacity times excess, if (u, v) climbs `(arrival[v] - departure[u]) / unit`.

    An undirected edge is an arc each way.
    """
    prices, cost_unit = whole(costs)
    if unit * cost_unit > 1:
        departure, arrival = ([h * cost_unit for h in heights] for heights in (departure, arrival))
        prices = [price * unit for price in prices]
    limits, over = [], []
    for tail, head in [(g.tail, g.head)] if g.directed else [(g.tail, g.head), (g.head, g.tail)]:
        for u, v, price, limit in zip(tail, head, prices, g.capacities or repeat(1), strict=False):
            if arrival[v] - departure[u] > price:
                if limit is INF:
                    raise Rejected(f"the unlimited edge from {u} to {v} climbs more than it costs")
                limits.append(limit)
                over.append(arrival[v] - departure[u] - price)
    return weighted_sum(limits, over, unit * cost_unit)


def spelled(x: Number) -> str:
    """To end a reason with a number, if that is short enough to be read."""
    return f": {x}" if max(abs(x.numerator), x.denominator) < 10**30 else ""
