"""Planarity, from a library, in linear time.

The `planarity` package (Boyer and Myrvold's edge addition, in C) is used where it is installed,
and otherwise NetworkX's left-right test.
"""

from importlib import import_module
from typing import Any

from mypy_extensions import i64

from certify_solvers.graph import Graph

Rows = list[list[int]]  # the neighbours of each vertex


def embed(g: Graph) -> tuple[bool, Rows]:
    """Whether a simple graph is planar, and why.

    If so, the rows are each vertex's neighbours in cyclic order. If not, they are a subdivision
    of K5 or K3,3; but NetworkX would take quadratic time to find one, so with it there are no rows.
    """
    m = min(g.m, 3 * g.n)  # by Euler's formula, so many edges are already too many
    try:
        library = import_module("planarity.full.graph")
    except ImportError:
        return _with_networkx(g, m)
    return _with_planarity(g, m, import_module("planarity"), library.Graph())


def _with_planarity(g: Graph, m: i64, library: Any, graph: Any) -> tuple[bool, Rows]:
    graph.gp_EnsureVertexCapacity(g.n)
    lowest: i64 = graph.gp_LowerBoundVertices()
    add_edge = graph.gp_AddEdge
    for e in range(m):
        add_edge(i64(g.tail[e]) + lowest, 0, i64(g.head[e]) + lowest, 0)
    is_planar = graph.gp_Embed(library.EMBEDFLAGS_PLANAR) == library.OK
    graph.gp_SortVertices()  # back from the order of its depth-first search
    first, following, neighbour = graph.gp_GetFirstEdge, graph.gp_GetNextEdge, graph.gp_GetNeighbor
    rows: Rows = []
    end: int = library.NIL
    for v in range(g.n):
        row: list[int] = []
        dart: int = first(v + lowest)
        while dart != end:
            row.append(i64(neighbour(dart)) - lowest)
            dart = following(dart)
        rows.append(row)
    return is_planar, rows


def _with_networkx(g: Graph, m: i64) -> tuple[bool, Rows]:
    networkx = import_module("networkx")
    graph = networkx.empty_graph(g.n)
    graph.add_edges_from([(g.tail[e], g.head[e]) for e in range(m)])
    is_planar, embedding = networkx.check_planarity(graph)
    if not is_planar:
        return False, []
    return True, [list(embedding.neighbors_cw_order(v)) for v in range(g.n)]
