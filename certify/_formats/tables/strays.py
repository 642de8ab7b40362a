"""Rows that were read as edges but may be none: headers, totals, and rows with a missing end.

What gives such a row away is mostly that no other row shares an end with it, so this is judged
once the whole table is read.
"""

import re
from array import array
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from itertools import chain, islice
from math import isclose
from typing import Any

from certify._formats.draft import Draft
from certify._formats.numerals import is_number
from certify._formats.options import SPACE, Options
from certify._formats.source import WORKBOOK, Row
from certify._formats.tables import headings
from certify._formats.tables.headings import shape
from certify._formats.tables.layout import Layout, header_or_edge
from certify._formats.vertices import as_integers
from certify_checkers import exact
from certify_checkers.errors import InputError, show

_ERRORS = {"\\n", "<na>", "#n/a", "#nv", "#ref!", "#value!", "#name?", "#null!", "#div/0!", "#num!"}
_MISSING = {"null", "(null)", "nan", "n/a", "n.a.", "undefined", "-", "--", "?", "\u2014"}
_PERHAPS_MISSING = {"na", "none", "nil", "unknown", "tbd", "missing"}  # NA is also Namibia
_WATCHED = _ERRORS | _MISSING | _PERHAPS_MISSING | headings.USUAL | headings.FIRST_OF_A_PAIR
TOTALS = re.compile(r"(?i)((grand |sub-?)?total[se]?|sum|summe|gesamt|totaal|average):?")
_SOME = 50  # names that show what the others look like


class Strays:
    """`names` are the vertices' numbers if all are whole numbers, and else their texts."""

    def __init__(self, draft: Draft, layout: Layout, options: Options) -> None:
        self.draft, self.layout, self.options = draft, layout, options
        self.names: Sequence[Any] = draft.numbered or list(draft.index)

    def check(self, width: int, after_gaps: list[int], last: Row) -> None:
        """`after_gaps` are edges that follow an empty row. `last` is the last row read singly."""
        if self.draft.m > 1:
            if self.layout.header is None and self.options.header is None:
                self._first_row(width)
            self._last_row(*last)
        if not self.draft.numbered:
            self._words(after_gaps)

    def _last_row(self, line: int, cells: list[str]) -> None:
        last = self.draft.m - 1
        is_marked = any(map(TOTALS.fullmatch, cells[: min(self.layout.ends)]))
        if is_marked and line == self._line(last) and self.options.format is None:
            raise self._no_edge(last, "a row of totals")
        if self._ends(last) in (["0", "0"], ["-1", "-1"]) and self._is_apart(last):
            self.draft.doubt(self._line(last), "this was read as a loop, not as a mark of the end")

    def _words(self, after_gaps: list[int]) -> None:
        """Look among the names for those that give a row away."""
        draft = self.draft
        names = list(map(str.casefold, self.names))
        words = {word: names.index(word) for word in _WATCHED.intersection(names)}
        texts = list(islice((v for v, name in enumerate(names) if not name.isdecimal()), 3))
        self._missing_ends(words, are_few=len(texts) < 3 < len(names) - len(texts))
        marks = "#%" if self.layout.delimiter == SPACE else "=" * (draft.source.title == WORKBOOK)
        if marks and any(name[0] in marks for name in names):
            self._marked_name(next(v for v, name in enumerate(names) if name[0] in marks))
        if texts and draft.m > 2 and self.options.format is None:
            self._second_header([*words.values(), texts[0]], after_gaps)
            self._totals()

    def _first_row(self, width: int) -> None:
        draft, line, first = self.draft, self._line(0), self._ends(0)
        if first[1] == str(draft.m - 1) and width == 2 and self._may_be_counts():
            message = "this could be an edge, or the numbers of vertices and edges"
            raise draft.source.error(line, f"{message}; give --no-header or --header")
        are_numbers = all(map(is_number, first))
        is_apart = (not are_numbers or not draft.numbered) and self._is_apart(0)
        is_spaced = self.layout.delimiter == SPACE
        if is_apart and self._is_strange(0) and (not is_spaced or self._is_alone_in_that()):
            raise header_or_edge(draft.source, line)
        row = re.findall(r"\w+", draft.source.start[:1000].partition("\n")[0])
        is_counting = line == 1 and row == list(map(str, range(width)))  # as pandas' headings are
        is_usual = first == ["u", "v"] or all(map(headings.is_usual, first))
        is_heading = (is_usual and width == 2) or (is_counting and (width > 2 or not is_spaced))
        if is_heading or (is_apart and not are_numbers):
            draft.doubt(line, "this was read as an edge; if it is a header, give --header")

    def _may_be_counts(self) -> bool:
        draft = self.draft
        numbers = draft.numbered or as_integers(self.names)
        if not numbers:
            return False
        named = {numbers[v] for v in chain(draft.tail[1:], draft.head[1:])}
        return min(named) >= 0 and max(named) - min(1, min(named)) < numbers[draft.tail[0]]

    def _missing_ends(self, words: dict[str, int], are_few: bool) -> None:
        """One mark for every missing end would be a vertex that links unrelated rows."""
        draft = self.draft
        for word in sorted(words.keys() & (_ERRORS | _MISSING | _PERHAPS_MISSING)):
            v = words[word]
            line, name = self._line(self._edge_at(v)), show(self.names[v])
            is_one_sided = v not in draft.tail or v not in draft.head
            is_likely = are_few or (word in _MISSING and (is_one_sided or self.names[v] == "NULL"))
            if word in _ERRORS or (is_likely and self.options.format is None):
                message = f"{name} stands for a missing end; fill it in or remove the row"
                advice = "" if word in _ERRORS else ", or give --format edge-list if it is a name"
                raise draft.source.error(line, message + advice)
            draft.doubt(line, f"{name} was read as a vertex, not as a missing end")

    def _marked_name(self, v: int) -> None:
        line, name = self._line(self._edge_at(v)), show(self.names[v])
        if self.names[v].startswith("="):
            raise self.draft.source.error(line, f"the formula {name} was saved without its value")
        self.draft.doubt(line, f"{name} is a vertex, but a line that begins so is a comment")

    def _second_header(self, suspects: list[int], after_gaps: list[int]) -> None:
        """It has the usual words, or words where the rows round it have numbers."""
        for e in sorted({*map(self._edge_at, suspects), *after_gaps} - {0, self.draft.m - 1}):
            ends = self._ends(e)
            is_usual = all(map(headings.is_usual, ends))
            is_strange = not any(map(is_number, ends)) and self._is_strange(e)
            if not (is_usual or is_strange) or not self._is_apart(e):
                continue
            is_among_numbers = any("0" in shape(x) for i in (e - 1, e + 1) for x in self._ends(i))
            opens_a_table = e in after_gaps and e + 1 not in after_gaps
            is_a_pair = any(headings.named_pairs(ends, headings.WEAK_END_WORDS))
            if is_usual or is_among_numbers or opens_a_table or is_a_pair:
                raise self._no_edge(e, "the header of another table")

    def _totals(self) -> None:
        last = self.draft.m - 1
        for v in (self.draft.tail[last], self.draft.head[last]):
            if TOTALS.fullmatch(self.names[v]) and (
                self._edge_at(v) == last or "total" in self.names[v].casefold()
            ):
                raise self._no_edge(last, "a row of totals")
        if self._is_strange(last) and self._is_apart(last) and self._ends_with_a_sum():
            raise self._no_edge(last, "a row of totals")

    def _ends_with_a_sum(self) -> bool:
        for name in self.draft.attributes.headings():
            with suppress(InputError, OverflowError):
                *above, total = self.draft.attributes.numbers(name, exact.weight)
                if total and isclose(sum(above), total):
                    return True
        return False

    def _no_edge(self, e: int, what: str) -> InputError:
        advice = "remove what is no edge, or give --format edge-list if it is one"
        message = f"{show(', '.join(self._ends(e)))} seems to be {what}; {advice}"
        return self.draft.source.error(self._line(e), message)

    def _line(self, e: int) -> int:
        return self.draft.attributes.lines[e]

    def _ends(self, e: int) -> list[str]:
        return [str(self.names[ends[e]]) for ends in (self.draft.tail, self.draft.head)]

    def _edge_at(self, v: int) -> int:
        """The first edge at a vertex."""
        return min(_find(ends, v, 0) for ends in (self.draft.tail, self.draft.head))

    def _is_apart(self, e: int) -> bool:
        """Whether no other edge shares an end with this one."""
        both, m = (self.draft.tail, self.draft.head), self.draft.m
        vertices = {ends[e] for ends in both}
        return all(_find(ends, v, e + 1) == m for v in vertices for ends in both) and all(
            self._edge_at(v) == e for v in vertices
        )

    def _is_alone_in_that(self) -> bool:
        """Whether the first of several edges is the only one that is apart."""
        tail, head = self.draft.tail, self.draft.head
        degree = Counter(chain(tail, head))
        lone = sum(degree[u] == 1 == degree[v] for u, v in zip(tail, head, strict=True))
        return lone == 1 and len(tail) > 2

    def _is_strange(self, e: int) -> bool:
        """Whether an edge's ends are spelt unlike other vertices."""
        ends = self._ends(e)
        others = {shape(str(name)) for name in self.names[:_SOME] if str(name) not in ends}
        return others.isdisjoint(map(shape, ends))


def _is_formula(name: str) -> bool:
    return name.startswith("=")


def _find(ends: "array[int]", v: int, start: int) -> int:
    """The first place of a vertex from `start` on, or the length if there is none."""
    try:
        return ends.index(v, start)
    except ValueError:
        return len(ends)
