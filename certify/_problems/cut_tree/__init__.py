"""`cut-tree`: the least cut of every pair of vertices."""
