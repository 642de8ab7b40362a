"""The way from a question, in the caller's names, through solver and checker to a result."""
