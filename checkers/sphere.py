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

    following = {}  # the dart (u, v) is the number u * k + v
    for v, around in enumerate(rotation):
        u = around[-1]
        for w in around:
            following[u * k + v] = v * k + w
            u = w
    if len(following) != darts:
        raise Rejected("the rotation repeats a neighbour")
    if following.keys() != {dart for u, v in edges for dart in (u * k + v, v * k + u)}:
        raise Rejected("the rotation does not list exactly the edges between classes")

    faces = 0
    while following:
        first, dart = following.popitem()
        faces += 1
        while dart != first:
            dart = following.pop(dart)
    if k - darts // 2 + faces != 2:
        raise Rejected(f"the drawing has a crossing: V - E + F is {k - darts // 2 + faces}, not 2")
