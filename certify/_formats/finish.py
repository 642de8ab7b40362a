"""From a draft to a graph, with one line that says how the file was read."""

import re
import unicodedata
from array import array
from collections.abc import Hashable, Sequence
from operator import eq
from typing import Any

from certify._core.columns import NoValue
from certify._core.graph import Graph, Origin
from certify._core.words import count, printable
from certify._formats import direction
from certify._formats.attributes import named
from certify._formats.draft import MANY_EDGES, Draft
from certify._formats.options import Options
from certify._formats.source import GUESS
from certify._formats.vertices import Positions, as_integers, compact
from certify_checkers import exact, model
from certify_checkers.errors import InputError, show

_THOUSANDS = re.compile(r"\0\d{1,3}([,.']\d{3})+(?=\0)")
_EXPONENT = re.compile(r"\0(\d(\.\d+)?e[+-]?\d\d?)(?=\0)")


def finish(draft: Draft, options: Options, name: str) -> Graph:
    """Apply the options to a draft, which is used up."""
    draft.check_vertices()
    for column in (draft.attributes, draft.vertex_attributes):
        column.pack()
        column.decimal = options.decimal or column.decimal
    ids, labels = _names(draft)
    direction.settle(draft, options)
    implied = None if options.ignore_capacities else draft.capacity
    capacity = implied if options.capacity is None else options.capacity
    graph = model.Graph(
        len(ids),
        model.frozen(draft.tail),
        model.frozen(draft.head),
        draft.directed,
        _capacities(draft, capacity, options.default_capacity),
        None if options.length is None else draft.attributes.numbers(options.length, exact.weight),
    )
    origin = Origin(
        name,
        ids,
        draft.attributes,
        draft.vertex_attributes,
        question=draft.question or None,
        positions=_positions(draft, len(ids)),
        implied_capacities=implied is not None and options.capacity is None,
        named_lengths=options.length is not None,
        note=_note(draft, graph, options, capacity),
    )
    return Graph._of(graph, labels, origin)


def _capacities(
    draft: Draft, name: str | None, default: exact.Capacity | None
) -> tuple[exact.Capacity, ...] | None:
    if name is None:
        return None if default is None else (default,) * draft.m
    try:
        return draft.attributes.numbers(name, exact.capacity, default)
    except NoValue as error:
        advice = "give such edges one with --default-capacity (default_capacity=), as 1 or inf"
        raise InputError(f"{error}; {advice}") from None


def _positions(draft: Draft, n: int) -> Positions | None:
    """None if no two points differ, as when a writer puts every vertex at the origin."""
    if draft.xy == draft.xy[:2] * len(draft.placed):
        return None
    points = zip(draft.placed, draft.xy[0::2], draft.xy[1::2], strict=True)
    return Positions(n, (point for point in points if point[0] >= 0))


def _names(draft: Draft) -> tuple[Sequence[Hashable], list[str | int] | None]:
    """Ids and labels. Vertices go in the order of their declarations, or else of their numbers."""
    ids: Sequence[Any] = list(draft.index) if draft.numbered is None else draft.numbered
    order: Sequence[int] = range(len(ids))
    if draft.declared is not None:
        order = [v for v in draft.declared if v not in draft.boxes]
    is_declared, draft.declared = draft.declared is not None, None
    draft.index.clear()
    if draft.numbered is None:
        numbers = as_integers(ids) if draft.ids_are_text else None
        if not is_declared and numbers:
            order = sorted(order, key=numbers.__getitem__)
        elif not is_declared:
            draft.doubts += _look_alikes(ids)
        ids = compact(list(map((numbers or ids).__getitem__, order)))
        order = _renumber(draft, order)
    draft.vertex_attributes.order, draft.vertex_attributes.ids = order, ids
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


def _renumber(draft: Draft, order: Sequence[int]) -> Sequence[int]:
    """Put the vertices in this order, and return it in less memory."""
    if not draft.boxes and all(map(eq, order, range(len(order)))):
        return range(len(order))
    new = array("i", [-1]) * (len(order) + len(draft.boxes))
    for place, v in enumerate(order):
        new[v] = place
    draft.tail, draft.head, draft.placed = (
        array("i", map(new.__getitem__, old)) for old in (draft.tail, draft.head, draft.placed)
    )
    return array("i", order)


def _look_alikes(names: Sequence[Any]) -> list[str]:
    """A warning, if two names may be one vertex typed in two ways."""
    text = "\0".join(["", *map(str, names[:100_000]), ""])
    text = unicodedata.normalize("NFKC", text).casefold().replace(".0\0", "\0")
    text = _THOUSANDS.sub(lambda number: re.sub(r"[,.']", "", number[0]), text)
    text = _EXPONENT.sub(lambda number: f"\0{float(number[1]):.15g}", text)
    keys = [key.lstrip("0").rstrip(".,;:") for key in "".join(text.split()).split("\0")[1:-1]]
    seen: dict[str, object] = {}
    for key, name in zip(keys, names, strict=False) if len(set(keys)) < len(keys) else ():
        if (other := seen.setdefault(key, name)) != name:
            return [f"{show(other)} and {show(name)} are different vertices"]
    return []


def _note(draft: Draft, graph: model.Graph, options: Options, capacity: str | None) -> str:
    source, column = draft.source, draft.attributes
    form = f"{draft.title} in {source.encoding}" if source.encoding else draft.title
    kind = "directed" if graph.directed else "undirected"
    size = f"{count(graph.n, 'vertex', 'vertices')}, {count(graph.m, 'edge')}"
    size += _oddities(draft, options)
    parts = [f"read {source.name} as {form}: {kind}, {size}", *draft.remarks, *draft.notes]
    if column.lines and column.lines[-1] == source.open_line:
        draft.doubts.append(f"line {source.open_line} has no line break, so check that it is whole")
    if source.encoding == GUESS != options.encoding:
        draft.doubts.append("the text is not UTF-8; if names look wrong, give its --encoding")
    weights = {"capacities": capacity, "lengths": options.length}
    used = {role: column.resolve(name) for role, name in weights.items() if name is not None}
    parts += [f"{role} from {show(name)}" for role, name in used.items()]
    others = [*options.also_used, *(key for key in draft.question.values() if isinstance(key, str))]
    taken = {*used.values(), *(named(name, list(column.names)) for name in others)}
    if unused := [name for name in column.names if name not in taken]:
        more = f" and {len(unused) - 4} more" if len(unused) > 4 else ""
        parts.append(f"not used: {', '.join(map(show, unused[:4]))}{more}")
    parts += [f"warning: {doubt}" for doubt in draft.doubts]
    return printable("; ".join(parts).replace("UTF-8-sig", "UTF-8"))


def _oddities(draft: Draft, options: Options) -> str:
    """Such as " (6 parallel, 2 loops)"."""
    loops, pairs = _count_pairs(draft, draft.directed)
    found = [f"{draft.m - loops - pairs} parallel"] if pairs + loops < draft.m else []
    is_open = draft.if_mirrored == "ask" and options.mirrored is None and not draft.directed
    if found and is_open and (opposite := _count_pairs(draft, True)[1] - pairs):
        message = f"{count(opposite, 'pair')} of vertices joined in both orders"
        draft.doubts.append(f"{message}, as parallel edges: see --directed and --mirrored")
    if loops:
        found.append(count(loops, "loop"))
    return f" ({', '.join(found)})" if found else ""


def _count_pairs(draft: Draft, ordered: bool) -> tuple[int, int]:
    """The number of loops, and of the distinct pairs that other edges join."""
    if draft.m >= MANY_EDGES:
        from certify._formats import bulk

        return bulk.count_pairs(draft.tail, draft.head, ordered)
    ends = zip(draft.tail, draft.head, strict=True)
    pairs = {u << 32 | v if ordered or u < v else v << 32 | u for u, v in ends if u != v}
    return sum(map(eq, draft.tail, draft.head)), len(pairs)
