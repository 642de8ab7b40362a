"""Signs that rows whose header names no ends are something other than edges.

Such rows count as a table of edges only if they show none of these. Naming the columns or the
format overrules them all.
"""

import re
from collections.abc import Callable, Iterator
from enum import IntEnum
from itertools import chain

from certify._formats.numerals import is_amount, is_number, is_zero
from certify._formats.tables.ends import ADVICE
from certify._formats.tables.sample import Sample
from certify_checkers.errors import show

_AS_EDGES = "if its rows are edges, give --format edge-list"
_ARROW = r"[<-]?[-=]*[->]|[=:|~↔→←⇒⟶–—]|<=>"
_A_PAIR = r"\d+(-|--|:)\d+|\w+->\w+"
_OF_A_VERTEX = r"(?i)(node|vertex)?[ _]?(id|index),(node|vertex)?[ _]?(label|name)"


class Likeness(IntEnum):
    """How much rows look like an adjacency matrix."""

    NONE = 0
    FAINT = 1
    STRONG = 2


def refuse_other_things(table: Sample) -> None:
    """Refuse at the first sign, with the option that settles it."""
    if table.rows and table.width > 1:
        refuse_a_square(table, is_named=False)
        for sign in _SIGNS:
            if cause := sign(table):
                raise table.error(cause)


def refuse_a_square(table: Sample, is_named: bool) -> None:
    """A matrix may have names along its top, its left side, both or neither."""
    advice = "give --format adjacency-matrix"
    for rows, is_framed in _squares(table):
        if (is_framed and not _may_be_framed(rows)) or (is_named and not is_hollow(rows)):
            continue
        found = likeness(rows, table.is_whole)
        if found == Likeness.STRONG:
            advice += "" if table.header else " (and --header if its first row holds names)"
            raise table.error(f"this could be a matrix; if so, {advice}; {_AS_EDGES}")
        if found == Likeness.FAINT and not is_framed:
            table.doubt(f"this square of numbers was read as edges; for a matrix, {advice}")


def _may_be_framed(rows: list[list[str]]) -> bool:
    """Many a table has a square in it somewhere, so that must also be sparse, regular or large."""
    if len(rows) < 3 or any(len(row) != len(rows[0]) for row in rows):
        return False
    is_sparse = 3 * sum(map(is_zero, chain(*rows))) >= len(rows) * len(rows[0])
    return is_sparse or len(rows[0]) > 5 or is_hollow(rows) or is_symmetric(rows)


def _squares(table: Sample) -> Iterator[tuple[list[list[str]], bool]]:
    """Each part that may be the matrix, and whether something frames it that may be names."""
    rows = table.rows[: table.width + 2]
    yield rows, table.header is not None
    if len({row[0] for row in rows}) == len(rows):
        yield [row[1:] for row in rows], True
    if not table.are_amounts(table.width - 1):
        yield [row[:-1] for row in rows], True
    if table.header is None and rows[1:] and len({*rows[0]}) == len(rows[0]):
        yield rows[1:], True
        if len({row[0] for row in rows[1:]}) == len(rows) - 1:
            yield [row[1:] for row in rows[1:]], True


def likeness(rows: list[list[str]], is_whole: bool) -> Likeness:
    """Edges seldom have a weight of 0 or a decimal for an end, and seldom make a square."""
    n = len(rows[0]) if rows else 0
    if n < 2 or len(rows) > n or (is_whole and len(rows) < n) or any(len(r) != n for r in rows):
        return Likeness.NONE
    if not all(is_amount(cell) or not cell for row in rows[:50] for cell in row[:50]):
        return Likeness.NONE
    if n > 5 or not all(re.fullmatch(r"-?\d*", cell) for row in rows for cell in row[:2]):
        return Likeness.STRONG
    zeros = sum(map(is_zero, chain(*rows)))
    has_loop = any(row[0] == row[1] for row in rows)
    if n == 2:
        return Likeness(is_hollow(rows) or has_loop)
    has_zero_weight = any(is_zero(cell) for row in rows for cell in row[2:])
    if has_zero_weight and (is_hollow(rows) or is_symmetric(rows) or has_loop or zeros > n):
        return Likeness.STRONG
    if n == 3:
        return Likeness(has_zero_weight or has_loop or is_symmetric(rows))
    return Likeness.STRONG if has_zero_weight or is_symmetric(rows) else Likeness.FAINT


def is_hollow(rows: list[list[str]]) -> bool:
    """Whether the diagonal is all zero."""
    return all(is_zero(row[i]) for i, row in enumerate(rows) if row[i:])


def is_symmetric(rows: list[list[str]]) -> bool:
    """Whether a square is its own transpose."""
    return list(map(list, zip(*rows, strict=True))) == rows


def _an_arrow(table: Sample) -> str | None:
    """As in "1 -> 2"."""
    middle = table.values(1) if table.width > 2 else set()
    if middle and all(re.fullmatch(_ARROW, text) for text in middle):
        return (
            f"{show(min(middle))} seems to be no vertex, but the link between two; "
            "give --from-column 1 --to-column 3, and --directed for arcs"
        )
    return None


def _a_keyword(table: Sample) -> str | None:
    """As in "1 pp 2" or "a 1 2 5": a few words that stand where numbers should."""
    if table.width < 3 or table.overlap(0, 1):
        return None
    for word, end in ((0, 1), (1, 0)):
        words, numbers = table.columns[word], table.values(end, 2)
        if not words or any(map(is_number, words)) or not all(map(str.isdecimal, numbers)):
            continue
        is_few = len(words) <= min(4, len(table.rows) // 2) and table.overlap(end, 2) >= 0.3
        is_lone = len(words) == 1 < len(table.rows) and (table.is_whole or len(min(words)) < 3)
        if is_few or (is_lone and (table.overlap(end, 2) or words.isdisjoint("sStT"))):
            return f"{show(min(words))} in {table.name(word)} seems to be no vertex; {ADVICE}"
    return None


def _brackets(table: Sample) -> str | None:
    """As in "(1, 2)" or "[1, 2],"."""
    for column in table.columns[:2]:
        broken = sorted(filter(_is_unbalanced, column))
        if broken and (2 * len(broken) >= len(column) or is_number(broken[0].strip("()[]{}"))):
            return f"{show(broken[0])} has half a pair of brackets; remove them, or {_AS_EDGES}"
    return None


def _is_unbalanced(name: str) -> bool:
    return any(name.count(a) != name.count(b) for a, b in ("()", "[]", "{}", "<>"))


def _punctuation(table: Sample) -> str | None:
    """As in "1: 2 3", "1-2 5" or "1 2;"."""
    first, second = table.columns[:2]
    if first and all(name.endswith(":") for name in first):
        return "these seem to be lists of neighbours; give --format adjacency-list"
    if first and all(re.fullmatch(_A_PAIR, text) for text in first) and table.are_amounts(1):
        return f"{show(min(first))} seems to hold both ends; part them, or {_AS_EDGES}"
    for one, other in ((first, second), (second, first)):
        marked = {name for name in one if re.fullmatch(r".+[;,]|\d+\.", name)}
        if len(marked) >= max(1, len(one) - 1) and not marked & other:
            return f"{show(min(marked))} ends with a stray mark; remove those, or {_AS_EDGES}"
    return None


def _two_mode(table: Sample) -> str | None:
    """A row for each vertex of one kind, and a column for each of another."""
    rows, rest = table.rows, range(1, len(table.columns))
    if table.width < 3 or len(rows) < 2 or not table.are_amounts(*rest):
        return None
    is_binary = {cell.removesuffix(".0") for cell in table.values(*rest)} <= {"0", "1"}
    zeros = [any(is_zero(row[i]) for row in rows if row[i:]) for i in rest]
    is_wide = table.width > 3 and len(rows) > 2
    if len(table.columns[0]) < len(rows):  # no names down the side
        has_empty_ends = any(row[1:] and is_zero(row[0]) and is_zero(row[1]) for row in rows)
        has_binary_ends = table.values(0, 1) <= {"0", "1"} and any(zeros[1:])
        is_one = is_wide and (has_binary_ends or (has_empty_ends and all(zeros)))
        is_one = is_one or (has_binary_ends and is_binary and len(rows) > 2)
    elif any(map(is_amount, table.columns[0])):
        is_sparse = all(zeros) and len(table.columns[1]) > 1 and (is_binary or table.width > 4)
        is_one = is_sparse and (is_wide or bool(table.header))
    else:
        is_one = table.width > 3 or is_binary or any(zeros)
    what = "a two-mode matrix or a table of vertices, which is not read"
    return f"this seems to be {what}; {_AS_EDGES}" if is_one else None


def _vertices(table: Sample) -> str | None:
    """Ids with their labels, or names with their coordinates."""
    has_fractions = any(
        all(map(is_number, column)) and any(re.search(r"[.,]\d*[1-9]", name) for name in column)
        for column in table.columns[:2]
    )
    is_labelled = re.fullmatch(_OF_A_VERTEX, f"{table.heading(0)},{table.heading(1)}")
    if is_labelled or (has_fractions and not table.overlap(0, 1) and len(table.rows) > 1):
        return f"this seems to list vertices or measurements; {_AS_EDGES}"
    return None


def _neighbours(table: Sample) -> str | None:
    """A regular graph's lists of neighbours make a table too."""
    arcs = {(row[0], name) for row in table.rows for name in row[1:]}
    is_mutual = all(u != v and (v, u) in arcs for u, v in arcs)
    if table.width > 2 and is_mutual and len(arcs) == (table.width - 1) * len(table.rows):
        return f"for lists of neighbours, give --format adjacency-list; {_AS_EDGES}"
    return None


_SIGNS: tuple[Callable[[Sample], str | None], ...] = (
    _an_arrow,
    _punctuation,
    _brackets,
    _a_keyword,
    _two_mode,
    _vertices,
    _neighbours,
)
