"""The connectivity of a tiny graph, by trying every set of vertices as one side of a cut."""

from fractions import Fraction

from certify._problems.row import Mismatch
from checkers.exact import Number
from checkers.model import Instance
from solvers.graph import Solution

_MOST_VERTICES = 8


def agrees(instance: Instance, solution: Solution) -> bool:
    """The cross-check: the true value lies within the answer's bounds."""
    if instance.graph.n > _MOST_VERTICES:
        return False
    truth, bounds = connectivity(instance), [Fraction(bound) for bound in solution[0].values()]
    if not min(bounds) <= truth <= max(bounds):
        raise Mismatch(f"brute force finds connectivity {truth}, but the answer is {solution[0]}")
    return True


def connectivity(instance: Instance) -> Number:
    """The least cut, in O(2^n m). Sets of vertices are bit masks."""
    g = instance.graph
    capacities = g.capacities or (1,) * g.m
    arcs = [(1 << u, 1 << v, c) for u, v, c in zip(g.tail, g.head, capacities, strict=True)]
    if not g.directed:
        arcs += [(v, u, c) for u, v, c in arcs]
    sides = range(1, 2**g.n - 1)
    if instance.disjoint == "edge":
        return min(sum(c for u, v, c in arcs if u & side and not v & side) for side in sides)
    least = g.n - 1
    for side in sides:
        neighbours = {v for u, v, _ in arcs if u & side and not v & side}
        if side.bit_count() + len(neighbours) < g.n:
            least = min(least, len(neighbours))
    return least
