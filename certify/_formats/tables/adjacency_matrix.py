"""A square table of numbers, with or without names along its top and left side.

An entry other than zero is one edge, whose "weight" it is. A symmetric matrix is undirected.
"""

import re
from collections.abc import Iterator
from itertools import chain, islice

from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.direction import is_mirrored
from certify._formats.draft import Draft
from certify._formats.numerals import is_amount, is_infinity, is_number
from certify._formats.options import SPACE, Options
from certify._formats.source import Row, Source
from certify._formats.tables import rows as cells
from certify_checkers.errors import show

_ZERO = re.compile(r"[+-]?0*[.,]?0*([eE][+-]?\d+)?")  # a blank cell too


def read(source: Source, options: Options) -> Iterator[Draft]:
    """The one matrix in the file."""
    delimiter = options.delimiter or _delimiter(source)
    rows = cells.split(source.blocks(), delimiter, source)
    start = list(islice(rows, 3))
    if not start:
        return
    draft = Draft(source, "an adjacency matrix")
    draft.attributes.aliases, draft.attributes.decimal = WEIGHT_ALIASES, None
    draft.remarks.append("each entry other than 0 is one edge")
    draft.attributes.points_may_group = delimiter == ";"
    line, names = start[0][0], _names(start)
    n = len(names or start[0][1])
    for name in names:
        draft.declare(name, line, {})
    if not names:
        draft.count_from(0, n, line)
    found = 0
    for line, row in chain(start[bool(names) :], rows):
        if len(row) != n + bool(names) or found == n:
            raise source.error(line, f"the matrix should have {n} rows of {n} entries")
        if names and row[0] != names[found]:
            raise source.error(line, f"expected the row of {show(names[found])}, as in the header")
        for v, text in enumerate(row[bool(names) :]):
            add_entry(draft, found, v, text, line)
        found += 1
    if found < n:
        raise source.cut_off(f"after {found} of the matrix's {n} rows")
    draft.directed, draft.if_mirrored = not is_mirrored(draft) and draft.tail != draft.head, "merge"
    yield draft


def add_entry(draft: Draft, u: int, v: int, text: str, line: int) -> None:
    """Add the edge that an entry of a full matrix stands for, if any."""
    if text == "0" or _ZERO.fullmatch(text):
        return
    if not (is_number(text) or is_infinity(text)):
        raise draft.source.error(line, f"the entry {show(text)} is not a number")
    draft.add(u, v, line, {"weight": text})


def fits(source: Source) -> bool:
    """Whether a table is a matrix. Three bare rows of three numbers may be either, so raise."""
    sample = cells.sample(source, _delimiter(source), 200)
    rows = [row for _, row in sample]
    names = _names(sample[:3])
    body = [row[1:] for row in rows[1:]] if names else rows
    if len(body) < 2 or not all(is_amount(c) or not c for row in body[:20] for c in row[:20]):
        return False
    n = len(body[0])
    if names:
        return n > 2 or (len(body) == n and (not rows[0][0] or len(rows[0]) == n))
    if n < 3 or len(body) > n or any(len(row) != n for row in body[:-1]):
        return False
    is_hollow = all(_ZERO.fullmatch(row[i]) for i, row in enumerate(body) if row[i:])
    if not (is_hollow or {*chain(*body)} <= {"0", "1"}) or (len(body) < n < 6):
        return False
    if n == 3 and "" not in chain(*body):
        message = "this could be three edges or a matrix; give --format edge-list or --format "
        raise source.error(sample[0][0], message + "adjacency-matrix")
    return n > 3


def _delimiter(source: Source) -> str:
    line = next((text for text in source.first_lines() if text.strip()[:1] not in "#%"), "")
    return next((mark for mark in "\t;," if mark in line), SPACE)


def _names(start: list[Row]) -> list[str]:
    """The names along the top, if the next rows begin with them in turn."""
    if len(start) < 3:
        return []
    top, *below = (row for _, row in start)
    has_corner = len(top) == len(below[0])
    names = top[has_corner:]
    is_repeated = [row[0] for row in below] == names[:2] and len(names) + 1 == len(below[0])
    return names if is_repeated and not (has_corner and is_number(top[0])) else []
