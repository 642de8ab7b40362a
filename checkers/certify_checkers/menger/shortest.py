"""Least total length of disjoint paths, by `potentials`.

Give each vertex a `height` on arrival and a `toll` >= 0 that raises it before departure. A path
must climb at least `rise`, from the highest source to the lowest target. An edge climbs no more
than its length plus its `excess`. Disjoint paths collect each toll and each excess at most once
(under capacities, once per unit of capacity), so any `value` of them have

    total length >= value * rise - sum of tolls - sum of excesses.
"""

from collections.abc import Sequence
from fractions import Fraction

from certify_checkers.errors import Rejected
from certify_checkers.exact import INF, Number, weighted_sum
from certify_checkers.flows import Load
from certify_checkers.menger.question import Menger
from certify_checkers.potentials import excesses, spelled
from certify_checkers.witness import fields, scaled


def check(instance: Menger, value: Number, length: Number, load: Load, potentials: object) -> None:
    """The load has this length, and none is shorter."""
    lengths = instance.graph.lengths or (1,) * instance.graph.m
    total = load.cost(lengths)
    if total != length:
        raise Rejected(f"the claimed length is not that of the paths{spelled(total)}")
    bound = _lower_bound(instance, value, lengths, potentials)
    if bound != length:
        raise Rejected(f"the potentials prove a smaller length than claimed{spelled(bound)}")


def _lower_bound(
    instance: Menger, value: Number, lengths: tuple[Number, ...], given: object
) -> Number:
    g = instance.graph
    has_tolls = instance.disjoint == "vertex" or instance.vertex_capacities is not None
    potentials = fields(given, "potentials", ("heights", "tolls") if has_tolls else ("heights",))
    height, unit = scaled(potentials["heights"], "heights", g.n)
    departure = height
    collected: Number = 0
    if has_tolls:
        toll, toll_unit = scaled(potentials["tolls"], "tolls", g.n)
        collected = _tolls_collected(instance, toll, toll_unit)
        height = [h * toll_unit for h in height]
        departure = [h + t * unit for h, t in zip(height, toll, strict=True)]
        unit *= toll_unit
    rise = min(departure[t] for t in instance.targets) - max(height[s] for s in instance.sources)
    return value * Fraction(rise, unit) - collected - excesses(g, lengths, departure, height, unit)


def _tolls_collected(instance: Menger, toll: Sequence[int], unit: int) -> Number:
    if min(toll) < 0:
        raise Rejected("a toll is negative")
    if any(toll[end] for end in instance.shared_ends):
        raise Rejected("an end that all paths may share has a toll")
    limits = instance.vertex_capacities or (1,) * len(toll)
    for v, limit in enumerate(limits):
        if limit is INF and toll[v]:
            raise Rejected(f"vertex {v} has a toll, but no limit")
    return weighted_sum([0 if limit is INF else limit for limit in limits], toll, unit)
