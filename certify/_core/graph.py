"""The public graph: a validated model, with what its owner calls things."""

from array import array
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple, Self

from certify._core.columns import Columns, NoValue
from certify._core.names import Names
from certify._core.numbers import Value, public
from certify._core.plain import as_list
from certify._core.plain import plain as plain
from certify._core.weights import Edges, EdgeValues
from certify_checkers import exact, keys, model
from certify_checkers.errors import InputError, show
from certify_checkers.exact import Number, to_json


class Origin(NamedTuple):
    """What a file, or another library's graph, says beyond vertices and edges."""

    name: str | None = None
    ids: Sequence[Hashable] | None = None  # distinct, one per vertex; best a `range` if it is one
    edges: Columns | None = None  # the edges' attributes
    vertices: Columns | None = None
    edge_keys: Sequence[Hashable] | None = None  # what tells parallel edges apart, in a multigraph
    # Keys of an instance that the file states, such as `source` or `terminals`, by vertex number.
    question: Mapping[str, Any] | None = None
    positions: Sequence[tuple[float, float] | None] | None = None  # x to the right, y upwards
    implied_capacities: bool = False  # the format defined them; the user did not ask for them
    note: str | None = None  # one line that says how the file was read
    implied_column: str | None = None  # holds the capacities, unless the caller uses it otherwise
    other_direction: str = ""  # how to read it as directed if it is not, or the other way round
    named_lengths: bool = False  # the caller named them, which asks for the shortest


class Graph:
    """An immutable multigraph on the vertices 0 to n-1. An edge's id is its position.

    Parallel edges and loops are allowed. `capacities` and `lengths` give one non-negative number
    per edge, and are read exactly: 0.1 is one tenth. A capacity may be `math.inf`. `labels`
    gives one name per vertex.

    >>> g = Graph(3, [(0, 1), (1, 2)], labels=["Lyon", "Bern", "Oslo"])
    >>> g.n, g.m, g.edges
    (3, 2, [(0, 1), (1, 2)])
    """

    _model: model.Graph
    _names: Names
    _origin: Origin

    def __init__(
        self,
        n: int,
        edges: Iterable[Sequence[int]],
        directed: bool = False,
        capacities: Iterable[Any] | None = None,
        lengths: Iterable[Any] | None = None,
        labels: Iterable[Hashable] | None = None,
    ) -> None:
        data = {
            "n": plain(n),
            "edges": as_list(edges),
            "directed": plain(directed),
            "capacities": as_list(capacities),
            "lengths": as_list(lengths),
        }
        try:
            graph = keys.read_graph(data)
        except InputError:  # perhaps only because the vertices are NumPy's integers
            graph = keys.read_graph({**data, "edges": plain(data["edges"], depth=2)})
        names = None if labels is None else _read_labels(labels, graph.n)
        if names is None or all(isinstance(name, str) or type(name) is int for name in names):
            self._adopt(graph, names, Origin())
        elif len(set(names)) == graph.n:  # tuples, say: they name the vertices as ids do
            self._adopt(graph, None, Origin(ids=names))
        else:
            raise InputError("labels other than strings and integers must be distinct")

    @classmethod
    def _of(cls, graph: model.Graph, labels: Sequence[str | int] | None, origin: Origin) -> Self:
        """Wrap a model that is already valid."""
        wrapped = cls.__new__(cls)
        wrapped._adopt(graph, labels, origin)
        return wrapped

    def _adopt(self, graph: model.Graph, labels: Sequence[Any] | None, origin: Origin) -> None:
        self._model = graph
        self._names = Names(graph.n, origin.ids, labels)
        self._origin = origin

    @property
    def n(self) -> int:
        """The number of vertices."""
        return self._model.n

    @property
    def m(self) -> int:
        """The number of edges."""
        return self._model.m

    @property
    def edges(self) -> list[tuple[int, int]]:
        """The edges, as pairs of vertex numbers."""
        return list(zip(self._model.tail, self._model.head, strict=True))

    @property
    def directed(self) -> bool:
        """Whether each edge runs only from its first vertex to its second."""
        return self._model.directed

    @property
    def capacities(self) -> list[Value] | None:
        """One `int`, `Fraction` or `math.inf` per edge, or None for 1 everywhere."""
        given = self._model.capacities
        return None if given is None else list(map(public, given))

    @property
    def lengths(self) -> list[Number] | None:
        """One `int` or `Fraction` per edge, or None for 1 everywhere."""
        return None if self._model.lengths is None else list(self._model.lengths)

    @property
    def labels(self) -> list[Hashable] | None:
        """Each vertex's label or, failing that, its id in the file; None if it has neither."""
        names = self._origin.ids if self._names.labels is None else self._names.labels
        return None if names is None else list(names)

    def __repr__(self) -> str:
        kind = "directed" if self.directed else "undirected"
        return f"<certify.Graph: {kind}, {self.n} vertices, {self.m} edges>"

    def __reduce__(self) -> tuple[Any, ...]:
        tail, head = array("i", self._model.tail), array("i", self._model.head)
        graph = self._model._replace(tail=tail, head=head)
        return _unpickle, (graph, self._names.labels, self._origin)

    def _with(self, **changes: Any) -> Self:
        """The same graph with other fields in its model or its origin."""
        of_model = {key: changes.pop(key) for key in model.Graph._fields if key in changes}
        changed = self.__new__(type(self))
        changed._model, changed._origin = (
            self._model._replace(**of_model),
            self._origin._replace(**changes),
        )
        changed._names = self._names
        return changed

    def _weighted(
        self,
        capacity: EdgeValues | None,
        length: EdgeValues | None,
        default_capacity: object = None,
    ) -> Self:
        """The same graph with the capacities and lengths that a caller gives."""
        graph = self
        if length is not None:
            graph = graph._with(
                lengths=Edges(self).numbers(length, exact.weight, "length"), named_lengths=True
            )
            if isinstance(length, str):
                graph = graph._with(implied_column=None)
        if capacity is None and default_capacity is not None and self._model.capacities is None:
            capacity = graph._origin.implied_column or [None] * self.m
        if capacity is None:
            return graph
        capacities = graph._capacities(capacity, default_capacity)
        return graph._with(capacities=capacities, implied_capacities=False, implied_column=None)

    def _with_implied_capacities(self) -> Self:
        """The same graph with a matrix's entries, say, as its capacities."""
        if self._origin.implied_column is None:
            return self
        capacities = self._capacities(self._origin.implied_column, None)
        return self._with(capacities=capacities, implied_capacities=True, implied_column=None)

    def _capacities(self, given: EdgeValues, default: object) -> tuple[exact.Capacity, ...]:
        try:
            fill = None if default is None else exact.capacity(default)
        except InputError as error:
            raise InputError(f"default_capacity: {error}") from None
        try:
            return Edges(self).numbers(given, exact.capacity, "capacity", fill)
        except NoValue as gap:
            if "default" in str(gap).rpartition(": ")[2]:
                raise
            raise InputError(
                f"{gap}; default_capacity= gives one to such edges, as math.inf or 1"
            ) from None

    def _without_capacities(self) -> Self:
        """The same graph with every edge counting once."""
        return self._with(capacities=None, implied_column=None)

    def _json(self) -> model.Json:
        """The keys of an instance that describe this graph."""
        g = self._model
        data = {
            "name": self._origin.name,
            "directed": g.directed or None,
            "n": g.n,
            "edges": [[u, v] for u, v in zip(g.tail, g.head, strict=True)],
            "capacities": None if g.capacities is None else list(map(to_json, g.capacities)),
            "lengths": None if g.lengths is None else list(map(to_json, g.lengths)),
            "labels": self._names.for_certificate(),
        }
        return {key: value for key, value in data.items() if value is not None}


def _unpickle(graph: model.Graph, labels: Sequence[str | int] | None, origin: Origin) -> Graph:
    tail, head = model.frozen(array("i", graph.tail)), model.frozen(array("i", graph.head))
    return Graph._of(graph._replace(tail=tail, head=head), labels, origin)


def _read_labels(labels: Iterable[Hashable], n: int) -> tuple[Any, ...]:
    names = tuple(map(plain, keys.listed(as_list(labels), "labels")))
    if len(names) != n:
        raise InputError(f"labels has {len(names)} entries for {n} vertices")
    for v, name in enumerate(names):
        if not isinstance(name, Hashable):
            raise InputError(f"labels[{v}] is {show(name)}, which cannot be a name")
    return names
