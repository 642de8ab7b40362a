"""The best cut so far, and how answers and witnesses state it."""

from mypy_extensions import i64

from certify_checkers.connectivity.question import Connectivity
from certify_checkers.model import Json
from certify_solvers.graph import Graph
from certify_solvers.vectors import flagged, flags, flags_at


class Cut:
    """A set of vertices that `size` edges or vertices shut in or, if `is_reverse`, shut out."""

    def __init__(self, size: int, inside: list[int], is_reverse: bool) -> None:
        self.size = size
        self.inside = inside
        self.is_reverse = is_reverse

    def lower(self, size: int, inside: list[int], is_reverse: bool) -> None:
        """Become another cut, if that is smaller."""
        if size < self.size:
            self.size, self.inside, self.is_reverse = size, inside, is_reverse

    def side(self, n: int) -> list[int]:
        """The side that an edge cut's edges leave."""
        return _all_but(n, self.inside) if self.is_reverse else sorted(self.inside)


def rooms(g: Graph, capacities: list[int] | None) -> list[int]:
    """How much each arc can carry, before there is any flow."""
    room = [1, 0 if g.directed else 1] * int(g.m)
    if capacities is not None:
        room[0::2] = capacities
        if not g.directed:
            room[1::2] = capacities
    return room


def degrees(g: Graph, capacities: list[int] | None, is_reverse: bool = False) -> list[int]:
    """The capacity that leaves each vertex or, if `is_reverse`, that enters it."""
    if capacities is None and not g.directed:
        return [g.degree(v) for v in range(g.n)]
    degree: list[int] = []
    for v in range(g.n):
        total = 0
        for i in range(g.begin(v), g.end(v)):
            a = i64(g.arc[i])
            if not g.directed or (a & 1 != 0) == is_reverse:
                total += 1 if capacities is None else capacities[a >> 1]
        degree.append(total)
    return degree


def least_degree(g: Graph, capacities: list[int] | None) -> Cut:
    """The best cut around a single vertex."""
    cuts = []
    for is_reverse in (False, True) if g.directed else (False,):
        degree = degrees(g, capacities, is_reverse)
        least = min(degree)
        cuts.append((least, degree.index(least), is_reverse))
    size, v, is_reverse = min(cuts)
    return Cut(size, [v], is_reverse)


def ways(g: Graph) -> list[Graph]:
    """The graph and, if it is directed, its reverse."""
    return [g, Graph(g.n, g.head, g.tail, True)] if g.directed else [g]


def separator(instance: Connectivity, g: Graph, cut: Cut) -> Json:
    """A vertex cut, as a witness has it. A complete graph has none, and at `k` none is needed."""
    if cut.size in (g.n - 1, instance.k):
        return {}
    is_neighbour = flags(g.n)
    for v in cut.inside:
        for i in range(g.begin(v), g.end(v)):
            if not g.directed or (g.arc[i] & 1 != 0) == cut.is_reverse:
                is_neighbour[i64(g.neighbour[i])] = 1
    for v in cut.inside:
        is_neighbour[v] = 0
    vertices = flagged(is_neighbour)
    side = _all_but(g.n, cut.inside + vertices) if cut.is_reverse else sorted(cut.inside)
    return {"cut": {"side": side, "vertices": vertices}}


def answer(instance: Connectivity, at_least: int | str, at_most: int | str) -> Json:
    """The bounds, in the form that the instance asks for."""
    if instance.approximate:
        return {"at_least": at_least, "at_most": at_most}
    return {"value": at_most}


def _all_but(n: int, vertices: list[int]) -> list[int]:
    is_excluded = flags_at(n, vertices)
    return [v for v in range(n) if not is_excluded[v]]
