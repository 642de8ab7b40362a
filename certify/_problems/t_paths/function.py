"""``certify.t_paths``."""

from collections.abc import Hashable, Iterable
from typing import Any, cast

from certify._core.asking import Asking
from certify._core.result import ValuedResult
from certify._core.types import Disjoint
from certify_checkers.errors import InputError
from certify_checkers.model import Json


def t_paths(
    graph: Any,
    terminals: Iterable[Hashable] | None = None,
    disjoint: Disjoint = "edge",
    *,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> ValuedResult:
    """The most disjoint paths between distinct terminals, with Mader's bound as the proof.

    Vertex-disjoint paths share no edge and no inner vertex, but any number may end at a terminal.
    Terminals that are left out are those that the graph's file names. The graph must be
    undirected. A few searches of nearly linear time are usual, and one for each path is the worst.

    >>> from certify import Graph
    >>> star = Graph(5, [(0, 4), (1, 4), (2, 4), (3, 4)])
    >>> t_paths(star, range(4)).value, t_paths(star, range(4), "vertex").paths
    (2, [[0, 4, 1]])
    """
    asking = Asking(graph)
    question: Json = {"problem": "t-paths", "terminals": given_or_stated(asking, terminals)}
    if disjoint != "edge":
        question["disjoint"] = disjoint
    return cast(ValuedResult, asking.ask(question, algorithm, time_limit))


def given_or_stated(asking: Asking, terminals: Iterable[Hashable] | None) -> list[int]:
    """The caller's terminals, or else the file's."""
    if terminals is not None:
        return asking.vertices(terminals, "terminals")
    stated = asking.stated("terminals")
    if not stated:
        raise InputError(
            "no terminals are given, and the graph does not come from a file that names any"
        )
    return list(stated)
