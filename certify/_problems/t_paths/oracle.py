"""T-paths and free multiflows as an integer program: one commodity for each terminal.

Vertex-disjoint paths bring at most one unit into each inner vertex. A fractional multiflow is
solved in half units, since some optimum is half-integral (Lovász; Cherkassky).
"""

from fractions import Fraction
from itertools import product
from math import lcm
from typing import Any

from certify._problems import cpsat
from certify_checkers.exact import INF, to_json
from certify_checkers.model import Json
from certify_checkers.t_paths.question import TPaths

_MOST_SUBPARTITIONS = 20_000  # for trying them all

_Edge = tuple[int, int, int]  # two ends and a positive capacity


def solve(instance: TPaths, seconds: float) -> Json | None:
    """The greatest total amount on paths between distinct terminals."""
    edges, unit, plenty = _whole_edges(instance)
    if sum(capacity for _, _, capacity in edges) * len(instance.terminals) > cpsat.LARGEST:
        return try_every_subpartition(instance)
    model = cpsat.new_model()
    place = {t: i for i, t in enumerate(instance.terminals)}
    loads: list[list[Any]] = [[] for _ in edges]
    entering: list[list[Any]] = [[] for _ in range(instance.graph.n)]
    sent = []
    for i, source in enumerate(instance.terminals[:-1]):  # to any later terminal
        balance: list[list[Any]] = [[] for _ in range(instance.graph.n)]
        for load, (u, v, capacity) in zip(loads, edges, strict=True):
            for a, b in ((u, v), (v, u)):
                if place.get(a, i) == i and place.get(b, i + 1) > i:
                    load.append(model.new_int_var(0, capacity, ""))
                    balance[a].append(load[-1])
                    balance[b].append(-load[-1])
                    entering[b].append(load[-1])
        for v, terms in enumerate(balance):
            if terms and v not in place:
                model.add(sum(terms) == 0)
        sent += balance[source]
    for load, (_, _, capacity) in zip(loads, edges, strict=True):
        model.add(sum(load) <= capacity)
    for v, terms in enumerate(entering):
        if instance.disjoint == "vertex" and v not in place:
            model.add(sum(terms) <= 1)
    model.maximize(sum(sent))
    status, solver = cpsat.run(model, seconds)
    return _answer(solver.value(sum(sent)), unit, plenty) if status == "optimal" else None


def try_every_subpartition(instance: TPaths, most: int = _MOST_SUBPARTITIONS) -> Json | None:
    """The least of Mader's edge bounds, for any capacities; None if there are over `most`."""
    edges, unit, plenty = _whole_edges(instance)
    owner: dict[int, int | None] = {t: t for t in instance.terminals}
    inner = sorted({end for u, v, _ in edges for end in (u, v)} - owner.keys())
    if (len(owner) + 1) ** min(len(inner), most.bit_length()) > most:
        return None
    least = min(
        _bound(edges, {**owner, **dict(zip(inner, choice, strict=True))})
        for choice in product((*owner, None), repeat=len(inner))
    )
    return _answer(least, unit, plenty)


def _answer(units: int, unit: int, plenty: int) -> Json:
    return {"value": to_json(INF if units >= plenty else Fraction(units, unit))}


def _bound(edges: list[_Edge], owner: dict[int, int | None]) -> int:
    """Each path needs a unit between two sets, or two units around a component outside them."""
    component = {v: frozenset([v]) for v, terminal in owner.items() if terminal is None}
    for u, v, _ in edges:
        if u in component and v in component:
            merged = component[u] | component[v]
            component.update(dict.fromkeys(merged, merged))
    between, around = 0, dict.fromkeys(component.values(), 0)
    for u, v, capacity in edges:
        if (u in component) != (v in component):
            around[component[u if u in component else v]] += capacity
        elif owner[u] != owner[v]:
            between += capacity
    return between + sum(capacity // 2 for capacity in around.values())


def _whole_edges(instance: TPaths) -> tuple[list[_Edge], int, int]:
    """The edges that a path can use, with whole capacities, and how many of those units make 1.

    Infinity becomes `plenty`, the third result: so much that only an unbounded flow reaches it.
    """
    g = instance.graph
    capacities = g.capacities or (1,) * g.m
    finite = [c for c in capacities if c is not INF]
    unit = lcm(*(c.denominator for c in finite)) * (2 if instance.fractional else 1)
    plenty = int(sum(finite) * unit) + 2
    edges = zip(g.tail, g.head, capacities, strict=True)
    whole = [(u, v, plenty if c is INF else int(c * unit)) for u, v, c in edges if u != v and c]
    return whole, unit, plenty
