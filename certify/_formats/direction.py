"""Whether edges are arcs, and whether u v and v u are one edge or two."""

from array import array
from collections.abc import Iterable

from certify._core.words import count
from certify._formats.draft import MANY_EDGES, Draft
from certify._formats.options import Options
from certify_checkers.errors import InputError


def settle(draft: Draft, options: Options) -> None:
    """Make the draft wholly directed or wholly undirected, as the file and the options say."""
    if draft.m and len(draft.contrary) == draft.m:
        draft.directed, draft.contrary = not draft.directed, array("i")
    if draft.contrary and options.directed is None:
        raise draft.source.error(
            draft.attributes.lines[draft.contrary[0]],
            "the graph mixes directed and undirected edges; give --undirected to drop the "
            "directions, or --directed to make each undirected edge two opposite arcs",
        )
    if options.directed and draft.contrary:
        contrary = set(draft.contrary)
        _add_opposites(draft, [e for e in range(draft.m) if (e in contrary) == draft.directed])
    elif options.directed and draft.is_symmetric:
        _add_opposites(draft, range(draft.m))
    elif options.directed and not draft.directed:
        draft.remarks.append("each edge runs from its first end to its second")
    elif options.directed is False and (draft.directed or draft.contrary):
        draft.remarks.append("directions dropped")
        draft.if_mirrored = "merge" if draft.if_mirrored == "merge" else "ask"
    if options.directed is not None:
        draft.directed = options.directed
    if not draft.directed:
        _settle_mirrored(draft, options.mirrored)
    elif options.mirrored == "merge":
        raise InputError(f"{draft.source.name} is directed, so --mirrored needs --undirected")


def is_mirrored(draft: Draft) -> bool:
    """Whether there are edges, and each is listed as often one way as the other."""
    tail, head = draft.tail, draft.head
    if tail == head:
        return False
    if draft.m >= MANY_EDGES:
        from certify._formats import bulk

        return bulk.is_mirrored(tail, head)
    return sum(tail) == sum(head) and _sorted_arcs(tail, head) == _sorted_arcs(head, tail)


def _sorted_arcs(tail: Iterable[int], head: Iterable[int]) -> "array[int]":
    return array("q", sorted(u << 32 | v for u, v in zip(tail, head, strict=True)))


def _settle_mirrored(draft: Draft, choice: str | None) -> None:
    if choice is None and draft.if_mirrored != "keep" and is_mirrored(draft):
        choice = draft.if_mirrored
    if choice == "merge":
        _merge_opposites(draft)
    elif choice == "ask" and len({*draft.tail}) > 2:  # two vertices are a bundle of parallels
        raise InputError(
            f"{draft.source.name} lists every edge in both directions; give --mirrored merge to "
            "count each once, --mirrored keep for parallel edges, or --directed"
        )


def _merge_opposites(draft: Draft) -> None:
    tail, head = draft.tail, draft.head
    records, twins = array("i"), array("i")
    # The edges that still lack an opposite, as a ring per direction: from the newest to the oldest.
    newest: dict[int, int] = {}
    following = array("i")
    for record, (u, v) in enumerate(zip(tail, head, strict=True)):
        if u != v and (opposite := v << 32 | u) in newest:
            last = newest[opposite]
            oldest = following[last]
            twins[oldest], following[last] = record, following[oldest]
            if oldest == last:
                del newest[opposite]
            continue
        e = len(records)
        records.append(record)
        twins.append(record)
        following.append(e)
        last = newest.get(u << 32 | v, e)
        following[e], following[last] = following[last], e
        newest[u << 32 | v] = e
    if merged := draft.m - len(records):
        draft.remarks.append(f"{count(merged, 'edge')} listed in both directions, counted once")
        draft.tail, draft.head = (array("i", (ends[i] for i in records)) for ends in (tail, head))
        draft.attributes.kept, draft.attributes.twins = records, twins


def _add_opposites(draft: Draft, edges: Iterable[int]) -> None:
    doubled = array("i", (e for e in edges if draft.tail[e] != draft.head[e]))
    draft.attributes.kept = array("i", range(draft.m)) + doubled
    draft.tail.extend(draft.head[e] for e in doubled)
    draft.head.extend(draft.tail[e] for e in doubled)
    draft.remarks.append("each undirected edge became two opposite arcs")
