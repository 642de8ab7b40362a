"""Connectivity as an integer program: give each vertex a side, and pay for what lies between."""

from fractions import Fraction
from itertools import product
from math import lcm

from certify._problems import cpsat
from certify_checkers.connectivity.question import Connectivity
from certify_checkers.exact import Number, to_json
from certify_checkers.model import Graph, Json

_MOST_VERTICES = 13  # for trying every cut


def solve(instance: Connectivity, seconds: float) -> Json | None:
    """The exact connectivity, as both bounds if the instance is `approximate`."""
    least_cut = _least_separator if instance.disjoint == "vertex" else _least_edge_cut
    found = least_cut(instance.graph, seconds)
    if found is None:
        return None
    keys = ("at_least", "at_most") if instance.approximate else ("value",)
    return dict.fromkeys(keys, to_json(found))


def _arcs(g: Graph) -> list[tuple[int, int]]:
    forwards = list(zip(g.tail, g.head, strict=True))
    return forwards if g.directed else forwards + [(v, u) for u, v in forwards]


def _least_edge_cut(g: Graph, seconds: float) -> Number | None:
    capacities = g.finite_capacities() * (1 if g.directed else 2)  # of each arc
    unit = lcm(*(capacity.denominator for capacity in capacities))
    if sum(capacities) * unit > cpsat.LARGEST:
        return _try_every_cut(g, capacities)
    model = cpsat.new_model()
    inside = [model.new_bool_var("") for _ in range(g.n)]
    model.add_bool_or(inside)
    model.add_bool_or([~x for x in inside])
    if not g.directed:
        model.add(inside[0] == 1)
    costs = []
    for (u, v), capacity in zip(_arcs(g), capacities, strict=True):
        is_cut = model.new_bool_var("")
        model.add_bool_or([~inside[u], inside[v], is_cut])
        costs.append(int(capacity * unit) * is_cut)
    model.minimize(sum(costs))
    status, solver = cpsat.run(model, seconds)
    return Fraction(solver.value(sum(costs)), unit) if status == "optimal" else None


def _try_every_cut(g: Graph, capacities: tuple[Number, ...]) -> Number | None:
    """For capacities beyond CP-SAT's integers."""
    if g.n > _MOST_VERTICES:
        return None
    arcs = list(zip(_arcs(g), capacities, strict=True))
    return min(
        sum(capacity for (u, v), capacity in arcs if inside[u] and not inside[v])
        for inside in product((False, True), repeat=g.n)
        if any(inside) and not all(inside)
    )


def _least_separator(g: Graph, seconds: float) -> Number | None:
    model = cpsat.new_model()
    near, far = ([model.new_bool_var("") for _ in range(g.n)] for _ in range(2))
    model.add_bool_or(near)
    model.add_bool_or(far)
    for u, v in sorted({*_arcs(g), *((v, v) for v in range(g.n))}):
        model.add_bool_or([~near[u], ~far[v]])
    removed = g.n - sum(near) - sum(far)
    model.minimize(removed)
    status, solver = cpsat.run(model, seconds)
    if status == "infeasible":
        return g.n - 1
    return int(solver.value(removed)) if status == "optimal" else None
