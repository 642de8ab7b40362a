"""The same instance with neighbours numbered close together, and the way back.

A search of a large graph mostly waits for memory. It waits far less if what it visits next is
stored nearby, so vertices and edges are numbered as a breadth-first search meets them. No path
passes through a terminal, and neither does that search. It takes O(n + m).
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64, u8

from certify_checkers import model
from certify_checkers.model import Json
from certify_checkers.t_paths.question import TPaths
from certify_solvers.clock import poll
from certify_solvers.graph import Graph, from_model
from certify_solvers.vectors import filled, flags, flags_at, positions

_FITS_IN_CACHE: Final = 50_000  # edges


def renumbered_if_large(
    instance: TPaths, solve: Callable[[TPaths], tuple[Json, Json]]
) -> tuple[Json, Json]:
    """The answer and witness that `solve` finds, in the given numbers."""
    if instance.graph.m <= _FITS_IN_CACHE:
        return solve(instance)
    renumbering = Renumbering(instance)
    answer, witness = solve(renumbering.instance)
    renumbering.restore(witness)
    return answer, witness


class Renumbering:
    """`instance` is the given one in new numbers, without its loops."""

    def __init__(self, given: TPaths) -> None:
        g = from_model(given.graph)
        is_terminal = flags_at(g.n, list(given.terminals))
        self.old_vertex = _breadth_first(g, is_terminal)
        new_vertex = positions(self.old_vertex, g.n)
        self.old_edge = _edges_in_order(g, self.old_vertex, is_terminal)

        tail, head = filled(len(self.old_edge), 0), filled(len(self.old_edge), 0)
        for e in range(len(self.old_edge)):
            tail[e] = new_vertex[i64(g.tail[i64(self.old_edge[e])])]
            head[e] = new_vertex[i64(g.head[i64(self.old_edge[e])])]
        capacities = given.graph.capacities
        if capacities is not None:
            capacities = tuple([capacities[old] for old in self.old_edge])
        self.instance = replace(
            given,
            graph=model.Graph(g.n, memoryview(tail), memoryview(head), False, capacities),
            terminals=tuple([int(new_vertex[t]) for t in given.terminals]),
        )

    def restore(self, witness: Json) -> None:
        """Put a witness for `instance` back into the given numbers."""
        for path in witness["paths"]:
            _translate(path["vertices"], self.old_vertex)
            _translate(path["edges"], self.old_edge)
        _translate(witness.get("removed", []), self.old_vertex)
        regions: list[int | None] = witness["regions"]
        restored: list[int | None] = [None] * len(regions)
        for v, t in enumerate(regions):
            if t is not None:
                restored[self.old_vertex[v]] = int(self.old_vertex[t])
        witness["regions"] = restored


def _breadth_first(g: Graph, is_terminal: vec[u8]) -> vec[i32]:
    """Every vertex, in the order in which searches from the inner vertices reach it."""
    order, reached = vec[i32](capacity=g.n), flags(g.n)
    scanned: i64 = 0
    for root in range(g.n):
        if not reached[root] and not is_terminal[root]:
            reached[root] = 1
            order = append(order, i32(root))
        while scanned < len(order):
            v = i64(order[scanned])
            scanned += 1
            if is_terminal[v]:
                continue
            for i in range(g.begin(v), g.end(v)):
                w = i64(g.neighbour[i])
                if not reached[w]:
                    reached[w] = 1
                    order = append(order, i32(w))
    for v in range(g.n):
        if not reached[v]:
            order = append(order, i32(v))
    return order


def _edges_in_order(g: Graph, order: vec[i32], is_terminal: vec[u8]) -> vec[i32]:
    """Each edge but the loops, placed with its only inner end, or else with its tail."""
    edges = vec[i32](capacity=g.m)
    for position in range(g.n):
        v = i64(order[position])
        for i in range(g.begin(v), g.end(v)):
            a, w = i64(g.arc[i]), i64(g.neighbour[i])
            if is_terminal[v] < is_terminal[w] or (is_terminal[v] == is_terminal[w] and not a & 1):
                edges = append(edges, i32(a >> 1))
    return edges


def _translate(ids: list[int], table: vec[i32]) -> None:
    poll(len(ids))
    for i in range(len(ids)):
        ids[i] = int(table[ids[i]])
