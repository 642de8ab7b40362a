"""Two vertices with as many disjoint paths as the smaller of their degrees."""
