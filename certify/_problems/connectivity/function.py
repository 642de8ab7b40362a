"""``certify.connectivity``."""

from typing import Any

from certify._core.asking import Asking
from certify._core.result import Result


def connectivity(
    graph: Any,
    disjoint: str = "edge",
    approximate: bool = False,
    *,
    capacity: str | None = None,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> Result:
    """The edge or vertex connectivity: a cut, and a proof that no cut is smaller.

    For a digraph it is strong connectivity. With `approximate`, the result has `at_least` and
    `at_most`, within a factor of two. The graph needs two vertices.
    """
    question = {"problem": "connectivity", "disjoint": disjoint, "approximate": approximate}
    return Asking(graph, capacity).ask(question, algorithm, time_limit)
