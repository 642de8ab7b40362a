"""Disjoint paths between given pairs: the paths for "yes", and one of five witnesses for "no".

A cut is violated when more pairs must leave its side than there are ways out. Each of the other
four has a module of its name. Groups only forbid, so a "no" that ignores them still holds.
"""

from itertools import compress

from certify_checkers import cuts
from certify_checkers.errors import Rejected, show
from certify_checkers.paths import drawing, lengths, refutation, two
from certify_checkers.paths.question import Paths
from certify_checkers.tally import flags
from certify_checkers.witness import fields, items, members, simple_paths, used_once

_KINDS = ("drawing", "two", "lengths", "refutation")


def check(instance: Paths, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
    feasible = fields(answer, "the answer", ("feasible",))["feasible"]
    if type(feasible) is not bool:
        raise Rejected(f"feasible must be true or false, not {show(feasible)}")
    paths = f"{instance.disjoint}-disjoint paths{' that share no group' if instance.groups else ''}"
    if feasible:
        _check_paths(instance, fields(witness, "the witness", ("paths",))["paths"])
        return f"{paths} join all the pairs"
    kind = next((kind for kind in _KINDS if isinstance(witness, dict) and kind in witness), "cut")
    reason = _why_not(instance, kind, fields(witness, "the witness", (kind,))[kind])
    return f"no {paths} join the pairs: {reason}"


def _why_not(instance: Paths, kind: str, given: object) -> str:
    if kind == "drawing":
        drawing.check(instance, given)
        return "in a drawing without crossings, they would have to cross"
    if kind == "two":
        i, j = two.check(instance, given)
        return f"in a drawing without crossings, those of pairs {i} and {j} would have to cross"
    if kind == "lengths":
        need, supply = lengths.check(instance, given, [()] * len(instance.pairs))
        return f"they need a length of {need}, and there is only {supply}"
    if kind == "refutation":
        refutation.check(instance, given)
        return "the rules that they would obey lead to a contradiction"
    return _check_cut(instance, given)


def _check_paths(instance: Paths, given: object) -> None:
    g = instance.graph
    paths, edge_lists = simple_paths(g, items(given, "paths", len(instance.pairs)))
    for i, (vertices, (s, t)) in enumerate(zip(paths, instance.pairs, strict=True)):
        if (vertices[0], vertices[-1]) != (s, t):
            raise Rejected(f"path {i} does not run from vertex {s} to vertex {t}")
    used_once(edge_lists, g.m, "edge")
    if instance.disjoint == "vertex":
        used_once((vertices[1:-1] for vertices in paths), g.n, "vertex")
        is_end = _ends(instance)
        for i, vertices in enumerate(paths):
            for v in vertices[1:-1]:
                if is_end[v]:
                    raise Rejected(f"path {i} passes through the end of another path")
    owner = [-1] * g.m
    for i, edges in enumerate(edge_lists):
        for e in edges:
            owner[e] = i
    for x, group in enumerate(instance.groups):
        owners = [owner[e] for e in group if owner[e] >= 0]
        if owners and min(owners) != max(owners):
            raise Rejected(f"paths {min(owners)} and {max(owners)} both touch group {x}")


def _ends(instance: Paths) -> bytearray:
    return flags(instance.named, instance.graph.n)


def _check_cut(instance: Paths, given: object) -> str:
    g = instance.graph
    cut = fields(given, "the cut", ("side",), ("vertices",))
    side = members(cut["side"], g.n, "the cut's side")
    if "vertices" in cut:
        supply, pairs = _through_vertices(instance, side, cut["vertices"])
    else:
        supply, pairs = cuts.leaving(g, side).count(1), list(instance.pairs)
    demand = sum(side[s] > side[t] if g.directed else side[s] != side[t] for s, t in pairs)
    if supply >= demand:
        raise Rejected(f"the cut is not violated: its size is {supply}, and {demand} must cross")
    return f"a cut of size {supply} separates {demand} of them"


def _through_vertices(
    instance: Paths, side: bytearray, given: object
) -> tuple[int, list[tuple[int, int]]]:
    """The size of a cut that removes vertices, and the pairs that keep both their ends."""
    g = instance.graph
    if instance.disjoint != "vertex":
        raise Rejected("the cut removes vertices, but edge-disjoint paths may share them")
    removed = members(given, g.n, "the cut's vertices")
    leaving = cuts.flagged_edges(cuts.leaving(g, side))
    edges = sum(not (removed[g.tail[e]] or removed[g.head[e]]) for e in leaving)
    passable = removed.count(1) - sum(compress(removed, _ends(instance)))
    return passable + edges, [(s, t) for s, t in instance.pairs if not (removed[s] or removed[t])]
