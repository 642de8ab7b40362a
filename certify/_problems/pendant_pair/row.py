"""The `pendant-pair` row."""

from array import array

from certify._problems.pendant_pair import cross_checks, forgeries, generators, oracle, words
from certify._problems.row import Algorithm, Problem
from certify_checkers.menger.question import Menger
from certify_checkers.model import Json, frozen
from certify_checkers.pendant_pair.question import PendantPair
from certify_solvers.connectivity import pendant_pair


def _between_the_pair(instance: PendantPair, witness: Json) -> Menger:
    """Menger's problem for a pendant pair. Parallel edges go, where they count once."""
    g, (s, t) = instance.graph, witness["pair"]
    if instance.disjoint == "vertex":
        edges = sorted({(min(edge), max(edge)) for edge in zip(g.tail, g.head, strict=True)})
        tail, head = (frozen(array("i", [edge[i] for edge in edges])) for i in (0, 1))
        g = g._replace(tail=tail, head=head, lengths=None)
    return Menger(g, instance.disjoint, (s,), (t,), shared_ends=(s, t))


ROW = Problem(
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
    cross_checks={"fans and sets of the ordering": cross_checks.fans_and_sets},
    pinned=_between_the_pair,
    format=lambda instance, witness: 1,
)
