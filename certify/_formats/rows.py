"""From lines to rows of cells, and the delimiter that splits them."""

import ast
import csv
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from certify._formats.options import SPACE
from certify._formats.source import Row, Source
from checkers.errors import InputError, show

# Between blanks: a comment, NetworkX's dict of attributes, a quoted name, a tuple, or a word.
_CELL = re.compile(
    r"""(?P<comment>\#(?:\s.*|$))|\{(?:['"0-9].*)?\}(?=\s*(?:\#.*)?$)"""
    r"""|"(?P<quoted>(?:[^"]|"")*+)"(?!\S)|\((?:[^()]|\([^()]*+\))*+\)(?!\S)|[^ \t]+"""
)
_NEEDS_CARE = re.compile(r"""["(#]|\{['"0-9]|[^\t -~]""")
_SIMPLE_ITEM = re.compile(r"""'([^'\\]*)': (?:([-+.\w]+)|'([^'\\]*)')(?:, (?=')|$)""")
_NUMPY_SCALAR = re.compile(r"\bnp\.\w+\(([^()]*)\)")


def split(lines: Iterable[str], delimiter: str, source: Source) -> Iterator[Row]:
    """The rows that are not empty. In a delimited table, comments are left to the caller."""
    if delimiter == SPACE:
        return _between_blanks(lines)
    return _delimited(lines, delimiter, source)


def words(line: str) -> list[str]:
    """The cells of a line that has blanks between them."""
    if not _NEEDS_CARE.search(line):
        return line.split()
    return [
        found[0] if found["quoted"] is None else found["quoted"].replace('""', '"')
        for found in _CELL.finditer(line.strip())
        if found["comment"] is None
    ]


def is_dict(cell: str) -> bool:
    """Whether a cell holds attributes as NetworkX writes them."""
    return cell[:1] == "{" and cell[-1] == "}" and (cell == "{}" or ":" in cell)


def read_dict(cell: str, line: int, source: Source) -> dict[str, Any] | None:
    """The attributes in such a cell, with numbers as text."""
    if cell == "{}":
        return None
    found, at, end = {}, 1, len(cell) - 1
    while item := _SIMPLE_ITEM.match(cell, at, end):
        found[item[1]], at = item[2] or item[3], item.end()
    if at == end:
        return found
    with suppress(ValueError, SyntaxError, RecursionError, MemoryError):
        text = _NUMPY_SCALAR.sub(r"\1", cell)
        if isinstance(tree := ast.parse(text, mode="eval").body, ast.Dict):
            return {
                _text(text, key): _text(text, value)
                for key, value in zip(tree.keys, tree.values, strict=True)
                if key is not None
            }
    raise source.error(line, f"{show(cell)} is not a dict of attributes")


def _text(text: str, node: ast.expr) -> str:
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return node.value
    return text.encode()[node.col_offset : node.end_col_offset].decode(errors="replace")


def _between_blanks(lines: Iterable[str]) -> Iterator[Row]:
    for number, line in enumerate(lines, 1):
        cells = words(line)
        if cells and (cells[0][:1] not in "#%" or line.lstrip()[0] == '"'):
            yield number, cells


def _delimited(lines: Iterable[str], delimiter: str, source: Source) -> Iterator[Row]:
    """Only a line with a quote needs the csv module, which takes more lines if a cell goes on."""
    numbered = enumerate(lines, 1)
    for number, line in numbered:
        if line.startswith(("# ", "% ")) and line[2:].lstrip()[:1] != delimiter:
            continue
        if '"' in line:
            cells = _quoted(line, numbered, delimiter, number, source)
        else:
            cells = line.split(delimiter)
        cells = list(map(str.strip, cells))
        if any(cells):
            yield number, cells


def _quoted(
    line: str, more: Iterator[tuple[int, str]], delimiter: str, number: int, source: Source
) -> list[str]:
    def lines() -> Iterator[str]:
        yield line + "\n"
        yield from (text + "\n" for _, text in more)
        raise source.error(number, "a quote is never closed; is the file cut off?")

    try:
        cells = next(csv.reader(lines(), delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        raise source.error(number, "a quote is never closed, or a cell is too long") from None
    return cells


def sample(source: Source, delimiter: str, most: int) -> list[Row]:
    """The first rows, as far as they can be read."""
    rows: list[Row] = []
    with suppress(InputError):
        for row in split(source.first_lines()[:most], delimiter, source):
            rows.append(row)
    return rows
