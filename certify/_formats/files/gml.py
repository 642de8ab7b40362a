"""GML: keys and values in turn, where a value is a number, a string or a list in brackets."""

import re
from collections.abc import Iterator
from html.entities import html5
from itertools import chain
from typing import Any

from certify._formats.draft import Draft
from certify._formats.options import Options
from certify._formats.source import MOST_NESTING, Source
from certify_checkers.errors import show

_WORD = r'[^\s"#\[\]]++'
_PAIR = re.compile(rf'([A-Za-z]\w*+)\s++(?:({_WORD})|"([^"&]*+)")')
# A short list of plain pairs, as most nodes and edges are, is one token: that is much quicker.
_FLAT_LIST = rf'\[(?:\s*+[A-Za-z]\w*+\s++(?:{_WORD}|"[^"&]*+")){{1,99}}+\s*+\]'
_TOKEN = re.compile(rf'{_WORD}|{_FLAT_LIST}|[\[\]\n]|"[^"]*"?|#.*')
_ENTITY = re.compile(r"&(?:#(\d{1,7})|#[xX]([0-9a-fA-F]{1,6})|(\w+));")

Tokens = Iterator[tuple[int, str]]


def read(source: Source, options: Options) -> Iterator[Draft]:
    """Each list whose key is "graph"."""
    tokens = source.tokens(_TOKEN, comments=("#",))
    for line, key in tokens:
        value = _first_of_value(source, tokens, key, line)
        if value[0] == "[" and key.lower() == "graph":
            inner = ((line, token) for token in _TOKEN.findall(value, 1) if token != "\n")
            yield _graph(source, chain(inner, tokens))
        elif value[0] == "[":
            _list(source, value, tokens, 1)


def unescaped(text: str) -> str:
    """A string with its character entities, such as ``&#252;`` or ``&quot;``, spelled out."""
    return _ENTITY.sub(_character, text) if "&" in text else text


def _character(entity: re.Match[str]) -> str:
    if entity[3]:
        return html5.get(entity[3] + ";", entity[0])
    code = int(entity[1]) if entity[1] else int(entity[2], 16)
    return chr(code) if code < 0x110000 else entity[0]


def _graph(source: Source, tokens: Tokens) -> Draft:
    draft = Draft(source, "GML")
    draft.declared = {}
    groups: set[int] = set()
    stated: dict[int, bool] = {}  # the edges that say for themselves whether they are directed
    for line, key in tokens:
        if key == "]":
            draft.contrary.extend(e for e, is_arc in stated.items() if is_arc != draft.directed)
            draft.drop_boxes(groups)
            return draft
        value, kind = _first_of_value(source, tokens, key, line), key.lower()
        item = _list(source, value, tokens, 2) if value[0] == "[" else {}
        if kind == "edge":
            u = draft.index[_id(source, item, "source", line)]
            v = draft.index[_id(source, item, "target", line)]
            if "directed" in item:
                stated[draft.m] = _flag(source, item.pop("directed"), line)
            draft.add(u, v, line, item)
        elif kind == "node":
            v = draft.declare(_id(source, item, "id", line), line, item)
            if item.get("isGroup") == "1":  # in yEd
                groups.add(v)
        elif kind == "directed":
            draft.directed = _flag(source, value, line)
    raise source.cut_off("inside the graph")


def _list(source: Source, start: str, tokens: Tokens, depth: int) -> dict[str, Any]:
    """The list that begins with the token `start`."""
    if start != "[":
        return _gathered([(key, word or text) for key, word, text in _PAIR.findall(start)])
    pairs: list[tuple[str, Any]] = []
    for line, key in tokens:
        if key == "]":
            return _gathered(pairs)
        value = _first_of_value(source, tokens, key, line)
        if value[0] != "[":
            pairs.append((key, unescaped(value[1:-1]) if value[0] == '"' else value))
        elif depth < MOST_NESTING:
            pairs.append((key, _list(source, value, tokens, depth + 1)))
        else:
            raise source.too_deep(line)
    raise source.cut_off("inside a list")


def _gathered(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A repeated key gets a Python list of its values."""
    found = dict(pairs)
    if len(found) == len(pairs):
        return found
    values: dict[str, list[Any]] = {key: [] for key in found}
    for key, value in pairs:
        values[key].append(value)
    return {key: each if len(each) > 1 else each[0] for key, each in values.items()}


def _first_of_value(source: Source, tokens: Tokens, key: str, line: int) -> str:
    if not key[0].isalpha() and key[0] != "_":
        raise source.error(line, f"expected a key, not {show(key)}")
    line, value = next(tokens, (0, ""))
    if not value:
        raise source.cut_off(f"after {show(key)}")
    if value == "]":
        raise source.error(line, f"{show(key)} has no value")
    if value[0] == '"' and (len(value) == 1 or value[-1] != '"'):
        raise source.error(line, "a string is never closed; is the file cut off?")
    return value


def _id(source: Source, item: dict[str, Any], key: str, line: int) -> str:
    value = item.pop(key, None)
    if value is None:
        value = item.pop(next((other for other in item if other.lower() == key), key), None)
    if not isinstance(value, str):
        raise source.error(line, f"this {'node' if key == 'id' else 'edge'} needs one {key!r}")
    return value


def _flag(source: Source, value: object, line: int) -> bool:
    text = str(value).strip('"').lower()
    if text not in ("0", "1", "false", "true"):
        raise source.error(line, f"'directed' must be 0 or 1, not {show(value)}")
    return text in ("1", "true")
