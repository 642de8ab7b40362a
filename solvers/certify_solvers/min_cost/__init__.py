"""Flows of least cost. Start reading at `network`, then `simplex` and `cost_scaling`."""
