"""Readers for the keys of an instance. Each returns its type or raises `InputError`."""

from array import array
from collections.abc import Callable, Sequence
from itertools import chain
from typing import Any

from certify_checkers.errors import InputError, show
from certify_checkers.exact import INPUT_DIGITS, INPUT_LIMIT, Amount, capacity, each, weight
from certify_checkers.model import Graph, Json, frozen

# Memory for n vertices must stay linear in the size of the input, whatever n it claims.
SPARE_VERTICES = 10**7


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
        column(data, "capacities", len(edges), "edges", capacity),
        column(data, "lengths", len(edges), "edges", weight),
    )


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


def distinct(data: Json, key: str, n: int) -> tuple[int, ...]:
    """Validate a list of vertices without repeats."""
    seen = bytearray(n)
    for i, value in enumerate(listed(data[key], key)):
        if seen[vertex(value, n, f"{key}[{i}]")]:
            raise InputError(f"{key}[{i}]: vertex {value} is repeated")
        seen[value] = 1
    return tuple(data[key])


def limit(data: Json) -> int | None:
    """Validate the optional `k` at which a search stops."""
    k = data.get("k")
    if k is not None and (type(k) is not int or not 0 <= k <= INPUT_LIMIT):
        raise InputError(f"k must be an integer from 0 to 10^{INPUT_DIGITS}, not {show(k)}")
    return k


def column(
    data: Json, key: str, count: int, noun: str, read: Callable[[object], Amount]
) -> tuple[Amount, ...] | None:
    """Validate an optional list with a number for each of `count` edges or vertices."""
    if data.get(key) is None:
        return None
    values = listed(data[key], key)
    if len(values) != count:
        raise InputError(f"{key} has {len(values)} entries for {count} {noun}")
    return each(values, key, read)
