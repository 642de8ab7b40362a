"""Connectivity: a cut proves "at most", and fans or merges prove "at least".

The edge connectivity is the least capacity that leaves a set of vertices, neither empty nor all.
The vertex connectivity is the fewest vertices whose loss leaves some vertex unable to reach
another, or n - 1 if there are no such vertices. A lower bound of 0 needs no proof.
"""

from certify_checkers import cuts
from certify_checkers.connectivity import fans, merges
from certify_checkers.connectivity.question import Connectivity
from certify_checkers.errors import Rejected
from certify_checkers.exact import Capacity, Number
from certify_checkers.model import Graph, Json
from certify_checkers.witness import fields, members, number


def check(instance: Connectivity, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
    g, by_vertices = instance.graph, instance.disjoint == "vertex"
    at_least, at_most = _bounds(instance, answer)
    proof = fields(witness, "the witness", (), ("cut", "fans", "reverse_fans", "merges"))
    needs_cut = not (by_vertices and at_most == g.n - 1)
    lower_keys = _lower_keys(instance, at_least, proof)
    fields(proof, "the witness", ("cut", *lower_keys) if needs_cut else lower_keys)

    if at_least > 0 and g.m < g.n - 1:  # from here on, n is linear in the instance
        raise Rejected(f"{g.m} edges cannot connect {g.n} vertices")
    if needs_cut:
        size = (_vertex_cut_size if by_vertices else _edge_cut_size)(g, proof["cut"])
        if size != at_most:
            raise Rejected(f"the cut has size {size}, not {at_most}")
    if "merges" in proof:
        merges.check(g, at_least, proof["merges"])
    if "fans" in proof:
        fans.check(instance, at_least, proof)

    amount = at_most if at_least == at_most else f"at least {at_least} and at most {at_most}"
    upper = f"a cut of size {at_most} splits the graph" if needs_cut else "n - 1 is the most"
    lower = f", and {lower_keys[0]} rule out a cut smaller than {at_least}" if lower_keys else ""
    return f"the {instance.disjoint} connectivity is {amount}: {upper}{lower}"


def _bounds(instance: Connectivity, answer: object) -> tuple[Number, Number]:
    if not instance.approximate:
        value = number(fields(answer, "the answer", ("value",))["value"], "the value")
        return value, value
    claim = fields(answer, "the answer", ("at_least", "at_most"))
    at_least, at_most = number(claim["at_least"], "at_least"), number(claim["at_most"], "at_most")
    if not at_least <= at_most <= 2 * at_least:
        raise Rejected(f"at_most is {at_most}, which is not from at_least = {at_least} to twice it")
    return at_least, at_most


def _lower_keys(instance: Connectivity, at_least: Number, proof: Json) -> tuple[str, ...]:
    """The keys of the witness that must prove the lower bound."""
    if at_least == 0:
        return ()
    if instance.graph.directed:
        return ("fans", "reverse_fans")
    return ("merges",) if "merges" in proof and instance.disjoint == "edge" else ("fans",)


def _edge_cut_size(g: Graph, given: object) -> Capacity:
    side = members(fields(given, "the cut", ("side",))["side"], g.n, "the cut's side")
    _check_both_sides(side, side)
    return cuts.capacity(g, cuts.leaving(g, side))


def _vertex_cut_size(g: Graph, given: object) -> Capacity:
    cut = fields(given, "the cut", ("side", "vertices"))
    side = members(cut["side"], g.n, "the cut's side")
    removed = members(cut["vertices"], g.n, "the cut's vertices")
    near = side.copy()  # all but the far side
    for v in cut["vertices"]:
        if side[v]:
            raise Rejected(f"the cut removes vertex {v}, which is on its side")
        near[v] = 1
    _check_both_sides(side, near)
    for e in cuts.flagged_edges(cuts.leaving(g, side)):
        if not removed[g.tail[e]] and not removed[g.head[e]]:
            raise Rejected(f"edge {e} leaves the cut's side, but the cut does not block it")
    return len(cut["vertices"])


def _check_both_sides(side: bytearray, near: bytearray) -> None:
    if not any(side):
        raise Rejected("the cut's side is empty")
    if all(near):
        raise Rejected("the cut leaves no vertex on its far side")
