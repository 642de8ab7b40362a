"""A flow that lists only the edges it uses. Reading one takes time linear in that list."""

from certify_checkers.errors import Rejected
from certify_checkers.exact import Number
from certify_checkers.model import Graph, Json
from certify_checkers.tally import Tally
from certify_checkers.witness import ids, numbers

Load = tuple[list[int], list[Number]]  # the edges in use, and the amount on each


def read_flow(g: Graph, flow: Json, what: str, tally: Tally) -> Load:
    """Check that `amounts` on `edges`, from tail to head, fit.

    What leaves each vertex, less what arrives, is added to its entry in the tally's `sums`.
    """
    edges = ids(flow["edges"], g.m, f"{what}'s edges")
    amounts = numbers(flow["amounts"], f"{what}'s amounts", len(edges))
    if tally.distinct(edges) != len(edges):
        raise Rejected(f"{what} lists an edge twice")
    tail, head, capacities, outflow = g.tail, g.head, g.capacities, tally.sums
    for e, amount in zip(edges, amounts, strict=True):
        if amount < 0 and g.directed:
            raise Rejected(f"{what} runs backwards along arc {e}")
        if (-amount if amount < 0 else amount) > (1 if capacities is None else capacities[e]):
            raise Rejected(f"{what} exceeds the capacity of edge {e}")
        outflow[tail[e]] += amount
        outflow[head[e]] -= amount
    return edges, amounts


def net_outflow(g: Graph, flow: Json, what: str, tally: Tally) -> list[tuple[int, Number]]:
    """Read one of many flows. Return each vertex that does not conserve it, with what leaves."""
    edges, _ = read_flow(g, flow, what, tally)
    return tally.take([ends[e] for e in edges for ends in (g.tail, g.head)])
