"""Maximal adjacency orderings, and the forests into which they split the edges.

In a maximal adjacency ordering, each vertex has at least as many edges to the vertices before
it as any later vertex has to those. The edges from a vertex to earlier ones are its *left-edges*,
counted from the one whose other end is earliest. Everyone's i-th left-edges form the i-th
forest, and each tree of it covers an interval of the ordering.

Tarjan and Yannakakis, "Simple linear-time algorithms to test chordality of graphs, ...";
Nagamochi and Ibaraki, "Computing edge-connectivity in multigraphs and capacitated graphs".
"""

from heapq import heappop, heappush

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_checkers import model
from certify_solvers.clock import poll
from certify_solvers.graph import Graph, from_model
from certify_solvers.vectors import filled, flags, positions


def adjacency_order(g: Graph) -> vec[i32]:
    """A maximal adjacency ordering, in O(n + m). Directions are ignored."""
    # bucket[c] is a linked stack of the vertices that reached c edges to placed ones. A vertex is
    # not taken out as it moves up: by the time its old entry comes to the top, it has been placed.
    count = filled(g.n, 0)  # -1 once placed
    bucket = filled(g.m + 1, -1)
    vertex, below = filled(g.n + g.m, 0), filled(g.n + g.m, 0)
    for v in range(g.n):
        vertex[v], below[v] = i32(v), i32(v + 1)
    bucket[0] = 0
    entries = g.n
    top: i64 = 0
    order = vec[i32](capacity=g.n)
    while len(order) < g.n:
        while bucket[top] < 0:
            top -= 1
        entry = i64(bucket[top])
        bucket[top] = below[entry]
        v = i64(vertex[entry])
        if count[v] < 0:
            continue
        count[v] = -1
        poll(1 + g.degree(v))
        order = append(order, i32(v))
        for i in range(g.begin(v), g.end(v)):
            w = i64(g.neighbour[i])
            c = i64(count[w]) + 1
            if c > 0:
                count[w] = i32(c)
                vertex[entries], below[entries] = i32(w), bucket[c]
                bucket[c] = i32(entries)
                entries += 1
                if c > top:
                    top = c
    return order


def weighted_adjacency_order(g: Graph, capacities: list[int]) -> vec[i32]:
    """The same where an edge counts as its capacity, in O((n + m) log n)."""
    weight: list[int] = [0] * g.n
    heap: list[tuple[int, int]] = [(0, v) for v in range(g.n)]
    placed = flags(g.n)
    order = vec[i32](capacity=g.n)
    while len(order) < g.n:
        v = i64(heappop(heap)[1])
        if placed[v]:
            continue
        placed[v] = 1
        poll(1 + g.degree(v))
        order = append(order, i32(v))
        for i in range(g.begin(v), g.end(v)):
            w = i64(g.neighbour[i])
            if not placed[w]:
                weight[w] += capacities[i64(g.arc[i]) >> 1]
                heappush(heap, (-weight[w], int(w)))
    return order


class Forests:
    """The left-edges of an ordering, in O(n + m). Vertices go by their positions here.

    Forests count from 0: the left-edge of position `p` in forest `i` is entry `first[p] + i` of
    `left` (the position at its other end) and of `left_arc` (which leaves `p`).
    """

    def __init__(self, g: Graph, order: vec[i32]) -> None:
        self.g = g
        self.order = order
        position = positions(order, g.n)
        # A counting sort: first[p] starts as the end of p's row and moves back to its beginning.
        first = filled(g.n + 1, 0)
        for e in range(g.m):
            at_tail, at_head = position[i64(g.tail[e])], position[i64(g.head[e])]
            if at_tail != at_head:
                first[i64(at_tail if at_tail > at_head else at_head)] += 1
        for p in range(g.n):
            first[p + 1] += first[p]
        left, left_arc = filled(i64(first[g.n]), 0), filled(i64(first[g.n]), 0)
        for p in range(g.n - 1, -1, -1):
            v = i64(order[p])
            for i in range(g.begin(v), g.end(v)):
                later = i64(position[i64(g.neighbour[i])])
                if later > p:
                    slot = i64(first[later]) - 1
                    first[later], left[slot], left_arc[slot] = i32(slot), i32(p), g.arc[i] ^ 1
        self.position = position
        self.first = first
        self.left = left
        self.left_arc = left_arc

    def left_degree(self, p: i64) -> i64:
        """The number of left-edges of position `p`."""
        return i64(self.first[p + 1]) - i64(self.first[p])

    def shared_forests(self, low: i64, high: i64) -> i64:
        """In how many forests one tree covers the positions from `low` to `high`; at most m."""
        shared = self.g.m
        for p in range(low + 1, high + 1):
            shared = min(shared, self.left_degree(p))
        return shared

    def edges(self) -> list[list[int]]:
        """The edges of each forest that has any."""
        forests: list[list[int]] = []
        for p in range(self.g.n):
            for i in range(self.left_degree(p)):
                if i == len(forests):
                    forests.append([])
                forests[i].append(i64(self.left_arc[i64(self.first[p]) + i]) >> 1)
        return forests


def forests_of(graph: model.Graph, disjoint: str) -> Forests:
    """Order a graph. For vertex-disjoint paths, parallel edges count once."""
    g = from_model(graph)
    if disjoint == "vertex":
        g = without_parallels(g)
    return Forests(g, adjacency_order(g))


def without_parallels(g: Graph) -> Graph:
    """The same graph and edge ids, with each repeat of an earlier edge turned into a loop."""
    head = vec[i32](g.head)
    last_seen_from = filled(g.n, -1)
    has_parallels = False
    for v in range(g.n):
        for i in range(g.begin(v), g.end(v)):
            a, w = i64(g.arc[i]), i64(g.neighbour[i])
            if g.directed and a & 1:
                continue
            if i64(last_seen_from[w]) == v:
                head[a >> 1] = g.tail[a >> 1]
                has_parallels = True
            last_seen_from[w] = i32(v)
    return Graph(g.n, g.tail, head, g.directed) if has_parallels else g
