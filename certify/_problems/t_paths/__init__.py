"""`t-paths`: the most disjoint paths between distinct terminals."""
