"""Euler's formula: a connected graph, drawn with V - E + F = 2, is drawn on a sphere.

A drawing is a *rotation*: for each node, its neighbours in cyclic order. A *dart* is an edge with
a direction. A face goes on from the dart (u, v) to (v, w), where w comes after u around v.
"""

from collections.abc import Iterable
from itertools import accumulate, chain
from typing import Any

from certify_checkers.errors import Rejected
from certify_checkers.witness import ids

_NOT_THE_EDGES = "the rotation does not list exactly the edges between classes"


def check(rotation: list[Any], edges: Iterable[tuple[int, int]]) -> None:
    """The rotation draws exactly these edges, repeats aside, and without a crossing.

    The edges must join different nodes, numbered below the length of the rotation.
    """
    k = len(rotation)
    if set(map(type, rotation)) != {list} or not all(rotation):
        raise Rejected("the rotation must hold a list of neighbours, not empty, for each node")
    darts = len(ids(list(chain.from_iterable(rotation)), k, "the rotation"))
    for v, smallest in enumerate(map(min, rotation)):
        if 0 < v <= smallest:
            raise Rejected(f"node {v} has no neighbour with a smaller number")
    _check_edges(rotation, edges)
    euler = k - darts // 2 + _count_cycles(_next_darts(rotation))
    if euler != 2:
        raise Rejected(f"the drawing has a crossing: V - E + F is {euler}, not 2")


def _check_edges(rotation: list[list[int]], edges: Iterable[tuple[int, int]]) -> None:
    neighbours: list[list[int]] = [[] for _ in rotation]
    for u, v in edges:
        neighbours[u].append(v)
        neighbours[v].append(u)
    listed_by, joined_to = [-1] * len(rotation), [-1] * len(rotation)  # the latest such node
    for v, around in enumerate(rotation):
        for u in neighbours[v]:
            joined_to[u] = v
        for u in around:
            if listed_by[u] == v:
                raise Rejected("the rotation repeats a neighbour")
            if joined_to[u] != v:
                raise Rejected(_NOT_THE_EDGES)
            listed_by[u] = v
        for u in neighbours[v]:
            if listed_by[u] != v:
                raise Rejected(_NOT_THE_EDGES)


def _next_darts(rotation: list[list[int]]) -> list[int]:
    """For each dart, the next of its face. Darts are numbered in order of head, then of tail."""
    first = [0, *accumulate(map(len, rotation))]  # of the darts into each node
    tail, unused = [0] * first[-1], first.copy()
    for u, around in enumerate(rotation):
        for v in around:
            tail[unused[v]] = u
            unused[v] += 1

    next_dart, unused = [], first.copy()  # meeting the darts in the same order numbers them alike
    after = [0] * len(rotation)  # at the node v in hand, after[u] is the dart that follows (u, v)
    for v, around in enumerate(rotation):
        u = around[-1]
        for w in around:
            after[u] = unused[w]
            unused[w] += 1
            u = w
        for u in tail[first[v] : first[v + 1]]:
            next_dart.append(after[u])
    return next_dart


def _count_cycles(permutation: list[int]) -> int:
    cycles, seen = 0, bytearray(len(permutation))
    for x in permutation:
        if not seen[x]:
            cycles += 1
            while not seen[x]:
                seen[x] = 1
                x = permutation[x]
    return cycles
