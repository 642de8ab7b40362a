"""Nagamochi and Ibaraki's contractions prove that no cut of an undirected graph is below k.

Each vertex starts as a class of its own. A *merge* joins two classes, and shows a flow of k from
one to the other in the graph with every class contracted. After n - 1 merges one class is left,
so any cut separates the two classes of some merge. No class straddles the cut before the first
such merge, so that merge's flow crosses it.
"""

from checkers.errors import Rejected
from checkers.exact import Number
from checkers.flows import net_outflow
from checkers.model import Graph
from checkers.tally import Tally
from checkers.witness import fields, ids, items


def check(g: Graph, k: Number, given: object) -> None:
    """Replay the merges with union-find, by size and with path halving."""
    parent, size = list(range(g.n)), [1] * g.n
    tally = Tally(max(g.n, g.m))
    for i, entry in enumerate(items(given, "merges", g.n - 1)):
        what = f"merge {i}"
        merge = fields(entry, what, ("pair", "edges", "amounts"))
        s, t = (_find(parent, v) for v in ids(merge["pair"], g.n, f"{what}'s pair", 2))
        if s == t:
            raise Rejected(f"{what} joins a class to itself")
        by_vertex = net_outflow(g, merge, what, tally)
        by_class = tally.totals([(_find(parent, v), lost) for v, lost in by_vertex])
        if any(v not in (s, t) for v, _ in by_class):
            raise Rejected(f"{what} is not conserved at a third class")
        sent = sum(lost for v, lost in by_class if v == s)
        if sent < k:
            raise Rejected(f"{what} sends {sent}, less than {k}")
        small, large = sorted((s, t), key=size.__getitem__)
        parent[small] = large
        size[large] += size[small]


def _find(parent: list[int], v: int) -> int:
    while parent[v] != v:
        parent[v] = parent[parent[v]]
        v = parent[v]
    return v
