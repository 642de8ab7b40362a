"""Changes to an instance that keep it valid. Each leaves the original alone."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any

from certify_checkers.model import Json

WEIGHTS = ("capacities", "lengths")
ENDS = ("source", "target", "terminals", "pairs")


def terminals(instance: Json) -> set[int]:
    """The vertices that the question names."""
    found = set(chain.from_iterable(instance.get("pairs", ())))
    for ends in (instance.get(key, []) for key in ("source", "target", "terminals")):
        found.update(ends if isinstance(ends, list) else [ends])
    return found


def with_edges(instance: Json, ids: Iterable[int]) -> Json:
    """Only these edges, in this order."""
    kept = list(ids)
    lists = [key for key in ("edges", *WEIGHTS) if key in instance]
    return instance | {key: [instance[key][e] for e in kept] for key in lists}


def without_parallels(instance: Json) -> Json:
    """Only the first edge between any two ends."""
    first: dict[tuple[int, ...], int] = {}
    for e, ends in enumerate(instance["edges"]):
        first.setdefault(tuple(ends if instance.get("directed") else sorted(ends)), e)
    return with_edges(instance, first.values())


def renumbered(instance: Json, new: Sequence[int], n: int) -> Json:
    """Vertex `v` becomes `new[v]`, one of `n`."""

    def moved(ends: Any) -> Any:
        return new[ends] if isinstance(ends, int) else list(map(moved, ends))

    changed = {key: moved(instance[key]) for key in ("edges", *ENDS) if key in instance}
    return instance | changed | {"n": n}


def merged(instance: Json, u: int, v: int) -> Json | None:
    """Two vertices made one, less the edges between them. None if that spoils the question."""
    if u == v or instance["n"] <= 2 or {u, v} <= terminals(instance):
        return None
    u, v = sorted((u, v))
    others = (e for e, ends in enumerate(instance["edges"]) if set(ends) != {u, v})
    new = [u if w == v else w - (w > v) for w in range(instance["n"])]
    return renumbered(with_edges(instance, others), new, instance["n"] - 1)


def without_vertices(instance: Json, unwanted: Iterable[int]) -> Json:
    """Less these vertices and their edges, except that terminals and two vertices remain."""
    n = instance["n"]
    gone = set(sorted(set(unwanted) - terminals(instance))[: n - 2])
    others = (e for e, ends in enumerate(instance["edges"]) if gone.isdisjoint(ends))
    new = [0] * n
    for i, v in enumerate(v for v in range(n) if v not in gone):
        new[v] = i
    return renumbered(with_edges(instance, others), new, n - len(gone))


def without_isolated(instance: Json) -> Json:
    """Less the vertices that have no edge."""
    touched = chain.from_iterable(instance["edges"])
    return without_vertices(instance, set(range(instance["n"])).difference(touched))
