"""Edge lists and spreadsheets: a row per edge, with or without a header."""

import re
from array import array
from collections import Counter
from collections.abc import Iterator
from itertools import chain, dropwhile, islice
from typing import Any

from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.draft import Draft
from certify._formats.numerals import is_amount
from certify._formats.options import SPACE, Options
from certify._formats.source import Row, Source
from certify._formats.tables import conventions
from certify._formats.tables import rows as cells
from certify._formats.tables.layout import Layout, are_counts, find_layout
from certify._formats.tables.strays import TOTALS, Strays
from certify_checkers.errors import InputError, show

_TITLES = {SPACE: "an edge list", ",": "CSV", "\t": "TSV", ";": "CSV with semicolons"}
_MOST_GAPS = 20


def read(source: Source, options: Options) -> Iterator[Draft]:
    """The one graph in a table."""
    layout = find_layout(source, options)
    if layout.ends[0] == layout.ends[1]:
        raise InputError("--from-column and --to-column name the same column")
    rows = cells.split(source.blocks(), layout.delimiter, source)
    draft = _Reader(source, layout, options).graph(dropwhile(lambda r: r[0] <= layout.skip, rows))
    if draft.m or draft.numbered or draft.index:
        yield draft


class _Reader:
    def __init__(self, source: Source, layout: Layout, options: Options) -> None:
        self.source, self.layout, self.options = source, layout, options
        title = _TITLES.get(layout.delimiter, f"a table with {layout.delimiter!r} between cells")
        self.draft = Draft(source, source.title or title)
        self.draft.if_mirrored = "ask"
        self.draft.attributes.decimal = None
        self.draft.attributes.points_may_group = layout.delimiter == ";"
        self.width = len(layout.header or ())  # of a full row; 0 until the first one
        self.columns: list[tuple[int, str]] = []  # all but the ends
        self.counts: Row | None = None  # a first line that gives n and m
        self.repeated: Row | None = None  # the header's ends, where it comes again
        self.after_gaps: list[int] = []  # the first few edges that follow an empty row
        self.has_stand_ins = False  # for numbered vertices: see `bulk.Block.numbered_ends`

    def graph(self, rows: Iterator[Row]) -> Draft:
        draft, layout, (i, j) = self.draft, self.layout, self.layout.ends
        if layout.header is None:
            rows = self._after_counts(rows)
        self._name_columns()
        two_ways = conventions.TwoWays.of(draft, layout.header or [], self.options)
        add, index = (two_ways or draft).add, draft.index
        last: Row = layout.skip, []
        left, right = ("L", "R") if conventions.banner(self.source) == "bip" else ("", "")
        if left:
            draft.notes.append("it has two sides, whose vertices are called L1, L2 and R1, R2")
        elif not two_ways:
            self.source.offer(self._add_block)
        for line, row in rows:
            is_plain = len(row) == self.width and row[i] and row[j] and row[0][:1] not in "#%"
            if not (is_plain or self._is_edge(line, row)):
                continue
            if row == layout.header and self._is_header_again(line, row):
                continue
            if line > last[0] + 1 and len(self.after_gaps) < _MOST_GAPS:
                self.after_gaps.append(draft.m)
            last = line, row
            add(index[left + row[i]], index[right + row[j]], line, self._record(line, row))
        if self.has_stand_ins:
            from certify._formats.bulk import number_vertices

            number_vertices(draft)
        if self.counts:
            self._apply_counts(*self.counts)
        elif draft.m:
            gaps = [e for e in self.after_gaps if e < draft.m]
            Strays(draft, layout, self.options).check(self.width, gaps, last)
        if self.repeated and any(name in index for name in self.repeated[1]):
            draft.doubt(
                self.repeated[0], "this was skipped as a second header, not read as an edge"
            )
        conventions.check_comments(draft)
        if not two_ways:
            conventions.apply_directions(draft, self.options)
        return draft

    def _add_block(self, line: int, text: str) -> bool:
        """Add many rows at once, if none of them needs a closer look."""
        from certify._formats import bulk

        draft, layout, width, columns = self.draft, self.layout, self.width, self.columns
        if layout.delimiter == SPACE and "{" in text and not layout.header and width == 3:
            text, keys = cells.without_dicts(text)
            width, columns = 2 + len(keys), list(enumerate(keys, 2))
        special = '"#%({' if layout.delimiter == SPACE else "" if layout.header else "{"
        if line <= layout.skip or max(layout.ends) >= width or any(c in text for c in special):
            return False
        may_sum_up = min(layout.ends) and TOTALS.search(text, text.rfind("\n") + 1)
        block = None if may_sum_up else bulk.split(text, layout.delimiter, width)
        if not block or block.begins(0, "#%").any():
            return False
        if ends := block.numbered_ends(*layout.ends):
            self.has_stand_ins = True
        else:
            names = block.text(*layout.ends).split("\n")
            if not text.isascii() and names != list(map(str.strip, names)):
                return False
            heading = layout.header[layout.ends[0]] if layout.header else "\0"
            if not all(names) or "--" in text or (heading in text and heading in names):
                return False
            vertices = array("i", map(draft.index.__getitem__, names))
            ends = [vertices[0::2], vertices[1::2]]
        filled = [(at, name) for at, name in columns if (block.stops[at] > block.starts[at]).any()]
        draft.add_many(ends, block.lines(line), {name: block.cells(at) for at, name in filled})
        return True

    def _is_header_again(self, line: int, row: list[str]) -> bool:
        """As where files were joined end to end, unless it may as well be an edge."""
        ends = [row[at] for at in self.layout.ends]
        if self.source.has_headings or any(is_amount(e) or e in self.draft.index for e in ends):
            return False
        self.repeated = line, ends
        return True

    def _record(self, line: int, row: list[str]) -> dict[str, Any] | None:
        if len(row) == 3 and row[2].startswith("{") and self.layout.header is None:
            return cells.read_dict(row[2], line, self.source)
        return {name: row[at] for at, name in self.columns if row[at]} if self.columns else None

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
        aliases = {str(at + 1): name for at, name in self.columns}
        draft.attributes.aliases = aliases if header else WEIGHT_ALIASES | aliases
        if header:
            draft.attributes.names = {name: None for at, name in self.columns if header[at]}
            draft.remarks = [f"edges from {show(header[ends[0]])} to {show(header[ends[1]])}"]
        else:
            draft.remarks = [f"no header; ends in columns {ends[0] + 1} and {ends[1] + 1}"]

    def _is_edge(self, line: int, row: list[str]) -> bool:
        """Fill up an unusual row. False for a comment; an error if cells may have slipped."""
        source, layout = self.source, self.layout
        lacks_an_end = not all(row[i:] and row[i] for i in layout.ends)
        if row[0].startswith(("#", "%")) and layout.delimiter != SPACE and not source.has_headings:
            if lacks_an_end:
                return False
            if 0 in layout.ends and self.options.from_column is None:
                message = "this could be a comment or an edge; put a blank after the mark of a "
                raise source.error(line, message + "comment, or give --from-column and --to-column")
        if lacks_an_end and re.fullmatch(r"\(\d+ rows?\)|\d+ rows? in set.*", row[0]):  # from SQL
            return False
        if len(row) < self.width and line == source.open_line:
            raise source.cut_off("in the middle of a row")
        if lacks_an_end:
            lists = "; for lists of neighbours, give --format adjacency-list"
            advice = lists if len(row) == 1 and not layout.header else ""
            raise source.error(line, f"an edge needs two ends, but the row is {show(row)}{advice}")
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
        row += [""] * (self.width - len(row))
        return True

    def _may_vary(self, row: list[str]) -> bool:
        """Cells may be missing at the end of a row, unless blanks in names could explain it."""
        if self.layout.header is not None:
            return self.layout.delimiter != SPACE and len(row) < self.width
        if self.layout.delimiter != SPACE and len(row) < self.width:
            return True
        return self.width <= 3 and all(is_amount(c) or cells.is_dict(c) for c in row[2:])

    def _apply_counts(self, line: int, counts: list[str]) -> None:
        draft = self.draft
        n, m = (draft.count(text, line) for text in counts)
        draft.expect(m, draft.m, "edges", line)
        names = list(map(str, draft.numbered or draft.index))
        first = 0 if "0" in names else 1
        draft.count_from(first, n, line)
        try:
            vertex = [draft.vertex(name, line) for name in names].__getitem__
        except InputError:  # find its line
            for u, v, at in zip(draft.tail, draft.head, draft.attributes.lines, strict=True):
                draft.vertex(names[u], at), draft.vertex(names[v], at)
            raise
        draft.tail, draft.head = (array("i", map(vertex, e)) for e in (draft.tail, draft.head))
        draft.remarks = [f"line {line} counts the vertices, from {first}, and the edges"]
