"""Mader's theorem: paths between distinct terminals, and regions that leave room for no more.

Each terminal has a region that holds no other. A path leaves the regions of both its ends, so
twice the value is at most the sum of the regions' cuts. A path that enters a component of the
vertices outside the regions leaves it again, so if the component's own cut is odd, whole amounts
leave a unit of that cut unused. Hence 2 * value <= cuts - odd components, and equality proves
the value maximum. For a fractional multiflow the odd components do not count.
"""

from array import array
from collections.abc import Sequence
from itertools import compress

from certify_checkers.classes import Classes
from certify_checkers.errors import Rejected
from certify_checkers.exact import INF, Number, common_denominator
from certify_checkers.model import Graph
from certify_checkers.t_paths.question import TPaths
from certify_checkers.tally import flags
from certify_checkers.witness import fields, ids, items, number, numbers, simple_paths

Regions = Sequence[int | None]  # for each vertex, the terminal whose region holds it


def check(instance: TPaths, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
    value = number(fields(answer, "the answer", ("value",))["value"], "the value")
    proof = fields(witness, "the witness", ("paths", "regions"))
    is_terminal = flags(instance.terminals, instance.graph.n)
    check_paths(instance, is_terminal, proof["paths"], value)
    regions = check_regions(instance, is_terminal, proof["regions"])
    cut = cuts(instance.graph, parts(instance.graph, regions))
    total, odd = sum(cut[t] for t in instance.terminals), 0
    formula, what = half_of(total), "fractional multiflow"
    if not instance.fractional:
        odd = sum(cut[v] % 2 == 1 for v, region in enumerate(regions) if region is None)
        formula, what = f"({total} - {odd}) / 2", "integer multiflow"
    if total - odd != 2 * value:
        raise Rejected(f"Mader's bound is {formula}, which is not the value {value}")
    if instance.problem == "t-paths":
        what = "number of edge-disjoint T-paths"
    return f"the greatest {what} is {value}: the paths reach Mader's bound {formula}"


def half_of(total: Number) -> str:
    """Such as "7 / 2" or "(7/3) / 2"."""
    return f"{total} / 2" if total.denominator == 1 else f"({total}) / 2"


def parts(g: Graph, regions: Regions) -> Sequence[int]:
    """For each vertex, the name of its part: its region's terminal, or its component's leader.

    An edge of capacity 0 joins nothing.
    """
    components, outside = Classes(g.n), bytes([region is None for region in regions])
    edges = zip(g.tail, g.head, strict=True)
    for u, v in edges if g.capacities is None else compress(edges, g.capacities):
        if outside[u] and outside[v]:
            components.join(u, v)
    leader = components.leader
    return array("i", [leader(v) if t is None else t for v, t in enumerate(regions)])


def cuts(g: Graph, part: Sequence[int]) -> list[Number]:
    """For each vertex, the capacity that leaves the part of that name; 0 if there is none."""
    cut: list[Number] = [0] * g.n
    for u, v, capacity in zip(g.tail, g.head, g.capacities or (1,) * g.m, strict=True):
        if (here := part[u]) != (there := part[v]):
            if capacity is INF:
                raise Rejected(f"the edge from {u} to {v} leaves a region, but has no limit")
            cut[here] += capacity
            cut[there] += capacity
    return cut


def check_paths(
    instance: TPaths, is_terminal: bytearray, given: object, value: Number
) -> list[list[int]]:
    """T-paths that fit the edges and carry the value. Return the vertices of each."""
    g, listed = instance.graph, items(given, "paths")
    paths, routes = simple_paths(g, listed, ("amount",) if instance.problem == "multiflow" else ())
    for i, vertices in enumerate(paths):
        if not (len(vertices) > 1 and is_terminal[vertices[0]] and is_terminal[vertices[-1]]):
            raise Rejected(f"path {i} does not join two terminals")
        for v in vertices[1:-1]:
            if is_terminal[v]:
                raise Rejected(f"path {i} passes through a terminal")
    amounts = numbers([entry.get("amount", 1) for entry in listed], "the paths' amounts")
    for i, amount in enumerate(amounts):
        if amount <= 0:
            raise Rejected(f"path {i} has the amount {amount}, which is not positive")
        if amount.denominator != 1 and not instance.fractional:
            raise Rejected(f"path {i} has the amount {amount}, which is not whole")
    if sum(amounts) != value:
        raise Rejected(f"the value is {value}, but the paths carry {sum(amounts)}")
    _check_loads(g, routes, amounts, value)
    return paths


def _check_loads(g: Graph, routes: list[list[int]], amounts: list[Number], value: Number) -> None:
    scale = common_denominator(amounts)  # whole numbers are many times quicker than fractions
    room = [scale] * g.m
    if g.capacities is not None:  # simple paths put no more than the value on any edge
        room = [(value if c is INF else c) * scale // 1 for c in g.capacities]
    for i, (edges, amount) in enumerate(zip(routes, amounts, strict=True)):
        units = int(amount * scale)
        for e in edges:
            room[e] -= units
            if room[e] < 0:
                raise Rejected(f"path {i} takes edge {e} over its capacity")


def check_regions(instance: TPaths, is_terminal: bytearray, given: object) -> Regions:
    """A terminal or None for each vertex, and for each terminal itself."""
    regions = items(given, "regions", instance.graph.n)
    for t in ids([region for region in regions if region is not None], len(regions), "regions"):
        if not is_terminal[t]:
            raise Rejected(f"regions holds {t}, which is not a terminal")
    for t in instance.terminals:
        if regions[t] != t:
            raise Rejected(f"terminal {t} is not in its own region")
    return regions
