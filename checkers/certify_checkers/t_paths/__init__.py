"""The most disjoint paths between distinct terminals."""
