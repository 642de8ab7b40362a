"""A matching as `mate[v]`, the vertex that `v` is matched with."""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.graph import Graph, Solution
from certify_solvers.vectors import filled, to_list

NONE: Final = -1


def karp_sipser(g: Graph) -> vec[i32]:
    """A matching to start from, in O(n + m). In a sparse random graph it is nearly maximum.

    A vertex with one edge left takes it, which is never a mistake. When there is no such vertex,
    the next in order takes the neighbour with the fewest edges left.
    """
    mate = filled(g.n, NONE)
    left = filled(g.n, 0)  # edges to unmatched vertices; at most 0 once it is matched itself
    leaves = vec[i32](capacity=g.n)
    for v in range(g.n):
        left[v] = i32(g.degree(v))
        if left[v] == 1:
            leaves = append(leaves, i32(v))
    next_leaf: i64 = 0
    next_in_order: i64 = 0
    while next_in_order < g.n:
        if next_leaf < len(leaves):
            v, next_leaf = i64(leaves[next_leaf]), next_leaf + 1
        else:
            v, next_in_order = next_in_order, next_in_order + 1
        if left[v] > 0:
            w = _neediest_neighbour(g, left, v)
            mate[v], mate[w], left[v], left[w] = i32(w), i32(v), 0, 0
            leaves = _withdraw(g, left, w, _withdraw(g, left, v, leaves))
    poll(g.n + g.m)
    return mate


def solution(g: Graph, mate: vec[i32], removed: list[int], parts: list[list[int]]) -> Solution:
    """The answer and its witness. Of parallel edges, the first is the matched one."""
    edges = vec[i32]()
    for v in range(g.n):
        if i64(mate[v]) > v:
            i = g.begin(v)
            while g.neighbour[i] != mate[v]:
                i += 1
            edges = append(edges, g.arc[i] >> 1)
    return {"value": len(edges)}, {"edges": to_list(edges), "removed": removed, "parts": parts}


def _neediest_neighbour(g: Graph, left: vec[i32], v: i64) -> i64:
    best: i64 = NONE
    for i in range(g.begin(v), g.end(v)):
        w = i64(g.neighbour[i])
        if left[w] > 0 and (best == NONE or left[w] < left[best]):
            best = w
    return best


def _withdraw(g: Graph, left: vec[i32], v: i64, leaves: vec[i32]) -> vec[i32]:
    """Take the edges of `v` from its neighbours, and add those that have one left to `leaves`."""
    for i in range(g.begin(v), g.end(v)):
        w = i64(g.neighbour[i])
        left[w] -= 1
        if left[w] == 1:
            leaves = append(leaves, i32(w))
    return leaves
