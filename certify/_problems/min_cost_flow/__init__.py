"""`min-cost-flow`: the cheapest flow that meets given supplies and demands."""
