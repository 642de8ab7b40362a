"""A further test on small graphs: brute force."""

from fractions import Fraction

from certify._problems.row import Mismatch
from certify_checkers.connectivity.question import Connectivity
from certify_checkers.exact import Number
from certify_solvers.graph import Solution

_MOST_VERTICES = 8  # for brute force


def brute_force(instance: Connectivity, solution: Solution) -> bool:
    """The true value lies within the answer's bounds."""
    if instance.graph.n > _MOST_VERTICES:
        return False
    truth, bounds = least_cut(instance), [Fraction(bound) for bound in solution[0].values()]
    if not min(bounds) <= truth <= max(bounds):
        raise Mismatch(f"brute force finds connectivity {truth}, but the answer is {solution[0]}")
    return True


def least_cut(instance: Connectivity) -> Number:
    """Try every set of vertices, as a bit mask, for one side of the cut. O(2^n m)."""
    g = instance.graph
    capacities = g.finite_capacities()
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
