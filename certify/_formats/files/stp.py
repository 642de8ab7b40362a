"""SteinLib's STP, with or without its first line, which PACE leaves out."""

from collections import Counter
from collections.abc import Iterator

from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.draft import Draft
from certify._formats.options import Options
from certify._formats.source import Row, Source
from certify._formats.vertices import point
from certify_checkers.errors import show

_COUNTS = {"edges": "e", "arcs": "a", "terminals": "t"}  # with the letter of the lines counted


def read(source: Source, options: Options) -> Iterator[Draft]:
    """Each graph, up to its EOF."""
    rows = ((line, row) for line, row in source.words() if row[0][0] != "#")
    draft = None
    for line, row in rows:
        word = row[0].lower()
        draft = draft or Draft(source, "STP")
        if word == "section" and row[1:]:
            _section(draft, row[1].lower(), rows)
        elif word == "eof" and draft.numbered is not None:
            draft.attributes.aliases = WEIGHT_ALIASES
            yield draft
            draft = None
        elif word != "33d32945":
            wanted = "'SECTION Graph'" if draft.numbered is None else "a SECTION or EOF"
            raise source.error(line, f"expected {wanted}, not {show(' '.join(row))}")
    if draft:
        raise source.cut_off("without EOF")


def _section(draft: Draft, name: str, rows: Iterator[Row]) -> None:
    promised: dict[str, tuple[int, int]] = {}
    found: Counter[str] = Counter()
    for line, row in rows:
        word = row[0].lower()
        found[word] += 1
        if word == "end":
            break
        if name == "graph" and word in ("e", "a"):
            draft.add_numbered(row[1:], line)
            draft.direct_last(word == "a")
        elif name == "graph" and word == "nodes" and len(row) == 2 and draft.numbered is None:
            draft.count_from(1, draft.count(row[1], line), line)
        elif name in ("graph", "terminals") and word in _COUNTS and len(row) == 2:
            promised[word] = draft.count(row[1], line), line
        elif name == "graph":
            raise draft.source.error(line, f"{show(' '.join(row))} is no line of SECTION Graph")
        elif name == "terminals" and word in ("t", "tp") and row[1:]:
            draft.vertex(row[1], line)
        elif name == "coordinates" and word.startswith("dd") and row[3:]:
            draft.mark(draft.vertex(row[1], line), position=point(row[2], row[3]))
    else:
        raise draft.source.cut_off(f"inside the section {show(name)}")
    found["t"] += found["tp"]  # terminals with prizes
    for what, (number, line) in promised.items():
        draft.expect(number, found[_COUNTS[what]], what, line)
