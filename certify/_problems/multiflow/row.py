"""The `multiflow` row: `t-paths` with capacities, with which it shares its theorem and solver."""

from dataclasses import replace

from certify._problems.multiflow import generators
from certify._problems.row import Algorithm
from certify._problems.t_paths import cross_checks, row
from certify_solvers.scaling import has_infinity
from certify_solvers.t_paths import iwata_yokoi

ROW = replace(
    row.ROW,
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
    families=generators.FAMILIES,
    every_small=generators.every_small,
    small_scope=generators.SMALL_SCOPE,
    on_network=generators.on_network,
    showcases=generators.SHOWCASES,
    large=generators.large,
    cross_checks=cross_checks.FOR_MULTIFLOW,
    format=lambda instance, witness: 2 if has_infinity(instance.graph.capacities or ()) else 1,
)
