"""What a solver of `paths` may be asked."""

from certify._problems.graphs import Keys

KEYS = Keys(edge_sets=("groups",))
