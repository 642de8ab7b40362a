"""Menger's problem as an integer program: paths are units of flow that fit the capacities."""

from fractions import Fraction
from itertools import product
from math import lcm
from typing import Any

from certify._problems import cpsat
from certify_checkers.exact import Number, to_json
from certify_checkers.menger.question import Menger
from certify_checkers.model import Json

_MOST_FREE_VERTICES = 12  # for trying every cut


def solve(instance: Menger, seconds: float) -> Json | None:
    """The most paths and, with `shortest`, their least total length."""
    g = instance.graph
    capacities, unit = _whole(g.finite_capacities())
    lengths, length_unit = _whole(g.lengths if g.lengths and instance.shortest else (1,) * g.m)
    if sum(capacities) * max([1, *lengths]) > cpsat.LARGEST:
        return None if instance.shortest else _try_every_cut(instance)

    model = cpsat.new_model()
    arriving: list[list[Any]] = [[] for _ in range(g.n)]
    leaving: list[list[Any]] = [[] for _ in range(g.n)]
    costs = []
    for u, v, capacity, length in zip(g.tail, g.head, capacities, lengths, strict=True):
        uses = []
        for a, b in [(u, v)] if g.directed else [(u, v), (v, u)]:
            uses.append(model.new_int_var(0, capacity, ""))
            leaving[a].append(uses[-1])
            arriving[b].append(uses[-1])
        model.add(sum(uses) <= capacity)
        costs.append(length * sum(uses))
    most = sum(capacities) + g.n
    starting = {s: model.new_int_var(0, most, "") for s in instance.sources}
    ending = {t: model.new_int_var(0, most, "") for t in instance.targets}
    for v in range(g.n):
        visits = sum(arriving[v]) + starting.get(v, 0)
        model.add(visits == sum(leaving[v]) + ending.get(v, 0))
        if instance.disjoint == "vertex" and v not in instance.shared_ends:
            model.add(visits <= 1)
    paths = sum(starting.values())
    if instance.k is not None:
        model.add(paths <= min(instance.k * unit, most))

    model.maximize(paths)
    status, solver = cpsat.run(model, seconds)
    if status != "optimal":
        return None
    answer = {"value": to_json(Fraction(solver.value(paths), unit))}
    if instance.shortest:
        model.add(paths == solver.value(paths))
        model.minimize(sum(costs))
        status, solver = cpsat.run(model, seconds)
        if status != "optimal":
            return None
        answer["length"] = to_json(Fraction(solver.value(sum(costs)), unit * length_unit))
    return answer


def _whole(numbers: tuple[Number, ...]) -> tuple[list[int], int]:
    unit = lcm(*(x.denominator for x in numbers))
    return [int(x * unit) for x in numbers], unit


def _try_every_cut(instance: Menger) -> Json | None:
    """For capacities beyond CP-SAT's integers: the least of all cuts, by max-flow min-cut."""
    g = instance.graph
    free = sorted(set(range(g.n)) - set(instance.sources) - set(instance.targets))
    if len(free) > _MOST_FREE_VERTICES:
        return None
    sizes: list[Number] = [] if instance.k is None else [instance.k]
    for choice in product((False, True), repeat=len(free)):
        side = {*instance.sources, *(v for v, inside in zip(free, choice, strict=True) if inside)}
        sizes.append(
            sum(
                capacity
                for u, v, capacity in zip(g.tail, g.head, g.finite_capacities(), strict=True)
                if (u in side) != (v in side) and (u in side or not g.directed)
            )
        )
    return {"value": to_json(min(sizes))}
