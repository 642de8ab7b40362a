"""``certify.pendant_pair``."""

from typing import Any

from certify._core.asking import Asking
from certify._core.result import Result


def pendant_pair(
    graph: Any,
    disjoint: str = "vertex",
    *,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> Result:
    """Two vertices (`terminals`) joined by as many disjoint paths as the smaller of their degrees.

    The graph must be undirected. O(n + m).
    """
    question = {"problem": "pendant-pair", "disjoint": disjoint}
    return Asking(graph).ask(question, algorithm, time_limit)
