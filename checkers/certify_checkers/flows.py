"""A flow that lists only the edges it uses. Reading one takes time linear in that list."""

from certify_checkers.errors import Rejected
from certify_checkers.exact import Number
from certify_checkers.model import Graph, Json
from certify_checkers.tally import Tally
from certify_checkers.witness import ids, numbers


def net_outflow(g: Graph, flow: Json, what: str, tally: Tally) -> list[tuple[int, Number]]:
    """Check that `amounts` on `edges`, from tail to head, fit.

    Return each vertex at which the flow is not conserved, with what leaves it.
    """
    edges = ids(flow["edges"], g.m, f"{what}'s edges")
    amounts = numbers(flow["amounts"], f"{what}'s amounts", len(edges))
    if tally.distinct(edges) != len(edges):
        raise Rejected(f"{what} lists an edge twice")
    tail, head, capacities = g.tail, g.head, g.capacities
    changes: list[tuple[int, Number]] = []
    for e, amount in zip(edges, amounts, strict=True):
        if amount < 0 and g.directed:
            raise Rejected(f"{what} runs backwards along arc {e}")
        capacity = 1 if capacities is None else capacities[e]
        if max(amount, -amount) > capacity:
            raise Rejected(f"{what} exceeds the capacity of edge {e}")
        changes += (tail[e], amount), (head[e], -amount)
    return tally.totals(changes)
