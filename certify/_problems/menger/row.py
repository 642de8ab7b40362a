"""The `menger` row: the most disjoint paths between two ends."""

from collections.abc import Callable

from certify._problems.menger import forgeries, generators, oracle, words
from certify._problems.row import Algorithm, Problem
from certify_checkers.menger.question import Menger
from certify_checkers.model import Json
from certify_solvers.flow import blocking_flows, max_flow, menger, pseudoflow, push_relabel
from certify_solvers.flow.network import Flow
from certify_solvers.min_cost import between_ends
from certify_solvers.scaling import has_infinity

_PATHS_AND_CUT = "paths (a flow, under capacities) and a cut of the same size"


def _by_flow(
    name: str, source: str, bound: str, maximize: Callable[[Flow], None]
) -> Algorithm[Menger]:
    def objection(instance: Menger) -> str | None:
        return "does not minimise length, as `shortest` asks" if instance.shortest else None

    return Algorithm(
        name, source, bound, _PATHS_AND_CUT, lambda i: menger.solve(i, maximize), objection
    )


def _by_length(
    name: str, source: str, bound: str, maximize: Callable[[Flow, list[int]], list[int]]
) -> Algorithm[Menger]:
    return Algorithm(
        name,
        source,
        bound,
        f"{_PATHS_AND_CUT}, and potentials that bound the length",
        lambda instance: menger.solve_shortest(instance, maximize),
        lambda instance: None if instance.shortest else "needs `shortest`",
    )


MAXIMUM_FLOWS = (
    _by_flow(
        "augmenting-paths",
        "Ford and Fulkerson, searching from both ends; hands many paths over to the next two",
        "O(m) per path, and never more than theirs",
        max_flow.maximize,
    ),
    _by_flow(
        "blocking-flows",
        "Dinitz; Even and Tarjan",
        "O(m^1.5); O(n^2 m) with capacities",
        blocking_flows.maximize,
    ),
    _by_flow("pseudoflow", "Hochbaum", "O(n^2 m)", pseudoflow.maximize),
    _by_flow("push-relabel", "Goldberg and Tarjan", "O(n^2 sqrt(m) + nm)", push_relabel.maximize),
)
ALGORITHMS = (
    *MAXIMUM_FLOWS,
    _by_length(
        "suurballe",
        "Suurballe; successive shortest paths; hands many paths over to the next",
        "O(m log n) per augmenting path, for a few",
        between_ends.maximize,
    ),
    _by_length(
        "network-simplex",
        "a maximum flow for the value, then as in min-cost-flow",
        "as in min-cost-flow",
        between_ends.by_simplex,
    ),
    _by_length(
        "cost-scaling",
        "a maximum flow for the value, then as in min-cost-flow",
        "as in min-cost-flow",
        between_ends.by_scaling,
    ),
)


def _format(instance: Menger, witness: Json | None) -> int:
    is_plain = instance.vertex_capacities is None and not has_infinity(
        instance.graph.capacities or ()
    )
    return 1 if is_plain else 2


ROW = Problem(
    name="menger",
    theorem="Each path needs an edge or vertex of the cut to itself, so equal sizes prove both "
    "optimal.",
    algorithms=ALGORITHMS,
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
    format=_format,
    uses_lengths=True,
)
