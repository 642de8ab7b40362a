"""Solvers of minimum-cost flow as people write them: a right one, and ones with one flaw each."""

from collections import deque
from math import inf
from typing import Any

from certify._problems.menger.specimens import Edges
from certify._testing.calling.tables import specimen


def _cheapest(
    n: int, edges: Edges, supplies: list[Any], undoes: bool
) -> tuple[Any, list[Any], Any]:
    """Successive shortest paths. Returns the cost, the flow on each edge, and what is not sent."""
    flow, excess = [0] * len(edges), list(supplies)
    steps: list[list[tuple[int, int]]] = [[] for _ in range(n)]
    for e, (u, v, _, _) in enumerate(edges):
        steps[u].append((e, 1))
        steps[v] += [(e, -1)] * undoes
    while True:
        distance = [0 if x > 1e-12 else inf for x in excess]
        queue, came_by = deque(v for v in range(n) if not distance[v]), {}
        while queue:
            for e, sign in steps[u := queue.popleft()]:
                v, room = (
                    (edges[e][1], edges[e][2] - flow[e]) if sign > 0 else (edges[e][0], flow[e])
                )
                if room > 1e-12 and distance[u] + sign * edges[e][3] < distance[v]:
                    distance[v], came_by[v] = distance[u] + sign * edges[e][3], (u, e, sign, room)
                    queue.append(v)
        reached = [v for v in range(n) if excess[v] < -1e-12 and distance[v] < inf]
        if not reached:
            return sum(x * edge[3] for x, edge in zip(flow, edges, strict=True)), flow, max(excess)
        s = t = min(reached, key=distance.__getitem__)
        path = []
        while s in came_by:
            s, *step = came_by[s]
            path.append(step)
        amount = min(excess[s], -excess[t], *(room for _, _, room in path))
        excess[s], excess[t] = excess[s] - amount, excess[t] + amount
        for e, sign, _ in path:
            flow[e] += sign * amount


@specimen("min-cost-flow")
def successive_paths(n: int, edges: Edges, supplies: list[Any]) -> tuple[Any, list[Any]]:
    """Right: the cost and one number an edge, or an exception."""
    cost, flow, unsent = _cheapest(n, edges, supplies, undoes=True)
    if unsent > 1e-9:
        raise ValueError("no flow meets the supplies")
    return cost, flow


@specimen("min-cost-flow", small="fault")
def never_reroutes(n: int, edges: Edges, demands: list[Any]) -> Any:
    """Has no reverse arcs."""
    cost, _, unsent = _cheapest(n, edges, [-x for x in demands], undoes=False)
    return None if unsent > 1e-9 else cost


@specimen("min-cost-flow", small="fault")
def sends_what_it_can(n: int, edges: Edges, supplies: list[Any]) -> Any:
    """Does not notice that supply is left over."""
    return _cheapest(n, edges, supplies, undoes=True)[0]
