"""LEDA's native format: four lines of header, then the vertices and the edges, each counted."""

import re
from collections.abc import Iterator

from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.draft import Draft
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
    draft = Draft(source, "LEDA", take("-1 (directed) or -2 (undirected)", "-[12]")[1][0] == "-1")
    draft.attributes.aliases = WEIGHT_ALIASES
    line, found = take("the number of vertices", r"\d{1,18}")
    draft.count_from(1, int(found[0]), line)
    for v in range(int(found[0])):
        draft.mark(v, take("a vertex", _VERTEX)[1][1])
    start, promised = take("the number of edges", r"\d{1,18}")
    for _ in range(int(promised[0])):
        line, found = take("an edge", _EDGE)
        draft.add_numbered([*filter(None, found.groups())], line)
    draft.expect(draft.m, draft.m + sum(1 for _ in rows), "edges", start)
    yield draft
