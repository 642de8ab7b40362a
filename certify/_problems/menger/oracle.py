"""Menger's problem as an integer program: paths are units of flow that fit the capacities."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import product
from math import lcm, prod
from typing import Any

from certify._problems import cpsat
from certify_checkers.exact import INF, Capacity, Number, to_json
from certify_checkers.menger.question import Menger
from certify_checkers.model import Json

_MOST_CUTS = 2**12  # for trying every one


def solve(instance: Menger, seconds: float) -> Json | None:
    """The most paths and, with `shortest`, their least total length."""
    g = instance.graph
    given = [*(g.capacities or (1,) * g.m), *_vertex_limits(instance)]
    capacities, unit = _whole(given)
    lengths, length_unit = _whole(g.lengths if g.lengths and instance.shortest else (1,) * g.m)
    # More than any cut without an infinite part, so only an unbounded flow can reach it.
    plenty = sum(filter(None, capacities)) + 1
    most = plenty if instance.k is None else instance.k * unit
    if None not in capacities[: g.m]:
        most = min(most, plenty)
    if max(plenty, most) * (g.m + 1) * max([1, *filter(None, lengths)]) > cpsat.LARGEST:
        return None if instance.shortest else _try_every_cut(instance)

    model = cpsat.new_model()
    arriving: list[list[Any]] = [[] for _ in range(g.n)]
    leaving: list[list[Any]] = [[] for _ in range(g.n)]
    costs = []
    for u, v, capacity, length in zip(g.tail, g.head, capacities, lengths, strict=False):
        uses, room = [], most if capacity is None else capacity
        for a, b in [(u, v)] if g.directed else [(u, v), (v, u)]:
            uses.append(model.new_int_var(0, room, ""))
            leaving[a].append(uses[-1])
            arriving[b].append(uses[-1])
        model.add(sum(uses) <= room)
        costs.append((length or 0) * sum(uses))
    starting = {s: model.new_int_var(0, most, "") for s in instance.sources}
    ending = {t: model.new_int_var(0, most, "") for t in instance.targets}
    for v, limit in enumerate(capacities[g.m :]):
        visits = sum(arriving[v]) + starting.get(v, 0)
        model.add(visits == sum(leaving[v]) + ending.get(v, 0))
        if limit is not None:
            model.add(visits <= limit)
    paths = sum(starting.values())
    model.add(paths <= most)

    model.maximize(paths)
    status, solver = cpsat.run(model, seconds)
    if status != "optimal":
        return None
    if instance.k is None and solver.value(paths) == plenty:
        return {"value": "inf"}
    answer = {"value": to_json(Fraction(solver.value(paths), unit))}
    if instance.shortest:
        model.add(paths == solver.value(paths))
        model.minimize(sum(costs))
        status, solver = cpsat.run(model, seconds)
        if status != "optimal":
            return None
        answer["length"] = to_json(Fraction(solver.value(sum(costs)), unit * length_unit))
    return answer


def _vertex_limits(instance: Menger) -> Sequence[Capacity]:
    if instance.vertex_capacities is not None:
        return instance.vertex_capacities
    by_vertex, shared = instance.disjoint == "vertex", instance.shared_ends
    return [1 if by_vertex and v not in shared else INF for v in range(instance.graph.n)]


def _whole(numbers: Sequence[Capacity]) -> tuple[list[int | None], int]:
    """The numbers in a common unit, with None for infinity, and how many units make 1."""
    unit = lcm(*(x.denominator for x in numbers if x is not INF))
    return [None if x is INF else int(x * unit) for x in numbers], unit


def _try_every_cut(instance: Menger) -> Json | None:
    """For capacities beyond CP-SAT's integers: the least of all cuts, by max-flow min-cut."""
    g, limits = instance.graph, _vertex_limits(instance)
    places = [
        ["near"] * (v not in instance.targets)
        + ["far"] * (v not in instance.sources)
        + ["removed"] * (limits[v] is not INF)
        for v in range(g.n)
    ]
    if prod(map(len, places)) > _MOST_CUTS:
        return None
    edges = list(zip(g.tail, g.head, g.capacities or (1,) * g.m, strict=True))
    edges += [] if g.directed else [(v, u, capacity) for u, v, capacity in edges]
    least: Capacity = INF if instance.k is None else instance.k
    for place in product(*places):
        parts = [capacity for u, v, capacity in edges if (place[u], place[v]) == ("near", "far")]
        parts += [limit for limit, where in zip(limits, place, strict=True) if where == "removed"]
        if INF not in parts:
            size: Number = sum(x for x in parts if x is not INF)
            least = size if least is INF else min(least, size)
    return {"value": to_json(least)}
