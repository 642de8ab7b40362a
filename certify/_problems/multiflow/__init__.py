"""`multiflow`: the most flow between distinct terminals."""
