"""Pajek networks and projects: *Vertices, then *Edges, *Arcs, their lists or a *Matrix."""

import re
from collections.abc import Iterator

from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.draft import Draft
from certify._formats.files.gml import unescaped
from certify._formats.numerals import is_number
from certify._formats.options import Options
from certify._formats.source import Source
from certify._formats.tables.adjacency_matrix import add_entry
from certify._formats.vertices import point
from certify_checkers.errors import show

_WORD = re.compile(r'"(.*?)"(?!\S)|(\S+)')
_OF_EDGES = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")
_NOT_NETWORKS = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")


def read(source: Source, options: Options) -> Iterator[Draft]:
    """Each network in the file."""
    network = _Network(source)
    is_skipping = False
    for line, text in enumerate(source.lines(), 1):
        row = [a or b for a, b in _WORD.findall(text)] if '"' in text else text.split()
        if not row or row[0].startswith("%"):
            continue
        if not row[0].startswith("*"):
            if not is_skipping:
                network.add(row, line)
            continue
        heading = row[0].lower()
        is_skipping = heading in _NOT_NETWORKS or (is_skipping and heading != "*network")
        if heading == "*network" and network.section:
            yield network.finished()
            network = _Network(source)
        elif heading != "*network" and not is_skipping:
            network.begin(heading, row[1:], line)
    yield network.finished()


class _Network:
    def __init__(self, source: Source) -> None:
        self.draft = Draft(source, "Pajek")
        self.draft.attributes.aliases = WEIGHT_ALIASES
        self.draft.attributes.defaults = {"weight": "1"}
        self.section, self.start, self.rows = "", 1, 0  # the heading, its line, the lines since
        self.n = self.first_mode = 0  # a two-mode network has this many of the first kind

    def begin(self, heading: str, rest: list[str], line: int) -> None:
        draft = self.draft
        self._close()
        if heading in ("*vertices", "*nodes") and rest and not self.section:
            self.n = draft.count(rest[0], line)
            self.first_mode = draft.count(rest[1], line) if rest[1:] else 0
            draft.count_from(1, self.n, line)
        elif heading not in _OF_EDGES or not self.section:
            wanted = "*Edges or *Arcs" if self.section else "*Vertices and their number"
            raise draft.source.error(line, f"expected {wanted}, not {show(heading)}")
        self.section, self.start, self.rows = heading, line, 0

    def add(self, row: list[str], line: int) -> None:
        draft, section = self.draft, self.section
        if section in ("*edges", "*arcs"):
            self._edge(row, line)
        elif section in ("*edgeslist", "*arcslist"):
            u = draft.vertex(row[0], line)
            for text in row[1:]:
                draft.add(u, draft.vertex(text, line), line)
                draft.direct_last(section == "*arcslist")
        elif section == "*matrix":
            self._matrix_row(row, line)
        else:
            self._vertex(row, line)
        self.rows += 1

    def finished(self) -> Draft:
        self._close()
        if self.section not in _OF_EDGES:
            raise self.draft.source.cut_off("before any *Edges or *Arcs")
        return self.draft

    def _vertex(self, row: list[str], line: int) -> None:
        if self.section and not self.rows and row[0] == "0":  # NetworkX, given ids from 0
            self.draft.count_from(0, self.n, self.start)
        label = unescaped(row[1]) if row[1:] else None
        position = point(row[2], row[3], downwards=True) if row[3:] else None
        self.draft.mark(self.draft.vertex(row[0], line), label, position)

    def _edge(self, row: list[str], line: int) -> None:
        """Two ends, perhaps a weight, then names and values in turn."""
        draft, rest = self.draft, row[2:]
        if len(row) < 2:
            raise draft.source.error(line, f"an edge needs two ends, not just {show(row[0])}")
        attributes = {"weight": rest.pop(0)} if rest and is_number(rest[0]) else {}
        if rest:
            attributes.update(zip(rest[0::2], rest[1::2], strict=False))
        draft.add(draft.vertex(row[0], line), draft.vertex(row[1], line), line, attributes)
        draft.direct_last(self.section == "*arcs")

    def _matrix_row(self, row: list[str], line: int) -> None:
        """In a two-mode network, rows are of the first kind and columns of the second."""
        draft, width = self.draft, self.n - self.first_mode
        if len(row) != width or self.rows >= (self.first_mode or self.n):
            message = f"the matrix should have {self.first_mode or self.n} rows of {width} entries"
            raise draft.source.error(line, message)
        for v, text in enumerate(row, self.first_mode):
            before = draft.m
            add_entry(draft, self.rows, v, text, line)
            if draft.m > before:
                draft.direct_last(not self.first_mode)

    def _close(self) -> None:
        if self.section == "*matrix":
            self.draft.expect(self.first_mode or self.n, self.rows, "rows", self.start)
