"""Further tests on small graphs: brute force, and the other queries that an ordering answers."""

from fractions import Fraction

from certify._problems.row import Mismatch
from checkers import menger
from checkers.errors import Rejected
from checkers.exact import Number
from checkers.instance import read_question
from checkers.model import Instance, Json
from solvers.connectivity.matching_ends import End, guaranteed, loose_ends, matching_ends, roots
from solvers.connectivity.orderings import forests_of
from solvers.graph import Solution
from solvers.vectors import to_list

_MOST_VERTICES = 8  # for brute force


def brute_force(instance: Instance, solution: Solution) -> bool:
    """The true value lies within the answer's bounds."""
    if instance.graph.n > _MOST_VERTICES:
        return False
    truth, bounds = least_cut(instance), [Fraction(bound) for bound in solution[0].values()]
    if not min(bounds) <= truth <= max(bounds):
        raise Mismatch(f"brute force finds connectivity {truth}, but the answer is {solution[0]}")
    return True


def least_cut(instance: Instance) -> Number:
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


def fans_and_sets(instance: Instance, solution: Solution) -> bool:
    """Loose Ends and the fan and set variants find as many paths as the pendant pair has."""
    k = solution[0]["value"]
    if instance.disjoint != "vertex" or k == 0:
        return False
    forests = forests_of(instance.graph, "vertex")
    *earlier, last = to_list(forests.order)
    if forests.left_degree(len(earlier)) != k:
        raise Mismatch(f"the ordering's last vertex does not have {k} neighbours")
    tree_roots, latest = roots(forests, last, k), earlier[-k:]
    _check_paths(instance, last, tree_roots, k, loose_ends(forests, last, k))
    queries: list[tuple[End, End]] = [(last, latest), (tree_roots, latest)]
    for source, target in queries:
        if guaranteed(forests, source, target) != k:
            raise Mismatch(f"the ordering does not guarantee {k} paths from {source} to {target}")
        _check_paths(instance, source, target, k, matching_ends(forests, source, target, k))
    return True


def _check_paths(instance: Instance, source: End, target: End, k: int, paths: list[Json]) -> None:
    question = {"problem": "menger", "disjoint": "vertex", "source": source, "target": target}
    asked = read_question(instance.graph, {**question, "k": k})
    try:
        menger.check(asked, {"value": k}, {"paths": paths})
    except Rejected as reason:
        raise Mismatch(f"the ordering's paths from {source} to {target}: {reason}") from None
