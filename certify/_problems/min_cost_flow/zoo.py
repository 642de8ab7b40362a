"""Wrong solvers for `min-cost-flow`."""

from certify._testing.zoo import solved, wrong
from certify_checkers.model import Json


@wrong("min-cost-flow", "Takes each supplier's cheapest route, however narrow.")
def ignored_capacities(instance: Json) -> Json:
    answer = solved(instance)
    return solved(instance, capacities=None) if answer["feasible"] else answer


@wrong("min-cost-flow", "Sends what it can, and does not notice a demand that is left over.")
def always_feasible(instance: Json) -> Json:
    return {"cost": 0} | solved(instance) | {"feasible": True}


@wrong(
    "min-cost-flow",
    "Stops when the supplies are met, so it misses a negative cycle beside them.",
    variants=("negative-costs",),
)
def no_cycles(instance: Json) -> Json:
    return solved(instance) if any(instance["supplies"]) else {"feasible": True, "cost": 0}


@wrong(
    "min-cost-flow",
    "Shifts the lower bounds away, and forgets what they cost.",
    variants=("lower-bounds",),
)
def free_lower_bounds(instance: Json) -> Json:
    answer = solved(instance)
    forced = sum(x * c for x, c in zip(instance["lower_bounds"], instance["costs"], strict=True))
    return answer | {"cost": answer["cost"] - forced} if answer["feasible"] else answer
