"""Strict JSON: exact decimals, no repeated keys, and errors that name their line."""

import json
import re
import sys
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any

from certify_checkers.errors import InputError, show


def read(name: str) -> list[tuple[str, object]]:
    """The JSON values in a file (``-`` is standard input), each with its place."""
    try:
        data = sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()
    except OSError as error:
        raise InputError(f"{name}: {error.strerror}") from None
    return list(values(data, "standard input" if name == "-" else name))


def values(data: bytes, name: str, line: int = 1) -> Iterator[tuple[str, object]]:
    """Parse one JSON value or several, such as one a line. The data begins on `line`."""
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError as error:
        line += data.count(b"\n", 0, error.start)
        raise InputError(f"{name}, line {line}: the text is not UTF-8") from None
    if not text.strip():
        raise InputError(f"{name} is empty")
    decoder = json.JSONDecoder(parse_float=Decimal, object_pairs_hook=_without_repeats)
    non_space = re.compile(r"\S")
    start = end = 0
    while found := non_space.search(text, end):
        line += text.count("\n", start, found.start())
        start, place = found.start(), f"{name}, line {line}"
        try:
            value, end = decoder.raw_decode(text, start)
        except json.JSONDecodeError as error:
            line += text.count("\n", start, min(error.pos, len(text.rstrip())))
            raise InputError(f"{name}, line {line}: not JSON: {error.msg}") from None
        except InputError as error:
            raise InputError(f"{place}: {error}") from None
        except RecursionError:
            raise InputError(f"{place}: the JSON is nested too deeply") from None
        except (ValueError, ArithmeticError):
            raise InputError(f"{place}: a number is beyond the limit on digits") from None
        yield place, value


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise InputError(f"the key {show(key)} is repeated")
        found[key] = value
    return found
