"""Infinite cuts. A cut is infinite if it holds an edge without a limit, so only those count."""

from certify_checkers.exact import INF, Capacity
from certify_checkers.model import Graph
from certify_checkers.witness import number


def amount(value: object, what: str) -> Capacity:
    """A number of an answer, or ``"inf"``."""
    return INF if value == "inf" else number(value, what)


def unlimited_edges(g: Graph) -> Graph:
    """The graph in which a cut is at least 1 just if it is infinite in `g`."""
    return g._replace(capacities=tuple(int(c is INF) for c in g.capacities or (1,) * g.m))
