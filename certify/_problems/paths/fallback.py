"""Any number of pairs in any graph, which is NP-hard: cheap attempts, cuts, then CP-SAT.

The model is not the oracle's, so that each can test the other: here a path, closed by an arc from
its end to its start, is a circuit that may skip vertices.
"""

from collections import defaultdict
from itertools import islice
from typing import Any

from certify._core.errors import TimeLimitError
from certify._problems import cpsat
from certify_checkers.model import Json
from certify_checkers.paths.question import Paths
from certify_solvers import deadline
from certify_solvers.graph import Solution, from_model
from certify_solvers.two_paths import cuts, routing

DEFAULT_SECONDS = 60.0
_MOST_FLOWS = 400  # every cut for up to five pairs; six if undirected

_Step = tuple[int, int, int, Any]  # from, to, by which edge, and whether the path takes it


def solve(instance: Paths) -> Solution:
    """Paths, a violated cut, or else a "no" without a witness."""
    with deadline.within(None if deadline.is_set() else DEFAULT_SECONDS):
        return _solve(instance)


def _solve(instance: Paths) -> Solution:
    g = from_model(instance.graph)
    routes = routing.attempt(instance, g)
    if routes is not None:
        return routing.yes(instance, g, routes)
    crossings = cuts.crossings(instance)
    for crossing in islice(crossings, _MOST_FLOWS):
        deadline.check()
        if cut := cuts.violated(instance, crossing):
            return {"feasible": False}, {"cut": cut}
    routes = search_paths(instance)
    if routes is not None:
        return routing.yes(instance, g, routes)
    cut = None if next(crossings, None) is None else _search_cut(instance)
    return {"feasible": False}, None if cut is None else {"cut": cut}


def search_paths(instance: Paths) -> routing.Routes | None:
    """CP-SAT's bare answer, within the deadline."""
    model = cpsat.new_model()
    claims: defaultdict[tuple[str, int], list[Any]] = defaultdict(list)  # on each item
    steps = [_add_path(model, instance, s, t, claims) for s, t in instance.pairs]
    for rivals in claims.values():
        model.add_at_most_one(rivals)
    status, solver = cpsat.run(model, deadline.check(), repeatable=False)
    if status == "undecided":
        raise deadline.error()
    if status == "infeasible":
        return None
    routes: routing.Routes = []
    for (at, t), possible in zip(instance.pairs, steps, strict=True):
        onward = {u: (v, e) for u, v, e, taken in possible if solver.boolean_value(taken)}
        routes.append([])
        while at != t:
            at, e = onward[at]
            routes[-1].append(e)
    return routes


def _add_path(
    model: Any,
    instance: Paths,
    s: int,
    t: int,
    claims: defaultdict[tuple[str, int], list[Any]],
) -> list[_Step]:
    if s == t:
        return []
    g, by_vertex = instance.graph, instance.disjoint == "vertex"
    closed = set(routing.terminals(instance)) - {s, t} if by_vertex else set()
    steps: list[_Step] = []
    for e, (a, b) in enumerate(zip(g.tail, g.head, strict=True)):
        deadline.check()
        if a != b and a not in closed and b not in closed:
            for u, v in [(a, b)] if g.directed else [(a, b), (b, a)]:
                if u != t and v != s:
                    steps.append((u, v, e, model.new_bool_var("")))
                    claims["edge", e].append(steps[-1][3])
    circuit = [(t, s, True), *((u, v, taken) for u, v, _, taken in steps)]
    for v in sorted({end for step in steps for end in step[:2]} - {s, t}):
        visited = model.new_bool_var("")
        circuit.append((v, v, ~visited))
        if by_vertex:
            claims["vertex", v].append(visited)
    model.add_circuit(circuit)
    on_edge: defaultdict[int, list[Any]] = defaultdict(list)
    for _, _, e, taken in steps:
        on_edge[e].append(taken)
    for x, group in enumerate(instance.groups):
        claims["group", x].append(touched := model.new_bool_var(""))
        for e in group:
            for taken in on_edge[e]:
                model.add_implication(taken, touched)
    return steps


def _search_cut(instance: Paths) -> Json | None:
    """With too many pairs to try every crossing, let CP-SAT choose one in the time that is left."""
    g, model = instance.graph, cpsat.new_model()
    near = [model.new_bool_var("") for _ in range(g.n)]
    far = [model.new_bool_var("") for _ in range(g.n)]  # a vertex that is neither is removed
    terminals, supply = set(routing.terminals(instance)), []
    for v in range(g.n):
        model.add_at_most_one(near[v], far[v])
        if instance.disjoint == "edge":
            model.add_bool_or(near[v], far[v])
        elif v not in terminals:
            supply.append(1 - near[v] - far[v])
    for a, b in zip(g.tail, g.head, strict=True):
        supply.append(model.new_bool_var(""))
        for u, v in [(a, b)] if g.directed else [(a, b), (b, a)]:
            model.add_bool_or(~near[u], ~far[v], supply[-1])
    ways = [*instance.pairs, *(() if g.directed else ((t, s) for s, t in instance.pairs))]
    crosses = [model.new_bool_var("") for _ in ways]
    for (s, t), crossing in zip(ways, crosses, strict=True):
        model.add_bool_and(near[s], far[t]).only_enforce_if(crossing)
    model.add(sum(supply) < sum(crosses))
    try:
        status, solver = cpsat.run(model, deadline.check(), repeatable=False)
    except TimeLimitError:
        return None
    if status != "optimal":
        return None
    chosen = [way for way, x in zip(ways, crosses, strict=True) if solver.boolean_value(x)]
    return cuts.violated(instance, chosen)
