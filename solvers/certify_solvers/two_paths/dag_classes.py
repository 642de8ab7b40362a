"""Shrink every part of a DAG that only one of two vertex-disjoint paths can visit.

Each class has a *gate*, which every path through the class passes. A vertex comes AFTER a gate if
every path to it from s1 or s2 passes the gate, and BEFORE one if every path on to t1 or t2 does.
One pass in each direction finds them, in O(n + m). After that, every class but the terminals' has
arcs from two other classes, and to two others.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.graph import Graph, Search
from certify_solvers.vectors import filled, flags

BEFORE: Final = 0
GATE: Final = 1
AFTER: Final = 2

_NONE: Final = -1
_SEVERAL: Final = -2


def topological_order(g: Graph) -> vec[i32]:
    """The vertices, with every arc running forwards. If there is a cycle, some are missing."""
    waiting_for = filled(g.n, 0)
    for e in range(g.m):
        if g.tail[e] != g.head[e]:
            waiting_for[i64(g.head[e])] += 1
    order = vec[i32]([i32(v) for v in range(g.n) if waiting_for[v] == 0])
    scanned: i64 = 0
    while scanned < len(order):
        v = i64(order[scanned])
        scanned += 1
        for i in range(g.begin(v), g.end(v)):
            if not g.arc[i] & 1:
                w = i64(g.neighbour[i])
                waiting_for[w] -= 1
                if waiting_for[w] == 0:
                    order = append(order, i32(w))
    poll(g.n + g.m)
    return order


class Classes:
    """`label[v]` is the class of `v`, or -1 if no path can use it, and `stage[v]` its place there.

    The `count` classes are numbered in topological order: s1, s2, ..., t1, t2. No arc may enter s1
    or s2, or leave t1 or t2, and each pair must be joined by a path.
    """

    def __init__(self, g: Graph, ends: list[int]) -> None:
        s1, t1, s2, t2 = ends
        from_s = Search(g, [s1, s2], flags(g.m)).reached
        to_t = Search(Graph(g.n, g.head, g.tail, True), [t1, t2], flags(g.m)).reached
        self.stage = vec[i32]([BEFORE if from_s[v] else AFTER for v in range(g.n)])
        order = vec[i32]([i32(s1), i32(s2)])
        for v in topological_order(g):
            if from_s[i64(v)] and to_t[i64(v)] and v not in ends:
                order = append(order, v)
        order = append(append(order, i32(t1)), i32(t2))

        entry = _gates_behind(g, order)
        gate = _gates_ahead(g, order, entry)
        self.label = filled(g.n, -1)
        self.count: i64 = 0
        for v in order:
            if gate[i64(v)] == v:
                self.label[i64(v)] = i32(self.count)
                self.count += 1
        for v in order:
            first = entry[i64(v)]
            own_gate = gate[i64(first)]
            self.label[i64(v)] = self.label[i64(own_gate)]
            self.stage[i64(v)] = GATE if own_gate == v else AFTER if own_gate == first else BEFORE


def _gates_behind(g: Graph, order: vec[i32]) -> vec[i32]:
    """For each vertex, the earliest through which all paths to it come. It may be itself."""
    entry = filled(g.n, _NONE)
    for position in range(len(order)):
        v, common = i64(order[position]), i64(_NONE)
        for i in range(g.begin(v), g.end(v)):
            if g.arc[i] & 1:
                common = _agreed(common, i64(entry[i64(g.neighbour[i])]))
        entry[v] = i32(common if common >= 0 and position < len(order) - 2 else v)
    poll(g.m)
    return entry


def _gates_ahead(g: Graph, order: vec[i32], entry: vec[i32]) -> vec[i32]:
    """The mirror image, on the classes that `entry` makes: for each entry, its final gate."""
    gate = filled(g.n, _NONE)
    onward = filled(g.n, _NONE)  # for an entry, the gate to which the arcs out of its class lead
    for position in range(len(order) - 1, -1, -1):
        v = i64(order[position])
        own = i64(entry[v])
        for i in range(g.begin(v), g.end(v)):
            if not g.arc[i] & 1:  # within a class, the head is no entry and has no gate
                onward[own] = i32(_agreed(i64(onward[own]), i64(gate[i64(g.neighbour[i])])))
        if own == v:
            gate[v] = onward[v] if onward[v] >= 0 and position >= 2 else i32(v)
    return gate


def _agreed(common: i64, another: i64) -> i64:
    if another in (_NONE, common):
        return common
    return another if common == _NONE else _SEVERAL
