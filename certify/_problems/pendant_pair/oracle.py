"""The value of a pendant pair, where the degrees alone decide it."""

from certify_checkers.model import Json
from certify_checkers.pendant_pair.question import PendantPair


def solve(instance: PendantPair, seconds: float) -> Json | None:
    """Undecided, unless every pair has the same smaller degree: otherwise right answers differ."""
    g = instance.graph
    neighbours: list[list[int]] = [[] for _ in range(g.n)]
    for u, v in zip(g.tail, g.head, strict=True):
        if u != v:
            neighbours[u].append(v)
            neighbours[v].append(u)
    degrees = sorted(len(set(vs) if instance.disjoint == "vertex" else vs) for vs in neighbours)
    return {"value": degrees[0]} if degrees[0] == degrees[-2] else None
