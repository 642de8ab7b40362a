"""The most flow between distinct terminals."""
