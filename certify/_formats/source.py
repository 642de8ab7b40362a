"""From a file to a stream of text: decompressed, decoded, and with one kind of line end."""

import codecs
import io
import os
import re
import sys
import zlib
from collections.abc import Generator, Iterator
from contextlib import nullcontext
from importlib import import_module
from itertools import chain
from operator import itemgetter
from typing import Any, BinaryIO

from certify_checkers.errors import InputError, show

MOST_BYTES = 2**32  # of a file, after decompression
MOST_IN_ONE_PIECE = 2**26  # characters in a line or a JSON value
MOST_IN_A_TOKEN = 2**22  # characters in a string of GML or DOT, or in an XML tag
MOST_NESTING = 100
MOST_EXPANSION = 500  # of compressed data, once it has given `FREE_BYTES`
FREE_BYTES = 2**24

CHUNK = 2**18  # bytes read at a time; the format is told from the first chunk

_COMPRESSED = {rb"\x1f\x8b": "gzip", rb"BZh[1-9](1AY&SY|\x17rE8P)": "bz2", rb"\xfd7zXZ\0": "lzma"}
_NOT_TEXT = {
    rb"PK\x03\x04": "a zip archive or a workbook; unpack it, or save the sheet as CSV",
    rb"\xd0\xcf\x11\xe0": "an Excel workbook; save the sheet as CSV",
    rb"\x28\xb5\x2f\xfd": "compressed with zstd; unpack it, or use gzip, bzip2 or xz",
    rb"(?s).{257}ustar[\0 ]": "a tar archive; unpack it",
    rb"%PDF-": "a PDF document, not a graph",
}
_ENCODING_MARKS = {  # byte-order marks, the zeros of wide characters, and XML's declaration
    rb"\xef\xbb\xbf": "UTF-8-sig",
    rb"\xff\xfe\0\0|\0\0\xfe\xff": "UTF-32",
    rb"\xff\xfe|\xfe\xff": "UTF-16",
    rb"[^\0]\0[^\0]\0": "UTF-16-LE",
    rb"\0[^\0]\0[^\0]": "UTF-16-BE",
}
_XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["'](?!(?i:utf))([\w.-]+)["']""")
_UTF8_LETTER = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")
_GUESS = "Windows-1252"  # for text that is not UTF-8, not even in part

Row = tuple[int, list[str]]  # a line number, and the words or cells there


class Source:
    """One pass over a file, or over standard input if the path is ``-``."""

    def __init__(self, path: str | os.PathLike[str], encoding: str | None = None) -> None:
        if not isinstance(path, (str, os.PathLike)):
            raise InputError(f"expected the name of a file, not {show(path)}")
        self.name = "standard input" if path == "-" else os.fsdecode(path)
        self.suffix = os.path.splitext(re.sub(r"\.(gz|bz2|xz)$", "", self.name.lower()))[1]
        self.encoding = encoding  # stays None for plain UTF-8
        self.last_line = 1  # of the text that has been read so far
        self.open_line = 0  # a last line without a break, once a reader of lines has been given it
        self._breaks = 0
        self._bytes = self._decompressed(path)
        self._text = self._decoded()
        self.start = next(self._text, "")
        self._second = next(self._text, "")
        self.is_short = not self._second  # so that `start` is all there is

    def close(self) -> None:
        """Let go of the file."""
        self._bytes.close()

    def error(self, line: int, message: object) -> InputError:
        """An error at a line of this file."""
        return InputError(f"{self.name}, line {line}: {message}")

    def cut_off(self, what: str) -> InputError:
        """An error for a file that ends too soon."""
        return self.error(self.last_line, f"the file ends {what}; is it cut off?")

    def too_long(self, line: int, what: str) -> InputError:
        """An error for a piece beyond `MOST_IN_ONE_PIECE`."""
        return self.error(line, f"{what} is beyond the limit of {MOST_IN_ONE_PIECE:,} characters")

    def too_deep(self, line: int) -> InputError:
        """An error for nesting beyond `MOST_NESTING`."""
        return self.error(line, f"the nesting is beyond the limit of {MOST_NESTING} levels")

    def first_lines(self) -> list[str]:
        """The whole lines of `start`, for a look before reading."""
        lines = self.start.split("\n")
        return lines if len(lines) == 1 or (self.is_short and lines[-1]) else lines[:-1]

    def chunks(self) -> Iterator[str]:
        """The text, in pieces that are not empty."""
        return filter(None, chain((self.start, self._second), self._text))

    def lines(self) -> Iterator[str]:
        """The lines, without their ends."""
        return chain.from_iterable(self.batches())

    def words(self) -> Iterator[Row]:
        """Each line that is not blank, split at its blanks."""
        return filter(itemgetter(1), enumerate(map(str.split, self.lines()), 1))

    def tokens(
        self, pattern: re.Pattern[str], comments: tuple[str, ...]
    ) -> Iterator[tuple[int, str]]:
        """Each match but comments, with its line. The pattern matches all but blanks.

        A line break is a match of its own. So that a string or comment can span chunks, the
        pattern must also match one that is unfinished, up to the end of the text.
        """
        line, rest = 1, ""
        for chunk in chain(self.chunks(), [""]):
            text = rest + chunk
            end = max(text.rfind("\n"), text.rfind(" ")) + 1 if chunk else len(text)
            found, rest = pattern.findall(text, 0, end), text[end:]
            if chunk and found and text.endswith(found[-1], 0, end):
                rest = found.pop() + rest
            for token in found:
                if token == "\n":
                    line += 1
                    continue
                if not token.startswith(comments):
                    yield line, token
                if "\n" in token:
                    line += token.count("\n")
            if len(rest) > MOST_IN_A_TOKEN:
                raise self.error(line, "a string is never closed, or is over 4 MiB long")

    def batches(self) -> Iterator[list[str]]:
        """The lines, a chunk's worth at a time."""
        unfinished: list[str] = []
        for chunk in self.chunks():
            *lines, rest = chunk.split("\n")
            if lines:
                lines[0], unfinished = "".join([*unfinished, lines[0]]), []
                yield lines
            unfinished.append(rest)
            if sum(map(len, unfinished)) > MOST_IN_ONE_PIECE:
                raise self.too_long(self.last_line, "the line")
        if any(unfinished):
            self.open_line = self.last_line
            yield ["".join(unfinished)]

    def _decoded(self) -> Iterator[str]:
        first = next(self._bytes, b"")
        for mark, kind in _NOT_TEXT.items():
            if re.match(mark, first):
                raise InputError(f"{self.name} is {kind}")
        self.encoding = self.encoding or _marked_encoding(first)
        decoder, is_ascii = self._decoder(), True
        line_ends = io.IncrementalNewlineDecoder(None, translate=True)
        for data in chain([first], self._bytes, [b""]):
            try:
                text = decoder.decode(data, final=not data)
            except UnicodeError as error:
                seen, at = getattr(error, "object", data), getattr(error, "start", 0)
                if self.encoding or not is_ascii or _UTF8_LETTER.search(seen):
                    raise self.error(
                        self._breaks + 1 + seen.count(b"\n", 0, at),
                        f"the text is not {self.encoding or 'UTF-8'}; give its --encoding",
                    ) from None
                self.encoding, decoder = _GUESS, _Western()
                text = decoder.decode(seen)
            is_ascii = is_ascii and text.isascii()
            if text := line_ends.decode(text, final=not data):
                self._count_lines(text)
                yield text

    def _decoder(self) -> codecs.IncrementalDecoder:
        try:
            "".encode(self.encoding or "utf-8")  # refuses codecs that are not for text
            return codecs.getincrementaldecoder(self.encoding or "utf-8")()
        except (LookupError, ValueError):
            raise InputError(f"{self.name}: unknown encoding {show(self.encoding)}") from None

    def _count_lines(self, text: str) -> None:
        if "\0" in text:
            line = self._breaks + 1 + text.count("\n", 0, text.index("\0"))
            raise self.error(line, "this is binary data, not text")
        self._breaks += text.count("\n")
        self.last_line = self._breaks + (not text.endswith("\n"))

    def _decompressed(self, path: str | os.PathLike[str]) -> Generator[bytes, None, None]:
        try:
            with nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as file:
                yield from self._within_limits(_Counted(file))
        except OSError as error:
            raise InputError(f"{self.name}: {error.strerror or error}") from None

    def _within_limits(self, raw: "_Counted") -> Iterator[bytes]:
        kind = next((kind for mark, kind in _COMPRESSED.items() if re.match(mark, raw.start)), None)
        module = import_module(kind) if kind else None
        stream, size = module.open(raw) if module else raw, 0
        broken = (EOFError, OSError, zlib.error, getattr(module, "LZMAError", OSError))
        try:
            while data := stream.read(CHUNK):
                size += len(data)
                if size > MOST_BYTES:
                    raise InputError(f"{self.name} is beyond the limit of {MOST_BYTES:,} bytes")
                if size > max(FREE_BYTES, MOST_EXPANSION * raw.size):
                    raise InputError(
                        f"{self.name} expands beyond the limit of {MOST_EXPANSION} times its "
                        "size; if that is meant, unpack it first"
                    )
                yield data
        except broken as error:
            if module is None:
                raise
            message = f"the compressed data is damaged or cut off ({error})"
            raise self.error(self.last_line, message) from None


class _Counted:
    """A binary file whose first bytes can be seen, and that counts what is taken from it."""

    def __init__(self, file: BinaryIO) -> None:
        self.start: bytes = file.read(16)
        self._unread = self.start
        self.size = 0
        self._file = file

    def read(self, size: int) -> bytes:
        data = self._unread[:size]
        self._unread = self._unread[size:]
        data += self._file.read(size - len(data))
        self.size += len(data)
        return data


class _Western(codecs.IncrementalDecoder):
    """Windows-1252, with its five gaps filled, so that distinct names always stay distinct."""

    _TABLE = "".join(bytes([b]).decode("cp1252", "ignore") or chr(b) for b in range(256))

    def decode(self, input: Any, final: bool = False) -> str:
        return codecs.charmap_decode(input, "strict", self._TABLE)[0]


def _marked_encoding(start: bytes) -> str | None:
    if declared := _XML_ENCODING.match(start):
        return declared[1].decode()
    return next((name for mark, name in _ENCODING_MARKS.items() if re.match(mark, start)), None)
