"""Menger's theorem: disjoint paths, and a cut of the same size.

Every path needs an edge or a vertex of the cut to itself, so equal sizes prove that there are
no more paths and no smaller cut. Under capacities a flow stands for the paths. With `k`, finding
`k` paths needs no cut.
"""

from fractions import Fraction

from certify_checkers.errors import Rejected
from certify_checkers.exact import Number
from certify_checkers.flows import Load, read_flow
from certify_checkers.menger import cut, limits, shortest
from certify_checkers.menger.question import Menger
from certify_checkers.tally import Tally, flags
from certify_checkers.witness import (
    fields,
    items,
    number,
    simple_paths,
    used_once,
)


def check(instance: Menger, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
    if answer == {"value": "inf"}:
        return limits.check_unbounded(instance, witness)
    carrier = "paths" if instance.graph.capacities is None else "flow"
    claim = fields(answer, "the answer", ("value", "length") if instance.shortest else ("value",))
    required = (carrier, "potentials") if instance.shortest else (carrier,)
    proof = fields(witness, "the witness", required, ("cut",))
    value = number(claim["value"], "the value")
    if instance.k is not None and value > instance.k:
        raise Rejected(f"the value {value} is more than k = {instance.k}")

    if carrier == "paths":
        load = _check_paths(instance, proof["paths"], value)
        words = f"{value} {instance.disjoint}-disjoint path{' joins' if value == 1 else 's join'}"
    else:
        load = _check_flow(instance, proof["flow"], value)
        words = f"a flow of {value} runs from"
    words += " source to target"
    if "cut" in proof:
        size = cut.size(instance, proof["cut"])
        if size != value:
            raise Rejected(f"the cut has size {size}, which is not the value {value}")
        words += ", and a cut of that size allows no more"
    elif value != instance.k:
        raise Rejected("the witness lacks 'cut', which only reaching k excuses")
    if instance.shortest:
        length = number(claim["length"], "the length")
        shortest.check(instance, value, length, load, proof["potentials"])
        words += f"; the total length {length} is the least possible"
    return words


def _check_paths(instance: Menger, listed: object, value: Number) -> Load:
    g = instance.graph
    paths, edge_lists = simple_paths(g, items(listed, "paths"))
    if len(paths) != value:
        raise Rejected(f"the value is {value}, but the number of paths is {len(paths)}")
    is_source, is_target = flags(instance.sources, g.n), flags(instance.targets, g.n)
    for i, vertices in enumerate(paths):
        if not is_source[vertices[0]]:
            raise Rejected(f"path {i} starts at vertex {vertices[0]}, which is not a source")
        if not is_target[vertices[-1]]:
            raise Rejected(f"path {i} ends at vertex {vertices[-1]}, which is not a target")
    used_once(edge_lists, g.m, "edge")
    if instance.disjoint == "vertex":
        shared = instance.shared_ends
        used_once(([v for v in vertices if v not in shared] for vertices in paths), g.n, "vertex")
    used = [e for edges in edge_lists for e in edges]
    return Load(used, [1] * len(used), 1)


def _check_flow(instance: Menger, given: object, value: Number) -> Load:
    g = instance.graph
    tally = Tally(max(g.n, g.m))
    load = read_flow(g, fields(given, "the flow", ("edges", "amounts")), "the flow", tally)
    sent = Fraction(sum(lost for _, lost in tally.take(instance.sources)), load.unit)
    tally.take(instance.targets)
    if unbalanced := tally.take(range(g.n)):
        raise Rejected(f"the flow is not conserved at vertex {unbalanced[0][0]}")
    if sent != value:
        raise Rejected(f"the value is {value}, but the flow sends {sent}")
    if instance.vertex_capacities is not None:
        limits.check_vertices(g, instance.vertex_capacities, load)
    return load
