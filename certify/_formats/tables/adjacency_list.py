"""Lists of neighbours: a vertex a line, NetworkX's multiline form, and the LGL of igraph."""

import re
from collections.abc import Container, Iterator
from itertools import islice

from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.draft import MOST_EDGES, Draft
from certify._formats.numerals import is_amount
from certify._formats.options import SPACE, Options
from certify._formats.source import Source
from certify._formats.tables import rows as cells
from certify_checkers.errors import InputError, show

_NETWORKX = re.compile(r"#.*\n# GMT .*\n#")
_ENDS_WITH_A_DICT = re.compile(r"[\s,;|](\{(?:.*:.*)?\})\s*$")


def read(source: Source, options: Options) -> Iterator[Draft]:
    """The one graph in the file."""
    draft = Draft(source, "an adjacency list")
    draft.if_mirrored = "ask"
    lines = [text for text in source.first_lines(10_000) if text.strip()[:1] not in "#%"]
    if _is_lgl(source):
        _lgl(draft, options)
    elif any(map(_ENDS_WITH_A_DICT.search, lines)) or _are_all_of_degree_0(lines):
        _multiline(draft)
    else:
        _plain(draft, options.delimiter or _delimiter(lines))
    yield draft


def fits(source: Source) -> bool:
    """Whether the file is marked as one of these. Bare lists of neighbours need `--format`."""
    return bool(_NETWORKX.match(source.start)) or _is_lgl(source)


def _are_all_of_degree_0(lines: list[str]) -> bool:
    """The line "5 0" could also give 5 the neighbour 0, which would then have a line of its own."""
    return all(re.fullmatch(r"[^\s,;|]+[\s,;|]0", text) for text in lines)


def _delimiter(lines: list[str]) -> str:
    """The one by which most neighbours have lines of their own, or else most lines split."""

    def merit(mark: str) -> tuple[int, int]:
        rows = [cells.words(text) if mark == SPACE else text.split(mark) for text in lines]
        vertices = {row[0].removesuffix(":") for row in rows if row}
        known = sum(name.strip(" ,") in vertices for row in rows for name in row[1:])
        return known, sum(len(row) > 1 for row in rows)

    return max((SPACE, "\t", ",", ";", "|"), key=merit)


def _plain(draft: Draft, delimiter: str) -> None:
    source = draft.source
    gives_each_a_line = _NETWORKX.match(source.start)
    for line, (name, *neighbours) in cells.split(source.blocks(), delimiter, source):
        if name.startswith("#"):
            continue
        if delimiter != SPACE and not gives_each_a_line and ": " in name:  # as in "1: 2, 3"
            name, neighbours[:0] = name.split(": ")[0], name.split(": ")[1:]
        name = name.removesuffix(":")
        u = draft.declare(name, line, {}) if gives_each_a_line else draft.index[name]
        for neighbour in filter(None, neighbours):
            draft.add(u, draft.index[neighbour.removesuffix(",")], line)
    if not draft.m and (joined := [name for name in draft.index if _may_hold(name, draft.index)]):
        message = f"there are vertices such as {show(joined[0])}, but no edge"
        raise InputError(f"{source.name}: {message}; give the --delimiter")


def _may_hold(name: str, vertices: Container[str]) -> bool:
    """Whether a name is made of others, with some mark between them."""
    parts = re.split(r"[^\w.]+", name)
    return len(parts) > 1 and (parts[-1] in vertices or all(map(str.isdecimal, parts)))


def _multiline(draft: Draft) -> None:
    """A line with a vertex and its degree, then a line for each neighbour."""
    source = draft.source
    numbered = enumerate(map(cells.tidied, source.lines()), 1)
    lines = ((line, text.strip()) for line, text in numbered if text.strip()[:1] not in "#%")
    for start, text in lines:
        if not (found := re.fullmatch(r"(.+?)\s*[\s,;|](\d+)", text)):
            raise source.error(start, f"expected a vertex and its degree, not {show(text)}")
        u, degree = draft.declare(found[1], start, {}), draft.count(found[2], start)
        before = draft.m
        for line, text in islice(lines, min(degree, MOST_EDGES + 1)):
            if not (found := _ENDS_WITH_A_DICT.search(text)):
                raise source.error(line, "expected a neighbour and a dict of attributes")
            v = draft.index[text[: found.start()].rstrip()]
            draft.add(u, v, line, cells.read_dict(found[1], line, source))
        draft.expect(degree, draft.m - before, "neighbours", start)


def _lgl(draft: Draft, options: Options) -> None:
    """A line "# vertex", then a line for each neighbour, perhaps with a weight."""
    source, u = draft.source, 0
    draft.attributes.aliases = WEIGHT_ALIASES
    rows = [row for text in source.first_lines(2000) if (row := text.split())]
    others = [row for row in rows if row[0] != "#"]
    could_be_edges = others and all(row[1:] and row[1].isdecimal() for row in others)
    if could_be_edges and options.format is None and source.suffix != ".lgl":
        if {row[1] for row in rows if row[0] == "#"}.isdisjoint(row[0] for row in others):
            message = "this could be LGL, or an edge list with comments; give --format "
            raise source.error(1, message + "adjacency-list or --format edge-list")
        if all(row[0].isdecimal() for row in others):
            draft.doubt(1, "this was read as LGL; if # marks comments, give --format edge-list")
    for line, row in source.words():
        if len(row) > 2 or row == ["#"]:
            raise source.error(line, f"{show(' '.join(row))} is no line of an LGL file")
        if row[0] == "#":
            u = draft.index[row[1]]
        else:
            draft.add(u, draft.index[row[0]], line, {"weight": row[1]} if row[1:] else None)


def _is_lgl(source: Source) -> bool:
    """LGL's headings look like comments in an edge list, but they are vertices."""
    rows = [row for text in source.first_lines(2000) if (row := text.split())]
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
