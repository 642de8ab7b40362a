"""Euler's formula: a connected graph, drawn with V - E + F = 2, is drawn on a sphere.

A drawing is a *rotation*: for each node, its neighbours in cyclic order. A *dart* is an edge with
a direction. A face goes on from the dart (u, v) to (v, w), where w comes after u around v.
"""

from collections.abc import Iterable
from itertools import chain
from typing import Any

from checkers.errors import Rejected
from checkers.witness import ids


def check(rotation: list[Any], edges: Iterable[tuple[int, int]]) -> None:
    """The rotation draws exactly these edges, repeats aside, and without a crossing.

    The edges must join different nodes, numbered below the length of the rotation.
    """
    k = len(rotation)
    if set(map(type, rotation)) != {list} or not all(rotation):
        raise Rejected("the rotation must hold a list of neighbours, not empty, for each node")
    darts = len(ids(list(chain.from_iterable(rotation)), k, "the rotation"))
    for v in range(1, k):
        if min(rotation[v]) >= v:
            raise Rejected(f"node {v} has no neighbour with a smaller number")

    after = [dict(zip(around, around[1:] + around[:1], strict=True)) for around in rotation]
    if sum(map(len, after)) != darts:
        raise Rejected("the rotation repeats a neighbour")
    neighbours: list[list[int]] = [[] for _ in range(k)]
    for u, v in edges:
        neighbours[u].append(v)
        neighbours[v].append(u)
    if any(after[v].keys() != set(neighbours[v]) for v in range(k)):
        raise Rejected("the rotation does not list exactly the edges between classes")

    euler = k - darts // 2 + _count_faces(after)
    if euler != 2:
        raise Rejected(f"the drawing has a crossing: V - E + F is {euler}, not 2")


def _count_faces(after: list[dict[int, int]]) -> int:
    """`after[v][u]` comes after `u` around `v`. Each entry is removed as its face is traced."""
    faces = 0
    for start, untraced in enumerate(after):
        while untraced:
            faces += 1
            last, v = untraced.popitem()
            u = start
            while v != start or u != last:
                u, v = v, after[v].pop(u)
    return faces
