"""Nagamochi and Ibaraki's contractions prove that no cut of an undirected graph is below k.

Each vertex starts as a class of its own. A *merge* joins two classes, and shows a flow of k from
one to the other in the graph with every class contracted. After n - 1 merges one class is left,
so any cut separates the two classes of some merge. No class straddles the cut before the first
such merge, so that merge's flow crosses it.
"""

from collections import defaultdict

from checkers.errors import Rejected
from checkers.exact import Number
from checkers.flows import net_outflow
from checkers.model import Graph
from checkers.witness import fields, ids, items


def check(g: Graph, k: Number, given: object) -> None:
    """Replay the merges with union-find, by size and with path halving."""
    parent, size = list(range(g.n)), [1] * g.n
    for i, entry in enumerate(items(given, "merges", g.n - 1)):
        what = f"merge {i}"
        merge = fields(entry, what, ("pair", "edges", "amounts"))
        s, t = (_find(parent, v) for v in ids(merge["pair"], g.n, f"{what}'s pair", 2))
        if s == t:
            raise Rejected(f"{what} joins a class to itself")
        outflow: defaultdict[int, Number] = defaultdict(int)
        for v, lost in net_outflow(g, merge, what).items():
            outflow[_find(parent, v)] += lost
        if any(lost for v, lost in outflow.items() if v not in (s, t)):
            raise Rejected(f"{what} is not conserved at a third class")
        if outflow[s] < k:
            raise Rejected(f"{what} sends {outflow[s]}, less than {k}")
        small, large = sorted((s, t), key=size.__getitem__)
        parent[small] = large
        size[large] += size[small]


def _find(parent: list[int], v: int) -> int:
    while parent[v] != v:
        parent[v] = parent[parent[v]]
        v = parent[v]
    return v
