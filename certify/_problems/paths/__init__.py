"""`paths`: disjoint paths between given pairs."""
