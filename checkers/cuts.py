"""The edges that leave a set of vertices."""

import re
from collections.abc import Sequence
from itertools import compress

from checkers.exact import Number
from checkers.model import Graph


def leaving(g: Graph, inside: Sequence[int]) -> bytes:
    """Flag each edge that leaves a set, which is given as a table of ones and zeros."""
    edges = zip(g.tail, g.head, strict=True)
    if g.directed:
        return bytes([inside[u] > inside[v] for u, v in edges])
    return bytes([inside[u] != inside[v] for u, v in edges])


def capacity(g: Graph, flagged: bytes) -> Number:
    """The total capacity of the flagged edges."""
    return flagged.count(1) if g.capacities is None else sum(compress(g.capacities, flagged))


def flagged_edges(flagged: bytes) -> list[int]:
    """The ids of the flagged edges."""
    return [found.start() for found in re.finditer(b"\1", flagged)]
