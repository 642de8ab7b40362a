"""A maximal adjacency ordering that is built once, and then answers questions about paths."""

from collections.abc import Callable, Hashable, Iterable
from functools import partial
from typing import Any

from certify._core.asking import Asking
from certify._core.graph import plain
from certify._core.result import Result
from certify._core.types import Disjoint
from certify._problems.row import Algorithm
from certify_checkers.errors import InputError, show
from certify_checkers.model import Json
from certify_solvers.connectivity.forest_paths import forest_paths
from certify_solvers.connectivity.matching_ends import (
    End,
    guaranteed,
    loose_ends,
    matching_ends,
    roots,
)
from certify_solvers.connectivity.orderings import forests_of
from certify_solvers.vectors import to_list

_Names = Hashable | Iterable[Hashable]


class AdjacencyOrdering:
    """An order of the vertices in which each has the most edges to those before it.

    It splits the edges into forests, and two vertices that share a tree of the k-th forest are
    joined by k disjoint paths. Building it takes O(n + m), and so does each query. The graph must
    be undirected and without capacities. If `disjoint` is "vertex", parallel edges count once.

    >>> from certify import Graph
    >>> ordering = AdjacencyOrdering(Graph(4, [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)]))
    >>> ordering.order, ordering.guaranteed(1, 3)
    ([0, 2, 3, 1], 2)
    >>> ordering.paths(1, 3).paths
    [[1, 0, 3], [1, 2, 3]]
    """

    def __init__(self, graph: Any, disjoint: Disjoint = "vertex") -> None:
        asking = Asking(graph)
        self._graph = asking.graph
        self._name = self._graph._names.namer(asking.style)
        self._disjoint = disjoint
        model = self._graph._model
        if disjoint not in ("edge", "vertex"):
            raise InputError(f"disjoint must be 'edge' or 'vertex', not {show(disjoint)}")
        if model.directed:
            raise InputError("an ordering needs an undirected graph, but this one is directed")
        if model.n < 2:
            raise InputError(f"an ordering needs at least two vertices, but there are {model.n}")
        if model.capacities is not None:
            if not self._graph._origin.implied_capacities:
                raise InputError("capacities do not apply to an ordering; ask `menger` for a flow")
            self._graph = self._graph._without_capacities()
        self._forests = forests_of(model, disjoint)

    @property
    def order(self) -> list[Hashable]:
        """The vertices, from first to last."""
        return list(map(self._name, to_list(self._forests.order)))

    @property
    def forests(self) -> list[list[int]]:
        """The edge ids of each forest. Loops are in none, nor are parallels that do not count."""
        return self._forests.edges()

    def guaranteed(self, source: _Names, target: _Names) -> int:
        """How many paths `paths` finds between these ends. The graph may well have more."""
        return guaranteed(self._forests, *self._ends(Asking(self._graph), source, target))

    def paths(self, source: _Names, target: _Names, k: int | None = None) -> Result:
        """`k` disjoint paths, by default all that are `guaranteed`, as `menger` gives with `k`.

        For vertex-disjoint paths either end may be a list, of which each vertex ends at most one
        path: a fan, or paths between two sets.
        """
        asking, forests = Asking(self._graph), self._forests
        s, t = self._ends(asking, source, target)
        count = _at_most(k, guaranteed(forests, s, t), "between these ends")
        if self._disjoint == "edge" and isinstance(s, int) and isinstance(t, int):
            name, find = "forest-paths", partial(forest_paths, forests, s, t, count)
        else:
            name, find = "matching-ends", partial(matching_ends, forests, s, t, count)
        return self._checked(asking, s, t, count, name, find)

    def loose_ends(self, source: Hashable, k: int | None = None) -> Result:
        """A fan of `k` vertex-disjoint paths from `source` to the roots of its first `k` trees.

        A tree's root is its earliest vertex. By default `k` is the number of earlier neighbours.
        """
        if self._disjoint != "vertex":
            raise InputError("loose_ends needs an ordering built with disjoint='vertex'")
        asking, forests = Asking(self._graph), self._forests
        s = asking.vertex(source)
        name, most = asking.quoted(s), forests.left_degree(int(forests.position[s]))
        if most == 0:
            raise InputError(f"{name} has no earlier neighbour; `certify.menger` finds any fan")
        count = _at_most(k, most, f"from {name} to the roots of its trees")
        if count == 0:
            raise InputError("k must be at least 1, so that the fan has a root to end at")
        find = partial(loose_ends, forests, s, count)
        return self._checked(asking, s, roots(forests, s, count), count, "loose-ends", find)

    def __repr__(self) -> str:
        return f"<certify.AdjacencyOrdering: {self._graph.n} vertices, {self._disjoint}-disjoint>"

    def __reduce__(self) -> tuple[Any, ...]:
        """The forests are compiled objects, but the same graph always gives the same ones."""
        return type(self), (self._graph, self._disjoint)

    def _ends(self, asking: Asking, source: _Names, target: _Names) -> tuple[End, End]:
        s, t = asking.end(source, "source"), asking.end(target, "target")
        sources, targets = ([end] if isinstance(end, int) else end for end in (s, t))
        if not sources or not targets:
            raise InputError(f"{'target' if sources else 'source'} is an empty list")
        if self._disjoint == "edge" and list in (type(s), type(t)):
            raise InputError("the forests hold edge-disjoint paths for pairs only; try `menger`")
        both = set(sources).intersection(targets)
        if both and int in (type(s), type(t)):
            raise InputError(f"vertex {asking.quoted(min(both))} is both a source and a target")
        return s, t

    def _checked(
        self, asking: Asking, s: End, t: End, k: int, name: str, find: Callable[[], list[Json]]
    ) -> Result:
        algorithm: Algorithm[Any] = Algorithm(
            name,
            "Preißer and Schmidt",
            "O(n + m)",
            "k paths",
            lambda instance: ({"value": k}, {"paths": find()}),
        )
        question = {"problem": "menger", "disjoint": self._disjoint, "source": s, "target": t}
        return asking.ask({**question, "k": k}, algorithm, None)


def _at_most(k: object, most: int, where: str) -> int:
    """The number of paths to find."""
    wanted = most if k is None else plain(k)
    if type(wanted) is not int or wanted < 0:
        raise InputError(f"k must be a non-negative integer, not {show(k)}")
    if wanted > most:
        raise InputError(
            f"k is {show(wanted)}, but this ordering guarantees {most} {where}; "
            "`certify.menger` finds all that there are"
        )
    return wanted
