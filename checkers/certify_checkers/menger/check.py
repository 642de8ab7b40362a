"""Menger's theorem: disjoint paths, and a cut of the same size.

Every path needs an edge or a vertex of the cut to itself, so equal sizes prove that there are
no more paths and no smaller cut. Under capacities a flow stands for the paths. With `k`, finding
`k` paths needs no cut.
"""

from certify_checkers import cuts
from certify_checkers.errors import Rejected
from certify_checkers.exact import Capacity, Number
from certify_checkers.menger import shortest
from certify_checkers.menger.question import Menger
from certify_checkers.tally import flags
from certify_checkers.witness import (
    fields,
    ids,
    items,
    members,
    number,
    numbers,
    simple_paths,
    used_once,
)

Load = tuple[list[int], list[Number]]  # the edges in use, and the amount on each


def check(instance: Menger, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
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
        cut_size = _edge_cut_size if instance.disjoint == "edge" else _vertex_cut_size
        size = cut_size(instance, proof["cut"])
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
    return used, [1] * len(used)


def _check_flow(instance: Menger, given: object, value: Number) -> Load:
    g, capacities = instance.graph, instance.graph.capacities or ()
    flow = fields(given, "the flow", ("edges", "amounts"))
    members(flow["edges"], g.m, "the flow's edges")
    amounts = numbers(flow["amounts"], "the flow's amounts", len(flow["edges"]))
    outflow: list[Number] = [0] * g.n
    for e, amount in zip(flow["edges"], amounts, strict=True):
        if amount < 0 and g.directed:
            raise Rejected(f"the flow runs backwards along arc {e}")
        if abs(amount) > capacities[e]:
            raise Rejected(f"edge {e} carries {abs(amount)}, over its capacity {capacities[e]}")
        outflow[g.tail[e]] += amount
        outflow[g.head[e]] -= amount
    sent = sum(outflow[s] for s in instance.sources)
    for end in instance.sources + instance.targets:
        outflow[end] = 0
    if any(outflow):
        v = next(v for v, lost in enumerate(outflow) if lost)
        raise Rejected(f"the flow is not conserved at vertex {v}")
    if sent != value:
        raise Rejected(f"the value is {value}, but the flow sends {sent}")
    return flow["edges"], amounts


def _edge_cut_size(instance: Menger, given: object) -> Capacity:
    g = instance.graph
    side = members(fields(given, "the cut", ("side",))["side"], g.n, "the cut's side")
    _check_side(instance, side, bytearray(g.n))
    return cuts.capacity(g, cuts.leaving(g, side))


def _vertex_cut_size(instance: Menger, given: object) -> Capacity:
    g = instance.graph
    cut = fields(given, "the cut", ("side", "vertices", "edges"))
    side = members(cut["side"], g.n, "the cut's side")
    removed = flags(ids(cut["vertices"], g.n, "the cut's vertices"), g.n)
    if any(removed[end] for end in instance.shared_ends):
        raise Rejected("the cut removes an end that all paths may share")
    _check_side(instance, side, removed)
    is_cut = flags(ids(cut["edges"], g.m, "the cut's edges"), g.m)
    for e in cuts.flagged_edges(cuts.leaving(g, side)):
        if not (is_cut[e] or removed[g.tail[e]] or removed[g.head[e]]):
            raise Rejected(f"edge {e} leaves the cut's side, but the cut does not block it")
    return len(cut["vertices"]) + len(cut["edges"])


def _check_side(instance: Menger, side: bytearray, removed: bytearray) -> None:
    for s in instance.sources:
        if not side[s] and not removed[s]:
            raise Rejected(f"the cut's side omits source {s}")
    for t in instance.targets:
        if side[t] and not removed[t]:
            raise Rejected(f"the cut's side contains target {t}")
