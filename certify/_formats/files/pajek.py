"""Pajek networks and projects: *Vertices, then *Edges, *Arcs, their lists or a *Matrix."""

import re
from collections.abc import Iterator
from itertools import dropwhile

from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.draft import Draft
from certify._formats.files.gml import unescaped
from certify._formats.numerals import is_amount
from certify._formats.options import Options
from certify._formats.source import Source
from certify._formats.tables.adjacency_matrix import add_entry
from certify._formats.vertices import point
from certify_checkers.errors import show

# NetworkX escapes quotes and backslashes. Pajek does not, so any other backslash is just that.
_WORD = re.compile(r'"((?:[^"\\]|\\["\\])*+)"(?!\S)|"(.*?)"(?!\S)|(\S+)')
_ESCAPE = re.compile(r"\\(.)")
_OF_EDGES = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")
_DRAWING = re.compile(r"(?i)[wcpsal]|ap|l[prca]|lphi|fos|font|[hak][12]|\[.*")  # or a time span
_NOT_NETWORKS = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")


def read(source: Source, options: Options) -> Iterator[Draft]:
    """Each network in the file."""
    network = _Network(source)
    aside: _Aside | None = None
    for line, text in enumerate(source.lines(), 1):
        row = _words(text) if '"' in text else text.split()
        if not row or row[0].startswith("%"):
            continue
        heading = row[0].lower()
        if not heading.startswith("*"):
            (aside or network).add(row, line)
        elif heading in _NOT_NETWORKS:
            aside = _Aside(network, heading, " ".join(row[1:]))
        elif aside and heading == "*vertices" and aside.size is None:
            aside.size = row[1:]
        else:
            aside = None
            if heading != "*network":
                network.begin(heading, row[1:], line)
            elif network.section:
                yield network.finished()
                network = _Network(source)
    yield network.finished()


def _words(text: str) -> list[str]:
    return [
        (_ESCAPE.sub(r"\1", escaped) if "\\" in escaped else escaped) or quoted or bare
        for escaped, quoted, bare in _WORD.findall(text)
    ]


class _Aside:
    """What a project holds beside networks. A vector or partition is an attribute of vertices."""

    def __init__(self, network: "_Network", heading: str, name: str) -> None:
        self.network, self.name = network, name or heading[1:]
        self.is_attribute = heading in ("*vector", "*partition")
        self.size: list[str] | None = None
        self.rows = 0

    def add(self, row: list[str], line: int) -> None:
        n = self.network.n
        if self.is_attribute and self.size == [str(n)] and self.rows < n:
            self.network.draft.vertex_attributes.add(self.rows, line, {self.name: row[0]})
        self.rows += 1


class _Network:
    def __init__(self, source: Source) -> None:
        self.draft = Draft(source, "Pajek")
        self.draft.attributes.aliases = WEIGHT_ALIASES
        self.draft.attributes.assumed = {"weight": "1"}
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
        if section in _OF_EDGES and row[1:] and re.fullmatch(r"\d+:", row[0]):  # a relation
            row = row[1:]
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
        self.draft.mark(v := self.draft.vertex(row[0], line), label, position)
        if rest := list(dropwhile(is_amount, row[2:]))[1:]:  # after the coordinates and the shape
            rest = rest if len(rest) % 2 == 0 else row[-len(rest) - 1 :]
            pairs = zip(rest[0::2], rest[1::2], strict=True)
            self.draft.vertex_attributes.add(v, line, dict(pairs))

    def _edge(self, row: list[str], line: int) -> None:
        """Two ends, perhaps a weight, then names and values in turn."""
        draft, rest = self.draft, row[2:]
        if len(row) < 2:
            raise draft.source.error(line, f"an edge needs two ends, not just {show(row[0])}")
        has_weight = rest and not (_DRAWING.fullmatch(rest[0]) and (rest[1:] or "[" in rest[0]))
        attributes = {"weight": rest.pop(0)} if has_weight else {}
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
