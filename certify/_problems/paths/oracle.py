"""Disjoint paths as an integer program: each pair sends one unit of its own commodity."""

from typing import Any

from certify._problems import cpsat
from certify_checkers.model import Json
from certify_checkers.paths.question import Paths


def solve(instance: Paths, seconds: float) -> Json | None:
    """Whether disjoint paths join all the pairs."""
    g, model = instance.graph, cpsat.new_model()
    terminals = {end for pair in instance.pairs for end in pair}
    on_edge: list[list[Any]] = [[] for _ in range(g.m)]
    passing: list[list[Any]] = [[] for _ in range(g.n)]
    holders = [[model.new_bool_var("") for _ in instance.pairs] for _ in instance.groups]
    holders_of: list[list[list[Any]]] = [[] for _ in range(g.m)]  # of each group of an edge
    for group, holder in zip(instance.groups, holders, strict=True):
        model.add_at_most_one(holder)
        for e in group:
            holders_of[e].append(holder)
    for i, (s, t) in enumerate(instance.pairs):
        arriving: list[list[Any]] = [[] for _ in range(g.n)]
        leaving: list[list[Any]] = [[] for _ in range(g.n)]
        for e, (u, v) in enumerate(zip(g.tail, g.head, strict=True)):
            for a, b in [(u, v)] if g.directed else [(u, v), (v, u)]:
                if a not in (b, t) and b != s:
                    use = model.new_bool_var("")
                    for uses in (on_edge[e], leaving[a], arriving[b]):
                        uses.append(use)
                    for holder in holders_of[e]:
                        model.add(use <= holder[i])
        for v in range(g.n):
            model.add(sum(leaving[v]) - sum(arriving[v]) == (v == s) - (v == t))
            if v != t:
                passing[v] += arriving[v]
    for uses in on_edge:
        model.add_at_most_one(uses)
    if instance.disjoint == "vertex":
        for v in range(g.n):
            model.add(sum(passing[v]) <= (0 if v in terminals else 1))
    status, _ = cpsat.run(model, seconds)
    return None if status == "undecided" else {"feasible": status == "optimal"}
