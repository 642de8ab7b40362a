"""`connectivity`: the least cut of a whole graph."""
