"""Disjoint paths between given pairs: the paths for "yes", a violated cut for "no".

A cut is violated when more pairs must leave its side than there are edges that do.
"""

from checkers import cuts
from checkers.errors import Rejected, show
from checkers.model import Instance
from checkers.witness import fields, items, members, path, used_once


def check(instance: Instance, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
    feasible = fields(answer, "the answer", ("feasible",))["feasible"]
    if type(feasible) is not bool:
        raise Rejected(f"feasible must be true or false, not {show(feasible)}")
    if feasible:
        _check_paths(instance, fields(witness, "the witness", ("paths",))["paths"])
        return f"{instance.disjoint}-disjoint paths join all the pairs"
    reason = _check_cut(instance, fields(witness, "the witness", ("cut",))["cut"])
    return f"no {instance.disjoint}-disjoint paths join the pairs: {reason}"


def _check_paths(instance: Instance, given: object) -> None:
    listed = items(given, "paths", len(instance.pairs))
    paths = [path(instance.graph, p, f"path {i}") for i, p in enumerate(listed)]
    for i, ((vertices, _), (s, t)) in enumerate(zip(paths, instance.pairs, strict=True)):
        if (vertices[0], vertices[-1]) != (s, t):
            raise Rejected(f"path {i} does not run from vertex {s} to vertex {t}")
    used_once([edges for _, edges in paths], "edge")
    if instance.disjoint == "vertex":
        insides = [vertices[1:-1] for vertices, _ in paths]
        used_once(insides, "vertex")
        terminals = {end for pair in instance.pairs for end in pair}
        for i, inside in enumerate(insides):
            if not terminals.isdisjoint(inside):
                raise Rejected(f"path {i} passes through the end of another path")


def _check_cut(instance: Instance, given: object) -> str:
    g = instance.graph
    side = members(fields(given, "the cut", ("side",))["side"], g.n, "the cut's side")
    supply = cuts.leaving(g, side).count(1)
    demand = sum(side[s] > side[t] if g.directed else side[s] != side[t] for s, t in instance.pairs)
    if supply >= demand:
        raise Rejected(f"the cut is not violated: {supply} edges serve {demand} pairs")
    return f"a cut of size {supply} separates {demand} of them"
