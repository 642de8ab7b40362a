"""DIMACS colouring, maximum-flow and shortest-path files, and PACE's, which drop the letters."""

from collections.abc import Iterator

from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.direction import is_mirrored
from certify._formats.draft import Draft
from certify._formats.options import Options
from certify._formats.source import Source
from certify._formats.vertices import point
from certify_checkers.errors import show

_PROBLEMS = {  # the word after "p": the format's title, and the letter that begins an edge
    "max": ("DIMACS maximum flow", "a"),
    "sp": ("DIMACS shortest paths", "a"),
    **dict.fromkeys(("edge", "edges", "col", "clq"), ("DIMACS colouring", "e")),
    **dict.fromkeys(("tw", "td", "tdp", "tww", "ds", "vc", "cep"), ("PACE", "")),
}


def read(source: Source, options: Options) -> Iterator[Draft]:
    """The one graph in the file."""
    rows = ((line, row) for line, row in source.words() if row[0][0] not in "cC#%")
    start, header = next(rows, (source.last_line, []))
    if len(header) != 4 or header[0].lower() != "p":
        raise source.error(start, "expected the problem line, such as 'p edge 10 15'")
    problem = header[1].lower()
    if problem not in _PROBLEMS:
        known = ", ".join(_PROBLEMS)
        raise source.error(start, f"the problem {show(problem)} is not one of: {known}")
    title, letter = _PROBLEMS[problem]
    draft = Draft(source, title, directed=letter == "a")
    draft.count_from(1, draft.count(header[2], start), start)
    promised = draft.count(header[3], start)
    draft.attributes.aliases = WEIGHT_ALIASES
    draft.has_capacities = problem == "max"
    for line, row in rows:
        if not letter:
            draft.add_numbered(row, line, least=2, most=2)
        elif row[0].lower() == letter:
            draft.add_numbered(row[1:], line, least=3 if letter == "a" else 2)
        else:
            _other_line(draft, line, row)
    if letter == "e":  # colouring benchmarks often list each edge both ways, and may count either
        draft.if_mirrored = "merge"
        if draft.m == 2 * promised and is_mirrored(draft):
            promised = draft.m
    draft.expect(promised, draft.m, "edges", start)
    yield draft


def _other_line(draft: Draft, line: int, row: list[str]) -> None:
    letter = row[0].lower()
    if letter == "n" and len(row) == 3:
        draft.vertex(row[1], line)
        if role := {"s": "source", "t": "sink"}.get(row[2]):
            draft.remarks.append(f"its {role} is {row[1]}")
    elif letter == "v" and len(row) == 4:
        draft.mark(draft.vertex(row[1], line), position=point(row[2], row[3]))
    elif letter not in ("d", "x", "v"):  # these describe a geometric generator
        raise draft.source.error(line, f"{show(' '.join(row))} is no line of {draft.title}")
