"""``certify.multiflow``."""

from collections.abc import Hashable, Iterable
from typing import Any, cast

from certify._core.asking import Asking
from certify._core.numbers import Value
from certify._core.result import ValuedResult
from certify._core.weights import EdgeValues
from certify._problems.t_paths.function import given_or_stated


def multiflow(
    graph: Any,
    terminals: Iterable[Hashable] | None = None,
    fractional: bool = False,
    *,
    capacity: EdgeValues | None = None,
    default_capacity: Value | str | None = None,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> ValuedResult:
    """The most flow between distinct terminals, in whole amounts unless `fractional`.

    Terminals that are left out are those that the graph's file names. The graph must be
    undirected. The value is `math.inf` if edges without a limit join two terminals. The time does
    not depend on the size of the capacities.

    >>> claw = [("a", "hub"), ("b", "hub"), ("c", "hub")]
    >>> multiflow(claw, ["a", "b", "c"], capacity=[3, 3, 3]).value
    4
    """
    asking = Asking(graph, capacity, default_capacity=default_capacity)
    question = {
        "problem": "multiflow",
        "terminals": given_or_stated(asking, terminals),
        "fractional": fractional,
    }
    return cast(ValuedResult, asking.ask(question, algorithm, time_limit))
