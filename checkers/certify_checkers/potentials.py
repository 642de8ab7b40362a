"""Potentials bound the cost of every flow from below, by linear-programming duality.

Give each vertex a height. What a flow climbs in all depends only on where it starts and ends. An
arc costs at least what it climbs, unless it has an *excess*: its climb less its cost. A flow can
collect that excess once for each unit of the arc's capacity, and no more.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import lcm

from certify_checkers.errors import Rejected
from certify_checkers.exact import INF, Number, common_denominator
from certify_checkers.model import Graph


def excesses(
    g: Graph, costs: Sequence[Number], departure: Sequence[Number], arrival: Sequence[Number]
) -> Number:
    """The sum of capacity times excess, where arc (u, v) climbs `arrival[v] - departure[u]`.

    An undirected edge is an arc each way.
    """
    unit = lcm(*map(common_denominator, (costs, departure, arrival)))
    costs, low, high = (_times(unit, numbers) for numbers in (costs, departure, arrival))
    capacities = g.capacities or (1,) * g.m
    total: Number = 0
    for tail, head in [(g.tail, g.head)] if g.directed else [(g.tail, g.head), (g.head, g.tail)]:
        for u, v, cost, capacity in zip(tail, head, costs, capacities, strict=True):
            if high[v] - low[u] > cost:
                if capacity is INF:
                    raise Rejected(f"the unlimited edge from {u} to {v} climbs more than it costs")
                total += capacity * (high[v] - low[u] - cost)
    return Fraction(total, unit)


def spelled(x: Number) -> str:
    """To end a reason with a number, if that is short enough to be read."""
    return f": {x}" if max(abs(x.numerator), x.denominator) < 10**30 else ""


def _times(unit: int, numbers: Sequence[Number]) -> Sequence[Number]:
    """Whole numbers, since adding fractions would take a greatest common divisor each time."""
    return numbers if unit == 1 else [x.numerator * (unit // x.denominator) for x in numbers]
