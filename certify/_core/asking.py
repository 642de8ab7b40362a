"""From a caller's graph and names to a validated instance."""

from collections.abc import Iterable
from typing import Any

from certify._core.graph import plain
from certify._core.names import Style
from certify._core.result import Result
from certify._core.solving import solve_checked
from certify._formats.objects.foreign import as_graph
from certify._problems.row import Algorithm
from certify_checkers.errors import InputError, show
from certify_checkers.instance import read_question, takes_capacities
from certify_checkers.model import Json

_DEFAULTS = {"k": None, "shortest": False, "fractional": False, "approximate": False}


class Asking:
    """Collects one question about a graph, remembering how the caller names vertices."""

    def __init__(self, graph: Any, capacity: str | None = None, length: str | None = None) -> None:
        self.graph = as_graph(graph)._weighted(capacity, length)
        self._styles: list[Style] = []

    def vertex(self, name: object) -> int:
        """The vertex with this id or label."""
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
        question = {k: plain(v) for k, v in question.items() if v is not _DEFAULTS.get(k, ...)}
        graph = self.graph
        counts_once = not takes_capacities(question["problem"], question.get("disjoint", "edge"))
        if graph._origin.implied_capacities and counts_once:
            graph = graph._without_capacities()
        instance = read_question(graph._model, question)
        return solve_checked(graph, question, instance, self.style, algorithm, time_limit)


def _is_collection(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes))


def _items(value: Any, what: str) -> list[object]:
    if not _is_collection(value):
        raise InputError(f"{what} must be a list, not {show(value)}")
    return list(value)
