"""The other side of each race. Each builds its own graph, and returns the call to be timed."""

from collections.abc import Callable
from random import Random
from typing import Any

from certify._problems import graphs
from certify_checkers.model import Json

Call = Callable[[], object]  # returns the bare value to compare with ours, or None
Peer = Callable[[Json], Call]


def scipy_flow(instance: Json) -> Call:
    """`scipy.sparse.csgraph.maximum_flow`."""
    from scipy.sparse.csgraph import maximum_flow

    matrix, s, t = _matrix(instance["n"], instance["edges"], "int32"), *_ends(instance)
    return lambda: int(maximum_flow(matrix, s, t).flow_value)


def search(instance: Json) -> Call:
    """The unit of time: SciPy's breadth-first search of an 8-regular graph with as many edges."""
    from scipy.sparse.csgraph import breadth_first_order

    n = len(instance["edges"]) // 4
    matrix = _matrix(n, graphs.regular(n, 8, Random(0)), "float64")  # the type that it works in

    def call() -> None:
        breadth_first_order(matrix, 0)

    return call


def igraph_vertex_paths(instance: Json) -> Call:
    """`igraph.Graph.vertex_connectivity` between two vertices."""
    graph, s, t = _igraph(instance), *_ends(instance)
    return lambda: graph.vertex_connectivity(s, t)


def igraph_min_cut(instance: Json) -> Call:
    """`igraph.Graph.mincut_value`."""
    graph = _igraph(instance)
    return lambda: int(graph.mincut_value())


def ortools_flow(instance: Json) -> Call:
    """OR-Tools' `SimpleMaxFlow`, with each edge as two arcs."""
    import numpy as np
    from ortools.graph.python.max_flow import SimpleMaxFlow

    network, s, t = SimpleMaxFlow(), *_ends(instance)
    tail, head = np.array(instance["edges"]).T
    network.add_arcs_with_capacity(
        np.r_[tail, head], np.r_[head, tail], np.tile(instance["capacities"], 2)
    )

    def call() -> object:
        network.solve(s, t)
        return network.optimal_flow()

    return call


def networkx_connectivity(instance: Json) -> Call:
    """`networkx.node_connectivity`."""
    import networkx

    graph = networkx.Graph(instance["edges"])
    return lambda: networkx.node_connectivity(graph)


def networkx_planarity(instance: Json) -> Call:
    """`networkx.check_planarity`, which answers a different and easier question."""
    import networkx

    graph = networkx.Graph(instance["edges"])

    def call() -> None:
        networkx.check_planarity(graph)

    return call


def _ends(instance: Json) -> tuple[int, int]:
    return instance["source"], instance["target"]


def _igraph(instance: Json) -> Any:
    import igraph

    return igraph.Graph(instance["n"], instance["edges"])


def _matrix(n: int, edges: graphs.Edges, dtype: str) -> Any:
    import numpy as np
    from scipy.sparse import csr_array

    tail, head = np.array(edges, "int32").T
    ones = np.ones(2 * len(edges), dtype)
    return csr_array((ones, (np.r_[tail, head], np.r_[head, tail])), shape=(n, n))
