"""The `min-cost-flow` row."""

from functools import partial

from certify._problems.min_cost_flow import cross_checks, forgeries, generators, oracle, words
from certify._problems.min_cost_flow.function import MinCostFlowResult
from certify._problems.row import Algorithm, Problem
from certify_solvers.min_cost import least_cost, transshipment

_WITNESS = "a flow and potentials; a flow and a negative cycle; or a violated cut"

ROW = Problem(
    name="min-cost-flow",
    theorem="Potentials bound the cost of every flow from below, so a flow that costs that much is "
    "cheapest. No flow exists if a set of vertices must send more than its arcs allow.",
    algorithms=(
        Algorithm(
            "network-simplex",
            "Dantzig; Cunningham's strongly feasible trees; hands long routes over to the next",
            "O(m) pivots of O(m) each, and then the next one's",
            _WITNESS,
            partial(transshipment.solve, optimize=least_cost.optimize),
        ),
        Algorithm(
            "cost-scaling",
            "Goldberg and Tarjan; leaves long numbers and unmet supplies to the simplex method",
            "O(n^2 m log(nC)); no polynomial bound for what it leaves",
            _WITNESS,
            partial(transshipment.solve, optimize=least_cost.by_scaling),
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
