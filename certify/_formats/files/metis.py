"""METIS: a header "n m [code [weights]]", then line v lists the neighbours of vertex v.

The code's three digits say whether a line begins with a size, goes on with vertex weights, and
has a weight after each neighbour. Every edge is listed from both of its ends.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.draft import Draft
from certify._formats.options import Options
from certify._formats.source import Source

_HEADER = re.compile(r"(\d{1,18}) (\d{1,18})(?: ([01]{1,3})(?: (\d{1,3}))?)?")


def read(source: Source, options: Options) -> Iterator[Draft]:
    """The one graph in the file."""
    rows = ((i, text.split()) for i, text in enumerate(source.lines(), 1) if text[:1] != "%")
    start, header = next((row for row in rows if row[1]), (1, []))
    if not (shape := _shape(header)):
        raise source.error(start, "expected a METIS header: vertices, edges and perhaps a code")
    n, m, skip, step = shape
    draft = Draft(source, "METIS")
    draft.count_from(1, n, start)
    draft.is_symmetric, draft.attributes.aliases = True, WEIGHT_ALIASES
    draft.vertex_attributes.aliases = WEIGHT_ALIASES
    draft.make_room(m, start)
    has_size = "".join(header[2:3]).zfill(3)[0] == "1"
    names = ["size"] * has_size + ["weight", *(f"weight {i}" for i in range(2, skip + 1))]
    awaited: defaultdict[int, list[Any]] = defaultdict(list)  # what each later line must list
    u = 0
    for line, row in rows:
        if u < n:
            if len(row) < skip or (len(row) - skip) % step:
                raise source.error(line, "a weight that the header's code promises is missing")
            if skip:
                draft.vertex_attributes.add(u, line, dict(zip(names, row[:skip], strict=False)))
            _neighbours(draft, u, row[skip:], step, line, awaited)
            u += 1
        elif row:
            raise source.error(line, f"the header promises {n:,} vertices, but there are more")
    draft.expect(n, u, "vertices", start)
    draft.expect(m, draft.m, "edges", start)
    yield draft


def _shape(header: list[str]) -> tuple[int, int, int, int] | None:
    """n, m, how many numbers precede a line's neighbours, and how many each neighbour takes."""
    if not (found := _HEADER.fullmatch(" ".join(header))):
        return None
    has_size, has_weights, has_edge_weights = map(int, (found[3] or "").zfill(3))
    skip = has_size + has_weights * int(found[4] or 1)
    return int(found[1]), int(found[2]), skip, 1 + has_edge_weights


def _neighbours(
    draft: Draft, u: int, row: list[str], step: int, line: int, awaited: dict[int, list[Any]]
) -> None:
    earlier: list[Any] = []
    for at in range(0, len(row), step):
        v = draft.vertex(row[at], line)
        if v > u:
            draft.add(u, v, line, {"weight": row[at + 1]} if step == 2 else None)
            awaited[v].append((u, row[at + 1]) if step == 2 else u)
        elif v < u:
            earlier.append((v, row[at + 1]) if step == 2 else v)
        else:
            raise draft.source.error(line, f"vertex {u + 1} lists itself, which METIS forbids")
    expected = awaited.pop(u, [])
    if sorted(earlier) != sorted(expected):
        ours, theirs = Counter(earlier), Counter(expected)
        odd = min((ours - theirs) + (theirs - ours))
        other = 1 + (odd[0] if step == 2 else odd)
        message = f"vertices {other} and {u + 1} do not list each other alike"
        raise draft.source.error(line, message)


def fits(source: Source) -> bool:
    """Whether lines of bare integers are METIS and not an edge list: neighbours list each other."""
    rows = [text.split() for text in source.first_lines() if text[:1] != "%"]
    header = next(filter(None, rows), [])
    if not (shape := _shape(header)):
        return False
    n, m, skip, step = shape
    rows = rows[rows.index(header) + 1 :]
    is_even = all(len(row) in (0, len(header)) for row in rows)  # as an edge list is
    if not is_even and source.suffix in (".graph", ".metis"):
        return True
    arcs = [(str(u), v) for u, row in enumerate(rows, 1) for v in row[skip::step]]
    known = set(arcs)
    mutual = sum(u != v and (v, u) in known for u, v in arcs)
    if source.is_short and mutual == len(arcs) == 2 * m and n <= len(rows):
        return n > 0 and not any(rows[n:])
    unseen = sum(v.isdecimal() and len(v) < 20 and len(rows) < int(v) <= n for _, v in arcs)
    return mutual >= (8 if is_even else 2) and 4 * mutual >= 3 * (len(arcs) - unseen)
