"""Maximum matching in a bipartite graph, with König's cover, in O(m √n).

Hopcroft and Karp, "An n^5/2 algorithm for maximum matchings in bipartite graphs". An alternating
path goes right by any edge, and back left by a matched one. A *phase* gives each left vertex its
distance from the unmatched ones, and then augments along disjoint paths on which the distance
rises at each step, until there are no more. That lengthens the shortest augmenting path, so there
are O(√n) phases. Longer paths of that kind are taken too, which saves most of them.

Once no path augments, every edge has a left end that no path reaches, or a right end that one
does. Each matched edge has exactly one such end, and no other vertex is one: this is the cover.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64, u8

from certify_checkers import model
from certify_checkers.matching.question import Matching
from certify_solvers.clock import poll
from certify_solvers.graph import Graph, Solution, from_model
from certify_solvers.matching.mates import NONE, karp_sipser, solution
from certify_solvers.vectors import filled, flags, identity, to_list

_UNREACHED: Final = -1


def solve(instance: Matching) -> Solution:
    """Solve `matching` in a graph that is bipartite, but for any loops."""
    g, is_left = from_model(instance.graph), sides(instance.graph)
    mate = karp_sipser(g)
    phase = _Phase(g, is_left, mate)
    while phase.can_augment:
        phase.augment()
        phase = _Phase(g, is_left, mate)
    cover = vec[i32]()
    for v in range(g.n):
        if is_left[v] and mate[v] != NONE:
            cover = append(cover, i32(v) if phase.distance[v] == _UNREACHED else mate[v])
    return solution(g, mate, to_list(cover), [])


def is_bipartite(g: model.Graph) -> bool:
    """Whether the only odd cycles are loops."""
    return len(sides(g)) == g.n


def sides(g: model.Graph) -> vec[u8]:
    """A 0 or 1 for each vertex that differs across each edge; nothing if there is an odd cycle.

    In a union-find structure, 2v and 2v + 1 stand for the side of v and for the other side.
    """
    tail, head, above = vec[i32](g.tail), vec[i32](g.head), identity(2 * g.n)
    poll(g.n + len(tail))
    for e in range(len(tail)):
        if tail[e] != head[e]:
            x, y = _leader(above, 2 * i64(tail[e])), _leader(above, 2 * i64(head[e]) + 1)
            if x == y ^ 1:
                return flags(0)
            x, y = min(x, y), max(x, y)
            above[y], above[y ^ 1] = i32(x), i32(x ^ 1)
    side = flags(g.n)
    for v in range(i64(g.n)):
        side[v] = 0 if _leader(above, 2 * v) & 1 else 1
    return side


def _leader(above: vec[i32], x: i64) -> i64:
    while i64(above[x]) != x:
        above[x] = above[i64(above[x])]
        x = i64(above[x])
    return x


class _Phase:
    """The distances of the left vertices, found breadth first."""

    def __init__(self, g: Graph, is_left: vec[u8], mate: vec[i32]) -> None:
        self.g = g
        self.mate = mate
        self.can_augment = False
        self.distance = distance = filled(g.n, _UNREACHED)
        queue = vec[i32](capacity=g.n)
        for v in range(g.n):
            if is_left[v] and mate[v] == NONE:
                distance[v] = 0
                queue = append(queue, i32(v))
        self.roots = vec[i32](queue)
        scanned: i64 = 0
        while scanned < len(queue):
            v = i64(queue[scanned])
            scanned += 1
            for i in range(g.begin(v), g.end(v)):
                w = i64(mate[i64(g.neighbour[i])])
                if w == NONE:
                    self.can_augment = True
                elif distance[w] == _UNREACHED:
                    distance[w] = distance[v] + 1
                    queue = append(queue, i32(w))
        poll(g.n + g.m)

    def augment(self) -> None:
        """Search depth first from each root. No left vertex is entered twice."""
        g, mate, distance = self.g, self.mate, self.distance
        path = filled(g.n, 0)  # its left vertices, each at its distance
        slot = filled(g.n, 0)  # how far each of those has got in its row
        for root in self.roots:
            depth: i64 = 0
            path[0], slot[0] = root, g.first[i64(root)]
            while depth >= 0:
                if i64(slot[depth]) == g.end(i64(path[depth])):
                    depth -= 1
                    continue
                right = i64(g.neighbour[i64(slot[depth])])
                slot[depth] += 1
                w = i64(mate[right])
                if w == NONE:
                    self._flip(path, depth, right)
                    break
                if i64(distance[w]) == depth + 1:
                    depth += 1
                    path[depth], slot[depth], distance[w] = i32(w), g.first[w], _UNREACHED

    def _flip(self, path: vec[i32], depth: i64, right: i64) -> None:
        for i in range(depth, -1, -1):
            v = i64(path[i])
            freed = i64(self.mate[v])
            self.mate[v], self.mate[right] = i32(right), i32(v)
            right = freed
