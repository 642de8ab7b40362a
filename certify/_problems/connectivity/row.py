"""The `connectivity` row."""

from certify._problems.connectivity import cross_checks, forgeries, generators, oracle, words
from certify._problems.row import Algorithm, Problem
from certify_checkers.connectivity.question import Connectivity
from certify_solvers.connectivity import fans, henzinger, nagamochi_ibaraki


def _against_henzinger(instance: Connectivity) -> str | None:
    if instance.disjoint != "vertex":
        return "bounds vertex connectivity only; disjoint must be 'vertex'"
    if instance.graph.directed:
        return "needs an undirected graph"
    return None if instance.approximate else "gives bounds, so it needs `approximate`"


def _against_contractions(instance: Connectivity) -> str | None:
    if instance.disjoint != "edge":
        return "finds edge connectivity only; disjoint must be 'edge'"
    return "needs an undirected graph" if instance.graph.directed else None


ROW = Problem(
    name="connectivity",
    theorem="A cut shows that so few are enough; fans from each vertex to earlier ones show that "
    "no fewer are.",
    algorithms=(
        Algorithm(
            "henzinger",
            "Henzinger; Preißer and Schmidt",
            "O(δnm), for least degree δ",
            "a cut, and fans for at least half its size",
            henzinger.solve,
            _against_henzinger,
        ),
        Algorithm(
            "fans",
            "Even, along a shuffled order",
            "O(δnm) for edges, O(δ(n + δ^2)m) for vertices; O(n^3 m) with capacities",
            "a cut, and a fan of that size from each vertex to earlier ones",
            fans.solve,
        ),
        Algorithm(
            "nagamochi-ibaraki",
            "Nagamochi and Ibaraki",
            "O(nm); O(nm log n) with capacities",
            "a cut, and a flow of that size for each of n - 1 contractions",
            nagamochi_ibaraki.solve,
            _against_contractions,
        ),
    ),
    view=words.view,
    explain=words.explain,
    oracle=oracle.solve,
    families=generators.FAMILIES,
    every_small=generators.every_small,
    small_scope=generators.SMALL_SCOPE,
    on_network=generators.on_network,
    forge=forgeries.forge,
    showcases=generators.SHOWCASES,
    large=generators.large,
    cross_checks={"brute force": cross_checks.brute_force},
    format=lambda instance, witness: 1,
)
