"""What a solver of `min-cost-flow` may be asked."""

from certify._problems.graphs import Keys

KEYS = Keys(
    per_edge=("capacities", "lengths", "costs", "lower_bounds"),
    per_vertex={"supplies": 0},
    amounts=("capacities", "lower_bounds", "supplies"),
)
