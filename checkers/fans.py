"""Even's test: fans along an order of the vertices prove that no cut is smaller than k.

A vertex's *fan* is k disjoint paths, or a flow of k, from it to earlier vertices. Removing less
than k cannot break them all, so by induction whatever is left reaches the first vertex left. In
a digraph, fans in the reversed graph show that the same vertex also reaches everything.

The first vertices, the *head*, have too few before them for a fan. If edges are removed, the head
is one vertex and needs nothing. If vertices are, it is k, and each must stay joined to every
earlier one: by an edge, or by k paths.
"""

from array import array

from checkers.errors import Rejected
from checkers.exact import Number
from checkers.flows import net_outflow
from checkers.model import Graph, Instance, Json
from checkers.witness import fields, ids, items, members


def check(instance: Instance, k: Number, witness: Json) -> None:
    """Check the fans of a witness, for 0 < k. For vertex connectivity, k must be below n."""
    g, by_vertices = instance.graph, instance.disjoint == "vertex"
    head = _check_order(g, k, by_vertices, witness["fans"], "fans")
    if g.directed:
        reverse = g._replace(tail=g.head, head=g.tail)
        if _check_order(reverse, k, by_vertices, witness["reverse_fans"], "reverse_fans") != head:
            raise Rejected("fans and reverse_fans have different heads")


def _check_order(g: Graph, k: Number, by_vertices: bool, given: object, key: str) -> list[int]:
    """Check one order with its fans, and return its head."""
    proof = fields(given, key, ("order", "each", "pairs") if by_vertices else ("order", "each"))
    order = items(proof["order"], f"{key}.order", g.n)
    members(order, g.n, f"{key}.order")
    g = _renumbered(g, order)
    head_size = int(k) if by_vertices else 1
    for p, fan in enumerate(items(proof["each"], f"{key}.each", g.n - head_size), head_size):
        what = f"{key}: the fan of vertex {order[p]}"
        if g.capacities is not None:
            _check_flow(g, k, fan, p, what)
        elif by_vertices:
            _check_distinct(_follow(g, k, fan, p, range(p), what), what, "a vertex")
        else:
            _follow(g, k, fan, p, range(p), what)
            _check_distinct(fan, what, "an edge")
    if by_vertices:
        _check_head(g, head_size, proof["pairs"], order, key)
    return order[:head_size]


def _renumbered(g: Graph, order: list[int]) -> Graph:
    """The same graph, in which a vertex is its position in the order."""
    position = array("i", order)
    for p, v in enumerate(order):
        position[v] = p
    tail, head = (array("i", [position[v] for v in ends]) for ends in (g.tail, g.head))
    return g._replace(tail=tail, head=head)


def _check_head(g: Graph, k: int, given: object, order: list[int], key: str) -> None:
    joined = {(p, q) for p, q in zip(g.tail, g.head, strict=True) if q < p < k}
    if not g.directed:
        joined.update((p, q) for q, p in zip(g.tail, g.head, strict=True) if q < p < k)
    listed = items(given, f"{key}.pairs", k * (k - 1) // 2 - len(joined))  # so k^2 is linear
    apart = ((p, q) for p in range(k) for q in range(p) if (p, q) not in joined)
    for (p, q), paths in zip(apart, listed, strict=True):
        what = f"{key}: the link from vertex {order[p]} to {order[q]}"
        visited = _follow(g, k, paths, p, range(q, q + 1), what)
        _check_distinct([v for v in visited if v != q], what, "a vertex")


def _follow(g: Graph, k: Number, edges: object, start: int, goals: range, what: str) -> list[int]:
    """Follow k paths, listed end to end, from `start` to `goals`. Return the vertices entered."""
    tail, head, both_ways = g.tail, g.head, not g.directed
    low, high = goals.start, goals.stop
    at, paths, visited = start, 0, []
    for e in ids(edges, len(tail), what):
        if tail[e] == at:
            at = head[e]
        elif both_ways and head[e] == at:
            at = tail[e]
        else:
            raise Rejected(f"{what} breaks off at edge {e}")
        visited.append(at)
        if low <= at < high:
            at, paths = start, paths + 1
    if at != start:
        raise Rejected(f"{what} leaves its last path unfinished")
    if paths != k:
        raise Rejected(f"{what} needs {k} paths, but has {paths}")
    return visited


def _check_distinct(used: list[int], what: str, noun: str) -> None:
    if len(set(used)) != len(used):
        raise Rejected(f"{what} uses {noun} twice")


def _check_flow(g: Graph, k: Number, given: object, p: int, what: str) -> None:
    outflow = net_outflow(g, fields(given, what, ("edges", "amounts")), what)
    if any(lost for q, lost in outflow.items() if q > p):
        raise Rejected(f"{what} is not conserved at a later vertex")
    if outflow[p] < k:
        raise Rejected(f"{what} sends {outflow[p]}, less than {k}")
