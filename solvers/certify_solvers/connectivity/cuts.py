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


def least_degree(g: Graph, capacities: list[int] | None) -> Cut:
    """The best cut around a single vertex."""
    least = -1
    best: i64 = 0
    is_reverse = False
    for v in range(g.n):
        leaving = entering = 0
        for i in range(g.begin(v), g.end(v)):
            a = i64(g.arc[i])
            capacity = 1 if capacities is None else capacities[a >> 1]
            if g.directed and a & 1:
                entering += capacity
            else:
                leaving += capacity
        if least < 0 or leaving < least:
            least, best, is_reverse = leaving, v, False
        if g.directed and entering < least:
            least, best, is_reverse = entering, v, True
    return Cut(least, [best], is_reverse)


def separator(g: Graph, cut: Cut) -> Json:
    """A vertex cut, as a witness has it. A complete graph has none."""
    if cut.size == g.n - 1:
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
