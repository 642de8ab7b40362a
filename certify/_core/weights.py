"""The ways in which a caller gives a value to each edge, or to each vertex.

It may be the name of an attribute, a sequence, a mapping, or a function of `(u, v, attributes)`
for an edge and of `(v, attributes)` for a vertex.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Mapping, Set
from itertools import repeat
from typing import TYPE_CHECKING, Any

from certify._core.columns import Columns, Reader, exact_numbers
from certify._core.plain import as_list
from certify_checkers.errors import InputError, show
from certify_checkers.exact import Amount

if TYPE_CHECKING:
    from certify._core.graph import Graph

EdgeValues = str | Iterable[Any] | Callable[[Any, Any, Any], Any]
VertexValues = str | Iterable[Any] | Callable[[Any, Any], Any]


class Entries(ABC):
    """A graph's edges, or its vertices, as the things to which values are given."""

    noun: str
    plural: str

    def __init__(self, graph: "Graph", count: int, columns: Columns | None) -> None:
        self._graph, self._count, self._columns = graph, count, columns
        self._name = graph._names.namer(graph._names.default_style)

    def numbers(
        self, given: Any, read: Reader[Amount], what: str, default: Amount | None = None
    ) -> tuple[Amount, ...]:
        """An exact number for each. `what` is the caller's word for them."""
        if isinstance(given, str):
            return self._named(given).numbers(given, read, default)
        return exact_numbers(self.values(given, what), read, default, what, self._place)

    def values(self, given: Any, what: str) -> list[Any]:
        """A value for each, or None where the caller gave none."""
        if isinstance(given, str):
            return self._named(given).values(given)
        if isinstance(given, Mapping):
            return self._looked_up(given, what)
        if callable(given):
            records = self._columns.records() if self._columns else repeat({}, self._count)
            return [given(*self._names(i), record) for i, record in enumerate(records)]
        if not isinstance(given, Iterable) or isinstance(given, (bytes, Set)):
            raise InputError(
                f"{what} must be the name of an attribute, a list or a function, not {show(given)}"
            )
        values = list(as_list(given))
        if len(values) != self._count:
            raise InputError(f"{what} has {len(values)} entries for {self._count} {self.plural}")
        return values

    def _named(self, name: str) -> Columns:
        if self._columns is None:
            raise InputError(f"the graph has no {self.noun} attribute {show(name)}")
        return self._columns

    @abstractmethod
    def _names(self, i: int) -> tuple[Hashable, ...]:
        """The caller's name for a vertex, or for each end of an edge."""

    @abstractmethod
    def _place(self, i: int) -> str:
        """How a message names it."""

    @abstractmethod
    def _looked_up(self, given: Mapping[Any, Any], what: str) -> list[Any]:
        """The values of a mapping, in order."""


class Edges(Entries):
    """A mapping's keys are (u, v), or (u, v, key) in a NetworkX multigraph."""

    noun, plural = "edge", "edges"

    def __init__(self, graph: "Graph") -> None:
        super().__init__(graph, graph.m, graph._origin.edges)

    def _names(self, i: int) -> tuple[Hashable, ...]:
        return self._name(self._graph._model.tail[i]), self._name(self._graph._model.head[i])

    def _place(self, i: int) -> str:
        return f"edge ({', '.join(map(show, self._names(i)))})"

    def _looked_up(self, given: Mapping[Any, Any], what: str) -> list[Any]:
        keys, values, unused = self._graph._origin.edge_keys, [], dict.fromkeys(given)
        for e in range(self._count):
            ways = [self._names(e), self._names(e)[::-1]][: 1 if self._graph.directed else 2]
            names = [
                name
                for name in [*((*way, keys[e]) for way in ways if keys), *ways]
                if name in given
            ]
            values.append(given[names[0]] if names else None)
            if any(given[name] != values[-1] for name in names if len(name) == len(names[0])):
                raise InputError(
                    f"{what} has different values for the two ways of {self._place(e)}"
                )
            for name in names:
                unused.pop(name, None)
        if unused:
            raise InputError(f"{what} names {show(next(iter(unused)))}, which is no edge")
        return values


class Vertices(Entries):
    """A mapping's keys are the vertices' names. So is the index of a pandas series."""

    noun, plural = "vertex", "vertices"

    def __init__(self, graph: "Graph") -> None:
        super().__init__(graph, graph.n, graph._origin.vertices)

    def values(self, given: Any, what: str) -> list[Any]:
        return super().values(given.to_dict() if hasattr(given, "to_dict") else given, what)

    def _names(self, i: int) -> tuple[Hashable, ...]:
        return (self._name(i),)

    def _place(self, i: int) -> str:
        return f"vertex {show(self._name(i))}"

    def _looked_up(self, given: Mapping[Any, Any], what: str) -> list[Any]:
        values: list[Any] = [None] * self._count
        for name, value in given.items():
            try:
                v = self._graph._names.find(name)[0]
            except InputError as error:
                raise InputError(f"{what}: {error}") from None
            if values[v] is not None:
                raise InputError(f"{what} names {self._place(v)} twice")
            values[v] = value
        return values
