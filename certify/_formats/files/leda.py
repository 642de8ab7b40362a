"""LEDA's native format: a header, then the vertices and the edges, each counted.

Older files have no line for the direction, and are directed.
"""

import re
from collections.abc import Iterator

from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.draft import Draft
from certify._formats.numerals import is_amount
from certify._formats.options import Options
from certify._formats.source import Source
from certify_checkers.errors import show

_VERTEX = re.compile(r"\|\{(.*)\}\|")
_EDGE = re.compile(r"(\S+)\s+(\S+)\s+\d+\s+\|\{(.*)\}\|")


def read(source: Source, options: Options) -> Iterator[Draft]:
    """The one graph in the file."""
    stripped = enumerate(map(str.strip, source.lines()), 1)
    rows = ((line, text) for line, text in stripped if text and text[0] != "#")

    def take(what: str, pattern: str | re.Pattern[str]) -> tuple[int, re.Match[str]]:
        line, text = next(rows, (0, ""))
        if not line:
            raise source.cut_off(f"where {what} should follow")
        if not (found := re.fullmatch(pattern, text)):
            raise source.error(line, f"expected {what}, not {show(text)}")
        return line, found

    take("'LEDA.GRAPH'", r"LEDA\.GRAPH")
    take("the type of the vertices", ".*")
    take("the type of the edges", ".*")
    line, found = take("-1 (directed), -2 (undirected) or a count", r"-[12]|\d{1,18}")
    draft = Draft(source, "LEDA", directed=found[0] != "-2")
    draft.attributes.aliases = draft.vertex_attributes.aliases = WEIGHT_ALIASES
    if found[0] in ("-1", "-2"):
        line, found = take("the number of vertices", r"\d{1,18}")
    draft.count_from(1, int(found[0]), line)
    for v in range(int(found[0])):
        line, vertex = take("a vertex", _VERTEX)
        draft.mark(v, vertex[1])
        if is_amount(vertex[1]):
            draft.vertex_attributes.add(v, line, {"weight": vertex[1]})
    start, promised = take("the number of edges", r"\d{1,18}")
    for _ in range(draft.promise(promised[0], start)):
        line, found = take("an edge", _EDGE)
        draft.add_numbered([*filter(None, found.groups())], line)
    draft.expect(draft.m, draft.m + sum(1 for _ in rows), "edges", start)
    yield draft
