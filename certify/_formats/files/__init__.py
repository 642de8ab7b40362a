"""Formats that state their graph: a module for each, with a `read` that yields drafts."""
