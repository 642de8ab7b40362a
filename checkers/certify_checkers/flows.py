"""A flow that lists only the edges it uses. Reading one takes time linear in that list."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from certify_checkers.errors import Rejected
from certify_checkers.exact import Number, in_unit, simplest, weighted_sum
from certify_checkers.model import Graph, Json
from certify_checkers.tally import Tally
from certify_checkers.witness import ids, scaled


class Load(NamedTuple):
    """The edges in use, and the amount on each, multiplied by `unit`."""

    edges: list[int]
    amounts: Sequence[int]
    unit: int

    def cost(self, costs: Sequence[Number]) -> Number:
        """What it comes to, given a unit's cost on each edge of the graph, in either direction."""
        return weighted_sum([costs[e] for e in self.edges], map(abs, self.amounts), self.unit)


def read_flow(g: Graph, flow: Json, what: str, tally: Tally) -> Load:
    """Check that `amounts` on `edges`, from tail to head, fit.

    What leaves each vertex, less what arrives, is added to the tally's `sums`, in the load's unit.
    """
    edges = ids(flow["edges"], g.m, f"{what}'s edges")
    amounts, unit = scaled(flow["amounts"], f"{what}'s amounts", len(edges))
    if tally.distinct(edges) != len(edges):
        raise Rejected(f"{what} lists an edge twice")
    tail, head, directed, capacities, outflow = g.tail, g.head, g.directed, g.capacities, tally.sums
    for e, amount in zip(edges, amounts, strict=True):
        if amount < 0 and directed:
            raise Rejected(f"{what} runs backwards along arc {e}")
        limit = capacities[e] if capacities else 1
        if abs(amount) > (limit if unit == 1 else in_unit(limit, unit)):
            raise Rejected(f"{what} exceeds the capacity of edge {e}")
        outflow[tail[e]] += amount
        outflow[head[e]] -= amount
    return Load(edges, amounts, unit)


def net_outflow(g: Graph, flow: Json, what: str, tally: Tally) -> list[tuple[int, Number]]:
    """Read one of many flows. Return each vertex that does not conserve it, with what leaves."""
    edges, _, unit = read_flow(g, flow, what, tally)
    sent = tally.take([ends[e] for e in edges for ends in (g.tail, g.head)])
    return sent if unit == 1 else [(v, simplest(Fraction(x, unit))) for v, x in sent]
