"""The edges that leave a set of vertices."""

from collections.abc import Sequence
from itertools import compress
from operator import gt, ne

from checkers.exact import Number
from checkers.model import Graph


def leaving(g: Graph, level: Sequence[int]) -> bytes:
    """Flag each edge that steps down a level. With levels 1 and 0, those that leave the ones."""
    at_tail = [level[u] for u in g.tail]
    at_head = [level[v] for v in g.head]
    return bytes(map(gt if g.directed else ne, at_tail, at_head))


def capacity(g: Graph, flagged: bytes) -> Number:
    """The total capacity of the flagged edges."""
    return flagged.count(1) if g.capacities is None else sum(compress(g.capacities, flagged))


def flagged_edges(flagged: bytes) -> list[int]:
    """The ids of the flagged edges."""
    return list(compress(range(len(flagged)), flagged))
