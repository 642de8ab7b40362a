"""Readers for the untrusted parts of a certificate. Each returns its type or raises `Rejected`."""

import re
from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd
from typing import Any, NoReturn

from certify_checkers.errors import Rejected, show
from certify_checkers.exact import (
    DENOMINATOR_LIMIT,
    RESULT_DIGITS,
    RESULT_LIMIT,
    TERM_LIMIT,
    Number,
    Scaled,
    common_multiple,
    simplest,
)
from certify_checkers.model import Graph, Json
from certify_checkers.tally import flags

_FRACTION = re.compile(rf"(-?[1-9][0-9]{{0,{RESULT_DIGITS}}})/([1-9][0-9]{{0,{RESULT_DIGITS}}})")


def fields(value: object, what: str, required: Sequence[str], optional: Sequence[str] = ()) -> Json:
    """An object with the required keys, and no others but the optional ones."""
    if not isinstance(value, dict):
        raise Rejected(f"{what} must be an object, not {show(value)}")
    for key in required:
        if key not in value:
            raise Rejected(f"{what} lacks {key!r}")
    for key in value:
        if key not in required and key not in optional:
            raise Rejected(f"{what} has the unexpected key {show(key)}")
    return value


def items(value: object, what: str, count: int | None = None) -> list[Any]:
    """A list, of `count` entries if that is given."""
    if not isinstance(value, list):
        raise Rejected(f"{what} must be a list, not {show(value)}")
    if count is not None and len(value) != count:
        raise Rejected(f"{what} has {len(value)} entries instead of {count}")
    return value


def ids(value: object, bound: int, what: str, count: int | None = None) -> list[int]:
    """A list of integers from 0 to `bound` - 1."""
    found = items(value, what, count)
    for x in found:
        if type(x) is not int or x < 0 or x >= bound:
            raise Rejected(f"{what} holds {show(x)}, which is not an id from 0 to {bound - 1}")
    return found


def members(value: object, bound: int, what: str) -> bytearray:
    """A list of distinct ids, as a table of `bound` zeros and ones. Takes O(bound) time."""
    found = ids(value, bound, what)
    table = flags(found, bound)
    if table.count(1) != len(found):
        raise Rejected(f"{what} repeats an id")
    return table


def number(value: object, what: str) -> Number:
    """An integer, or a string such as ``"7/2"``: a fraction in lowest terms that is not whole."""
    p, q = _ratio(value) or _not_a_number(value, what)
    return p if q == 1 else Fraction(p, q)


def scaled(value: object, what: str, count: int | None = None) -> Scaled:
    """A list of numbers whose sums stay bounded in size, over their common denominator."""
    found, unit, most = items(value, what, count), 1, TERM_LIMIT
    if set(map(type, found)) != {int}:
        ratios = [_ratio(x) or _not_a_number(x, f"{what}[{i}]") for i, x in enumerate(found)]
        unit = common_multiple([q for _, q in ratios])
        if unit > DENOMINATOR_LIMIT:
            raise Rejected(f"the common denominator of {what} is too large")
        found, most = [p * (unit // q) for p, q in ratios], most * unit
    if found and max(max(found), -min(found)) > most:
        raise Rejected(f"{what} holds a number that is too large")
    return found, unit


def numbers(value: object, what: str, count: int | None = None) -> list[Number]:
    """The same list, with its fractions."""
    found, unit = scaled(value, what, count)
    return list(found) if unit == 1 else [simplest(Fraction(x, unit)) for x in found]


def _ratio(value: object) -> tuple[int, int] | None:
    if isinstance(value, str) and (match := _FRACTION.fullmatch(value)):
        p, q = int(match[1]), int(match[2])
        return (p, q) if q > 1 and gcd(p, q) == 1 else None
    return (value, 1) if type(value) is int and abs(value) <= RESULT_LIMIT else None


def _not_a_number(value: object, what: str) -> NoReturn:
    raise Rejected(f'{what} must be an integer or a reduced fraction ("7/2"), not {show(value)}')


def simple_paths(
    g: Graph, listed: list[Any], extra: Sequence[str] = ()
) -> tuple[list[list[int]], list[list[int]]]:
    """Simple paths in `g`: the vertices of each, and the edges of each. Takes O(n) time to start.

    Each path must have the `extra` keys too.
    """
    n, m, tail, head, both_ways = g.n, g.m, g.tail, g.head, not g.directed
    keys = ("vertices", "edges", *extra)
    last_visitor = [-1] * n
    for i, path in enumerate(listed):
        what = f"path {i}"
        fields(path, what, keys)
        edges = ids(path["edges"], m, f"{what}'s edges")
        vertices = ids(path["vertices"], n, f"{what}'s vertices", len(edges) + 1)
        u = vertices[0]
        last_visitor[u] = i
        for step, e in enumerate(edges, 1):
            v = vertices[step]
            if not (
                (tail[e] == u and head[e] == v) or (both_ways and tail[e] == v and head[e] == u)
            ):
                raise Rejected(f"{what} steps from vertex {u} to {v}, but edge {e} does not")
            if last_visitor[v] == i:
                raise Rejected(f"{what} visits a vertex twice")
            last_visitor[v], u = i, v
    return [path["vertices"] for path in listed], [path["edges"] for path in listed]


def used_once(groups: Iterable[list[int]], bound: int, noun: str) -> None:
    """No id, all being below `bound`, is in two of the paths' lists. Each is free of repeats."""
    seen = bytearray(bound)
    for i, group in enumerate(groups):
        for x in group:
            if seen[x]:
                raise Rejected(f"path {i} shares {noun} {x} with another")
            seen[x] = 1
