"""From a `min-cost-flow` instance to a `Network`, and from its optimum to a witness.

Lower bounds are sent beforehand. An unlimited arc gets a capacity that all supplies and all other
capacities together do not reach, so only a cycle of unlimited arcs can fill it.
"""

from collections.abc import Callable

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_checkers.exact import INF
from certify_checkers.min_cost_flow.question import MinCostFlow
from certify_checkers.model import Json
from certify_solvers.flow.cycles import cancel_cycles
from certify_solvers.flow.network import Flow
from certify_solvers.graph import Graph, Search, Solution, from_model
from certify_solvers.min_cost.network import Network, Optimum
from certify_solvers.scaling import has_infinity, scaled, unscaled
from certify_solvers.vectors import filled, flagged, flags


def solve(instance: MinCostFlow, optimize: Callable[[Network], Optimum]) -> Solution:
    """Find a cheapest flow, or show that there is none."""
    network, least, scale, cost_scale = _network(instance)
    amount, potential = optimize(network)
    unsent = network.unsent(amount)
    if any(unsent):
        return {"feasible": False}, {"cut": _violated_cut(instance, network, amount, unsent)}
    reduced = network.reduced_costs(potential)
    cycle = _unlimited_cycle(instance, reduced)
    _cancel_cycles_among(network, amount, [0] * network.m if cycle else reduced)
    edges = [e for e in range(network.m) if amount[e] != 0 or least[e] != 0]
    amounts = [amount[e] + least[e] for e in edges]
    flow = {"edges": edges, "amounts": [unscaled(x, scale) for x in amounts]}
    if cycle:
        return {"feasible": True, "cost": "-inf"}, {"flow": flow, "cycle": cycle}
    cost = sum([network.cost[e] * (amount[e] + least[e]) for e in edges])
    lowest = min(potential, default=0)
    return (
        {"feasible": True, "cost": unscaled(cost, scale * cost_scale)},
        {"flow": flow, "potentials": [unscaled(p - lowest, cost_scale) for p in potential]},
    )


def _network(instance: MinCostFlow) -> tuple[Network, list[int], int, int]:
    """The network, the lower bounds in its unit, and the scales of amounts and of costs."""
    g = instance.graph
    n, m = i64(g.n), i64(g.m)
    given = g.capacities or ()
    finite = tuple([0 if x is INF else x for x in given]) if has_infinity(given) else given
    amounts, scale = scaled(instance.supplies + instance.lower_bounds + finite)
    supply, least, capacity = amounts[:n], amounts[n : n + m], amounts[n + m :]
    plenty = 1 + sum([abs(x) for x in supply]) + 2 * sum(least) + sum(capacity)
    for e in range(m):
        if given[e] is INF or least[e] != 0:
            capacity[e] = plenty if given[e] is INF else capacity[e] - least[e]
    cost, cost_scale = scaled(instance.costs)
    network = Network(vec[i32](g.tail), vec[i32](g.head), capacity, cost, supply)
    network.supply = network.unsent(least)
    return network, least, scale, cost_scale


def _violated_cut(
    instance: MinCostFlow, network: Network, amount: list[int], unsent: list[int]
) -> Json:
    """What the supplies that are left can reach."""
    g = from_model(instance.graph)
    cancel_cycles(g, amount)  # after which no unlimited arc is full
    stuck = [v for v, left in enumerate(unsent) if left > 0]
    flow = Flow(g, stuck, [v for v, left in enumerate(unsent) if left < 0], network.capacity)
    for e in range(g.m):
        if amount[e] > 0:
            flow.push(2 * e, amount[e])
    return {"side": flagged(flow.source_side())}


def _unlimited_cycle(instance: MinCostFlow, reduced: list[int]) -> list[int]:
    """A negative cycle of unlimited arcs, or none.

    If such an arc has a negative reduced cost, it is full. Some of that flow comes round on
    unlimited arcs alone, and no arc that carries flow has a positive reduced cost.
    """
    capacities = instance.graph.capacities or ()
    full = [e for e, cost in enumerate(reduced) if cost < 0 and capacities[e] is INF]
    if not full:
        return []
    g, closing = from_model(instance.graph), i64(full[0])
    removed = flags(g.m)
    for e in range(g.m):
        if reduced[e] > 0 or capacities[e] is not INF:
            removed[e] = 1
    start, goal = int(g.head[closing]), i64(g.tail[closing])
    return [int(closing), *[int(a) >> 1 for a in Search(g, [start], removed, goal).arcs_to(goal)]]


def _cancel_cycles_among(network: Network, amount: list[int], reduced: list[int]) -> None:
    """Cancel the cycles that neither cost nor save anything: those without any reduced cost."""
    free = [e for e in range(network.m) if amount[e] != 0 and reduced[e] == 0]
    tail, head = filled(len(free), 0), filled(len(free), 0)
    for i, e in enumerate(free):
        tail[i], head[i] = network.tail[e], network.head[e]
    left = [0 if network.tail[e] == network.head[e] else amount[e] for e in free]
    cancel_cycles(Graph(network.n, tail, head, True), left)
    for i, e in enumerate(free):
        amount[e] = left[i]
