"""``certify.connectivity``."""

from typing import Any, Literal, overload

from certify._core.asking import Asking
from certify._core.numbers import Value
from certify._core.result import Result, ValuedResult
from certify._core.types import Disjoint
from certify._core.weights import EdgeValues


@overload
def connectivity(
    graph: Any,
    disjoint: Disjoint = ...,
    approximate: Literal[False] = ...,
    *,
    k: int | None = ...,
    capacity: EdgeValues | None = ...,
    default_capacity: Value | str | None = ...,
    algorithm: str | None = ...,
    time_limit: float | None = ...,
) -> ValuedResult: ...
@overload
def connectivity(
    graph: Any,
    disjoint: Disjoint = ...,
    approximate: bool = ...,
    *,
    k: int | None = ...,
    capacity: EdgeValues | None = ...,
    default_capacity: Value | str | None = ...,
    algorithm: str | None = ...,
    time_limit: float | None = ...,
) -> Result: ...
def connectivity(
    graph: Any,
    disjoint: Disjoint = "edge",
    approximate: bool = False,
    *,
    k: int | None = None,
    capacity: EdgeValues | None = None,
    default_capacity: Value | str | None = None,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> Result:
    """The edge or vertex connectivity: a cut, and a proof that no cut is smaller.

    For a digraph it is strong connectivity. `k` stops at that much, so the value is `k` if the
    graph is k-connected. With `approximate`, the result has `at_least` and `at_most`, within a
    factor of two. The graph needs two vertices. If no cut is finite, the value is `math.inf`.

    >>> from certify import Graph
    >>> paw = Graph(4, [(0, 1), (1, 2), (2, 0), (2, 3)])
    >>> connectivity(paw, k=2).value, connectivity(paw).sides
    (1, ({3}, {0, 1, 2}))
    """
    asking = Asking(graph, capacity, default_capacity=default_capacity)
    question = {"problem": "connectivity", "disjoint": disjoint, "approximate": approximate, "k": k}
    return asking.ask(question, algorithm, time_limit)
