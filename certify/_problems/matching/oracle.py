"""A maximum matching as an integer program, straight from the definition."""

from typing import Any

from certify._problems import cpsat
from certify_checkers.matching.question import Matching
from certify_checkers.model import Json


def solve(instance: Matching, seconds: float) -> Json | None:
    """Choose the most edges, with at most one at each vertex."""
    g, model = instance.graph, cpsat.new_model()
    chosen = []
    at: list[list[Any]] = [[] for _ in range(g.n)]
    for u, v in zip(g.tail, g.head, strict=True):
        if u != v:
            chosen.append(model.new_bool_var(""))
            at[u].append(chosen[-1])
            at[v].append(chosen[-1])
    for edges in at:
        model.add_at_most_one(edges)
    model.maximize(sum(chosen))
    status, solver = cpsat.run(model, seconds)
    return {"value": solver.value(sum(chosen))} if status == "optimal" else None
