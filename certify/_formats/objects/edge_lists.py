"""Lists of named edges, and pandas tables of them. Both are undirected unless the caller says."""

from array import array
from collections.abc import Hashable, Mapping, Sequence
from numbers import Real
from typing import Any

from certify._core.graph import Graph, Origin
from certify._core.plain import plain
from certify._formats.objects.graphs import assembled, edge_places
from certify._formats.objects.records import NAMELESS, BareNumbers, Records
from certify._formats.vertices import compact
from certify_checkers.errors import InputError, show

_AS_MATRIX = "for a matrix of capacities, pass numpy.array(...)"


def from_list(edges: Sequence[Any], directed: bool = False) -> Graph:
    """Each edge is (u, v), (u, v, attributes) or (u, v, capacity)."""
    _refuse_a_matrix(edges)
    index: dict[Hashable, int] = {}
    ends = array("i")
    for e, edge in enumerate(edges):
        if not isinstance(edge, (list, tuple)) or len(edge) not in (2, 3):
            raise InputError(
                f"edges[{e}] must be (u, v), (u, v, capacity) or (u, v, attributes), "
                f"not {show(edge)}; {_AS_MATRIX}"
            )
        ends.extend(index.setdefault(_name(end, e), len(index)) for end in edge[:2])
    ids, thirds = compact(list(index)), [edge[2] if len(edge) == 3 else None for edge in edges]
    advice = "" if directed else "pass certify.read_graph(edges, directed=True)"
    origin = Origin(ids=ids, other_direction=advice)
    if all(third is None or isinstance(third, Mapping) for third in thirds):
        records = [third or {} for third in thirds]
        origin = origin._replace(edges=Records("edges", lambda: records, edge_places(ids, ends)))
    else:
        numbers = BareNumbers(thirds, edge_places(ids, ends))
        origin = origin._replace(edges=numbers, implied_column=NAMELESS)
    return assembled(len(ids), ends, directed, origin)


def from_pandas(table: Any, **options: Any) -> Graph:
    """The index counts as columns only if it has a name, or names the rows of a matrix."""
    from certify._formats import read_table

    headings = list(table.columns)
    columns = [column.to_numpy(_exact_type(column)) for _, column in table.items()]
    is_unnamed = headings == list(range(len(headings))) and list(table.index[:9]) == headings[:9]
    is_matrix = len(table) == len(headings) and set(table.index) == set(headings) and not is_unnamed
    if is_matrix or any(name is not None for name in table.index.names):
        headings[:0] = [None] if is_matrix else table.index.names
        columns[:0] = map(table.index.get_level_values, range(table.index.nlevels))
    graph = read_table(headings, columns, **options)
    advice = "" if graph.directed else "pass certify.read_graph(table, directed=True)"
    return graph._with(name=None, other_direction=advice)


def _exact_type(column: Any) -> type | None:
    """Python's own objects, except for short floats, which would gain digits."""
    return None if column.dtype.kind == "f" and column.dtype.itemsize < 8 else object


def _name(end: Any, e: int) -> Hashable:
    try:
        hash(end)
    except TypeError:
        raise InputError(f"edges[{e}]: {show(end)} cannot be the name of a vertex") from None
    if end is None or (isinstance(end, Real) and end != end):
        raise InputError(f"edges[{e}] lacks an end: it has {show(end)}")
    name: Hashable = plain(end)
    return name


def _refuse_a_matrix(rows: Sequence[Any]) -> None:
    """Two pairs or three triples are a square too. Zeros down its diagonal suggest a matrix."""
    is_square = all(isinstance(row, list) and len(row) == len(rows) for row in rows)
    if (
        rows
        and is_square
        and all(isinstance(x, Real) for row in rows for x in row)
        and not any(row[i] for i, row in enumerate(rows))
    ):
        raise InputError(
            f"{show(rows)} may be a matrix or a list of edges; {_AS_MATRIX}, and for edges, tuples"
        )
