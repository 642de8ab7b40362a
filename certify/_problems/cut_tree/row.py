"""The `cut-tree` row."""

from certify._problems.cut_tree import cross_checks, forgeries, generators, oracle, words
from certify._problems.cut_tree.function import CutTreeResult
from certify._problems.row import Algorithm, Problem
from certify_solvers.cut_tree import merges

ROW = Problem(
    name="cut-tree",
    theorem="Each edge of the tree is a cut of its weight; a flow for each, from the heaviest "
    "down, shows that no pair has a smaller cut than the lightest edge between them.",
    algorithms=(
        Algorithm(
            "gusfield",
            "Gomory and Hu; Gusfield",
            "O(n log n) maximum flows, most of them local",
            "a tree, and a flow for each of its edges",
            merges.solve,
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
    cross_checks=cross_checks.ALL,
    result=CutTreeResult,
)
