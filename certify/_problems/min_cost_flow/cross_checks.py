"""Other ways to reach the least cost of a flow."""

from dataclasses import replace

from certify._problems.row import CrossCheck, Mismatch
from certify_checkers.exact import INF, Capacity, Number, to_json
from certify_checkers.menger.question import Menger
from certify_checkers.min_cost_flow.question import MinCostFlow
from certify_checkers.model import Graph, Json
from certify_checkers.witness import number
from certify_solvers.flow import menger
from certify_solvers.graph import Solution
from certify_solvers.min_cost import least_cost, transshipment

_MOST_EDGES = 2000


def _by_shortest_paths(instance: MinCostFlow, solution: Solution) -> bool:
    """Fill each arc of negative cost, send the lower bounds, and ask `menger` for the rest."""
    g, left = instance.graph, list(instance.supplies)
    if g.m > _MOST_EDGES:
        return False
    paid: Number = 0
    arcs: list[tuple[int, int, Capacity, Number]] = []
    columns = g.tail, g.head, instance.lower_bounds, g.capacities or (), instance.costs
    for u, v, least, most, cost in zip(*columns, strict=True):
        sent = least if cost >= 0 else most
        if sent is INF:
            return False
        left[u] -= sent
        left[v] += sent
        paid += sent * cost
        room = most if most is INF else most - least
        arcs.append((u, v, room, cost) if cost >= 0 else (v, u, room, -cost))
    arcs += [(g.n, v, x, 0) if x > 0 else (v, g.n + 1, -x, 0) for v, x in enumerate(left)]
    tail, head, capacities, lengths = zip(*arcs, (g.n, g.n + 1, 0, 0), strict=True)
    reduced = Graph(g.n + 2, tail, head, True, capacities, lengths)
    question = Menger(reduced, sources=(g.n,), targets=(g.n + 1,), shortest=True)
    answer, _ = menger.solve_shortest(question)
    expected: Json = {"feasible": answer["value"] == to_json(sum(x for x in left if x > 0))}
    if expected["feasible"]:
        expected["cost"] = to_json(paid + number(answer["length"], "the length"))
    return _expect(solution, expected, "successive shortest paths give")


def _reversed(instance: MinCostFlow, solution: Solution) -> bool:
    """Turn every arc round, and let consumers supply. The simplex method takes other pivots."""
    g = instance.graph._replace(tail=instance.graph.head, head=instance.graph.tail)
    mirrored = replace(instance, graph=g, supplies=tuple(-x for x in instance.supplies))
    answer, _ = transshipment.solve(mirrored, least_cost.optimize)
    return _expect(solution, answer, "the reversed network gives")


def _expect(solution: Solution, answer: Json, source: str) -> bool:
    if solution[0] != answer:
        raise Mismatch(f"the answer is {solution[0]}, but {source} {answer}")
    return True


CROSS_CHECKS: dict[str, CrossCheck[MinCostFlow]] = {
    "successive shortest paths": _by_shortest_paths,
    "the reversed network": _reversed,
}
