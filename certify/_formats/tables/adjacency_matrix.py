"""A square table of numbers, with or without names along its top and left side.

An entry other than zero is one edge, whose "weight" it is. A symmetric matrix is undirected.
"""

import re
from collections.abc import Iterator
from itertools import chain, islice

from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.direction import is_mirrored
from certify._formats.draft import Draft
from certify._formats.numerals import is_amount, is_infinity, is_number, is_zero
from certify._formats.options import SPACE, Options
from certify._formats.source import Row, Source
from certify._formats.tables import headings
from certify._formats.tables import rows as cells
from certify._formats.tables.signs import is_hollow, is_symmetric
from certify._formats.vertices import as_integers, compact
from certify_checkers.errors import show


def read(source: Source, options: Options) -> Iterator[Draft]:
    """The one matrix in the file. Rows that have names may come in any order."""
    delimiter = source.delimiter or options.delimiter or _delimiter(source)
    rows = _trimmed(cells.split(source.blocks(), delimiter, source))
    start = list(islice(rows, 3))
    if not start:
        return
    draft = Draft(source, "an adjacency matrix")
    draft.attributes.aliases, draft.attributes.decimal = WEIGHT_ALIASES, None
    draft.remarks.append("each entry other than 0 is one edge")
    draft.attributes.points_may_group = delimiter == ";"
    names, has_side = _frame(start, options.header or source.has_headings)
    n = len(names or start[0][1][has_side:])
    numbers = (as_integers(names) or []) if has_side and not source.has_headings else []
    if numbers != sorted(numbers) and options.header is None:
        draft.doubt(start[0][0], "the first row and column were read as names, not as entries")
    for name in names:
        draft.declare(name, start[0][0], {})
    if not (names or has_side):
        draft.count_from(0, n, start[0][0])
    found: set[int] = set()
    for line, row in chain(start[bool(names) :], rows):
        if len(row) != n + has_side or len(found) == n:
            raise source.error(line, f"the matrix should have {n} rows of {n} entries")
        u: int | None = len(found)
        if has_side:
            u = draft.index.get(row[0]) if names else draft.declare(row[0], line, {})
        if u is None or u in found:
            message = "comes twice" if u is not None else "is not among the names along the top"
            raise source.error(line, f"the row {show(row[0])} {message}")
        for v, text in enumerate(row[has_side:]):
            add_entry(draft, u, v, text, line)
        found.add(u)
    if len(found) < n:
        raise source.cut_off(f"after {len(found)} of the matrix's {n} rows")
    draft.directed, draft.if_mirrored = not is_mirrored(draft) and draft.tail != draft.head, "merge"
    yield draft


def add_entry(draft: Draft, u: int, v: int, text: str, line: int) -> None:
    """Add the edge that an entry of a full matrix stands for, if any."""
    if is_zero(text):
        return
    if not (is_number(text) or is_infinity(text)):
        raise draft.source.error(line, f"the entry {show(text)} is not a number")
    if is_infinity(text) and not draft.doubts:
        draft.doubt(line, f"{show(text)} was read as an edge without a limit; for no edge, write 0")
    draft.add(u, v, line, {"weight": text})


def fits(source: Source) -> bool:
    """Whether a table can only be a matrix. `signs` refuses those that only may be one."""
    sample = list(_trimmed(iter(cells.sample(source, source.delimiter or _delimiter(source), 200))))
    if len(sample) < 3:
        return False
    names, has_side = _frame(sample[:3], source.has_headings)
    top, rows = sample[0][1], [row for _, row in sample[bool(names) :]]
    body = [row[has_side:] for row in rows]
    n = len(body[0])
    entries = [is_amount(c) or not c for row in body[:20] for c in row[:20]]
    if not all(entries) and not (has_side and n > 2 and 2 * sum(entries) > len(entries)):
        return False
    if has_side:
        is_repeated = [row[0] for row in rows[:2]] == names[:2] or {*names} == {r[0] for r in rows}
        is_square = len(body) == n and (not top[0] or len(top) == n)
        return bool(names) and is_repeated and (n > 2 or is_square)
    if n < 3 or len(body) > n or len(body) < n < 6 or any(len(row) != n for row in body[:-1]):
        return False
    if names and (len(body) < min(n, 199) or any(headings.named_pairs(top, headings.END_WORDS))):
        return False
    is_square = len(body) == len(body[-1]) == n
    is_likely = is_hollow(body) or {*chain(*body)} <= {"0", "1"}
    return n > 3 and (is_likely or (is_square and is_symmetric(body) and "0" in chain(*body)))


def _trimmed(rows: Iterator[Row]) -> Iterator[Row]:
    """Without the empty cells that a delimiter at the end of each line leaves after the names."""
    width = 0
    for line, row in rows:
        if not width:
            has_names = not all(is_amount(cell) or not cell for cell in row)
            width = max(at for at, cell in enumerate(row, 1) if cell) if has_names else -1
            width = width if width < len(row) else -1
        yield line, row if width < 0 or any(row[width:]) else row[:width]


def _delimiter(source: Source) -> str:
    line = next((text for text in source.first_lines(200) if text.strip()[:1] not in "#%"), "")
    return next((mark for mark in "\t;,|" if mark in line), SPACE)


def _frame(start: list[Row], has_header: bool | None) -> tuple[list[str], bool]:
    """The names along the top, if any, and whether each row begins with a name."""
    top, *below = (row for _, row in start)
    if not below:
        return [], False
    side = [row[0] for row in below]
    if len(top) + 1 == len(below[0]):  # no corner, as R writes it
        return top, True
    is_worded = not any(is_amount(name) or not name for name in side)
    has_words = not all(is_amount(cell) or not cell for cell in top[1:])
    is_repeated = side == top[1:3] and not is_amount(top[0])
    if is_repeated and not has_words and not has_header:  # a symmetric matrix repeats itself too
        is_counting = isinstance(compact(as_integers(top[1:]) or []), range)
        is_repeated = is_counting or (below[0][1:2] != top[:1] and not re.search(r"[^\w ]", top[0]))
    if is_repeated or ((has_words or has_header) and (is_worded or not top[0])):
        return top[1:], True
    return (top, False) if has_words or has_header else ([], is_worded)
