"""Removing fewer than k vertices leaves the rest of the first k able to reach the first of them.

Here a vertex is its position in the order. Let q be the first one left, and suppose that p is the
first one left that cannot reach q. Then no edge leads from p to q. Either of two witnesses rules
out each such pair.

`pairs` has k disjoint paths from p to q, of which one must survive.

`links` is shorter. Call a vertex a goal if it is before p or has an edge to q: if it is left, it
reaches q. So every path from p to a goal has lost a vertex. All before q are lost, and so is each
goal to which p has an edge. Only the paths that bring the losses up to k need be listed.
"""

from collections.abc import Iterator
from typing import Any

from certify_checkers.connectivity.bundles import check_distinct, follow
from certify_checkers.connectivity.question import MOST_VERTICES_FOR_LINKS
from certify_checkers.errors import Rejected
from certify_checkers.model import Graph
from certify_checkers.tally import Tally, flags
from certify_checkers.witness import items


def check_pairs(g: Graph, head: list[int], given: object, key: str, tally: Tally) -> None:
    """`head` has the first k vertices' own names, for messages."""
    k, is_goal = len(head), bytearray(g.n)
    for (p, q), paths in _apart(_successors(g, k), given, f"{key}.pairs", tally):
        what = f"{key}: the link from vertex {head[p]} to {head[q]}"
        is_goal[q] = 1
        visited = follow(g, k, paths, p, is_goal, what)
        is_goal[q] = 0
        check_distinct([v for v in visited if v != q], what, "a vertex", tally)


def check_links(g: Graph, head: list[int], given: object, key: str, tally: Tally) -> None:
    """The same, from the shorter witness. A set of vertices is the bits of a number."""
    if g.n > MOST_VERTICES_FOR_LINKS:
        raise Rejected(f"{key} has links, which need at most {MOST_VERTICES_FOR_LINKS} vertices")
    k = len(head)
    after = _successors(g, k)
    links = _apart(after, given, f"{key}.links", tally)
    before = _successors(g._replace(tail=g.head, head=g.tail), k) if g.directed else after
    leads_to = [flags(vertices, g.n) for vertices in before]
    after_bits, before_bits = list(map(_bits, after)), list(map(_bits, before))
    for (p, q), paths in links:
        what = f"{key}: the link from vertex {head[p]} to {head[q]}"
        lost = _first(q) | (after_bits[p] & (_first(p) | before_bits[q]))
        lacking = max(0, k - lost.bit_count())
        visited = follow(g, lacking, paths, p, b"\1" * p + leads_to[q][p:], what)
        if (_bits(visited) & ~lost).bit_count() != len(visited):
            raise Rejected(f"{what} counts a vertex twice")


def _successors(g: Graph, k: int) -> list[list[int]]:
    """For each of the first k vertices, where its edges lead."""
    found: list[list[int]] = [[] for _ in range(k)]
    for u, v in zip(g.tail, g.head, strict=True):
        if u < k:
            found[u].append(v)
        if v < k and not g.directed:
            found[v].append(u)
    return found


def _apart(
    successors: list[list[int]], given: object, what: str, tally: Tally
) -> Iterator[tuple[tuple[int, int], Any]]:
    """Each q < p with no edge from p to q, and its entry. Counting first keeps k^2 linear."""
    k = len(successors)
    joined = [[q for q in successors[p] if q < p] for p in range(k)]
    listed = items(given, what, k * (k - 1) // 2 - sum(map(tally.distinct, joined)))
    is_joined = [flags(earlier, k) for earlier in joined]
    pairs = ((p, q) for p in range(k) for q in range(p) if not is_joined[p][q])
    return zip(pairs, listed, strict=True)


def _first(count: int) -> int:
    return (1 << count) - 1


def _bits(vertices: list[int]) -> int:
    bits = 0
    for v in vertices:
        bits |= 1 << v
    return bits
