"""DIMACS colouring, flow and shortest-path files, and PACE's, which drop the letters."""

from collections.abc import Iterator

from certify._core.words import some
from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.direction import is_mirrored
from certify._formats.draft import Draft
from certify._formats.options import Options
from certify._formats.source import Source
from certify._formats.vertices import point
from certify_checkers.errors import show

_PROBLEMS = {  # the word after "p": the format's title, and the letter that begins an edge
    "max": ("DIMACS maximum flow", "a"),
    "min": ("DIMACS minimum-cost flow", "a"),
    "sp": ("DIMACS shortest paths", "a"),
    **dict.fromkeys(("edge", "edges", "col", "clq"), ("DIMACS colouring", "e")),
    **dict.fromkeys(("tw", "td", "tdp", "tww", "ds", "vc", "cep"), ("PACE", "")),
}
_BOUNDED = ("lower", "capacity", "cost")
_ROLES = {"s": "source", "t": "target"}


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
    promised = draft.promise(header[3], start)
    draft.attributes.aliases = draft.vertex_attributes.aliases = WEIGHT_ALIASES
    draft.capacity = {"max": "weight", "min": "capacity"}.get(problem)
    if problem == "min":
        draft.attributes.aliases = {"length": "cost"}
        draft.vertex_attributes.aliases, draft.vertex_attributes.defaults = {}, {"supply": "0"}
        draft.question = {"supply": "supply", "cost": "cost", "lower_bound": "lower"}
    values = _BOUNDED if problem == "min" else ("weight",) if letter else ()
    draft.take_in_bulk(letter, values, least=len(values) if letter == "a" else 0)
    for line, row in rows:
        if not letter:
            draft.add_numbered(row, line, least=2, most=2)
        elif row[0].lower() == letter and problem == "min":
            _bounded_arc(draft, line, row)
        elif row[0].lower() == letter:
            draft.add_numbered(row[1:], line, least=3 if letter == "a" else 2)
        else:
            _other_line(draft, problem, line, row)
    if letter == "e":  # colouring benchmarks often list each edge both ways, and may count either
        draft.if_mirrored = "merge"
        if draft.m == 2 * promised and is_mirrored(draft):
            promised = draft.m
    draft.expect(promised, draft.m, "edges", start)
    for key, role in (("source", "source"), ("target", "sink")):
        if ends := list(dict.fromkeys(draft.question.get(key, ()))):
            draft.question[key] = ends if ends[1:] else ends[0]
            names = some(ends, lambda v: str(v + 1))
            draft.remarks.append(f"its {role}{'s are' if ends[1:] else ' is'} {names}")
    yield draft


def _bounded_arc(draft: Draft, line: int, row: list[str]) -> None:
    if len(row) != 6:
        wanted = "two vertices, a lower bound, a capacity and a cost"
        raise draft.source.error(line, f"expected {wanted}, not {show(' '.join(row[1:]))}")
    u, v = draft.vertex(row[1], line), draft.vertex(row[2], line)
    draft.add(u, v, line, dict(zip(_BOUNDED, row[3:], strict=True)))


def _other_line(draft: Draft, problem: str, line: int, row: list[str]) -> None:
    letter = row[0].lower()
    if letter == "n" and len(row) == 3:
        v = draft.vertex(row[1], line)
        if role := _ROLES.get(row[2].lower()):
            draft.question.setdefault(role, []).append(v)
        else:
            draft.vertex_attributes.add(
                v, line, {"supply" if problem == "min" else "weight": row[2]}
            )
    elif letter == "v" and len(row) == 4:
        draft.mark(draft.vertex(row[1], line), position=point(row[2], row[3]))
    elif letter not in ("d", "x", "v"):  # these describe a geometric generator
        raise draft.source.error(line, f"{show(' '.join(row))} is no line of {draft.title}")
