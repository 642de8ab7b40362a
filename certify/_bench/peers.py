"""What several problems' peers share: other libraries' graphs, and a unit of time."""

from collections.abc import Callable
from random import Random
from typing import Any

from certify._bench.races import in_python
from certify._problems import graphs
from certify_checkers.model import Json

Call = Callable[[], object]  # returns the bare value to compare with ours, or None


def igraph_of(instance: Json) -> Any:
    """The instance's graph in igraph, without its weights."""
    import igraph

    return igraph.Graph(instance["n"], instance["edges"], instance.get("directed", False))


def matrix_of(n: int, edges: graphs.Edges, dtype: str) -> Any:
    """An undirected graph as SciPy's sparse matrix, which counts parallel edges."""
    import numpy as np
    from scipy.sparse import csr_array

    tail, head = np.array(edges, "int32").T
    ones = np.ones(2 * len(edges), dtype)
    return csr_array((ones, (np.r_[tail, head], np.r_[head, tail])), shape=(n, n))


def _search(instance: Json) -> Call:
    from scipy.sparse.csgraph import breadth_first_order

    n = len(instance["edges"]) // 4
    matrix = matrix_of(n, graphs.regular(n, 8, Random(0)), "float64")  # the type that it works in

    def call() -> None:
        breadth_first_order(matrix, 0)

    return call


# SciPy's breadth-first search of an 8-regular graph with as many edges, where there is no peer.
SEARCH = in_python("search", _search)
