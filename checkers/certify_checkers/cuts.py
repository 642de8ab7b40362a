"""The edges that leave a set of vertices."""

import re
from collections.abc import Iterable, Sequence
from itertools import compress

from certify_checkers.exact import Capacity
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
    chosen: Iterable[Capacity] = compress(g.capacities, flagged)
    return sum(chosen)


def flagged_edges(flagged: bytes) -> list[int]:
    """The ids of the flagged edges."""
    return [found.start() for found in re.finditer(b"\1", flagged)]
