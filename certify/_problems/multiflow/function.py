"""``certify.multiflow``."""

from collections.abc import Hashable, Iterable
from typing import Any

from certify._core.asking import Asking
from certify._core.result import Result


def multiflow(
    graph: Any,
    terminals: Iterable[Hashable],
    fractional: bool = False,
    *,
    capacity: str | None = None,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> Result:
    """The most flow between distinct terminals, in whole amounts unless `fractional`.

    The graph must be undirected. The time does not depend on the size of the capacities.
    """
    asking = Asking(graph, capacity)
    question = {"problem": "multiflow", "terminals": asking.vertices(terminals, "terminals")}
    return asking.ask({**question, "fractional": fractional}, algorithm, time_limit)
