"""Nagamochi and Ibaraki's contractions prove that no cut of an undirected graph is below k.

Each vertex starts as a class of its own. A *merge* joins two classes, and shows a flow of k from
one to the other in the graph with every class contracted. After n - 1 merges one class is left,
so any cut separates the two classes of some merge. No class straddles the cut before the first
such merge, so that merge's flow crosses it.
"""

from certify_checkers.classes import Classes
from certify_checkers.errors import Rejected
from certify_checkers.exact import Number
from certify_checkers.flows import net_outflow
from certify_checkers.model import Graph
from certify_checkers.tally import Tally
from certify_checkers.witness import fields, ids, items


def check(g: Graph, k: Number, given: object) -> None:
    """Replay the merges."""
    listed = items(given, "merges", g.n - 1)  # first, so that the tables are no larger than this
    classes, tally = Classes(g.n), Tally(max(g.n, g.m))
    for i, entry in enumerate(listed):
        what = f"merge {i}"
        merge = fields(entry, what, ("pair", "edges", "amounts"))
        s, t = (classes.leader(v) for v in ids(merge["pair"], g.n, f"{what}'s pair", 2))
        if s == t:
            raise Rejected(f"{what} joins a class to itself")
        by_vertex = net_outflow(g, merge, what, tally)
        by_class = tally.totals([(classes.leader(v), lost) for v, lost in by_vertex])
        if any(v not in (s, t) for v, _ in by_class):
            raise Rejected(f"{what} is not conserved at a third class")
        sent = sum(lost for v, lost in by_class if v == s)
        if sent < k:
            raise Rejected(f"{what} sends {sent}, less than {k}")
        classes.join(s, t)
