"""The `connectivity` and `pendant-pair` rows."""

from array import array

from certify._oracle import connectivity as oracle
from certify._problems.connectivity import cross_checks, forgeries, generators, words
from certify._problems.row import Algorithm, Problem
from checkers import connectivity as connectivity_checker
from checkers import pendant_pair as pair_checker
from checkers.model import Instance, Json, frozen
from solvers.connectivity import fans, henzinger, nagamochi_ibaraki, pendant_pair


def _against_henzinger(instance: Instance) -> str | None:
    if instance.disjoint != "vertex":
        return "bounds vertex connectivity only; disjoint must be 'vertex'"
    if instance.graph.directed:
        return "needs an undirected graph"
    return None if instance.approximate else "gives bounds, so it needs `approximate`"


def _against_contractions(instance: Instance) -> str | None:
    if instance.disjoint != "edge":
        return "finds edge connectivity only; disjoint must be 'edge'"
    return "needs an undirected graph" if instance.graph.directed else None


def _between_the_pair(instance: Instance, witness: Json) -> Instance:
    """Menger's problem for a pendant pair. Parallel edges go, where they count once."""
    g, (s, t) = instance.graph, witness["pair"]
    if instance.disjoint == "vertex":
        edges = sorted({(min(edge), max(edge)) for edge in zip(g.tail, g.head, strict=True)})
        tail, head = (frozen(array("i", [edge[i] for edge in edges])) for i in (0, 1))
        g = g._replace(tail=tail, head=head, lengths=None)
    return Instance("menger", g, instance.disjoint, (s,), (t,), shared_ends=(s, t))


_CONNECTIVITY = Problem(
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
    check=connectivity_checker.check,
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
)

_PENDANT_PAIR = Problem(
    name="pendant-pair",
    theorem="Each path takes an edge at both ends, so there are no more than the smaller degree.",
    algorithms=(
        Algorithm(
            "matching-ends",
            "Preißer and Schmidt; for edge-disjoint paths, Nagamochi and Ibaraki",
            "O(n + m)",
            "two vertices, and as many paths as the smaller of their degrees",
            pendant_pair.solve,
        ),
    ),
    check=pair_checker.check,
    view=words.view_pair,
    explain=words.explain_pair,
    oracle=oracle.solve_pendant_pair,
    families=generators.PAIR_FAMILIES,
    every_small=generators.every_small_pair,
    small_scope=generators.PAIR_SCOPE,
    on_network=generators.pairs_on_network,
    forge=forgeries.forge_pair,
    showcases=generators.PAIR_SHOWCASES,
    large=generators.large_pair,
    cross_checks={"fans and sets of the ordering": cross_checks.fans_and_sets},
    pinned=_between_the_pair,
)

ROWS = (_CONNECTIVITY, _PENDANT_PAIR)
