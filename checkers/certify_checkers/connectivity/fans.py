"""Even's test: fans along an order of the vertices prove that no cut is smaller than k.

A vertex's *fan* is k disjoint paths, or a flow of k, from it to earlier vertices. Removing less
than k cannot break them all, so by induction whatever is left reaches the first vertex left. In
a digraph, fans in the reversed graph show that the same vertex also reaches everything.

The first vertices, the *head*, have too few before them for a fan. If edges are removed, the head
is one vertex and needs nothing. If vertices are, it is k, and `heads` shows that they stay
joined.
"""

from certify_checkers.connectivity import heads
from certify_checkers.connectivity.bundles import check_distinct, follow
from certify_checkers.connectivity.orders import positions, read_order
from certify_checkers.connectivity.question import Connectivity
from certify_checkers.errors import Rejected
from certify_checkers.exact import Number
from certify_checkers.flows import net_outflow
from certify_checkers.model import Graph, Json
from certify_checkers.tally import Tally, flags
from certify_checkers.witness import fields, items


def check(instance: Connectivity, k: Number, witness: Json) -> None:
    """Check the fans of a witness, for 0 < k. For vertex connectivity, k must be below n."""
    g, by_vertices = instance.graph, instance.disjoint == "vertex"
    head = _check_order(g, k, by_vertices, witness["fans"], "fans")
    if g.directed:
        reverse = g._replace(tail=g.head, head=g.tail)
        if _check_order(reverse, k, by_vertices, witness["reverse_fans"], "reverse_fans") != head:
            raise Rejected("fans and reverse_fans have different heads")


def _check_order(g: Graph, k: Number, by_vertices: bool, given: object, key: str) -> list[int]:
    """Check one order with its fans, and return its head."""
    has_links = isinstance(given, dict) and "links" in given
    ties = "links" if has_links else "pairs"
    proof = fields(given, key, ("order", "each", ties) if by_vertices else ("order", "each"))
    order = read_order(g, proof["order"], f"{key}.order")
    g, tally = _renumbered(g, order), Tally(max(g.n, g.m))
    head_size = int(k) if by_vertices else 1
    is_earlier = flags(range(head_size), g.n)
    for p, fan in enumerate(items(proof["each"], f"{key}.each", g.n - head_size), head_size):
        what = f"{key}: the fan of vertex {order[p]}"
        if g.capacities is not None:
            _check_flow(g, k, fan, p, what, tally)
        elif by_vertices:
            check_distinct(follow(g, k, fan, p, is_earlier, what), what, "a vertex", tally)
        else:
            follow(g, k, fan, p, is_earlier, what)
            check_distinct(fan, what, "an edge", tally)
        is_earlier[p] = 1
    if by_vertices:
        check_head = heads.check_links if has_links else heads.check_pairs
        check_head(g, order[:head_size], proof[ties], key, tally)
    return order[:head_size]


def _renumbered(g: Graph, order: list[int]) -> Graph:
    """The same graph, in which a vertex is its position in the order."""
    position = positions(order)
    return g._replace(tail=[position[v] for v in g.tail], head=[position[v] for v in g.head])


def _check_flow(g: Graph, k: Number, given: object, p: int, what: str, tally: Tally) -> None:
    outflow = net_outflow(g, fields(given, what, ("edges", "amounts")), what, tally)
    if any(q > p for q, _ in outflow):
        raise Rejected(f"{what} is not conserved at a later vertex")
    sent = sum(lost for q, lost in outflow if q == p)
    if sent < k:
        raise Rejected(f"{what} sends {sent}, less than {k}")
