"""Mader's bound proves a multiflow maximum, as it does edge-disjoint T-paths."""

from certify_checkers.t_paths.mader import check

__all__ = ["check"]
