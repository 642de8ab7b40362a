"""The cheapest flow that meets given supplies and demands."""
