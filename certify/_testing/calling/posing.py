"""From an instance to the names and numbers that a subject is given."""

import math
from collections.abc import Collection, Sequence
from itertools import chain
from typing import Any

from certify._testing.calling.dialect import Inexpressible, Is, Posed, Style
from certify._testing.calling.replies import number
from certify_checkers.model import Json

MOST_DENSE = 6000  # vertices of a matrix


def machine(x: Any) -> int | float:
    """A number of an instance or an answer, as a subject would hold it."""
    x = x if isinstance(x, float) else number(x)
    return x if type(x) is int else float(x)


def posed(
    instance: Json,
    style: Style,
    columns: Sequence[Sequence[Any]] = (),
    groups: Sequence[Sequence[int]] = (),
    needed: Collection[int] = (),
    repeats_count: bool = True,
) -> Posed:
    """Name the vertices, in the order of `groups` if that is given, and merge what must be merged.

    Each edge gets its capacity and its entry in each of `columns`. A form that shows no vertex
    without an edge leaves those out, so it cannot ask about one that is `needed`.
    """
    n, ends, directed = instance["n"], instance["edges"], bool(instance.get("directed"))
    if Is.DENSE in style.marks and n > MOST_DENSE:
        raise Inexpressible(f"it takes a matrix, which is built for up to {MOST_DENSE:,} vertices")
    groups = groups or [range(n)]
    if Is.COMPLETE not in style.marks:
        touched = set(chain.from_iterable(ends))
        if not touched or not touched.issuperset(needed):
            raise Inexpressible("it takes only edges, which cannot show a vertex that has none")
        groups = [[v for v in group if v in touched] for group in groups]
    names = _names(instance, style, groups)
    capacities = instance.get("capacities") or [1] * len(ends)
    numbers = [[x if type(x) is int else machine(x) for x in xs] for xs in (capacities, *columns)]
    floats = {x for xs in numbers for x in xs if type(x) is float}
    if Is.WHOLE in style.marks and floats - {math.inf}:
        raise Inexpressible("it takes only whole numbers")
    if Is.FINITE in style.marks and math.inf in floats:
        raise Inexpressible("it cannot take an edge without a limit")
    rows = list(zip(ends, *numbers, strict=True))
    if Is.MERGED in style.marks:
        may_add = "capacities" in instance or Is.SUMMED in style.marks
        may_add &= not columns
        rows = _merged(rows, directed, repeats_count, may_add)
    edges = [(names[u], names[v], *x) for (u, v), *x in rows]
    vertices = [names[v] for v in chain(*groups)]
    q = Posed(n=len(vertices), vertices=vertices, names=names, directed=directed, edges=edges)
    q.size, q.network = q.n + (style.numbering.first or 0), [edge[:3] for edge in edges]
    if Is.BOTH_WAYS in style.marks:
        q.edges = q.arcs = q.arcs
    return q


def between_ends(instance: Json, style: Style, columns: Sequence[Sequence[Any]] = ()) -> Posed:
    """With `s` and `t`. A subject that is told neither gets them as the first and last vertex."""
    s, t = instance["source"], instance["target"]
    order = [s, *(v for v in range(instance["n"]) if v not in (s, t)), t]
    q = posed(instance, style, columns, () if "source" in style.roles else [order], (s, t))
    q.s, q.t = q.names[s], q.names[t]
    return q


def expect_value(q: Posed, answer: Json) -> None:
    """For a problem whose answer is one number."""
    q.value = machine(answer["value"])
    if q.value == math.inf:
        raise Inexpressible("the answer is infinite")


def _names(instance: Json, style: Style, groups: Sequence[Sequence[int]]) -> list[Any]:
    labels, (_, _, first, apart) = instance.get("labels"), style.numbering
    if labels is not None and not (style.has_labels and len(set(labels)) == instance["n"]):
        labels = None
    names: list[Any] = [None] * instance["n"]
    for group in groups if apart else [[*chain(*groups)]]:
        for place, v in enumerate(group, first or 0):
            names[v] = labels[v] if labels else f"v{v}" if first is None else place
    return names


def _merged(rows: list[Any], directed: bool, repeats_count: bool, may_add: bool) -> list[Any]:
    """One edge for each set of parallel ones, if that leaves the answer alone."""
    kept: dict[tuple[int, int], Any] = {}
    for row in rows:
        u, v = row[0]
        key = (u, v) if directed or u < v else (v, u)
        if key not in kept:
            kept[key] = row
        elif may_add:
            kept[key] = (kept[key][0], kept[key][1] + row[1])
        elif repeats_count and u != v:
            raise Inexpressible("it cannot take parallel edges")
    return list(kept.values())


def trial(edges: str, columns: Sequence[str] = (), **keys: Any) -> Json:
    """An instance from text such as "0 1 7, 1 2 9": ends, and then entries of the named columns."""
    rows = [[int(x) for x in edge.split()] for edge in edges.split(",")]
    keys |= {key: [row[i] for row in rows] for i, key in enumerate(columns, 2) if key}
    n = max(max(row[:2]) for row in rows) + 1
    return {"n": n, "edges": [row[:2] for row in rows], **keys}
