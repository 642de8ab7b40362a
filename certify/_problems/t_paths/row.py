"""The `t-paths` row: the most paths between distinct terminals."""

from certify._problems.row import Algorithm, Problem
from certify._problems.t_paths import cross_checks, forgeries, generators, oracle, words
from certify_solvers.t_paths import iwata_yokoi

ROW = Problem(
    name="t-paths",
    theorem="Each path leaves the regions of two terminals and each odd component wastes an edge, "
    "so reaching Mader's bound proves the paths maximum.",
    algorithms=(
        Algorithm(
            "iwata-yokoi",
            "Iwata and Yokoi: augmenting walks and blossoms",
            "O(n m^2); many paths per search",
            "paths, and a region for each terminal whose Mader bound is their number",
            iwata_yokoi.solve,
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
    cross_checks=cross_checks.FOR_T_PATHS,
    format=lambda instance, witness: 1 if instance.disjoint == "edge" else 2,
)
