"""An order of the vertices, and the edges as it sees them.

Edge e is two *arcs*: 2e runs from its tail to its head, and 2e + 1 runs back. The large tables are
arrays, which are read far faster than lists of numbers that lie all over the memory.
"""

from array import array
from typing import Any

from certify_checkers.model import Graph
from certify_checkers.witness import items, members


def read_order(g: Graph, given: object, what: str) -> list[int]:
    """A list of every vertex, once each."""
    order = items(given, what, g.n)
    members(order, g.n, what)
    return order


def positions(order: list[int]) -> list[int]:
    """Where each vertex stands."""
    position = order.copy()
    for p, v in enumerate(order):
        position[v] = p
    return position


def targets(g: Graph) -> "array[int]":
    """The vertex that each arc enters."""
    target = array("i", [0]) * (2 * g.m)
    view: Any = memoryview(target)  # like the graph's own columns, so they are copied whole
    view[0::2], view[1::2] = g.head, g.tail
    return target


def onward_arcs(target: "array[int]", order: list[int]) -> "list[array[int]]":
    """For each vertex, its arcs to later vertices, and one arc of each of its loops."""
    position = positions(order)
    onward = [array("i") for _ in order]
    for a, u, v in zip(range(0, len(target), 2), target[1::2], target[0::2], strict=True):
        if position[u] < position[v]:
            onward[u].append(a)
        else:
            onward[v].append(a + 1)
    return onward
