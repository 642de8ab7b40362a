"""The `min-cost-flow` row."""

from certify._problems.min_cost_flow import cross_checks, forgeries, generators, oracle, words
from certify._problems.min_cost_flow.function import MinCostFlowResult
from certify._problems.row import Algorithm, Problem
from certify_solvers.min_cost import transshipment

ROW = Problem(
    name="min-cost-flow",
    theorem="Potentials bound the cost of every flow from below, so a flow that costs that much is "
    "cheapest. No flow exists if a set of vertices must send more than its arcs allow.",
    algorithms=(
        Algorithm(
            "network-simplex",
            "Dantzig; Cunningham's strongly feasible trees; Grigoriadis's search in blocks",
            "O(m) per pivot; no polynomial bound on their number",
            "a flow and potentials; a flow and a negative cycle; or a violated cut",
            transshipment.solve,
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
    bare_view=words.bare_view,
    result=MinCostFlowResult,
    uses_lengths=True,
)
