"""``certify.cut_tree``."""

from bisect import bisect_left
from collections.abc import Hashable
from functools import cached_property
from typing import Any, cast

from certify._core.asking import Asking
from certify._core.numbers import Value, public
from certify._core.result import Result
from certify._core.weights import EdgeValues
from certify._problems.cut_tree.tree import Tree
from certify_checkers import exact
from certify_checkers.errors import InputError
from certify_checkers.model import Json


class CutTreeResult(Result):
    """A Gomory–Hu tree, which holds the least cut of every pair of vertices."""

    @property
    def weights(self) -> list[Value]:
        """The weights of the tree's edges, sorted. The first is the edge connectivity."""
        return list(self._tree.weights)

    @property
    def tree(self) -> list[tuple[Any, Any, Value]]:
        """The tree's edges as `(u, v, weight)`, the lightest first."""
        tails, heads = (self._named(end) for end in zip(*self._tree.pairs, strict=True))
        return list(zip(tails, heads, self._tree.weights, strict=True))

    def between(self, u: Hashable, v: Hashable) -> Value:
        """The capacity of the least cut between two vertices, which is their maximum flow."""
        asking = Asking(self._graph)
        s, t = asking.vertex(u), asking.vertex(v)
        if s == t:
            raise InputError(f"no cut parts vertex {asking.quoted(s)} from itself")
        return self._tree.weights[self._tree.lightest_between(s, t)]

    def parts(self, k: Value) -> list[set[Any]]:
        """The k-edge-connected classes, which no cut below `k` splits. The largest is first."""
        try:
            least = public(exact.capacity(k))
        except InputError as error:
            raise InputError(f"k: {error}") from None
        parts = self._tree.parts(bisect_left(self._tree.weights, least))
        return [set(self._named(part)) for part in parts]

    def __repr__(self) -> str:
        lightest, heaviest = (self._answer["weights"][i] for i in (0, -1))
        return f"<certify.Result: cut-tree with weights from {lightest} to {heaviest}, certified>"

    @cached_property
    def _tree(self) -> Tree:
        return Tree(cast(Json, self._witness))


def cut_tree(
    graph: Any,
    *,
    capacity: EdgeValues | None = None,
    default_capacity: Value | str | None = None,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> CutTreeResult:
    """The least cut between every two vertices of an undirected graph, as one checked tree.

    >>> from certify import Graph
    >>> result = cut_tree(Graph(4, [(0, 1), (1, 2), (2, 0), (2, 3)]))
    >>> result.between(0, 1), result.between(0, 3), result.parts(2)
    (2, 1, [{0, 1, 2}, {3}])
    """
    asking = Asking(graph, capacity, default_capacity=default_capacity)
    return cast(CutTreeResult, asking.ask({"problem": "cut-tree"}, algorithm, time_limit))
