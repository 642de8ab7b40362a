"""`pendant-pair`: two vertices with as many disjoint paths as the smaller degree."""
