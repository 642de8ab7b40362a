"""Hao and Orlin's invariant: one preflow, changed little by little, shows that no cut is below k.

The vertices are placed one by one. A placed vertex sends all that fits to the later ones, whose
*excess* is what they have received, less what they have passed on. Before its turn, a vertex
gathers an excess of k by *moves*, in each of which an unplaced vertex passes on some of its own.

Take a cut with the first vertex on its near side, and the first vertex v of its far side. At v's
turn that side is all unplaced, and holds an excess of at least k, which has crossed the cut. In a
digraph, a sweep of the reversed graph covers the cuts with the first vertex on their far side.
"""

from itertools import islice
from math import ceil
from typing import cast

from certify_checkers.connectivity.orders import onward_arcs, read_order, targets
from certify_checkers.errors import Rejected
from certify_checkers.exact import INF, Number, common_denominator
from certify_checkers.model import Graph, Json
from certify_checkers.witness import fields, ids, numbers


def check(g: Graph, k: Number, witness: Json) -> None:
    """Check the sweeps of a witness, for 0 < k."""
    capacities, units = _in_units(g, k)
    first = _replay(g, capacities, units, witness["sweep"], "sweep")
    if g.directed:
        reverse = g._replace(tail=g.head, head=g.tail)
        if _replay(reverse, capacities, units, witness["reverse_sweep"], "reverse_sweep") != first:
            raise Rejected("sweep and reverse_sweep start at different vertices")


def _in_units(g: Graph, k: Number) -> tuple[list[int], int]:
    """The capacities and k, times the capacities' common denominator. Infinity counts as k."""
    given = g.capacities or (1,) * g.m
    if set(map(type, given)) == {int}:
        return cast("list[int]", list(given)), ceil(k)
    scale = common_denominator(c for c in given if c is not INF)
    units = ceil(k * scale)
    return [units if c is INF else c.numerator * scale // c.denominator for c in given], units


def _replay(g: Graph, capacities: list[int], k: int, given: object, key: str) -> int:
    """Check one sweep, and return its first vertex."""
    sweep = fields(given, key, ("order", "counts", "arcs", "amounts"))
    order = read_order(g, sweep["order"], f"{key}.order")
    arcs = ids(sweep["arcs"], 2 * g.m, f"{key}.arcs")
    amounts = numbers(sweep["amounts"], f"{key}.amounts", len(arcs))
    if amounts and min(amounts) <= 0:
        raise Rejected(f"{key}.amounts holds {min(amounts)}, which is not positive")
    counts = ids(sweep["counts"], len(arcs) + 1, f"{key}.counts", g.n)
    if sum(counts) != len(arcs):
        raise Rejected(f"{key}.counts add up to {sum(counts)}, but there are {len(arcs)} moves")

    target = targets(g)
    onward, moves = onward_arcs(target, order), zip(arcs, amounts, strict=True)
    room: list[Number] = [0] * (2 * g.m)  # how much more each arc can carry
    room[0::2] = capacities
    if not g.directed:
        room[1::2] = capacities
    excess: list[Number] = [0] * g.n
    excess[order[0]], is_placed = k, [False] * g.n
    for v, count in zip(order, counts, strict=True):
        for a, amount in islice(moves, count) if count else ():
            back = a ^ 1
            giver = target[back]
            if is_placed[giver]:
                raise Rejected(f"{key}: vertex {giver} makes a move after it is placed")
            if amount > excess[giver]:
                raise Rejected(f"{key}: vertex {giver} moves {amount}, but has {excess[giver]}")
            if amount > room[a]:
                raise Rejected(f"{key}: arc {a} takes {amount}, but has room for {room[a]}")
            room[a] -= amount
            room[back] += amount
            excess[giver] -= amount
            excess[target[a]] += amount
        if excess[v] < k:
            raise Rejected(f"{key}: vertex {v} gathers {excess[v]}, less than {k}")
        is_placed[v] = True
        for a in onward[v]:
            excess[target[a]] += room[a]
    return order[0]
