"""From lines to rows of cells, and the delimiter that splits them."""

import ast
import csv
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial
from itertools import chain, starmap
from operator import itemgetter
from typing import Any
from unicodedata import normalize

from certify._formats.options import SPACE
from certify._formats.source import MOST_IN_ONE_PIECE, Row, Source
from certify_checkers.errors import InputError, show

# Between blanks: a comment, NetworkX's dict of attributes, a quoted name, a tuple, or a word.
_CELL = re.compile(
    r"""(?P<comment>\#(?:\s.*|$))|\{(?:['"0-9].*)?\}(?=\s*(?:\#.*)?$)"""
    r"""|"(?P<quoted>(?:[^"]|"")*+)"(?!\S)|\((?:[^()]|\([^()]*+\))*+\)(?!\S)|[^ \t]+"""
)
_NEEDS_CARE = re.compile(r"""[^\t !$&')-z|~]""")  # beyond ASCII, or one of "#%({}
_SIMPLE_ITEM = re.compile(r"""'([^'\\]*)': (?:([-+.\w]+)|'([^'\\]*)')(?:, (?=')|$)""")
_INVISIBLE = re.compile("[\\u200b\\ufeff]")  # left by pasting, and by joining files end to end
_RULE = re.compile(r"(?m)^[+|,; \t]*+(?:[-=:][+|,; \t]*+){4,}+$|^---$")  # under or round rows
_PLAIN_VALUE = r"[-+.\w]++"
_NUMPY_SCALAR = re.compile(r"\bnp\.\w+\(([^()]*)\)")


def split(blocks: Iterable[tuple[int, str]], delimiter: str, source: Source) -> Iterator[Row]:
    """The rows that are not empty, from blocks of lines. Accents are composed.

    In a delimited table, a comment without a blank after its mark is left to the caller.
    """
    taken: list[str] = []  # the lines of a row with quotes, while the csv module reads it
    tidy = ((line, tidied(text)) for line, text in blocks)
    left = (block for block in tidy if taken or not source.skips(*block))
    if delimiter == SPACE:
        return chain.from_iterable(starmap(_between_blanks, left))
    lines = chain.from_iterable(enumerate(text.split("\n"), line) for line, text in left)
    return _delimited(lines, delimiter, source, taken)


def words(line: str) -> list[str]:
    """The cells of a line that has blanks between them."""
    start, brace, rest = line.rstrip().partition(" {")
    if not _NEEDS_CARE.search(start) and (not brace or is_dict("{" + rest)):  # the usual cases
        return [*start.split(), "{" + rest] if brace else start.split()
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
    if at == end and cell[end] == "}":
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


def without_dicts(text: str) -> tuple[str, list[str]]:
    """If all lines end with dicts that are alike: the lines with bare values, and the keys."""
    keys = re.findall(r"'(\w+)': ", text.partition("\n")[0])
    items = ", ".join(rf"'{key}': {_PLAIN_VALUE}" for key in keys)
    if not re.fullmatch(rf"(?:[^\s{{}}']++ [^\s{{}}']++ \{{{items}\}}(?:\n|\Z))++", text):
        return text, []
    for at, key in enumerate(keys):
        text = text.replace(f", '{key}':" if at else f"'{key}':", "")
    return text.replace("{", "").replace("}", ""), keys


def _text(text: str, node: ast.expr) -> str:
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return node.value
    return text.encode()[node.col_offset : node.end_col_offset].decode(errors="replace")


def tidied(text: str) -> str:
    """The text without invisible marks, and with each accented letter as one character."""
    return text if text.isascii() else normalize("NFC", _INVISIBLE.sub("", text))


def _between_blanks(first: int, text: str) -> Iterable[Row]:
    lines = (_RULE.sub("", text) if "--" in text or "==" in text else text).split("\n")
    if _NEEDS_CARE.search(" ".join(lines)):
        rows = (words(line) if line.lstrip()[:1] not in "#%" else [] for line in lines)
        return filter(itemgetter(1), enumerate(rows, first))
    return filter(itemgetter(1), enumerate(map(str.split, lines), first))


def _delimited(
    numbered: Iterator[tuple[int, str]], delimiter: str, source: Source, taken: list[str]
) -> Iterator[Row]:
    """Only a line with a quote needs the csv module, which takes more lines if a cell goes on."""

    def next_line() -> str:
        text = next(numbered, (0, None))[1] if taken else line
        if text is None:
            raise csv.Error
        taken.append(text + "\n")
        return taken[-1]

    comments = () if source.has_headings else ("# ", "% ")
    reader = partial(csv.reader, delimiter=delimiter, skipinitialspace=True)
    quoted = reader(iter(next_line, None))

    def quoted_row() -> list[str]:
        limit = csv.field_size_limit(MOST_IN_ONE_PIECE)  # which the whole process shares
        try:
            row = next(quoted)
            if len(taken) > 1:  # a stray quote must not swallow rows up to some other quote
                next(reader(taken, strict=True))
        finally:
            csv.field_size_limit(limit)
        taken.clear()
        return row

    for number, line in numbered:
        if line.startswith(comments) and line[2:].lstrip()[:1] != delimiter:
            continue
        try:
            cells = list(map(str.strip, quoted_row() if '"' in line else line.split(delimiter)))
        except csv.Error:
            raise source.error(number, "a quote is not closed; is the file cut off?") from None
        if any(cells) and not _RULE.fullmatch(line):
            yield number, cells


def sample(source: Source, delimiter: str, most: int) -> list[Row]:
    """The first rows, as far as they can be read."""
    rows: list[Row] = []
    with suppress(InputError):
        for row in split([(1, "\n".join(source.first_lines(most)))], delimiter, source):
            rows.append(row)
    return rows
