"""A cut between the sources and the targets: a side, and perhaps vertices that are removed."""

from certify_checkers import cuts
from certify_checkers.errors import Rejected
from certify_checkers.exact import Capacity
from certify_checkers.menger.question import Menger
from certify_checkers.tally import flags
from certify_checkers.witness import fields, ids, members


def size(instance: Menger, given: object) -> Capacity:
    """Check that every path from a source to a target meets the cut, and return its capacity."""
    if instance.vertex_capacities is not None:
        return _mixed_cut_size(instance, instance.vertex_capacities, given)
    return (_edge_cut_size if instance.disjoint == "edge" else _vertex_cut_size)(instance, given)


def _mixed_cut_size(instance: Menger, limits: tuple[Capacity, ...], given: object) -> Capacity:
    """The removed vertices count, and so do the edges that leave the side and avoid them."""
    g = instance.graph
    cut = fields(given, "the cut", ("side", "vertices"))
    side = members(cut["side"], g.n, "the cut's side")
    removed = members(cut["vertices"], g.n, "the cut's vertices")
    _check_side(instance, side, removed)
    edges = zip(cuts.leaving(g, side), g.tail, g.head, strict=True)
    crossing = bytes([leaves and not removed[u] and not removed[v] for leaves, u, v in edges])
    return sum((limits[v] for v in cut["vertices"]), cuts.capacity(g, crossing))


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
