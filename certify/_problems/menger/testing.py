"""What a solver of `menger` may be asked."""

from certify._problems.graphs import Keys

KEYS = Keys(per_vertex={"vertex_capacities": "inf"}, amounts=("capacities", "vertex_capacities"))
