"""``certify.pendant_pair``."""

from typing import Any, cast

from certify._core.asking import Asking
from certify._core.result import ValuedResult
from certify._core.types import Disjoint


def pendant_pair(
    graph: Any,
    disjoint: Disjoint = "vertex",
    *,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> ValuedResult:
    """Two vertices (`terminals`) joined by as many disjoint paths as the smaller of their degrees.

    The graph must be undirected. O(n + m).
    """
    question = {"problem": "pendant-pair", "disjoint": disjoint}
    return cast(ValuedResult, Asking(graph).ask(question, algorithm, time_limit))
