"""Lists of neighbours: a vertex a line, NetworkX's multiline form, and the LGL of igraph."""

import re
from collections.abc import Iterator
from itertools import islice

from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.draft import MOST_EDGES, Draft
from certify._formats.numerals import is_amount
from certify._formats.options import SPACE, Options
from certify._formats.source import Row, Source
from certify._formats.tables import rows as cells
from certify_checkers.errors import show

_NETWORKX = re.compile(r"#.*\n# GMT .*\n#")


def read(source: Source, options: Options) -> Iterator[Draft]:
    """The one graph in the file."""
    draft = Draft(source, "an adjacency list")
    draft.if_mirrored = "ask"
    sample = [row for _, row in cells.sample(source, SPACE, 10_000)]
    rows = cells.split(source.blocks(), SPACE, source)
    if _is_lgl(source):
        _lgl(draft)
    elif any(cells.is_dict(row[-1]) for row in sample) or all(row[1:] == ["0"] for row in sample):
        _multiline(draft, rows)
    else:
        gives_each_a_line = _NETWORKX.match(source.start)
        for line, (name, *neighbours) in rows:
            name = name.removesuffix(":")
            u = draft.declare(name, line, {}) if gives_each_a_line else draft.index[name]
            for neighbour in neighbours:
                draft.add(u, draft.index[neighbour.removesuffix(",")], line)
    yield draft


def fits(source: Source) -> bool:
    """Whether the file is marked as one of these. Bare lists of neighbours need `--format`."""
    return bool(_NETWORKX.match(source.start)) or _is_lgl(source)


def _multiline(draft: Draft, rows: Iterator[Row]) -> None:
    """A line with a vertex and its degree, then a line for each neighbour."""
    for start, row in rows:
        u, degree = draft.declare(" ".join(row[:-1]), start, {}), draft.count(row[-1], start)
        before = draft.m
        for line, (*words, last) in islice(rows, min(degree, MOST_EDGES + 1)):
            if not (words and cells.is_dict(last)):
                raise draft.source.error(line, "expected a neighbour and a dict of attributes")
            attributes = cells.read_dict(last, line, draft.source)
            draft.add(u, draft.index[" ".join(words)], line, attributes)
        draft.expect(degree, draft.m - before, "neighbours", start)


def _lgl(draft: Draft) -> None:
    """A line "# vertex", then a line for each neighbour, perhaps with a weight."""
    draft.attributes.aliases, u = WEIGHT_ALIASES, 0
    for line, row in draft.source.words():
        if len(row) > 2 or row == ["#"]:
            raise draft.source.error(line, f"{show(' '.join(row))} is no line of an LGL file")
        if row[0] == "#":
            u = draft.index[row[1]]
        else:
            draft.add(u, draft.index[row[0]], line, {"weight": row[1]} if row[1:] else None)


def _is_lgl(source: Source) -> bool:
    """LGL's headings look like comments in an edge list, but they are vertices."""
    rows = [row for text in source.first_lines()[:2000] if (row := text.split())]
    if not rows or rows[0][0] != "#" or any(len(row) != 2 for row in rows if row[0] == "#"):
        return False
    headings = {row[1] for row in rows if row[0] == "#"}
    others = [row for row in rows if row[0] != "#"]
    if not all(len(row) == 1 or (len(row) == 2 and is_amount(row[1])) for row in others):
        return False
    names = {row[0] for row in others}
    if source.suffix == ".lgl" or all(map(str.isdecimal, headings)) or headings & names:
        return len(headings) > 1 or source.suffix == ".lgl" or all(len(r) == 1 for r in others)
    return bool(names) and not any(re.search(r"[,;|]|^\d+$", name) for name in names)
