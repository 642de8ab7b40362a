"""Least total length of disjoint paths, by `potentials`.

Give each vertex a `height` on arrival and a `toll` >= 0 that raises it before departure. A path
must climb at least `rise`, from the highest source to the lowest target. An edge climbs no more
than its length plus its `excess`. Disjoint paths collect each toll and each excess at most once
(under capacities, once per unit of capacity), so any `value` of them have

    total length >= value * rise - sum of tolls - sum of excesses.
"""

from itertools import compress

from certify_checkers.errors import Rejected
from certify_checkers.exact import INF, Number
from certify_checkers.menger.question import Menger
from certify_checkers.potentials import excesses, spelled
from certify_checkers.witness import fields, numbers


def check(
    instance: Menger,
    value: Number,
    length: Number,
    load: tuple[list[int], list[Number]],
    potentials: object,
) -> None:
    """The load (edges in use, and their amounts) has this length, and none is shorter."""
    lengths = instance.graph.lengths or (1,) * instance.graph.m
    total = sum(lengths[e] * max(x, -x) for e, x in zip(*load, strict=True))
    if total != length:
        raise Rejected(f"the claimed length is not that of the paths{spelled(total)}")
    bound = _lower_bound(instance, value, lengths, potentials)
    if bound != length:
        raise Rejected(f"the potentials prove a smaller length than claimed{spelled(bound)}")


def _lower_bound(
    instance: Menger, value: Number, lengths: tuple[Number, ...], given: object
) -> Number:
    g, limits = instance.graph, instance.vertex_capacities
    has_tolls = instance.disjoint == "vertex" or limits is not None
    potentials = fields(given, "potentials", ("heights", "tolls") if has_tolls else ("heights",))
    departure = height = numbers(potentials["heights"], "heights", g.n)
    bound: Number = 0
    if has_tolls:
        toll = numbers(potentials["tolls"], "tolls", g.n)
        bound -= _tolls_collected(instance, toll)
        departure = [h + t for h, t in zip(height, toll, strict=True)]
    rise = min(departure[t] for t in instance.targets) - max(height[s] for s in instance.sources)
    return bound + value * rise - excesses(g, lengths, departure, height)


def _tolls_collected(instance: Menger, toll: list[Number]) -> Number:
    if min(toll) < 0:
        raise Rejected("a toll is negative")
    if any(toll[end] for end in instance.shared_ends):
        raise Rejected("an end that all paths may share has a toll")
    total: Number = 0
    for v in compress(range(len(toll)), toll):
        limit = instance.vertex_capacities[v] if instance.vertex_capacities else 1
        if limit is INF:
            raise Rejected(f"vertex {v} has a toll, but no limit")
        total += limit * toll[v]
    return total
