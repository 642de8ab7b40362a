"""The edges that leave a set of vertices."""

import re
from collections.abc import Sequence
from itertools import compress, repeat

from certify_checkers.exact import INF, Capacity, weighted_sum
from certify_checkers.model import Graph


def leaving(g: Graph, inside: Sequence[int]) -> bytes:
    """Flag each edge that leaves a set, which is given as a table of ones and zeros."""
    edges = zip(g.tail, g.head, strict=True)
    if g.directed:
        return bytes([inside[u] > inside[v] for u, v in edges])
    return bytes([inside[u] != inside[v] for u, v in edges])


def capacity(g: Graph, flagged: bytes) -> Capacity:
    """The total capacity of the flagged edges."""
    if g.capacities is None:
        return flagged.count(1)
    chosen = [x for x in compress(g.capacities, flagged) if x is not INF]
    return weighted_sum(chosen, repeat(1), 1) if len(chosen) == flagged.count(1) else INF


def flagged_edges(flagged: bytes) -> list[int]:
    """The ids of the flagged edges."""
    return [found.start() for found in re.finditer(b"\1", flagged)]
