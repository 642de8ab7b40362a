"""SciPy and NumPy matrices: each entry that is not zero is an arc, and its capacity."""

from array import array
from typing import Any

import numpy as np

from certify._core.graph import Graph, Origin
from certify._core.plain import as_list
from certify._formats.objects.graphs import assembled
from certify._formats.objects.records import NAMELESS, BareNumbers
from certify_checkers.errors import InputError


def from_dense(matrix: Any, directed: bool = True) -> Graph:
    """A masked entry is no arc."""
    _check_square(matrix)
    entries = np.asarray(np.ma.filled(matrix, 0))
    rows, columns = np.nonzero(entries)
    return _graph(len(entries), rows, columns, entries[rows, columns], directed)


def from_sparse(matrix: Any, directed: bool = True) -> Graph:
    """Entries that are stored twice add up, as they do in SciPy."""
    _check_square(matrix)
    entries = matrix.tocsr(copy=True)
    entries.sum_duplicates()
    entries.eliminate_zeros()
    entries = entries.tocoo()
    return _graph(entries.shape[0], entries.row, entries.col, entries.data, directed)


def _check_square(matrix: Any) -> None:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(
            f"a matrix of capacities must be square, but this one has the shape {matrix.shape}; "
            "if its rows are edges, pass them as a list of tuples"
        )


def _graph(n: int, rows: Any, columns: Any, values: Any, directed: bool) -> Graph:
    """The entries come row by row."""
    if not directed:
        _check_symmetric(rows, columns, values)
        upper = rows <= columns
        rows, columns, values = rows[upper], columns[upper], values[upper]
    numbers = as_list(values.astype(int) if values.dtype == bool else values)
    ends = array("i", np.column_stack((rows, columns)).astype(np.intc).tobytes())
    edges = BareNumbers(numbers, lambda e: f"entry ({ends[2 * e]}, {ends[2 * e + 1]})")
    advice = "for a symmetric matrix, pass certify.read_graph(matrix, directed=False)"
    origin = Origin(edges=edges, implied_column=NAMELESS, other_direction=advice * directed)
    return assembled(n, ends, directed, origin)


def _check_symmetric(rows: Any, columns: Any, values: Any) -> None:
    mirror = np.lexsort((rows, columns))
    if ((rows != columns[mirror]) | (columns != rows[mirror]) | (values != values[mirror])).any():
        entries = dict(zip(zip(rows.tolist(), columns.tolist(), strict=True), values, strict=True))
        u, v = next((u, v) for (u, v), x in entries.items() if entries.get((v, u)) != x)
        raise InputError(
            f"an undirected matrix must be symmetric, but ({u}, {v}) is not ({v}, {u})"
        )
