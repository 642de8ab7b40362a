"""From a caller's graph and names to a validated instance."""

from collections.abc import Iterable
from dataclasses import fields
from typing import Any

from certify._core.columns import Reader
from certify._core.names import Style
from certify._core.plain import plain
from certify._core.result import Result
from certify._core.solving import solve_checked
from certify._core.weights import Edges, EdgeValues, VertexValues, Vertices
from certify._formats.objects import as_graph
from certify._problems.row import Algorithm
from certify_checkers.errors import InputError, show
from certify_checkers.exact import Amount
from certify_checkers.instance import read_question
from certify_checkers.model import Json
from certify_checkers.problems import QUESTIONS


class Asking:
    """Collects one question about a graph, remembering how the caller names vertices."""

    def __init__(
        self,
        graph: Any,
        capacity: EdgeValues | None = None,
        length: EdgeValues | None = None,
        default_capacity: object = None,
    ) -> None:
        self.graph = as_graph(graph)._weighted(capacity, length, default_capacity)
        self._styles: list[Style] = []
        self._stated: list[str] = []

    def edge_numbers(
        self, given: EdgeValues, read: Reader[Amount], what: str, default: Amount | None = None
    ) -> tuple[Amount, ...]:
        """A number for each edge. `what` is the caller's word for them, such as "cost"."""
        if isinstance(given, str):  # the one column of a matrix, say, has found its use
            self.graph = self.graph._with(implied_column=None)
        return Edges(self.graph).numbers(given, read, what, default)

    def vertex_numbers(
        self, given: VertexValues, read: Reader[Amount], what: str, default: Amount | None = None
    ) -> tuple[Amount, ...]:
        """A number for each vertex."""
        return Vertices(self.graph).numbers(given, read, what, default)

    def edge_values(self, given: EdgeValues, what: str) -> list[Any]:
        """A value of any kind for each edge, or None where it has none."""
        return Edges(self.graph).values(given, what)

    def stated(self, key: str) -> Any:
        """What the graph's file gives for a key, with vertices by number, or None.

        The result then says that this came from the file.
        """
        value = (self.graph._origin.question or {}).get(key)
        if value is not None:
            self._stated.append(key.replace("_", " "))
        return value

    def vertex(self, name: Any) -> int:
        """The vertex with this id or label, or the one that an igraph `Vertex` stands for."""
        if type(name).__module__ == "igraph" and 0 <= getattr(name, "index", -1) < self.graph.n:
            return int(name.index)
        v, style = self.graph._names.find(name)
        self._styles.append(style)
        return v

    def vertices(self, names: object, what: str) -> list[int]:
        """The vertices of a list or set, in which none may be repeated."""
        found = [self.vertex(name) for name in _items(names, what)]
        seen: set[int] = set()
        for v in found:
            if v in seen:
                raise InputError(f"{what}: vertex {self.quoted(v)} is repeated")
            seen.add(v)
        return sorted(found) if isinstance(names, (set, frozenset)) else found

    def end(self, names: object, what: str) -> int | list[int]:
        """One vertex or several. A tuple is one vertex if the graph has one of that name."""
        if not _is_collection(names) or self.graph._names.knows(names):
            return self.vertex(names)
        return self.vertices(names, what)

    def pairs(self, pairs: object) -> list[list[int]]:
        """A list of pairs of vertices."""
        found = []
        for i, pair in enumerate(_items(pairs, "pairs")):
            names = _items(pair, f"pairs[{i}]")
            if len(names) != 2:
                raise InputError(f"pairs[{i}] must be a pair of vertices, not {show(pair)}")
            found.append([self.vertex(name) for name in names])
        return found

    def quoted(self, v: int) -> str:
        """A vertex's name, for a message."""
        return show(self.graph._names.namer(self.style)(v))

    @property
    def style(self) -> Style:
        """Labels if the caller used any; otherwise ids, as the caller wrote them."""
        if "label" in self._styles:
            return "label"
        return self._styles[0] if self._styles else self.graph._names.default_style

    def ask(
        self, question: Json, algorithm: str | Algorithm[Any] | None, time_limit: float | None
    ) -> Result:
        """Validate, solve and check. Options at their defaults are left out of the instance."""
        graph, kind = self.graph, QUESTIONS[question["problem"]]
        question = {key: plain(value) for key, value in question.items()}
        defaults = {field.name: field.default for field in fields(kind)}
        for key in kind.optional:
            if key in question and question[key] is (False if defaults.get(key) is False else None):
                del question[key]
        if question.get("disjoint", "edge") in kind.weighted:
            graph = graph._with_implied_capacities()
        elif graph._origin.implied_capacities:
            graph = graph._without_capacities()
        try:
            instance = read_question(graph._model, question)
        except InputError as error:
            if graph.directed in kind.directions or not graph._origin.other_direction:
                raise
            raise InputError(f"{error}; {graph._origin.other_direction}") from None
        result = solve_checked(graph, question, instance, self.style, algorithm, time_limit)
        remarks = [f"The file names the {' and '.join(self._stated)}."] if self._stated else []
        if graph._origin.named_lengths and not result._row.uses_lengths:
            remarks.append("The lengths play no part in this problem.")
        result._remark = " ".join(remarks)
        return result


def _is_collection(value: object) -> bool:
    if type(value).__name__ == "VertexSeq":  # igraph's, which can only be indexed
        return True
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes))


def _items(value: Any, what: str) -> list[object]:
    if not _is_collection(value):
        raise InputError(f"{what} must be a list, not {show(value)}")
    return list(value)
