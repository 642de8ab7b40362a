"""A flow of least cost, or the reason why there is none.

Potentials prove a feasible flow cheapest (see `potentials`). A cycle of unlimited arcs that costs
less than nothing makes a feasible flow as cheap as one likes. No flow is feasible if some set of
vertices must send out more than its arcs allow (Gale; Hoffman).
"""

from collections.abc import Sequence
from itertools import compress

from certify_checkers import cuts
from certify_checkers.errors import Rejected
from certify_checkers.exact import INF, Number, weighted_sum, whole
from certify_checkers.flows import Load, read_flow
from certify_checkers.min_cost_flow.question import MinCostFlow
from certify_checkers.potentials import excesses, spelled
from certify_checkers.tally import Tally
from certify_checkers.witness import fields, ids, members, number, scaled


def check(instance: MinCostFlow, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
    feasible = fields(answer, "the answer", ("feasible",), ("cost",))["feasible"]
    if type(feasible) is not bool:
        raise Rejected("feasible must be true or false")
    claim = fields(answer, "the answer", ("feasible", "cost") if feasible else ("feasible",))
    if not feasible:
        _check_cut(instance, fields(witness, "the witness", ("cut",))["cut"])
        return "no flow meets the supplies: a set of vertices must send more than its arcs allow"
    unbounded = claim["cost"] == "-inf"
    proof = fields(witness, "the witness", ("flow", "cycle" if unbounded else "potentials"))
    load = _feasible_flow(instance, proof["flow"])
    if unbounded:
        _check_cycle(instance, proof["cycle"])
        return "a flow meets the supplies, and an unlimited cycle lowers its cost without bound"
    cost, total = number(claim["cost"], "the cost"), load.cost(instance.costs)
    if total != cost:
        raise Rejected(f"the claimed cost is not that of the flow{spelled(total)}")
    bound = _lower_bound(instance, *scaled(proof["potentials"], "potentials", instance.graph.n))
    if bound != cost:
        raise Rejected(f"the potentials prove a smaller cost than claimed{spelled(bound)}")
    return f"a flow of cost {cost} meets the supplies, and potentials allow no cheaper one"


def _feasible_flow(instance: MinCostFlow, given: object) -> Load:
    """The flow is within its bounds, and each vertex sends its supply."""
    g, tally = instance.graph, Tally(max(instance.graph.n, instance.graph.m))
    load = read_flow(g, fields(given, "the flow", ("edges", "amounts")), "the flow", tally)
    for v, supply in enumerate(instance.supplies):
        if tally.sums[v] != supply * load.unit:
            raise Rejected(f"the flow does not meet the supply of vertex {v}")
    amount = [0] * g.m
    for e, x in zip(load.edges, load.amounts, strict=True):
        amount[e] = x
    for e in compress(range(g.m), instance.lower_bounds):
        if amount[e] < instance.lower_bounds[e] * load.unit:
            raise Rejected(f"the flow is below the lower bound of edge {e}")
    return load


def _lower_bound(instance: MinCostFlow, height: Sequence[int], unit: int) -> Number:
    """What every flow climbs, less the excesses, plus what lower bounds force it to overpay."""
    g, costs, least = instance.graph, instance.costs, instance.lower_bounds
    forced = list(compress(range(g.m), least))
    prices, cost_unit = whole([costs[e] for e in forced])
    climbs = (height[g.head[e]] - height[g.tail[e]] for e in forced)
    over = (max(0, p * unit - climb * cost_unit) for p, climb in zip(prices, climbs, strict=True))
    overpaid = weighted_sum([least[e] for e in forced], over, unit * cost_unit)
    climbed = -weighted_sum(instance.supplies, height, unit)
    return climbed + overpaid - excesses(g, costs, height, height, unit)


def _check_cycle(instance: MinCostFlow, given: object) -> None:
    g, capacities = instance.graph, instance.graph.capacities or ()
    cycle = ids(given, g.m, "the cycle")
    for i, e in enumerate(cycle):
        if g.tail[e] != g.head[cycle[i - 1]]:
            raise Rejected(f"edge {e} of the cycle does not start where the one before it ends")
        if capacities[e] is not INF:
            raise Rejected(f"edge {e} of the cycle has a capacity")
    if sum(instance.costs[e] for e in cycle) >= 0:
        raise Rejected("the cycle's cost is not negative")


def _check_cut(instance: MinCostFlow, given: object) -> None:
    g = instance.graph
    side = members(fields(given, "the cut", ("side",))["side"], g.n, "the cut's side")
    entering = cuts.leaving(g._replace(tail=g.head, head=g.tail), side)
    must_leave = sum(compress(instance.supplies, side))
    must_leave += sum(compress(instance.lower_bounds, entering))
    if must_leave <= cuts.capacity(g, cuts.leaving(g, side)):
        raise Rejected("the arcs out of the cut's side can carry all that must leave it")
