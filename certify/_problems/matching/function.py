"""``certify.matching``."""

from collections.abc import Hashable
from functools import cached_property
from typing import Any, cast

from certify._core.asking import Asking
from certify._core.numbers import Value
from certify._core.result import Result
from certify_checkers.model import Json


class MatchingResult(Result):
    """A maximum matching."""

    @property
    def value(self) -> int:
        """The number of matched pairs."""
        return int(self._answer["value"])

    @property
    def matching(self) -> list[tuple[Hashable, Hashable]]:
        """The matched pairs."""
        g, edges = self._instance.graph, cast(Json, self._witness)["edges"]
        tails, heads = (self._named([end[e] for e in edges]) for end in (g.tail, g.head))
        return list(zip(tails, heads, strict=True))

    @cached_property
    def _loads(self) -> dict[tuple[int, bool], Value]:
        """As a `flow`, each matched edge carries 1. That tells which of parallel edges it is."""
        return {(e, False): 1 for e in cast(Json, self._witness)["edges"]}

    @property
    def cover(self) -> list[Hashable] | None:
        """König's cover: the fewest vertices that touch every edge but the loops.

        It is None if the proof needs more than a cover, which `hopcroft-karp`'s never does.
        """
        witness = cast(Json, self._witness)
        return None if witness["parts"] else self._named(witness["removed"])


def matching(
    graph: Any, *, algorithm: str | None = None, time_limit: float | None = None
) -> MatchingResult:
    """The most edges of which no two share a vertex, with a Tutte–Berge set as the proof.

    The graph must be undirected. O(m √n) if it is bipartite, and otherwise O(n m log n) at worst.

    >>> matching([("Ann", "cook"), ("Bo", "cook"), ("Ann", "drive")]).matching
    [('Ann', 'drive'), ('Bo', 'cook')]
    """
    return cast(MatchingResult, Asking(graph).ask({"problem": "matching"}, algorithm, time_limit))
