"""A further test on small graphs: brute force."""

from certify._core.numbers import from_json, public
from certify._problems.row import Mismatch
from certify_checkers.connectivity.question import Connectivity
from certify_checkers.exact import Capacity
from certify_solvers.graph import Solution

_MOST_VERTICES = 8  # for brute force


def brute_force(instance: Connectivity, solution: Solution) -> bool:
    """The true value lies within the answer's bounds."""
    if instance.graph.n > _MOST_VERTICES:
        return False
    truth, bounds = public(least_cut(instance)), list(map(from_json, solution[0].values()))
    if instance.k is not None:
        truth = min(truth, instance.k)
    if not min(bounds) <= truth <= max(bounds):
        raise Mismatch(f"brute force finds connectivity {truth}, but the answer is {solution[0]}")
    return True


def least_cut(instance: Connectivity) -> Capacity:
    """Try every set of vertices, as a bit mask, for one side of the cut. O(2^n m)."""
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
