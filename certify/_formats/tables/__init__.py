"""Rows of cells, whose meaning must be worked out: edges, neighbours or a matrix."""
