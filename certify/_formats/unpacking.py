"""The bytes of a file, unpacked if they are compressed, within limits on their number."""

import re
import sys
import zlib
from collections.abc import Generator
from contextlib import nullcontext
from importlib import import_module
from os import PathLike
from typing import IO

from certify_checkers.errors import InputError

MOST_BYTES = 2**32  # of a file, after decompression
MOST_EXPANSION = 500  # of compressed data, once it has given `FREE_BYTES`
FREE_BYTES = 2**24

CHUNK = 2**18  # bytes read at a time; the format is told from the first chunk

_COMPRESSED = {rb"\x1f\x8b": "gzip", rb"BZh[1-9](1AY&SY|\x17rE8P)": "bz2", rb"\xfd7zXZ\0": "lzma"}


def chunks(path: str | PathLike[str], name: str) -> Generator[bytes, None, None]:
    """The content of a file, or of standard input if the path is ``-``. Messages call it `name`."""
    try:
        with nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as file:
            yield from unpacked(file.read(16), file, name)
    except OSError as error:
        raise InputError(f"{name}: {error.strerror or error}") from None


def compression(start: bytes) -> str | None:
    """The module that unpacks a file that begins like this, if any."""
    return next((kind for mark, kind in _COMPRESSED.items() if re.match(mark, start)), None)


def unpacked(start: bytes, rest: IO[bytes], name: str) -> Generator[bytes, None, None]:
    """The content of an open file whose `start` has already been read."""
    raw, kind = _Counted(start, rest), compression(start)
    module = import_module(kind) if kind else None
    stream, size = module.open(raw) if module else raw, 0
    broken = (EOFError, OSError, zlib.error, getattr(module, "LZMAError", OSError))
    try:
        while data := stream.read(CHUNK):
            size += len(data)
            check_size(name, size, raw.size)
            yield data
    except broken as error:
        if module is None:
            raise
        raise InputError(f"{name}: the compressed data is damaged or cut off ({error})") from None


def check_size(name: str, size: int, packed_size: int) -> None:
    """Refuse content that is too large, or absurdly larger than its file."""
    if size > MOST_BYTES:
        raise InputError(f"{name} is beyond the limit of {MOST_BYTES:,} bytes")
    if size > max(FREE_BYTES, MOST_EXPANSION * packed_size):
        raise InputError(
            f"{name} expands beyond the limit of {MOST_EXPANSION} times its size; "
            "if that is meant, unpack it first"
        )


class _Counted:
    """A binary file with its first bytes put back, that counts what is taken from it."""

    def __init__(self, start: bytes, rest: IO[bytes]) -> None:
        self._unread, self._rest = start, rest
        self.size = 0

    def read(self, size: int) -> bytes:
        data = self._unread[:size]
        self._unread = self._unread[size:]
        data += self._rest.read(size - len(data))
        self.size += len(data)
        return data
