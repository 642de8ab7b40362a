"""Connectivity: a cut proves "at most", and sweeps, fans or merges prove "at least".

The edge connectivity is the least capacity that leaves a set of vertices, neither empty nor all.
The vertex connectivity is the fewest vertices whose loss leaves some vertex unable to reach
another, or n - 1 if there are no such vertices. With `k`, the answer is about the smaller of that
and k. A lower bound of 0 needs no proof, and nor does an upper bound that no answer can exceed.
"""

from dataclasses import replace

from certify_checkers import cuts
from certify_checkers.connectivity import fans, merges, sweeps
from certify_checkers.connectivity.infinity import amount, unlimited_edges
from certify_checkers.connectivity.question import Connectivity
from certify_checkers.errors import Rejected
from certify_checkers.exact import INF, Capacity
from certify_checkers.model import Graph, Json
from certify_checkers.witness import fields, members

_KEYS = ("cut", "sweep", "reverse_sweep", "fans", "reverse_fans", "merges")


def check(instance: Connectivity, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
    g, by_vertices = instance.graph, instance.disjoint == "vertex"
    at_least, at_most = _bounds(instance, answer)
    ceiling, upper = _ceiling(instance)
    if at_most > ceiling:
        raise Rejected(f"the answer is {at_most}, but {upper}")
    proof = fields(witness, "the witness", (), _KEYS)
    lower_keys = _lower_keys(instance, at_least, proof)
    fields(proof, "the witness", ("cut", *lower_keys) if at_most < ceiling else lower_keys)

    if at_least > 0 and g.m < g.n - 1:  # from here on, n is linear in the instance
        raise Rejected(f"{g.m} edges cannot connect {g.n} vertices")
    if "cut" in proof:
        size = (_vertex_cut_size if by_vertices else _edge_cut_size)(g, proof["cut"])
        if size != at_most:
            raise Rejected(f"the cut has size {size}, not {at_most}")
        upper = f"a cut of size {at_most} splits the graph"
    within, k = (unlimited_edges(g), 1) if at_least is INF else (g, at_least)
    if "sweep" in proof:
        sweeps.check(within, k, proof)
    if "fans" in proof:
        fans.check(replace(instance, graph=within), k, proof)
    if "merges" in proof:
        merges.check(within, k, proof["merges"])

    extent = at_most if at_least == at_most else f"at least {at_least} and at most {at_most}"
    if at_most == instance.k:
        extent = f"at least {at_least}"
    subject = lower_keys and ("a sweep rules" if "sweep" in proof else f"{lower_keys[0]} rule")
    lower = f", and {subject} out a cut smaller than {at_least}" if subject else ""
    return f"the {instance.disjoint} connectivity is {extent}: {upper}{lower}"


def _bounds(instance: Connectivity, answer: object) -> tuple[Capacity, Capacity]:
    if not instance.approximate:
        value = amount(fields(answer, "the answer", ("value",))["value"], "the value")
        return value, value
    claim = fields(answer, "the answer", ("at_least", "at_most"))
    at_least, at_most = amount(claim["at_least"], "at_least"), amount(claim["at_most"], "at_most")
    if not at_least <= at_most <= at_least + at_least:
        raise Rejected(f"at_most is {at_most}, which is not from at_least = {at_least} to twice it")
    return at_least, at_most


def _ceiling(instance: Connectivity) -> tuple[Capacity, str]:
    """The most that the answer can be, whatever the edges, and why."""
    most: Capacity = instance.graph.n - 1 if instance.disjoint == "vertex" else INF
    if instance.k is not None and instance.k <= most:
        return instance.k, f"k = {instance.k} is the most that was asked"
    return most, "nothing is more" if most is INF else "n - 1 is the most"


def _lower_keys(instance: Connectivity, at_least: Capacity, proof: Json) -> tuple[str, ...]:
    """The keys of the witness that must prove the lower bound."""
    if at_least == 0:
        return ()
    by_edges = instance.disjoint == "edge"
    key = "sweep" if "sweep" in proof and by_edges else "fans"
    if instance.graph.directed:
        return (key, f"reverse_{key}")
    return ("merges",) if "merges" in proof and by_edges else (key,)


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
