"""The witness that two paths would have to cross: classes of vertices, drawn with an apex."""

from typing import Final

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_checkers.model import Json
from certify_solvers.clock import poll
from certify_solvers.graph import Graph, Search
from certify_solvers.two_paths.embedding import Rows, embed
from certify_solvers.two_paths.reductions import Edges
from certify_solvers.vectors import filled, flags, positions, to_list

ENDS: Final = [0, 1, 2, 3]  # s1, t1, s2 and t2, in a graph that is numbered `outwards`


def simple_edges(g: Graph) -> Edges:
    """The edges of an undirected graph, without loops and repeats."""
    edges, last_seen_from = Edges(), filled(g.n, -1)
    for v in range(g.n):
        for i in range(g.begin(v), g.end(v)):
            w = i64(g.neighbour[i])
            if w > v and last_seen_from[w] != i32(v):
                last_seen_from[w] = i32(v)
                edges.add(v, w)
    return edges


def quotient(g: Graph, label: vec[i32], k: i64) -> Graph:
    """The multigraph in which vertex `v` has become node `label[v]` < k, or is left out (-1)."""
    edges = Edges()
    for e in range(g.m):
        u, v = i64(label[i64(g.tail[e])]), i64(label[i64(g.head[e])])
        if u != v and u >= 0 and v >= 0:
            edges.add(u, v)
    return edges.graph(k, g.directed)


def outwards(g: Graph, ends: list[int]) -> tuple[Graph, vec[i32]]:
    """What the terminals reach, numbered by distance from them, and each vertex's old number.

    Neighbours then lie close together in memory, which makes searches several times faster.
    """
    old = Search(g, ends, flags(g.m)).order
    return quotient(g, positions(old, g.n), len(old)), old


def in_a_disc(g: Graph) -> tuple[bool, Rows]:
    """Whether `g` can be drawn in a disc with s1, s2, t1, t2 around the rim, and why (see `embed`).

    The terminals s1, t1, s2, t2 are `ENDS`. The rows include the apex, `g.n`. To hold its
    neighbours in order, a rim joins them during the test.
    """
    edges, apex, rim = simple_edges(g), g.n, [0, 2, 1, 3]
    for i in range(4):
        edges.add(apex, i)
        edges.add(rim[i - 1], apex + 1 + i)
        edges.add(rim[i], apex + 1 + i)
    is_planar, rows = embed(edges.graph(apex + 5))
    if rows:
        del rows[apex + 1 :]
        for i in range(4):
            rows[i] = [w for w in rows[i] if w <= apex]
    return is_planar, rows


def witness(label: vec[i32], rows: Rows) -> Json:
    """Classes and their rotation, whose last node is the apex, as the witness states them.

    The checker wants nodes numbered outwards from the apex, and class 0 for what that leaves out.
    """
    number = filled(len(rows), -1)
    order = [len(rows) - 1]
    number[order[0]] = 0
    rotation: Rows = []
    while len(rotation) < len(order):
        row = rows[order[len(rotation)]]
        for i in range(len(row)):
            if number[row[i]] < 0:
                number[row[i]] = i32(len(order))
                order.append(row[i])
            row[i] = number[row[i]]
        rotation.append(row)
        poll(len(row))
    classes = filled(len(label), 0)
    for v in range(len(label)):
        if label[v] >= 0 and number[i64(label[v])] > 0:
            classes[v] = number[i64(label[v])]
    return {"classes": to_list(classes), "rotation": rotation}
