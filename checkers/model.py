"""The data model. It is immutable, so a solver cannot alter what the checker sees."""

from array import array
from collections.abc import Sequence
from itertools import chain
from typing import Any, NamedTuple

from checkers.errors import InputError, show
from checkers.exact import Number, weights

Json = dict[str, Any]

# Memory for n vertices must stay linear in the size of the input, whatever n it claims.
SPARE_VERTICES = 10**7


class Graph(NamedTuple):
    """A multigraph on 0..n-1. Edge `e` runs from `tail[e]` to `head[e]`."""

    n: int
    tail: Sequence[int]
    head: Sequence[int]
    directed: bool = False
    capacities: tuple[Number, ...] | None = None
    lengths: tuple[Number, ...] | None = None

    @property
    def m(self) -> int:
        """The number of edges."""
        return len(self.tail)


class Instance(NamedTuple):
    """A validated question. Fields that its problem does not use keep their defaults."""

    problem: str
    graph: Graph
    disjoint: str = "edge"
    sources: tuple[int, ...] = ()
    targets: tuple[int, ...] = ()
    shared_ends: tuple[int, ...] = ()  # a source or target given alone, not in a list
    k: int | None = None
    shortest: bool = False
    pairs: tuple[tuple[int, int], ...] = ()
    terminals: tuple[int, ...] = ()
    fractional: bool = False
    approximate: bool = False


def read_graph(data: Json) -> Graph:
    """Validate the keys of an instance that describe its graph."""
    n, edges = data["n"], listed(data["edges"], "edges")
    most = 2 * len(edges) + SPARE_VERTICES
    if type(n) is not int or n < 0:
        raise InputError(f"n must be a non-negative integer, not {show(n)}")
    if n > most:
        raise InputError(f"n is {show(n)}; the limit with {len(edges)} edges is {most:,} vertices")
    ends = vertex_pairs(edges, n, "edges")
    return Graph(
        n,
        frozen(ends[0::2]),
        frozen(ends[1::2]),
        flag(data, "directed"),
        _edge_weights(data, "capacities", len(edges)),
        _edge_weights(data, "lengths", len(edges)),
    )


def frozen(vertices: "array[int]") -> Sequence[int]:
    """Copy an ``array("i")`` into read-only memory."""
    return memoryview(vertices.tobytes()).cast("i")


def vertex_pairs(pairs: Sequence[Any], n: int, what: str) -> "array[int]":
    """Validate a list of pairs of vertices, and return it flat."""
    if not (set(map(type, pairs)) <= {list, tuple} and set(map(len, pairs)) <= {2}):
        for i, pair in enumerate(pairs):
            if not isinstance(pair, (list, tuple)) or len(pair) != 2:
                raise InputError(f"{what}[{i}] must be a pair of vertices, not {show(pair)}")
    ends = list(chain.from_iterable(pairs))
    if ends and not (set(map(type, ends)) == {int} and min(ends) >= 0 and max(ends) < n):
        for i, v in enumerate(ends):
            vertex(v, n, f"{what}[{i // 2}]")
    return array("i", ends)


def vertex(value: object, n: int, what: str) -> int:
    """Validate one vertex."""
    if type(value) is not int or not 0 <= value < n:
        known = f"the vertices are 0 to {n - 1}" if n else "the graph has none"
        raise InputError(f"{what}: {show(value)} is not a vertex ({known})")
    return value


def listed(value: object, what: str) -> Sequence[Any]:
    """Validate that a value is a list."""
    if not isinstance(value, (list, tuple)):
        raise InputError(f"{what} must be a list, not {show(value)}")
    return value


def flag(data: Json, key: str) -> bool:
    """Validate an optional true or false."""
    value = data.get(key, False)
    if type(value) is not bool:
        raise InputError(f"{key} must be true or false, not {show(value)}")
    return value


def _edge_weights(data: Json, key: str, m: int) -> tuple[Number, ...] | None:
    if data.get(key) is None:
        return None
    values = listed(data[key], key)
    if len(values) != m:
        raise InputError(f"{key} has {len(values)} entries for {m} edges")
    return weights(values, key)
