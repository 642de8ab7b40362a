"""``certify.t_paths``."""

from collections.abc import Hashable, Iterable
from typing import Any

from certify._core.asking import Asking
from certify._core.result import Result


def t_paths(
    graph: Any,
    terminals: Iterable[Hashable],
    *,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> Result:
    """The most edge-disjoint paths between distinct terminals, with Mader's bound as the proof.

    The graph must be undirected. O(n m^2) at worst.
    """
    asking = Asking(graph)
    question = {"problem": "t-paths", "terminals": asking.vertices(terminals, "terminals")}
    return asking.ask(question, algorithm, time_limit)
