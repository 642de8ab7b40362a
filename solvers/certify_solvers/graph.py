"""The flat-array multigraph that every solver shares.

Edge `e` is two *arcs*: `2 * e` runs from its tail to its head, and `2 * e + 1` runs back. So
`a >> 1` is the edge of arc `a`, `a ^ 1` is the opposite arc, and `a & 1` says that it runs back.
The arcs out of `v` are

    for i in range(g.begin(v), g.end(v)):
        a, w = i64(g.arc[i]), i64(g.neighbour[i])

A directed graph lists its backward arcs too, since flows need them. Loops are never listed.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64, u8

from certify_checkers import model
from certify_checkers.model import Json
from certify_solvers.clock import poll
from certify_solvers.vectors import filled, flags, to_list

Solution = tuple[Json, Json | None]  # what a solver returns: the answer and its witness


class Graph:
    """Adjacency lists in compressed rows, in order of edge id. Built in O(n + m)."""

    def __init__(self, n: i64, tail: vec[i32], head: vec[i32], directed: bool = False) -> None:
        self.n = n
        self.m: i64 = len(tail)
        self.tail = tail
        self.head = head
        self.directed = directed

        # A counting sort: first[v] starts as the end of v's row and moves back to its beginning.
        first = filled(n + 1, 0)
        for e in range(self.m):
            if tail[e] != head[e]:
                first[i64(tail[e])] += 1
                first[i64(head[e])] += 1
        for v in range(n):
            first[v + 1] += first[v]
        arc = filled(i64(first[n]), 0)
        neighbour = filled(i64(first[n]), 0)
        for e in range(self.m - 1, -1, -1):
            u, v = i64(tail[e]), i64(head[e])
            if u != v:
                at_u, at_v = i64(first[u]) - 1, i64(first[v]) - 1
                first[u], arc[at_u], neighbour[at_u] = i32(at_u), i32(2 * e), i32(v)
                first[v], arc[at_v], neighbour[at_v] = i32(at_v), i32(2 * e + 1), i32(u)
        self.first = first
        self.arc = arc
        self.neighbour = neighbour
        poll(n + self.m)

    def begin(self, v: i64) -> i64:
        """Where the row of `v` begins in `arc` and `neighbour`."""
        return i64(self.first[v])

    def end(self, v: i64) -> i64:
        """One past the end of the row of `v`."""
        return i64(self.first[v + 1])

    def degree(self, v: i64) -> i64:
        """The number of edges at `v`, in or out, without loops."""
        return self.end(v) - self.begin(v)

    def origin(self, a: i64) -> i64:
        """The vertex that arc `a` leaves."""
        return i64(self.head[a >> 1]) if a & 1 else i64(self.tail[a >> 1])

    def target(self, a: i64) -> i64:
        """The vertex that arc `a` enters."""
        return i64(self.tail[a >> 1]) if a & 1 else i64(self.head[a >> 1])

    def arcs_back(self, v: i64, parent_arc: vec[i32]) -> vec[i32]:
        """The arcs by which a search reached `v`, last first. A root's `parent_arc` is -1."""
        arcs = vec[i32]()
        while parent_arc[v] >= 0:
            arcs = append(arcs, parent_arc[v])
            v = self.origin(i64(parent_arc[v]))
        return arcs

    def path_json(self, start: i64, arcs: vec[i32]) -> Json:
        """The path that follows `arcs` from `start`, in the form that witnesses use."""
        vertices, edges = filled(len(arcs) + 1, start), filled(len(arcs), 0)
        for i in range(len(arcs)):
            vertices[i + 1] = i32(self.target(i64(arcs[i])))
            edges[i] = arcs[i] >> 1
        return {"vertices": to_list(vertices), "edges": to_list(edges)}


def from_model(g: model.Graph) -> Graph:
    """The solvers' own copy of an instance's graph."""
    return Graph(g.n, vec[i32](g.tail), vec[i32](g.head), g.directed)


class Search:
    """A breadth-first search from `roots` that avoids each edge `e` with `removed[e]` set.

    It follows the edges' directions, if any, and stops on reaching `goal` (-1: never).
    """

    def __init__(self, g: Graph, roots: list[int], removed: vec[u8], goal: i64 = -1) -> None:
        self.g = g
        reached = flags(g.n)
        parent_arc = filled(g.n, -1)
        queue = vec[i32](capacity=g.n)
        for root in roots:
            if not reached[root]:
                reached[root] = 1
                queue = append(queue, i32(root))
        scanned: i64 = 0
        while scanned < len(queue) and not (goal >= 0 and reached[goal]):
            v = i64(queue[scanned])
            scanned += 1
            for i in range(g.begin(v), g.end(v)):
                w, a = i64(g.neighbour[i]), i64(g.arc[i])
                if not reached[w] and not removed[a >> 1] and not (g.directed and a & 1):
                    reached[w] = 1
                    parent_arc[w] = i32(a)
                    queue = append(queue, i32(w))
        self.reached = reached
        self.parent_arc = parent_arc
        self.order = queue
        poll(g.n + scanned)

    def arcs_to(self, v: i64) -> vec[i32]:
        """The arcs of a shortest path from a root to `v`, which must have been reached."""
        backwards = self.g.arcs_back(v, self.parent_arc)
        return vec[i32]([backwards[len(backwards) - 1 - i] for i in range(len(backwards))])


def without_cycles(g: Graph, start: i64, walk: vec[i32]) -> vec[i32]:
    """A simple path with the ends of a walk and some of its arcs. O(n + its length)."""
    last_visit = filled(g.n, 0)  # how many arcs the walk has taken when it is last at a vertex
    for i in range(len(walk)):
        last_visit[g.target(i64(walk[i]))] = i32(i + 1)
    path = vec[i32]()
    at = i64(last_visit[start])
    while at < len(walk):
        path = append(path, walk[at])
        at = i64(last_visit[g.target(i64(walk[at]))])
    return path
