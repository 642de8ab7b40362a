"""Reductions between the four versions of the two-paths problem, and the way back.

Perl and Shiloach, "Finding two disjoint paths between two pairs of vertices in a graph",
section 2. Every new edge stands for one old edge or for none, which is all that it takes to carry
paths back. Each reduction starts by making the four terminals distinct.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_checkers import model
from certify_checkers.paths.question import Paths
from certify_solvers.clock import poll
from certify_solvers.flow import max_flow
from certify_solvers.flow.network import Flow, decompose
from certify_solvers.graph import Graph
from certify_solvers.two_paths.routing import Routes, terminals


class Edges:
    """A growing list of edges, each with the old edge that it stands for, or -1."""

    def __init__(self) -> None:
        self.tail = vec[i32]()
        self.head = vec[i32]()
        self.origin = vec[i32]()

    def add(self, u: i64, v: i64, origin: i64 = -1) -> None:
        """One more edge, from `u` to `v`."""
        self.tail = append(self.tail, i32(u))
        self.head = append(self.head, i32(v))
        self.origin = append(self.origin, i32(origin))

    def graph(self, n: i64, directed: bool = False) -> Graph:
        """The graph of these edges."""
        return Graph(n, self.tail, self.head, directed)


class Reduction:
    """A graph with the same answer, and its four distinct terminals s1, t1, s2, t2."""

    def __init__(self, n: i64, edges: Edges, directed: bool, ends: list[int]) -> None:
        self.g = edges.graph(n, directed)
        self.origin = edges.origin
        self.ends = ends

    def instance(self, disjoint: str) -> Paths:
        """The new question, for any solver."""
        g, (s1, t1, s2, t2) = self.g, self.ends
        graph = model.Graph(g.n, memoryview(g.tail), memoryview(g.head), g.directed)
        return Paths(graph, disjoint, pairs=((s1, t1), (s2, t2)))

    def carry_back(self, routes: Routes) -> Routes:
        """The walks in the original graph that paths in this one stand for."""
        return [[self.origin[e] for e in route if self.origin[e] >= 0] for route in routes]


def separate(instance: Paths, g: Graph) -> Reduction:
    """The same version of the problem, with distinct terminals.

    In a digraph, no arc then enters s1 or s2, or leaves t1 or t2. Vertices keep their numbers.
    """
    ends = terminals(instance)
    if instance.disjoint == "edge":
        return _hang_leaves(g, ends)
    if len(set(ends)) < 4:
        return _copy_terminals(g, ends)
    edges = Edges()
    s1, t1, s2, t2 = i64(ends[0]), i64(ends[1]), i64(ends[2]), i64(ends[3])
    for e in range(g.m):
        u, v = i64(g.tail[e]), i64(g.head[e])
        if not (g.directed and (u in (t1, t2) or v in (s1, s2))):
            edges.add(u, v, e)
    return Reduction(g.n, edges, g.directed, ends)


def _hang_leaves(g: Graph, ends: list[int]) -> Reduction:
    """Leaf `n + i` takes the place of terminal `i`, to which edge `m + i` joins it."""
    edges = Edges()
    for e in range(g.m):
        edges.add(i64(g.tail[e]), i64(g.head[e]), e)
    for i in (0, 2):
        edges.add(g.n + i, ends[i])
        edges.add(ends[i + 1], g.n + i + 1)
    return Reduction(g.n + 4, edges, g.directed, [g.n + i for i in range(4)])


def _copy_terminals(g: Graph, ends: list[int]) -> Reduction:
    """Vertex `n + i` takes the place of terminal `i`, with its edges to non-terminals."""
    edges = Edges()
    for e in range(g.m):
        if g.tail[e] not in ends and g.head[e] not in ends:
            edges.add(i64(g.tail[e]), i64(g.head[e]), e)
    direct: list[int] = []  # a pair that is joined by an edge may as well use it
    for i in (0, 2):
        s, t, joined = ends[i], ends[i + 1], ends[i] == ends[i + 1]
        if joined:
            edges.add(g.n + i, g.n + i + 1)
        for j in range(g.begin(s), g.end(s)):
            a, w = i64(g.arc[j]), i64(g.neighbour[j])
            if g.directed and a & 1:
                continue
            if w not in ends:
                edges.add(g.n + i, w, a >> 1)
            elif w == t and not joined and a >> 1 not in direct:
                joined = True
                direct.append(a >> 1)
                edges.add(g.n + i, g.n + i + 1, a >> 1)
        for j in range(g.begin(t), g.end(t)):
            a, w = i64(g.arc[j]), i64(g.neighbour[j])
            if w not in ends and (a & 1 or not g.directed):
                edges.add(w, g.n + i + 1, a >> 1)
    return Reduction(g.n + 4, edges, g.directed, [g.n + i for i in range(4)])


def split_vertices(old: Reduction) -> Reduction:
    """Theorem 2.1, for digraphs, from vertex- to edge-disjoint: `v` becomes an arc 2v -> 2v + 1."""
    g, edges, (s1, t1, s2, t2) = old.g, Edges(), old.ends
    for v in range(g.n):
        edges.add(2 * v, 2 * v + 1)
    for e in range(g.m):
        edges.add(2 * i64(g.tail[e]) + 1, 2 * i64(g.head[e]), i64(old.origin[e]))
    return Reduction(2 * g.n, edges, True, [2 * s1, 2 * t1 + 1, 2 * s2, 2 * t2 + 1])


def line_graph(old: Reduction) -> Reduction:
    """Theorem 2.2, for digraphs, from edge- to vertex-disjoint. It is quadratic in the degrees.

    The paper's four new arcs meet in one vertex. Ours end in leaves, so a DAG stays a DAG.
    """
    g, edges = old.g, Edges()
    for e in range(g.m):
        v = i64(g.head[e])
        poll(g.degree(v))
        for i in range(g.begin(v), g.end(v)):
            a = i64(g.arc[i])
            if not a & 1:
                edges.add(e, a >> 1, i64(old.origin[a >> 1]))
    return Reduction(g.m, edges, True, [g.m - 4 + i for i in range(4)])


def both_ways(old: Reduction) -> Reduction:
    """Theorem 2.3, for vertex-disjoint paths, from undirected to directed."""
    g, edges = old.g, Edges()
    for a in range(2 * g.m):
        edges.add(g.origin(a), g.target(a), i64(old.origin[a >> 1]))
    return Reduction(g.n, edges, True, old.ends)


def meet_at(old: Reduction, v: int) -> Routes | None:
    """Theorem 2.4: undirected edge-disjoint paths that share `v` are four paths from `v`.

    So the edge-disjoint problem is the vertex-disjoint one, and one such flow for each vertex.
    The routes are in `old.g`, whose terminals are leaves.
    """
    g, flow = old.g, Flow(old.g, [v], old.ends, None, 4)
    max_flow.maximize(flow)
    if not flow.is_full():
        return None
    legs: dict[int, list[int]] = {}
    for arcs, _ in decompose(g, flow.amount, [v], old.ends):
        legs[g.target(i64(arcs[len(arcs) - 1]))] = [i64(a) >> 1 for a in arcs]
    return [legs[old.ends[i]][::-1] + legs[old.ends[i + 1]] for i in (0, 2)]


def subdivide(old: Reduction) -> Reduction:
    """From edge- to vertex-disjoint in linear size: edge `e` becomes the vertex `n + e`.

    Both paths may pass an old vertex. In a digraph, `v` therefore gets a twin, `n + m + v`; in an
    undirected graph, the solver must know that the old vertices are wide enough for two.
    """
    g, edges = old.g, Edges()
    shifts = [0, g.n + g.m] if g.directed else [0]
    for e in range(g.m):
        if g.tail[e] != g.head[e]:
            for shift in shifts:
                edges.add(i64(g.tail[e]) + shift, g.n + e, i64(old.origin[e]))
                edges.add(g.n + e, i64(g.head[e]) + shift)
    return Reduction(len(shifts) * g.n + g.m, edges, g.directed, old.ends)
