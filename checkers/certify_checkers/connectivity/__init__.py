"""The least cut of a whole graph."""
