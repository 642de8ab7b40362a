"""Planarity, from a library, in linear time.

The `planarity` package (Boyer and Myrvold's edge addition, in C) is used where it is installed,
and otherwise NetworkX's left-right test.
"""

from importlib import import_module
from time import thread_time
from typing import Any, Final
from warnings import warn

from mypy_extensions import i64

from certify_solvers.clock import poll
from certify_solvers.graph import Graph

Rows = list[list[int]]  # the neighbours of each vertex

_CALL: Final = 20  # steps of compiled work that take as long as a call into a library
_PATIENCE: Final = 1.25  # seconds in NetworkX, of which `planarity` would have saved one


def embed(g: Graph) -> tuple[bool, Rows]:
    """Whether a simple graph is planar, and why.

    If so, the rows are each vertex's neighbours in cyclic order. If not, they are a subdivision
    of K5 or K3,3; but NetworkX would take quadratic time to find one, so with it there are no rows.
    """
    m = min(g.m, 3 * g.n)  # by Euler's formula, so many edges are already too many
    try:
        library = import_module("planarity.full.graph")
    except ImportError:
        start = thread_time()
        try:
            return _with_networkx(g, m)
        finally:
            _LOSS.add(thread_time() - start)
    return _with_planarity(g, m, import_module("planarity"), library.Graph())


def _with_planarity(g: Graph, m: i64, library: Any, graph: Any) -> tuple[bool, Rows]:
    graph.gp_EnsureVertexCapacity(g.n)
    lowest: i64 = graph.gp_LowerBoundVertices()
    add_edge = graph.gp_AddEdge
    for e in range(m):
        poll(_CALL)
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
        poll(_CALL * len(row))
    return is_planar, rows


def _with_networkx(g: Graph, m: i64) -> tuple[bool, Rows]:
    """What `check_planarity` does, but with a poll in the tables that each of its phases reads."""
    networkx = import_module("networkx")
    test = networkx.algorithms.planarity.LRPlanarity(networkx.empty_graph(g.n))
    for e in range(m):
        poll(_CALL)
        test.G.add_edge(g.tail[e], g.head[e])
    for table in ("adjs", "ordered_adjs", "side"):
        setattr(test, table, _Polling(getattr(test, table)))
    embedding = test.lr_planarity()
    if embedding is None:
        return False, []
    rows: Rows = []
    for v in range(g.n):
        poll(_CALL)
        rows.append(list(embedding.neighbors_cw_order(v)))
    return True, rows


class _Polling:
    """A dict that looks at the deadline as it is used."""

    def __init__(self, table: Any) -> None:
        self.table = table

    def __getitem__(self, key: object) -> object:
        poll(_CALL)
        return self.table[key]

    def __setitem__(self, key: object, value: object) -> None:
        poll(_CALL)
        self.table[key] = value


class _Loss:
    """The time that this process has spent for want of `planarity`."""

    def __init__(self) -> None:
        self.seconds = 0.0

    def add(self, seconds: float) -> None:
        """Say so once, when it has become a second."""
        before, self.seconds = self.seconds, self.seconds + seconds
        if before <= _PATIENCE < self.seconds:
            warn(
                f"planarity tests have taken {self.seconds:.1f} s in NetworkX; "
                "`pip install planarity` makes them about ten times faster",
                stacklevel=1,
            )


_LOSS: Final = _Loss()
