"""Even's test: fans along an order of the vertices prove that no cut is smaller than k.

A vertex's *fan* is k disjoint paths, or a flow of k, from it to earlier vertices. Removing less
than k cannot break them all, so by induction whatever is left reaches the first vertex left. In
a digraph, fans in the reversed graph show that the same vertex also reaches everything.

The first vertices, the *head*, have too few before them for a fan. If edges are removed, the head
is one vertex and needs nothing. If vertices are, it is k, and each must stay joined to every
earlier one: by an edge, or by k paths.
"""

from array import array

from certify_checkers.connectivity.question import Connectivity
from certify_checkers.errors import Rejected
from certify_checkers.exact import Number
from certify_checkers.flows import net_outflow
from certify_checkers.model import Graph, Json
from certify_checkers.tally import Tally
from certify_checkers.witness import fields, ids, items, members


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
    proof = fields(given, key, ("order", "each", "pairs") if by_vertices else ("order", "each"))
    order = items(proof["order"], f"{key}.order", g.n)
    members(order, g.n, f"{key}.order")
    g, tally = _renumbered(g, order), Tally(max(g.n, g.m))
    head_size = int(k) if by_vertices else 1
    for p, fan in enumerate(items(proof["each"], f"{key}.each", g.n - head_size), head_size):
        what = f"{key}: the fan of vertex {order[p]}"
        if g.capacities is not None:
            _check_flow(g, k, fan, p, what, tally)
        elif by_vertices:
            _check_distinct(_follow(g, k, fan, p, range(p), what), what, "a vertex", tally)
        else:
            _follow(g, k, fan, p, range(p), what)
            _check_distinct(fan, what, "an edge", tally)
    if by_vertices:
        _check_head(g, order[:head_size], proof["pairs"], key, tally)
    return order[:head_size]


def _renumbered(g: Graph, order: list[int]) -> Graph:
    """The same graph, in which a vertex is its position in the order."""
    position = array("i", order)
    for p, v in enumerate(order):
        position[v] = p
    tail, head = (array("i", [position[v] for v in ends]) for ends in (g.tail, g.head))
    return g._replace(tail=tail, head=head)


def _check_head(g: Graph, head: list[int], given: object, key: str, tally: Tally) -> None:
    k = len(head)
    joined: list[list[int]] = [[] for _ in head]  # the earlier positions to which an edge leads
    for u, v in zip(g.tail, g.head, strict=True):
        if v < u < k:
            joined[u].append(v)
        elif u < v < k and not g.directed:
            joined[v].append(u)
    count = k * (k - 1) // 2 - sum(map(tally.distinct, joined))
    listed = items(given, f"{key}.pairs", count)  # so k^2 is linear
    apart = ((p, q) for p in range(k) for q in _all_but(joined[p], p))
    for (p, q), paths in zip(apart, listed, strict=True):
        what = f"{key}: the link from vertex {head[p]} to {head[q]}"
        visited = _follow(g, k, paths, p, range(q, q + 1), what)
        _check_distinct([v for v in visited if v != q], what, "a vertex", tally)


def _all_but(excluded: list[int], bound: int) -> list[int]:
    is_kept = [True] * bound
    for x in excluded:
        is_kept[x] = False
    return [x for x in range(bound) if is_kept[x]]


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


def _check_distinct(used: list[int], what: str, noun: str, tally: Tally) -> None:
    if tally.distinct(used) != len(used):
        raise Rejected(f"{what} uses {noun} twice")


def _check_flow(g: Graph, k: Number, given: object, p: int, what: str, tally: Tally) -> None:
    outflow = net_outflow(g, fields(given, what, ("edges", "amounts")), what, tally)
    if any(q > p for q, _ in outflow):
        raise Rejected(f"{what} is not conserved at a later vertex")
    sent = sum(lost for q, lost in outflow if q == p)
    if sent < k:
        raise Rejected(f"{what} sends {sent}, less than {k}")
