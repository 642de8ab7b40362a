"""`menger`: the most disjoint paths, or the most flow, between two ends."""
