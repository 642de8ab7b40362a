"""NetworkX, igraph and rustworkx graphs."""

from array import array
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from itertools import chain
from typing import Any

from certify._core.graph import Graph, Origin
from certify._core.plain import plain
from certify._formats.objects.records import NAMELESS, Record, Records
from certify._formats.vertices import Point, compact, describe
from certify_checkers import model
from certify_checkers.errors import show


def from_networkx(graph: Any) -> Graph:
    """Vertices go by the nodes themselves, and a multigraph's edges keep their keys."""
    index = {node: v for v, node in enumerate(graph)}
    ends = array("i", map(index.__getitem__, chain.from_iterable(graph.edges())))
    ids, data = compact(list(index)), [data for _, data in graph.nodes(data=True)]
    origin = Origin(
        name=graph.name if isinstance(graph.name, str) and graph.name else None,
        ids=ids,
        edges=_of_edges(lambda: [data for _, _, data in graph.edges(data=True)], ids, ends),
        vertices=_of_vertices(lambda: data, ids),
        edge_keys=[key for _, _, key in graph.edges(keys=True)] if graph.is_multigraph() else None,
        positions=_positions(data),
    )
    return assembled(len(ids), ends, graph.is_directed(), origin)


def from_igraph(graph: Any) -> Graph:
    """Vertices go by their index, or by their "name" where they have one."""
    n, ends = graph.vcount(), array("i", chain.from_iterable(graph.get_edgelist()))
    known, labels = graph.vertex_attributes(), None
    if key := next((key for key in ("name", "label") if key in known), None):
        names = (v if name is None else plain(name) for v, name in enumerate(graph.vs[key]))
        labels = [name if type(name) is int else str(name) for name in names]
    origin = Origin(
        edges=_of_edges(lambda: [e.attributes() for e in graph.es], labels or range(n), ends),
        vertices=_of_vertices(lambda: [v.attributes() for v in graph.vs], labels or range(n)),
        positions=_positions(v.attributes() for v in graph.vs) if {*known} - {key} else None,
    )
    return assembled(n, ends, graph.is_directed(), origin, labels)


def from_rustworkx(graph: Any) -> Graph:
    """Vertices go by their index, which may have gaps, or by their payloads if all are strings.

    A payload that is no mapping is the attribute "weight".
    """
    ids, payloads = compact(list(graph.node_indices())), graph.nodes()
    index = {node: v for v, node in enumerate(ids)}
    ends = array("i", map(index.__getitem__, chain.from_iterable(graph.edge_list())))
    labels = payloads if payloads and all(isinstance(x, str) for x in payloads) else None
    origin = Origin(
        ids=ids,
        edges=_of_edges(lambda: list(map(_record, graph.edges())), labels or ids, ends),
        vertices=_of_vertices(lambda: list(map(_record, payloads)), labels or ids),
        positions=_positions(map(_record, payloads)),
    )
    return assembled(len(ids), ends, hasattr(graph, "in_degree"), origin, labels)


def assembled(
    n: int,
    ends: "array[int]",
    directed: object,
    origin: Origin,
    labels: Sequence[Any] | None = None,
) -> Graph:
    """The graph whose edges are listed flat, each tail before its head."""
    graph = model.Graph(n, model.frozen(ends[0::2]), model.frozen(ends[1::2]), bool(directed))
    return Graph._of(graph, labels, origin)


def edge_places(names: Sequence[Hashable], ends: Sequence[int]) -> Callable[[int], str]:
    """How a message names each edge."""
    return lambda e: f"edge ({show(names[ends[2 * e]])}, {show(names[ends[2 * e + 1]])})"


def _of_edges(
    load: Callable[[], Sequence[Record]], names: Sequence[Hashable], ends: Sequence[int]
) -> Records:
    return Records("edges", load, edge_places(names, ends))


def _of_vertices(load: Callable[[], Sequence[Record]], names: Sequence[Hashable]) -> Records:
    return Records("vertices", load, lambda v: f"vertex {show(names[v])}")


def _record(payload: object) -> Record:
    if isinstance(payload, Mapping):
        return payload
    return {} if payload is None else {NAMELESS: payload}


def _positions(vertices: Iterable[Record]) -> list[Point | None] | None:
    found = [describe(data)[1] if data else None for data in vertices]
    return found if any(found) else None
