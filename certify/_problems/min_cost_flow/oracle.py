"""A least-cost flow as an integer program, straight from the definition."""

from collections.abc import Sequence
from fractions import Fraction
from math import lcm
from typing import Any

from certify._problems import cpsat
from certify_checkers.exact import INF, to_json
from certify_checkers.min_cost_flow.question import MinCostFlow
from certify_checkers.model import Graph, Json


def solve(instance: MinCostFlow, seconds: float) -> Json | None:
    """Minimise the cost. It is unbounded if some circulation on unlimited arcs costs below 0."""
    g, capacities = instance.graph, instance.graph.capacities or ()
    amounts = [*instance.supplies, *instance.lower_bounds, *(x for x in capacities if x is not INF)]
    unit = lcm(*(x.denominator for x in amounts))
    cost_unit = lcm(*(x.denominator for x in instance.costs))
    costs = [int(x * cost_unit) for x in instance.costs]
    # On no arc does a vertex of the polyhedron have more than all its numbers together.
    plenty = sum(abs(int(x * unit)) for x in amounts)
    if (plenty + 1) * (1 + g.m + sum(map(abs, costs))) > cpsat.LARGEST:
        return None
    bounds = [
        (int(least * unit), plenty if most is INF else int(most * unit))
        for least, most in zip(instance.lower_bounds, capacities, strict=True)
    ]
    status, cost = _cheapest(g, [int(x * unit) for x in instance.supplies], bounds, costs, seconds)
    if status != "optimal":
        return {"feasible": False} if status == "infeasible" else None
    rays = [(0, int(most is INF)) for most in capacities]
    status, slope = _cheapest(g, [0] * g.n, rays, costs, seconds)
    if status != "optimal":
        return None
    least = "-inf" if slope < 0 else to_json(Fraction(cost, unit * cost_unit))
    return {"feasible": True, "cost": least}


def _cheapest(
    g: Graph,
    supplies: Sequence[int],
    bounds: Sequence[tuple[int, int]],
    costs: Sequence[int],
    seconds: float,
) -> tuple[cpsat.Status, int]:
    model = cpsat.new_model()
    flow = [model.new_int_var(least, most, "") for least, most in bounds]
    sent: list[list[Any]] = [[] for _ in supplies]
    for u, v, amount in zip(g.tail, g.head, flow, strict=True):
        sent[u].append(amount)
        sent[v].append(-amount)
    for terms, supply in zip(sent, supplies, strict=True):
        model.add(sum(terms) == supply)
    total = sum(cost * amount for cost, amount in zip(costs, flow, strict=True))
    model.minimize(total)
    status, solver = cpsat.run(model, seconds)
    return status, solver.value(total) if status == "optimal" else 0
