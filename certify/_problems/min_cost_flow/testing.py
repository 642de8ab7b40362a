"""What a solver of `min-cost-flow` may be asked."""

from fractions import Fraction
from random import Random
from typing import Any

from certify._problems import graphs
from certify._testing.scope import Scope, Testing
from certify_checkers.exact import to_json
from certify_checkers.model import Json

KEYS = graphs.Keys(
    per_edge=("capacities", "lengths", "costs", "lower_bounds"),
    per_vertex={"supplies": 0},
    amounts=("capacities", "lower_bounds", "supplies"),
)


def _ask(graph: Json, scope: Scope, rng: Random) -> Json:
    """Supplies that some flow meets; or, between the two ends, that perhaps none does."""
    m = len(graph["edges"])
    instance = dict(graph)
    if scope.capacities and "capacities" not in graph:
        instance["capacities"] = scope.some_capacities(m, rng)
    room = [3 if c == "inf" else int(Fraction(c)) for c in instance.get("capacities") or [3] * m]
    flow = [rng.choice((0, 0, min(c, 1), rng.randint(0, c), c)) for c in room]
    cheapest = -3 if "negative-costs" in scope.variants else 0
    costs = scope.numbers(range(cheapest, rng.choice((2, 5, 20))), m, rng)
    instance.setdefault("costs", graph.get("lengths") or costs)
    if "lower-bounds" in scope.variants:
        instance.setdefault("lower_bounds", [rng.choice((0, 0, x)) for x in flow])
    moves = list(zip(graph["edges"], flow, strict=True))
    if rng.random() < 0.3:
        moves = [((graph["source"], graph["target"]), rng.randint(1, max([1, *flow])))]
    supplies = [0] * graph["n"]
    for (u, v), amount in moves:
        supplies[u] += amount
        supplies[v] -= amount
    return {"supplies": supplies} | instance


def _balanced(instance: Json) -> Json:
    """With whichever is greater, the supply or the demand, lowered to the other."""
    supplies: list[Any] = [
        Fraction(str(x)) if type(x) is not int else x for x in instance["supplies"]
    ]
    if not (excess := sum(supplies)):
        return instance
    for v, supply in enumerate(supplies):
        if supply * excess > 0:
            less = supply if abs(supply) < abs(excess) else excess
            supplies[v], excess = supply - less, excess - less
    return instance | {"supplies": list(map(to_json, supplies))}


def _one_unit(graph: Json) -> Json:
    ends = {graph["source"]: 1, graph["target"]: -1}
    supplies = [ends.get(v, 0) for v in range(graph["n"])]
    return graph | {"supplies": supplies, "costs": [1] * len(graph["edges"])}


TESTING = Testing(
    ask=_ask,
    words={"min-cost-flow": {"capacities": True}},
    variants=("negative-costs", "lower-bounds", "infinite", "rational"),
    needs=lambda instance: ["negative-costs" for x in instance["costs"] if str(x)[0] == "-"],
    mended=_balanced,
    deep=lambda n: _one_unit(graphs.long_path(n)),
    hard=lambda scope: {"dead ends": lambda m, rng: _one_unit(graphs.dead_ends(m, rng))},
)
