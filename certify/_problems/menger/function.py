"""``certify.menger``."""

from collections.abc import Hashable, Iterable
from typing import Any, cast

from certify._core.asking import Asking
from certify._core.result import ValuedResult
from certify._core.types import Disjoint
from certify._core.weights import EdgeValues
from certify_checkers.errors import InputError


def menger(
    graph: Any,
    source: Hashable | Iterable[Hashable],
    target: Hashable | Iterable[Hashable],
    disjoint: Disjoint = "edge",
    *,
    k: int | None = None,
    shortest: bool = False,
    capacity: EdgeValues | None = None,
    length: EdgeValues | None = None,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> ValuedResult:
    """The most edge- or vertex-disjoint paths from source to target, and a cut of that size.

    Either end may be a list; each of its vertices then ends at most one vertex-disjoint path.
    `k` stops at that many paths. `shortest` takes paths of least total length. Under capacities
    the value is a maximum flow. O(m) per path, and O(m^1.5) at most without capacities.

    >>> from certify import Graph
    >>> kite = Graph(4, [(0, 1), (0, 1), (1, 2), (1, 3), (2, 3)])
    >>> menger(kite, 0, 3).value, menger(kite, 0, 3, "vertex").cut
    (2, [1])
    """
    asking = Asking(graph, capacity, length)
    ends = asking.end(source, "source"), asking.end(target, "target")
    sources, targets = (set(end) if isinstance(end, list) else {end} for end in ends)
    may_overlap = disjoint == "vertex" and all(isinstance(end, list) for end in ends)
    if sources & targets and not may_overlap:
        name = asking.quoted(min(sources & targets))
        raise InputError(f"vertex {name} is both a source and a target")
    question = {"problem": "menger", "disjoint": disjoint, "source": ends[0], "target": ends[1]}
    result = asking.ask({**question, "k": k, "shortest": shortest}, algorithm, time_limit)
    return cast(ValuedResult, result)
