"""Mader's two bounds prove T-paths maximum."""

from certify_checkers.t_paths import mader, vertex_bound
from certify_checkers.t_paths.question import TPaths


def check(instance: TPaths, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
    theorem = vertex_bound if instance.disjoint == "vertex" else mader
    claim: str = theorem.check(instance, answer, witness)
    return claim
