"""Least total length of disjoint paths, by linear-programming duality.

Give each vertex a `height` on arrival and a `toll` >= 0 that raises it before departure. A path
must climb at least `rise`, from the highest source to the lowest target. An edge climbs no more
than its length plus its `excess`. Disjoint paths collect each toll and each excess at most once
(under capacities, an excess once per unit of capacity), so any `value` of them have

    total length >= value * rise - sum of tolls - sum of excesses.
"""

from itertools import repeat

from certify_checkers.errors import Rejected
from certify_checkers.exact import Number
from certify_checkers.menger.question import Menger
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
        raise Rejected(f"the claimed length is not that of the paths{_spelled(total)}")
    bound = _lower_bound(instance, value, lengths, potentials)
    if bound != length:
        raise Rejected(f"the potentials prove a smaller length than claimed{_spelled(bound)}")


def _lower_bound(
    instance: Menger, value: Number, lengths: tuple[Number, ...], given: object
) -> Number:
    g, has_tolls = instance.graph, instance.disjoint == "vertex"
    potentials = fields(given, "potentials", ("heights", "tolls") if has_tolls else ("heights",))
    height = numbers(potentials["heights"], "heights", g.n)
    toll = numbers(potentials["tolls"], "tolls", g.n) if has_tolls else [0] * g.n
    if min(toll) < 0:
        raise Rejected("a toll is negative")
    if any(toll[end] for end in instance.shared_ends):
        raise Rejected("an end that all paths may share has a toll")
    departure = [h + t for h, t in zip(height, toll, strict=True)]
    rise = min(departure[t] for t in instance.targets) - max(height[s] for s in instance.sources)
    bound = value * rise - sum(toll)
    capacities = repeat(1) if g.capacities is None else g.finite_capacities()
    for u, v, length, capacity in zip(g.tail, g.head, lengths, capacities, strict=False):
        climb = height[v] - departure[u]
        if not g.directed:
            climb = max(climb, height[u] - departure[v])
        if climb > length:
            bound -= capacity * (climb - length)
    return bound


def _spelled(x: Number) -> str:
    return f": {x}" if max(abs(x.numerator), x.denominator) < 10**30 else ""
