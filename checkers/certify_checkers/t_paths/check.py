"""Mader's bound proves edge-disjoint T-paths maximum."""

from certify_checkers.t_paths.mader import check

__all__ = ["check"]
