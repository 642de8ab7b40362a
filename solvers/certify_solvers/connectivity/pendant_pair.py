"""A pendant pair in O(n + m): the last two vertices of a maximal adjacency ordering.

Mader, "Existenz gewisser Konfigurationen in n-gesättigten Graphen ...", proved that a pair
exists. Every edge of the last vertex is a left-edge, so it shares that many trees with the one
before, and each tree yields a path.
"""

from mypy_extensions import i64

from certify_checkers.pendant_pair.question import PendantPair
from certify_solvers.connectivity.forest_paths import forest_paths
from certify_solvers.connectivity.matching_ends import matching_ends
from certify_solvers.connectivity.orderings import forests_of
from certify_solvers.graph import Solution


def solve(instance: PendantPair) -> Solution:
    """Find a pair and its paths."""
    forests = forests_of(instance.graph, instance.disjoint)
    last = forests.g.n - 1
    s, t = i64(forests.order[last]), i64(forests.order[last - 1])
    k = forests.left_degree(last)
    if instance.disjoint == "vertex":
        paths = matching_ends(forests, s, t, k)
    else:
        paths = forest_paths(forests, s, t, k)
    return {"value": k}, {"pair": [s, t], "paths": paths}
