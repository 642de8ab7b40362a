"""The `t-paths` and `multiflow` rows: the most paths between distinct terminals."""

from dataclasses import replace

from certify._oracle import t_paths as oracle
from certify._problems.row import Algorithm, Problem
from certify._problems.t_paths import capacitated, cross_checks, forgeries, generators, words
from checkers import mader
from solvers.t_paths import iwata_yokoi

_T_PATHS = Problem(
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
    check=mader.check,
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
)

_MULTIFLOW = replace(
    _T_PATHS,
    name="multiflow",
    theorem="Each path leaves the regions of two terminals and, in whole amounts, each odd "
    "component wastes a unit, so reaching Mader's bound proves the multiflow maximum.",
    algorithms=(
        Algorithm(
            "iwata-yokoi",
            "Iwata and Yokoi, from the half-integral optimum of Ibaraki, Karzanov and Nagamochi",
            "O(log |T|) rounds of maximum flows, then O(m log |T|) augmentations",
            "paths with amounts, and a region for each terminal whose Mader bound is their total",
            iwata_yokoi.solve,
        ),
    ),
    families=capacitated.FAMILIES,
    every_small=capacitated.every_small,
    small_scope=capacitated.SMALL_SCOPE,
    on_network=capacitated.on_network,
    showcases=capacitated.SHOWCASES,
    large=capacitated.large,
    cross_checks=cross_checks.FOR_MULTIFLOW,
)

ROWS = (_T_PATHS, _MULTIFLOW)
