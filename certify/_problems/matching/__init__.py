"""`matching`: the most edges of which no two share a vertex."""
