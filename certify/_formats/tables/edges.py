"""Edge lists and spreadsheets: a row per edge, with or without a header."""

import re
from array import array
from collections import Counter
from collections.abc import Iterator
from itertools import chain, dropwhile, islice
from typing import Any

from certify._formats.attributes import BATCH, WEIGHT_ALIASES
from certify._formats.draft import Draft
from certify._formats.numerals import is_amount
from certify._formats.options import SPACE, Options
from certify._formats.source import Row, Source
from certify._formats.tables import rows as cells
from certify._formats.tables.layout import Layout, are_counts, find_layout, header_or_edge, shape
from certify._formats.vertices import as_integers
from certify_checkers.errors import InputError, show

_TITLES = {SPACE: "an edge list", ",": "CSV", "\t": "TSV", ";": "CSV with semicolons"}
_RULE = re.compile(r"[-=:]{4,}")  # a row that underlines the header


def read(source: Source, options: Options) -> Iterator[Draft]:
    """The one graph in a table."""
    layout = find_layout(source, options)
    if layout.ends[0] == layout.ends[1]:
        raise InputError("--from-column and --to-column name the same column")
    rows = cells.split(source.blocks(), layout.delimiter, source)
    draft = _Reader(source, layout, options).graph(dropwhile(lambda r: r[0] <= layout.skip, rows))
    if draft.m or draft.numbered:
        yield draft


class _Reader:
    def __init__(self, source: Source, layout: Layout, options: Options) -> None:
        self.source, self.layout, self.options = source, layout, options
        title = _TITLES.get(layout.delimiter, f"a table with {layout.delimiter!r} between cells")
        self.draft = Draft(source, title)
        self.draft.if_mirrored = "ask"
        self.draft.attributes.decimal = None
        self.draft.attributes.points_may_group = layout.delimiter == ";"
        self.width = len(layout.header or ())  # of a full row; 0 until the first one
        self.columns: list[tuple[int, str]] = []  # all but the ends
        self.kind: str | None = None  # Gephi's column that says "Directed" or "Undirected"
        self.counts: Row | None = None  # a first line that gives n and m

    def graph(self, rows: Iterator[Row]) -> Draft:
        draft, layout = self.draft, self.layout
        if layout.header is None:
            rows = self._after_counts(rows)
        else:
            rows = dropwhile(lambda row: _RULE.fullmatch("".join(row[1])), rows)
        self._name_columns()
        while batch := list(islice(rows, BATCH)):
            if not self._add_regular(batch):
                for line, row in batch:
                    self._add(line, row)
        self._check_first_row()
        return draft

    def _add_regular(self, batch: list[Row]) -> bool:
        """Add the rows by columns, which is quick, if none of them needs a closer look."""
        lines, rows = zip(*batch, strict=True)
        if self.kind or set(map(len, rows)) != {self.width} or self.layout.header in rows:
            return False
        columns = list(zip(*rows, strict=True))
        tails, heads = (columns[at] for at in self.layout.ends)
        first_cells = "".join(columns[0])
        has_dicts = self.width == 3 and "{" in "".join(columns[2])
        if has_dicts or "#" in first_cells or "%" in first_cells or "" in tails or "" in heads:
            return False
        names = chain.from_iterable(zip(tails, heads, strict=True))
        ends = array("i", map(self.draft.index.__getitem__, names))
        self.draft.add_many(
            ends, lines, {k: columns[i] for i, k in self.columns if any(columns[i])}
        )
        return True

    def _add(self, line: int, row: list[str]) -> None:
        draft, (i, j) = self.draft, self.layout.ends
        if len(row) != self.width or not (row[i] and row[j]) or row[0][:1] in "#%":
            if not self._is_edge(line, row):
                return
            row += [""] * (self.width - len(row))
        if row == self.layout.header:  # files joined end to end
            return
        record = self._record(line, row)
        draft.add(draft.index[row[i]], draft.index[row[j]], line, record)
        if self.kind and record:
            draft.direct_last(record.get(self.kind, "").lower() == "directed")

    def _record(self, line: int, row: list[str]) -> dict[str, Any] | None:
        if len(row) == 3 and row[2].startswith("{") and self.layout.header is None:
            return cells.read_dict(row[2], line, self.source)
        return {name: row[at] for at, name in self.columns if row[at]}

    def _after_counts(self, rows: Iterator[Row]) -> Iterator[Row]:
        """Set `width` by the first rows, and take off a line of counts that is narrower."""
        start = list(islice(rows, 50))
        if start and self.options.header is not False and are_counts(start[0][1]):
            is_narrower = len(start) > 1 and all(len(row) > 2 for _, row in start[1:])
            if is_narrower or self.options.header:
                self.counts = start.pop(0)
        widths = [len(row) for _, row in start] or [0]
        usual = max(widths, key=widths.count if self.layout.delimiter == SPACE else None)
        self.width = max(max(self.layout.ends) + 1, usual)
        return chain(start, rows)

    def _name_columns(self) -> None:
        """A column without a heading goes by its number, and the third also as "weight"."""
        header, ends, draft = self.layout.header, self.layout.ends, self.draft
        names = [*(header or [""] * self.width)]
        if not header and self.width > 2 and ends == (0, 1):
            names[2] = "weight"
        uses = Counter(names)
        self.columns = [
            (at, name if name and uses[name] == 1 else f"{name} {at + 1}".strip())
            for at, name in enumerate(names)
            if at not in ends
        ]
        self.kind = next((name for _, name in self.columns if name.lower() == "type"), None)
        aliases = {str(at + 1): name for at, name in self.columns}
        draft.attributes.aliases = aliases if header else WEIGHT_ALIASES | aliases
        if header:
            draft.remarks = [f"edges from {show(header[ends[0]])} to {show(header[ends[1]])}"]
        else:
            draft.remarks = [f"no header; ends in columns {ends[0] + 1} and {ends[1] + 1}"]

    def _is_edge(self, line: int, row: list[str]) -> bool:
        """Look at an unusual row. False for a comment; an error if cells may have slipped."""
        source, layout = self.source, self.layout
        lacks_an_end = not all(row[i:] and row[i] for i in layout.ends)
        if row[0].startswith(("#", "%")) and layout.delimiter != SPACE:
            if lacks_an_end:
                return False
            if 0 in layout.ends and self.options.from_column is None:
                message = "this could be a comment or an edge; put a blank after the mark of a "
                raise source.error(line, message + "comment, or give --from-column and --to-column")
        if len(row) < self.width and line == source.open_line:
            raise source.cut_off("in the middle of a row")
        if lacks_an_end:
            raise source.error(line, f"an edge needs two ends, but the row is {show(row)}")
        if len(row) > self.width == 2 and len(row) == 3 and self._may_vary(row):
            self.width = 3
            self._name_columns()
        if any(row[self.width :]) or (len(row) < self.width and not self._may_vary(row)):
            advice = "put names that hold blanks or delimiters in quotes"
            if layout.header is None and layout.delimiter == SPACE:
                advice += ", or give the file's --format"
            raise source.error(
                line, f"{len(row)} cells where other rows have {self.width}; {advice}"
            )
        return True

    def _may_vary(self, row: list[str]) -> bool:
        """Cells may be missing at the end of a row, unless blanks in names could explain it."""
        if self.layout.header is not None:
            return self.layout.delimiter != SPACE and len(row) < self.width
        if self.layout.delimiter != SPACE and len(row) < self.width:
            return True
        return self.width <= 3 and all(is_amount(c) or cells.is_dict(c) for c in row[2:])

    def _check_first_row(self) -> None:
        """Now that all is read: was the first row truly an edge?"""
        draft, source = self.draft, self.source
        if self.counts:
            return self._apply_counts(*self.counts)
        if self.layout.header or self.options.header is False or draft.m < 2:
            return None
        line, names = draft.attributes.lines[0], list(islice(draft.index, 50))
        first = [names[draft.tail[0]], names[draft.head[0]]]
        if first[1] == str(draft.m - 1) and self.width == 2:
            numbers = as_integers(list(draft.index)) or [-1]
            named = {numbers[v] for v in chain(draft.tail[1:], draft.head[1:]) if numbers[1:]}
            if named and min(named) >= 0 and max(named) - min(1, min(named)) < numbers[0]:
                raise source.error(
                    line,
                    "this could be an edge, or the numbers of vertices and edges; "
                    "give --no-header or --header",
                )
        is_apart = min(min(draft.tail[1:]), min(draft.head[1:])) > 1
        is_strange = not {shape(name) for name in first} & set(map(shape, names[2:]))
        if is_apart and is_strange and self.layout.delimiter != SPACE:
            raise header_or_edge(source, line)
        return None

    def _apply_counts(self, line: int, counts: list[str]) -> None:
        draft = self.draft
        n, m = (draft.count(text, line) for text in counts)
        draft.expect(m, draft.m, "edges", line)
        first = 0 if "0" in draft.index else 1
        draft.count_from(first, n, line)
        names = list(draft.index)
        for ends in (draft.tail, draft.head):
            for e, v in enumerate(ends):
                ends[e] = draft.vertex(names[v], draft.attributes.lines[e])
        draft.remarks = [f"line {line} counts the vertices, from {first}, and the edges"]
