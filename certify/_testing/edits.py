"""Changes to an instance of any problem. Each leaves the original alone."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from itertools import chain
from typing import Any

from certify._problems.graphs import Keys, keys_of, present, renumbered, with_edges
from certify_checkers.model import Json


def keys(instance: Json) -> Keys:
    """How this instance's keys follow its graph."""
    return keys_of(instance["problem"])


def terminals(instance: Json) -> set[int]:
    """The vertices that the question names."""
    found, waiting = set(), [instance[key] for key in present(instance, keys(instance).vertices)]
    while waiting:
        ends = waiting.pop()
        if isinstance(ends, int):
            found.add(ends)
        else:
            waiting += ends
    return found


def amounts(instance: Json, only: Iterable[str] = ()) -> list[Any]:
    """The size of each finite capacity, supply and so on; or of those under some keys only."""
    columns = present(instance, only or keys(instance).amounts)
    return [abs(_number(x)) for key in columns for x in instance[key] if x != "inf"]


def has_floats(instance: Json) -> bool:
    """Whether any amount is a float."""
    return any(type(x) is float for x in amounts(instance))


def rescaled(instance: Json, change: Callable[[Any], Any]) -> Json:
    """With the size of each finite amount changed. Signs stay."""

    def changed(x: Any) -> Any:
        y = change(abs(_number(x))) * (-1 if _number(x) < 0 else 1)
        return y if not isinstance(y, Fraction) else y.numerator if y.denominator == 1 else str(y)

    columns = present(instance, keys(instance).amounts)
    return instance | {k: [x if x == "inf" else changed(x) for x in instance[k]] for k in columns}


def clipped(instance: Json, most: int) -> Json:
    """With no finite amount beyond `most`."""
    return rescaled(instance, lambda x: min(x, most))


def enlarged(instance: Json, top: int, choose: Callable[[], int] | None = None) -> Json:
    """With amounts in proportion, the largest being near `top`; or each chosen anew. Zeros stay."""
    most = max(amounts(instance), default=0) or 1
    return rescaled(instance, lambda x: x and (choose() if choose else x * (top // most)))


def _number(x: Any) -> Any:
    return Fraction(x) if isinstance(x, str) else x


def without(instance: Json, *unwanted: str) -> Json:
    """Less these keys."""
    return {key: value for key, value in instance.items() if key not in unwanted}


def without_loops(instance: Json) -> Json:
    """Only the edges between two vertices."""
    return with_edges(instance, (e for e, (u, v) in enumerate(instance["edges"]) if u != v))


def repeats(instance: Json) -> list[int]:
    """The edges that have the same ends as an earlier one."""
    first: dict[tuple[int, ...], int] = {}
    ends = map(
        tuple, instance["edges"] if instance.get("directed") else map(sorted, instance["edges"])
    )
    return [e for e, pair in enumerate(ends) if first.setdefault(pair, e) != e]


def without_parallels(instance: Json) -> Json:
    """Only the first edge between any two ends."""
    unwanted = set(repeats(instance))
    return with_edges(instance, (e for e in range(len(instance["edges"])) if e not in unwanted))


def with_copies(instance: Json, ids: Iterable[int], ends: Callable[[int, int], list[int]]) -> Json:
    """With a copy of each of these edges after it, whose ends are a function of its own."""
    order = sorted([*range(len(instance["edges"])), *ids])
    result = with_edges(instance, order)
    for e in range(1, len(order)):
        if order[e] == order[e - 1]:
            result["edges"][e] = ends(*instance["edges"][order[e]])
    return result


def subdivided(instance: Json, ids: Iterable[int]) -> Json:
    """With a new vertex in the middle of each of these edges."""
    n, m, chosen = instance["n"], len(instance["edges"]), list(ids)
    result = with_edges(without(instance, "labels"), [*range(m), *chosen])
    for i, e in enumerate(chosen):
        u, v = instance["edges"][e]
        result["edges"][e], result["edges"][m + i] = [u, n + i], [n + i, v]
    fillers = keys(instance).per_vertex
    for key in present(instance, fillers):
        result[key] = instance[key] + [fillers[key]] * len(chosen)
    return result | {"n": n + len(chosen)}


def merged(instance: Json, u: int, v: int) -> Json | None:
    """Two vertices made one, less the edges between them. None if that spoils the question."""
    if u == v or instance["n"] <= 2 or {u, v} <= terminals(instance):
        return None
    u, v = sorted((u, v))
    others = (e for e, ends in enumerate(instance["edges"]) if set(ends) != {u, v})
    new = [u if w == v else w - (w > v) for w in range(instance["n"])]
    return renumbered(with_edges(instance, others), new)


def without_vertices(instance: Json, unwanted: Iterable[int]) -> Json:
    """Less these vertices and their edges, except that terminals and two vertices remain."""
    n = instance["n"]
    gone = set(sorted(set(unwanted) - terminals(instance))[: max(0, n - 2)])
    others = (e for e, ends in enumerate(instance["edges"]) if gone.isdisjoint(ends))
    place = {v: i for i, v in enumerate(v for v in range(n) if v not in gone)}
    return renumbered(with_edges(instance, others), [place.get(v) for v in range(n)])


def without_isolated(instance: Json) -> Json:
    """Less the vertices that have no edge."""
    touched = chain.from_iterable(instance["edges"])
    return without_vertices(instance, set(range(instance["n"])).difference(touched))
