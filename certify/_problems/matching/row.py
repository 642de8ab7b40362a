"""The `matching` row."""

from certify._problems.matching import cross_checks, forgeries, generators, oracle, words
from certify._problems.matching.function import MatchingResult
from certify._problems.row import Algorithm, Problem
from certify_checkers.matching.question import Matching
from certify_solvers.matching import edmonds, hopcroft_karp


def _needs_two_sides(instance: Matching) -> str | None:
    if hopcroft_karp.is_bipartite(instance.graph):
        return None
    return "needs a bipartite graph, but this one has an odd cycle"


ROW = Problem(
    name="matching",
    theorem="A matching has one edge at each removed vertex, and one for two vertices of each part "
    "that is left, so reaching the Tutte–Berge bound proves it maximum.",
    algorithms=(
        Algorithm(
            "hopcroft-karp",
            "Hopcroft and Karp: phases of shortest augmenting paths",
            "O(m sqrt n)",
            "edges, and as many vertices that touch every edge: König's cover",
            hopcroft_karp.solve,
            _needs_two_sides,
        ),
        Algorithm(
            "edmonds",
            "Edmonds: augmenting paths and blossoms",
            "O(n m log n); many paths per search",
            "edges, and a Tutte–Berge set with the parts that it leaves",
            edmonds.solve,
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
    cross_checks=cross_checks.CROSS_CHECKS,
    result=MatchingResult,
)
