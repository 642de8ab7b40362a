"""``certify.disjoint_paths``."""

from collections.abc import Hashable, Iterable
from typing import Any

from certify._core.asking import Asking
from certify._core.result import Result


def disjoint_paths(
    graph: Any,
    pairs: Iterable[Iterable[Hashable]],
    disjoint: str = "edge",
    *,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> Result:
    """Disjoint paths that join each pair (s, t), or a proof that there are none.

    Polynomial for two pairs in an undirected graph or a DAG, and linear for three pairs in an
    Eulerian instance. Anything else may reach CP-SAT, whose "no" is not `certified`.
    """
    asking = Asking(graph)
    question = {"problem": "paths", "disjoint": disjoint, "pairs": asking.pairs(pairs)}
    return asking.ask(question, algorithm, time_limit)
