"""From a draft to a graph, with one line that says how the file was read."""

import re
import unicodedata
from array import array
from collections.abc import Hashable, Sequence
from itertools import groupby
from operator import eq
from typing import Any

from certify._core.graph import Graph, Origin
from certify._core.words import count, printable
from certify._formats import direction
from certify._formats.draft import Draft
from certify._formats.options import Options
from certify._formats.vertices import as_integers, compact
from certify_checkers import exact, model
from certify_checkers.errors import show

_THOUSANDS = re.compile(r"\d{1,3}([,.']\d{3})+")


def finish(draft: Draft, options: Options, name: str) -> Graph:
    """Apply the options to a draft, which is used up."""
    draft.check_vertices()
    column = draft.attributes
    column.pack()
    if options.decimal:
        column.decimal = options.decimal
    ids, labels = _names(draft)
    direction.settle(draft, options)
    is_implied = draft.has_capacities and options.capacity is None and not options.ignore_capacities
    capacity = "weight" if is_implied else options.capacity
    graph = model.Graph(
        len(ids),
        model.frozen(draft.tail),
        model.frozen(draft.head),
        draft.directed,
        None if capacity is None else column.numbers(capacity, exact.capacity),
        None if options.length is None else column.numbers(options.length, exact.weight),
    )
    note = _note(draft, graph, options, capacity)
    origin = Origin(
        name,
        ids,
        column,
        positions=draft.positions.or_none(),
        implied_capacities=is_implied,
        note=note,
    )
    return Graph._of(graph, labels, origin)


def _names(draft: Draft) -> tuple[Sequence[Hashable], list[str | int] | None]:
    """Ids and labels. Vertices go in the order of their declarations, or else of their numbers."""
    ids: Sequence[Any] = list(draft.index) if draft.numbered is None else draft.numbered
    order: Sequence[int] = range(len(ids))
    if draft.declared is not None:
        order = [v for v in draft.declared if v not in draft.boxes]
    is_declared, draft.declared = draft.declared is not None, None
    draft.index.clear()
    if draft.positions:
        draft.positions.grow(len(ids))
    if draft.numbered is None:
        numbers = as_integers(ids) if draft.ids_are_text else None
        if not is_declared and numbers:
            order = sorted(order, key=numbers.__getitem__)
        elif not is_declared:
            draft.remarks += _look_alikes(ids)
        ids = compact(list(map((numbers or ids).__getitem__, order)))
        _renumber(draft, order)
    if not draft.labels:
        return ids, None
    labels = [draft.labels.get(v) or str(name) for v, name in zip(order, ids, strict=True)]
    if all(map(eq, labels, map(str, ids))):
        return ids, None
    numbers = as_integers(labels) if isinstance(ids, range) else None
    if numbers and len(draft.labels) == len(set(numbers)) == len(ids):
        draft.remarks.append("vertices go by their labels, which are all numbers")
        return compact(numbers), None
    return ids, list(labels)


def _renumber(draft: Draft, order: Sequence[int]) -> None:
    if not draft.boxes and all(map(eq, order, range(len(order)))):
        return
    new = array("i", [0]) * (len(order) + len(draft.boxes))
    for place, v in enumerate(order):
        new[v] = place
    draft.tail = array("i", map(new.__getitem__, draft.tail))
    draft.head = array("i", map(new.__getitem__, draft.head))
    if draft.positions:
        draft.positions = draft.positions.of(order)


def _look_alikes(names: Sequence[Any]) -> list[str]:
    """A warning, if two names may be one vertex typed in two ways."""
    seen: dict[str, object] = {}
    for name in names[:100_000]:
        text = unicodedata.normalize("NFKC", str(name)).casefold().removesuffix(".0")
        if text[:1].isdecimal() and _THOUSANDS.fullmatch(text):
            text = re.sub(r"\D", "", text)
        other = seen.setdefault("".join(text.split()).lstrip("0").rstrip(".,;:"), name)
        if other != name:
            return [f"{show(other)} and {show(name)} are different vertices"]
    return []


def _note(draft: Draft, graph: model.Graph, options: Options, capacity: str | None) -> str:
    source, column = draft.source, draft.attributes
    form = f"{draft.title} in {source.encoding}" if source.encoding else draft.title
    kind = "directed" if graph.directed else "undirected"
    size = f"{count(graph.n, 'vertex', 'vertices')}, {count(graph.m, 'edge')}"
    size += _oddities(graph, draft.if_mirrored == "ask" and options.mirrored is None)
    parts = [f"read {source.name} as {form}: {kind}, {size}", *draft.remarks]
    if column.lines and column.lines[-1] == source.open_line:
        parts.append(f"line {source.open_line} has no line break, so check that it is whole")
    weights = {"capacities": capacity, "lengths": options.length}
    used = {role: column.resolve(name) for role, name in weights.items() if name is not None}
    parts += [f"{role} from {show(name)}" for role, name in used.items()]
    if unused := [name for name in column.names if name not in used.values()]:
        more = f" and {len(unused) - 4} more" if len(unused) > 4 else ""
        parts.append(f"not used: {', '.join(map(show, unused[:4]))}{more}")
    return printable("; ".join(parts).replace("UTF-8-sig", "UTF-8"))


def _oddities(graph: model.Graph, may_be_mirrored: bool) -> str:
    """Such as " (6 parallel, 2 loops)"."""
    loops = sum(map(eq, graph.tail, graph.head))
    pairs = _distinct_pairs(graph, graph.directed)
    found = [f"{graph.m - loops - pairs} parallel"] if pairs + loops < graph.m else []
    if found and may_be_mirrored and (opposite := _distinct_pairs(graph, True) - pairs):
        found[0] += f", {opposite} of them the other way round: see --directed and --mirrored"
    if loops:
        found.append(count(loops, "loop"))
    return f" ({', '.join(found)})" if found else ""


def _distinct_pairs(graph: model.Graph, ordered: bool) -> int:
    n, ends = graph.n, zip(graph.tail, graph.head, strict=True)
    pairs = sorted(u * n + v if ordered or u < v else v * n + u for u, v in ends if u != v)
    return sum(1 for _ in groupby(pairs))  # a set would take twice the memory
