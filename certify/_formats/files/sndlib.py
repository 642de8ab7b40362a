"""SNDlib's native format: sections in brackets, of which NODES and LINKS make the graph.

A link is undirected. Its attributes have the names that SNDlib gives them; of the modules that
can be installed on it, the first is `module_capacity` and `module_cost`, the next `module_capacity
2`, and so on.
"""

import re
from collections.abc import Iterator

from certify._formats.draft import Draft
from certify._formats.options import Options
from certify._formats.source import Row, Source
from certify_checkers.errors import show

_WORD = re.compile(r"[()]|[^\s()]+")
_FIXED = ("pre_installed_capacity", "pre_installed_capacity_cost", "routing_cost", "setup_cost")


def read(source: Source, options: Options) -> Iterator[Draft]:
    """The one network in the file."""
    draft = Draft(source, "SNDlib")
    draft.declared = {}
    seen = set()
    rows = _rows(source)
    for line, (name, *rest) in rows:
        if rest not in (["("], ["(", ")"]):
            raise source.error(line, f"expected a section such as 'NODES (', not {show(name)}")
        seen.add(name)
        for line, row in _section(source, name, rows) if rest == ["("] else ():
            if name == "NODES":
                _node(draft, line, row)
            elif name == "LINKS":
                _link(draft, line, row)
    if "LINKS" not in seen:
        raise source.cut_off("before the section LINKS")
    yield draft


def _rows(source: Source) -> Iterator[Row]:
    for line, text in enumerate(source.lines(), 1):
        row = _WORD.findall(text.partition("#")[0])
        if row and not row[0].startswith("?"):
            yield line, row


def _section(source: Source, name: str, rows: Iterator[Row]) -> Iterator[Row]:
    depth = 1
    for line, row in rows:
        depth += row.count("(") - row.count(")")
        if depth <= 0 and row == [")"]:
            return
        yield line, row
    raise source.cut_off(f"inside the section {show(name)}")


def _node(draft: Draft, line: int, row: list[str]) -> None:
    match row:
        case [name] | [name, "(", ")"]:
            draft.declare(name, line, {})
        case [name, "(", x, y, ")"]:
            draft.declare(name, line, {"longitude": x, "latitude": y})
        case _:
            raise draft.source.error(line, f"{show(' '.join(row))} is no node of SNDlib")


def _link(draft: Draft, line: int, row: list[str]) -> None:
    match row:
        case [name, "(", u, v, ")", a, b, c, d, "(", *modules, ")"] if len(modules) % 2 == 0:
            record = {"id": name, **dict(zip(_FIXED, (a, b, c, d), strict=True))}
            for at in range(0, len(modules), 2):
                number = f" {at // 2 + 1}" if at else ""
                record[f"module_capacity{number}"] = modules[at]
                record[f"module_cost{number}"] = modules[at + 1]
            draft.add(draft.index[u], draft.index[v], line, record)
        case _:
            raise draft.source.error(line, f"{show(' '.join(row))} is no link of SNDlib")
