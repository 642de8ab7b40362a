"""SteinLib's STP, with or without its first line, which PACE leaves out."""

from collections import Counter
from collections.abc import Iterator

from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.draft import Draft
from certify._formats.options import Options
from certify._formats.source import Row, Source
from certify._formats.vertices import point
from certify_checkers.errors import show

_COUNTS = {  # the lines that each count is of, and those that some writers include
    "edges": (["e"], ["a", "aa"]),
    "arcs": (["a", "aa"], []),
    "terminals": (["t", "tp"], ["root", "rootp"]),
}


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
            draft.attributes.aliases = draft.vertex_attributes.aliases = WEIGHT_ALIASES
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
    terminals: dict[int, None] = {}
    for line, row in rows:
        word = row[0].lower()
        found[word] += 1
        if word == "end":
            break
        if name == "graph" and word in ("a", "aa") and len(row) == 5:  # a weight for each way
            for arc in (row[1:4], [row[2], row[1], row[4]]):
                draft.add_numbered(arc, line)
                draft.direct_last(True)
            draft.notes = ["an arc with two weights became two opposite arcs"]
        elif name == "graph" and word in ("e", "a"):
            draft.add_numbered(row[1:], line)
            draft.direct_last(word == "a")
        elif name == "graph" and word == "nodes" and len(row) == 2 and draft.numbered is None:
            draft.count_from(1, draft.count(row[1], line), line)
        elif name in ("graph", "terminals") and word in _COUNTS and len(row) == 2:
            promised[word] = draft.count(row[1], line), line
        elif name == "graph":
            raise draft.source.error(line, f"{show(' '.join(row))} is no line of SECTION Graph")
        elif name == "terminals" and word in ("t", "tp", "root", "rootp") and row[1:]:
            terminals[v := draft.vertex(row[1], line)] = None
            if row[2:]:
                draft.vertex_attributes.add(v, line, {"prize": row[2]})
        elif name == "nodeweights" and word == "nw" and len(row) == 2:
            v = draft.vertex(str(found[word]), line)
            draft.vertex_attributes.add(v, line, {"weight": row[1]})
        elif name == "coordinates" and word.startswith("dd") and row[3:]:
            draft.mark(draft.vertex(row[1], line), position=point(row[2], row[3]))
    else:
        raise draft.source.cut_off(f"inside the section {show(name)}")
    if terminals:
        draft.question["terminals"] = list(terminals)
    for what, (number, line) in promised.items():
        counted, perhaps = (sum(found[word] for word in words) for words in _COUNTS[what])
        if number != counted + perhaps:
            draft.expect(number, counted, what, line)
