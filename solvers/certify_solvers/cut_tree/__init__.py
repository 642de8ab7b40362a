"""The least cut of every pair of vertices: `gusfield` finds the tree, and `merges` proves it."""
