"""The weights of a cut tree, with no tree and no flow.

Take the least cut that splits a set of vertices. It is the least cut of every pair that it parts,
so any cut tree has one edge of that weight for them all. Then go on in the two halves.
"""

from certify._problems.connectivity.oracle import least_cut
from certify_checkers.cut_tree.question import CutTree
from certify_checkers.exact import to_json
from certify_checkers.model import Json


def solve(instance: CutTree, seconds: float) -> Json | None:
    """One integer program for each weight."""
    g = instance.graph
    weights, sets = [], [list(range(g.n))]
    while sets:
        among = sets.pop()
        if len(among) > 1:
            cut = least_cut(g, among, seconds / (g.n - 1))
            if cut is None:
                return None
            weight, inside = cut
            weights.append(weight)
            sets += [v for v in among if inside[v]], [v for v in among if not inside[v]]
    return {"weights": [to_json(weight) for weight in sorted(weights)]}
