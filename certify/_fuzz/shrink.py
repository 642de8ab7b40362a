"""Make a failing instance small, by steps that know what a graph is.

Each step offers instances that are smaller or tidier than the one given, so shrinking ends. It
ends at an instance from which no vertex or edge can be removed, no edge contracted and no number
lowered, or else when its budget of trials is spent.
"""

import json
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import combinations, islice

from certify._fuzz import edits
from certify._problems.forgeries import edited
from certify._problems.graphs import AWKWARD_NUMBERS
from certify_checkers.model import Json

_MOST_TRIALS = 3000
_FEW_VERTICES = 12  # among which every two are tried as one


def shrink(instance: Json, fails: Callable[[Json], bool]) -> Json:
    """The smallest instance found that still `fails`."""
    tried = {json.dumps(instance)}

    def first_failing(candidates: Iterator[Json | None], start: int) -> tuple[int, Json] | None:
        for i, candidate in islice(enumerate(candidates), start, None):
            key = json.dumps(candidate)
            if candidate is not None and key not in tried and len(tried) <= _MOST_TRIALS:
                tried.add(key)
                if fails(candidate):
                    return i, candidate
        return None

    before = None
    while instance != before:
        before = instance
        for step in _STEPS:
            refused = 0  # after a success, a step goes on from where it was
            while found := first_failing(step(instance), refused):
                refused, instance = found
    return instance


def _fewer_edges(instance: Json) -> Iterator[Json]:
    """Without a run of edges: all of them, then halves, quarters and so on."""
    m = size = len(instance["edges"])
    while size:
        for start in range(0, m, size):
            yield edits.with_edges(instance, [*range(start), *range(start + size, m)])
        size //= 2


def _fewer_vertices(instance: Json) -> Iterator[Json]:
    yield edits.without_isolated(instance)
    for v in range(instance["n"]):
        yield edits.without_vertices(instance, [v])


def _contractions(instance: Json) -> Iterator[Json | None]:
    for u, v in instance["edges"]:
        yield edits.merged(instance, u, v)


def _mergers(instance: Json) -> Iterator[Json | None]:
    if instance["n"] <= _FEW_VERTICES:
        for u, v in combinations(range(instance["n"]), 2):
            yield edits.merged(instance, u, v)


def _simple_contractions(instance: Json) -> Iterator[Json]:
    """For solvers that take no parallel edges. A loop may have to make up for the lost degree."""
    for u, v in instance["edges"]:
        if smaller := edits.merged(instance, u, v):
            yield edits.without_parallels(smaller)
            if not instance.keys() & edits.WEIGHTS:
                looped = [*smaller["edges"], [min(u, v)] * 2]
                yield edits.without_parallels(smaller | {"edges": looped})


def _fewer_ends(instance: Json) -> Iterator[Json]:
    for key in edits.ENDS:
        ends = instance.get(key)
        if isinstance(ends, list) and len(ends) > (2 if key == "terminals" else 1):
            for i in range(len(ends)):
                yield instance | {key: ends[:i] + ends[i + 1 :]}


def _smaller_numbers(instance: Json) -> Iterator[Json]:
    for k in range(instance.get("k", 0)):
        yield instance | {"k": k}
    for key in edits.WEIGHTS:
        for e, weight in enumerate(instance.get(key, ())):
            for smaller in _below(Fraction(weight)):
                yield edited(instance, key, e, smaller)


def _below(x: Fraction) -> Iterator[int]:
    """Plain numbers first, then the limits of machine numbers, then ever closer to `x`."""
    whole = int(x)
    closer = (whole - (whole >> shift) for shift in range(1, whole.bit_length()))
    if x != 1:  # a weight of 1 is plainer than one of 0
        yield from (y for y in (1, 0, 2, 3, *AWKWARD_NUMBERS, *closer, whole) if y < x)


def _tidier(instance: Json) -> Iterator[Json]:
    """With the terminals numbered first, and with the edges in order."""
    named = edits.terminals(instance)
    order = sorted(
        range(instance["n"]), key=lambda v: (v not in named, v != instance.get("source"))
    )
    yield edits.renumbered(instance, [order.index(v) for v in range(len(order))], len(order))
    if not instance["directed"]:
        yield instance | {"edges": [sorted(edge) for edge in instance["edges"]]}
    edges = instance["edges"]
    yield edits.with_edges(instance, sorted(range(len(edges)), key=edges.__getitem__))
    if "terminals" in instance:
        yield instance | {"terminals": sorted(instance["terminals"])}


_STEPS: tuple[Callable[[Json], Iterator[Json | None]], ...] = (
    _fewer_edges,
    _fewer_vertices,
    _contractions,
    _fewer_ends,
    _mergers,
    _simple_contractions,
    _smaller_numbers,
    _tidier,
)
