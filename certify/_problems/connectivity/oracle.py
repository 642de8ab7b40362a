"""Connectivity as an integer program: give each vertex a side, and pay for what lies between."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import product
from math import lcm

from certify._problems import cpsat
from certify_checkers.connectivity.question import Connectivity
from certify_checkers.exact import INF, Capacity, Number, to_json
from certify_checkers.model import Graph, Json

_MOST_VERTICES = 13  # for trying every cut

Cut = tuple[Capacity, Sequence[bool]]  # its capacity, and whether each vertex is on its side


def solve(instance: Connectivity, seconds: float) -> Json | None:
    """The exact connectivity, as both bounds if the instance is `approximate`."""
    g = instance.graph
    if instance.disjoint == "vertex":
        found: Capacity | None = _least_separator(g, seconds)
    else:
        found, _ = least_cut(g, range(g.n), seconds) or (None, None)
    if found is None:
        return None
    keys = ("at_least", "at_most") if instance.approximate else ("value",)
    return dict.fromkeys(keys, to_json(found if instance.k is None else min(found, instance.k)))


def _arcs(g: Graph) -> list[tuple[int, int]]:
    forwards = list(zip(g.tail, g.head, strict=True))
    return forwards if g.directed else forwards + [(v, u) for u, v in forwards]


def least_cut(g: Graph, among: Sequence[int], seconds: float) -> Cut | None:
    """The least edge cut that has some of `among` on each side, or None if that is undecided."""
    capacities = (g.capacities or (1,) * g.m) * (1 if g.directed else 2)  # of each arc
    finite = [capacity for capacity in capacities if capacity is not INF]
    unit = lcm(*(capacity.denominator for capacity in finite))
    if sum(finite) * unit > cpsat.LARGEST:
        return _try_every_cut(g, among, capacities)
    model = cpsat.new_model()
    inside = [model.new_bool_var("") for _ in range(g.n)]
    model.add_bool_or([inside[v] for v in among])
    model.add_bool_or([~inside[v] for v in among])
    if not g.directed:
        model.add(inside[among[0]] == 1)
    costs = []
    for (u, v), capacity in zip(_arcs(g), capacities, strict=True):
        if capacity is INF:
            model.add_bool_or([~inside[u], inside[v]])
        else:
            is_cut = model.new_bool_var("")
            model.add_bool_or([~inside[u], inside[v], is_cut])
            costs.append(int(capacity * unit) * is_cut)
    model.minimize(sum(costs))
    status, solver = cpsat.run(model, seconds)
    if status == "infeasible":  # every cut is infinite, so any will do
        return INF, [v == among[0] for v in range(g.n)]
    if status == "undecided":
        return None
    return Fraction(solver.value(sum(costs)), unit), [solver.boolean_value(x) for x in inside]


def _try_every_cut(g: Graph, among: Sequence[int], capacities: tuple[Capacity, ...]) -> Cut | None:
    """For capacities beyond CP-SAT's integers."""
    if g.n > _MOST_VERTICES:
        return None
    arcs = list(zip(_arcs(g), capacities, strict=True))
    return min(
        (sum(capacity for (u, v), capacity in arcs if inside[u] and not inside[v]), inside)
        for inside in product((False, True), repeat=g.n)
        if len({inside[v] for v in among}) == 2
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
