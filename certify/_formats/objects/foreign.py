"""NetworkX and igraph graphs. Neither library is imported: whoever has such a graph already has."""

import sys
from array import array
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import chain
from numbers import Rational, Real
from os import PathLike
from typing import Any

from certify._core.columns import Columns, Reader, hint, within_limits
from certify._core.graph import Graph, Origin, plain
from certify._formats.vertices import Point, compact, describe
from certify_checkers import model
from certify_checkers.errors import InputError, show
from certify_checkers.exact import Amount


def as_graph(graph: Any) -> Graph:
    """Our graph for one of ours or theirs. Edges keep the order in which the library lists them."""
    if isinstance(graph, Graph):
        return graph
    for library, convert in (("networkx", _from_networkx), ("igraph", _from_igraph)):
        if isinstance(graph, getattr(sys.modules.get(library), "Graph", ())):
            return convert(graph)
    advice = "; read a file with certify.read_graph" if isinstance(graph, str | PathLike) else ""
    raise InputError(f"expected a certify, NetworkX or igraph graph, not {show(graph)}{advice}")


def _from_networkx(graph: Any) -> Graph:
    nodes = list(graph)
    index = {node: v for v, node in enumerate(nodes)}
    ends = array("i", map(index.__getitem__, chain.from_iterable(graph.edges())))

    def values(name: str) -> list[Any]:
        found = [value for _, _, value in graph.edges(data=name)]
        if found and all(value is None for value in found):
            raise _unknown(name, {key for _, _, data in graph.edges(data=True) for key in data})
        return found

    ids = compact(nodes)
    origin = Origin(
        name=graph.name if isinstance(graph.name, str) and graph.name else None,
        ids=ids,
        edges=_Column(values, ids, ends),
        positions=_positions(data for _, data in graph.nodes(data=True)),
    )
    return Graph._of(_model(len(nodes), ends, graph.is_directed()), None, origin)


def _from_igraph(graph: Any) -> Graph:
    """Vertices go by their index, or by their "name" where they have one."""
    n, ends = graph.vcount(), array("i", chain.from_iterable(graph.get_edgelist()))

    def values(name: str) -> list[Any]:
        if name in graph.edge_attributes():
            return list(graph.es[name])
        if ends:
            raise _unknown(name, graph.edge_attributes())
        return []

    known, labels = graph.vertex_attributes(), None
    if key := next((key for key in ("name", "label") if key in known), None):
        names = (v if name is None else plain(name) for v, name in enumerate(graph.vs[key]))
        labels = [name if type(name) is int else str(name) for name in names]
    origin = Origin(
        edges=_Column(values, labels or range(n), ends),
        positions=_positions(v.attributes() for v in graph.vs) if {*known} - {key} else None,
    )
    return Graph._of(_model(n, ends, graph.is_directed()), labels, origin)


def _model(n: int, ends: "array[int]", directed: bool) -> model.Graph:
    return model.Graph(n, model.frozen(ends[0::2]), model.frozen(ends[1::2]), bool(directed))


def _positions(vertices: Iterable[Mapping[Any, Any]]) -> list[Point | None] | None:
    found = [describe(data)[1] if data else None for data in vertices]
    return found if any(found) else None


def _unknown(name: str, known: Iterable[object]) -> InputError:
    return InputError(f"the edges have no {show(name)}; {hint(name, sorted(known, key=str))}")


class _Column(Columns):
    """Reads an edge attribute during the call that converted the graph."""

    def __init__(
        self, values: Callable[[str], list[Any]], names: Sequence[Hashable], ends: Sequence[int]
    ) -> None:
        self._values, self._names, self._ends = values, names, ends

    def __reduce__(self) -> tuple[Any, ...]:
        return type(None), ()  # a pickled result keeps its weights, but not the caller's graph

    def headings(self) -> list[str]:
        return []

    def values(self, name: str) -> list[Any]:
        return self._values(name)

    def records(self) -> Iterator[Mapping[Any, Any]]:
        raise NotImplementedError

    def numbers(
        self, name: str, read: Reader[Amount], default: Amount | None = None
    ) -> tuple[Amount, ...]:
        numbers = self._values(name)
        for e, value in enumerate(numbers):
            if type(value) is int and 0 <= value < 2**63:
                continue
            try:
                if value is None:
                    raise InputError("this edge has no value")
                is_narrow_float = isinstance(value, Real) and not isinstance(
                    value, Rational | float
                )
                numbers[e] = read(str(value) if is_narrow_float else value)
            except InputError as error:
                u, v = (show(self._names[end]) for end in self._ends[2 * e : 2 * e + 2])
                raise InputError(f"edge ({u}, {v}): {show(name)}: {error}") from None
        return within_limits(numbers, show(name))
