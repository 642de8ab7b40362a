"""``certify.menger``."""

from collections.abc import Hashable, Iterable
from typing import Any, cast

from certify._core.asking import Asking
from certify._core.numbers import Value
from certify._core.result import ValuedResult
from certify._core.types import Disjoint
from certify._core.weights import EdgeValues, VertexValues
from certify_checkers import exact
from certify_checkers.errors import InputError
from certify_checkers.model import Json


def menger(
    graph: Any,
    source: Hashable | Iterable[Hashable] = None,
    target: Hashable | Iterable[Hashable] = None,
    disjoint: Disjoint = "edge",
    *,
    k: int | None = None,
    shortest: bool | None = None,
    capacity: EdgeValues | None = None,
    length: EdgeValues | None = None,
    default_capacity: Value | str | None = None,
    vertex_capacity: VertexValues | None = None,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> ValuedResult:
    """The most edge- or vertex-disjoint paths from source to target, and a cut of that size.

    Either end may be a list; each of its vertices then ends at most one vertex-disjoint path.
    Ends that are left out are those that the graph's file names. `k` stops at that many paths.
    `shortest` takes paths of least total length, and is the default if a `length` is named.
    O(m) per path, and O(m^1.5) at most without capacities.

    Under capacities the value is a maximum flow, and may be `math.inf`. `vertex_capacity` limits
    what passes through, starts at or ends at each vertex that has one; if `disjoint` is "vertex",
    the edges then have no limit, so the cut is the cheapest set of vertices.

    >>> from certify import Graph
    >>> kite = Graph(4, [(0, 1), (0, 1), (1, 2), (1, 3), (2, 3)])
    >>> menger(kite, 0, 3).value, menger(kite, 0, 3, "vertex").cut
    (2, [1])
    """
    asking = Asking(graph, capacity, length, default_capacity)
    ends = _end(asking, source, "source"), _end(asking, target, "target")
    sources, targets = (set(end) if isinstance(end, list) else {end} for end in ends)
    may_overlap = disjoint == "vertex" and all(isinstance(end, list) for end in ends)
    if sources & targets and not (may_overlap and vertex_capacity is None):
        name = asking.quoted(min(sources & targets))
        raise InputError(f"vertex {name} is both a source and a target")
    if shortest is None:
        shortest = asking.graph._origin.named_lengths and _minimises_length(algorithm)
    question: Json = {
        "problem": "menger",
        "disjoint": disjoint,
        "source": ends[0],
        "target": ends[1],
    }
    question |= {"k": k, "shortest": shortest}
    if vertex_capacity is not None:
        limits = asking.vertex_numbers(
            vertex_capacity, exact.capacity, "vertex_capacity", exact.INF
        )
        question["vertex_capacities"] = list(map(exact.to_json, limits))
    return cast(ValuedResult, asking.ask(question, algorithm, time_limit))


def _end(asking: Asking, names: object, key: str) -> int | list[int]:
    if names is not None:
        return asking.end(names, key)
    stated: int | list[int] | None = asking.stated(key)
    if stated is None:
        raise InputError(
            f"no {key} is given, and the graph does not come from a file that names one"
        )
    return stated


def _minimises_length(algorithm: str | None) -> bool:
    from certify._problems.menger.row import MAXIMUM_FLOWS

    return all(a.name != algorithm for a in MAXIMUM_FLOWS)
