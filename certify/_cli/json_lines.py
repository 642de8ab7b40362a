"""JSON Lines, read so that a program can converse with us: one reply for each line, at once."""

import json
from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO
from typing import IO

from certify._formats import unpacking
from certify_checkers import jsonfile
from certify_checkers.errors import InputError

Entry = tuple[str, object]  # a place, and the JSON value there or an `InputError` in its stead


def entries(file: IO[bytes], name: str) -> Iterator[Entry]:
    """One entry a line, or one for each object of an array.

    A compressed file, or JSON that spans lines, is read whole.
    """
    for place, value in _entries(file, name):
        if isinstance(value, list) and value and all(isinstance(item, dict) for item in value):
            yield from ((f"{place}, item {i}", item) for i, item in enumerate(value, 1))
        else:
            yield place, value


def _entries(file: IO[bytes], name: str) -> Iterator[Entry]:
    is_first = True
    for number, line in enumerate(file, 1):
        if number == 1 and unpacking.compression(line):
            yield from _unpacked(line, file, name)
            return
        if not line.strip():
            continue
        entry = _line(line, name, number)
        if is_first and isinstance(entry[1], InputError) and _may_go_on(line, file):
            yield from _whole(line + file.read(), name, number)
            return
        is_first = False
        yield entry
    if is_first:
        yield name, InputError(f"{name} is empty")


def _unpacked(start: bytes, rest: IO[bytes], name: str) -> Iterator[Entry]:
    try:
        data = b"".join(unpacking.unpacked(start, rest, name))
    except InputError as error:
        return iter([(name, error)])
    if unpacking.compression(data):
        return iter([(name, InputError(f"{name} is compressed twice; unpack it once"))])
    return _entries(BytesIO(data), name)


def _may_go_on(first_line: bytes, file: IO[bytes]) -> bool:
    """Waiting on a pipe could stall a conversation, so there the line must clearly invite it."""
    is_wide = json.detect_encoding(first_line) not in ("utf-8", "utf-8-sig")
    may_wait = file.seekable() or first_line.rstrip().endswith((b"{", b"[", b","))
    return is_wide or (may_wait and (b"{" in first_line or b"[" in first_line))


def _whole(data: bytes, name: str, number: int) -> list[Entry]:
    """What fails as a whole is JSON Lines after all if a later line is an object by itself."""
    with suppress(UnicodeError):  # parsing will name the line
        data = data.decode(json.detect_encoding(data)).encode()
    try:
        return list(jsonfile.values(data, name, number))
    except InputError as error:
        lines = [(i, line) for i, line in enumerate(data.split(b"\n"), number) if line.strip()]
        if any(line.startswith(b"{") and line.rstrip().endswith(b"}") for _, line in lines[1:]):
            return [_line(line, name, i) for i, line in lines]
        return [(name, error)]


def _line(line: bytes, name: str, number: int) -> Entry:
    if b"\0" in line:  # which would pass for UTF-16
        return name, InputError(f"{name}, line {number}: not JSON: a zero byte")
    try:
        found = list(jsonfile.values(line, name, number))
    except InputError as error:
        return name, error
    if len(found) > 1:
        return name, InputError(f"{name}, line {number}: there is more than one JSON value")
    return found[0]
