"""The least-cost flow that the other solvers call."""

from typing import Final, cast

from certify_solvers.min_cost import cost_scaling, simplex
from certify_solvers.min_cost.network import Network, Optimum

_PATIENCE: Final = 60  # steps round the pivots' cycles, for each arc


def optimize(network: Network) -> Optimum:
    """A cheapest flow and its potentials.

    The simplex method wins while its tree is shallow, so it goes first, on a budget. Where routes
    are long, as in a grid, so is each pivot's cycle, and cost scaling takes over.
    """
    return simplex.optimize(network, _PATIENCE * int(network.m)) or by_scaling(network)


def by_scaling(network: Network) -> Optimum:
    """The same by cost scaling. Long numbers and unmet supplies are left to the simplex method."""
    return cost_scaling.optimize(network) or cast("Optimum", simplex.optimize(network, None))
