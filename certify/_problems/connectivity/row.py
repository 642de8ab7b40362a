"""The `connectivity` row."""

from certify._problems.connectivity import cross_checks, forgeries, generators, oracle, words
from certify._problems.row import Algorithm, Problem
from certify_checkers.connectivity.question import MOST_VERTICES_FOR_LINKS, Connectivity
from certify_checkers.exact import INF
from certify_checkers.model import Json
from certify_solvers.connectivity import fans, henzinger, links, nagamochi_ibaraki, sweep


def _against_henzinger(instance: Connectivity) -> str | None:
    if instance.disjoint != "vertex":
        return "bounds vertex connectivity only; disjoint must be 'vertex'"
    if instance.graph.directed:
        return "needs an undirected graph"
    return None if instance.approximate else "gives bounds, so it needs `approximate`"


def _against_sweep(instance: Connectivity) -> str | None:
    if instance.disjoint != "edge":
        return "finds edge connectivity only; disjoint must be 'edge'"
    return None


def _against_links(instance: Connectivity) -> str | None:
    if instance.disjoint != "vertex":
        return "finds vertex connectivity only; disjoint must be 'vertex'"
    if instance.graph.n > MOST_VERTICES_FOR_LINKS:
        return f"takes at most {MOST_VERTICES_FOR_LINKS:,} vertices"
    return None


def _against_contractions(instance: Connectivity) -> str | None:
    directed = "needs an undirected graph" if instance.graph.directed else None
    return _against_sweep(instance) or directed


def _format(instance: Connectivity, witness: Json | None) -> int:
    proof = witness or {}
    is_new_witness = "sweep" in proof or "links" in proof.get("fans", ())
    is_new_question = instance.k is not None or INF in (instance.graph.capacities or ())
    return 2 if is_new_witness or is_new_question else 1


ROW = Problem(
    name="connectivity",
    theorem="A cut shows that so few are enough; as much flow between each vertex and earlier ones "
    "shows that no fewer are.",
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
            "sweep",
            "After Hao and Orlin",
            "O(δnm); O(n^2 m^2 log U) with capacities",
            "a cut, and the changes to one preflow that bring each vertex as much in turn",
            sweep.solve,
            _against_sweep,
        ),
        Algorithm(
            "links",
            "Even, with the paths of one edge left to the checker",
            "O(δ(n + δ^2)m)",
            "a cut, fans of that size, and only the longer paths between the first vertices",
            links.solve,
            _against_links,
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
    format=_format,
)
