"""From a file to a stream of text: decompressed, decoded, and with one kind of line end."""

import codecs
import io
import os
import re
from collections.abc import Callable, Generator, Iterator, Sequence
from itertools import chain
from operator import itemgetter
from typing import Any

from certify._formats import unpacking
from certify._formats.places import Places
from certify_checkers.errors import InputError, show

MOST_IN_ONE_PIECE = 2**26  # characters in a line or a JSON value
MOST_IN_A_TOKEN = 2**22  # characters in a string of GML or DOT, or in an XML tag
MOST_NESTING = 100

_OPENING_LINES = 200  # of a long file, which are a block of their own
_ZIP = b"PK\x03\x04"
_NOT_TEXT = {
    rb"\xd0\xcf\x11\xe0": "an old or encrypted Excel workbook; save it as .xlsx or CSV",
    rb"PAR1[\0-\x1f]": "a Parquet file, which is not read; save the table as CSV",
    rb"SQLite format 3\0": "an SQLite database, which is not read; save the table as CSV",
    rb"\x93NUMPY": "a NumPy array file, which is not read; load it, and pass the array",
    rb"\x80[\x02-\x05]": "a pickle, which is not read; load it, and pass the graph",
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
_END_OF_FILE = re.compile("(?m)^\x1a+|\x1a+$")  # DOS's mark, also where files were joined
WORKBOOK = "a workbook"  # a title
GUESS = "Windows-1252"  # for text that is not UTF-8, not even in part

Row = tuple[int, list[str]]  # a line number, and the words or cells there
Shortcut = Callable[[int, str], bool]  # given a block of lines, it may deal with them all at once


class Source:
    """One pass over a file, or over standard input if the path is ``-``."""

    delimiter: str | None = None  # between cells, where that is known
    notes: Sequence[str] = ()  # on how the text was come by
    title: str | None = None  # of the format, where that is known
    has_headings = False  # the first row is known to be a header

    def __init__(self, path: str | os.PathLike[str], encoding: str | None = None) -> None:
        if not isinstance(path, (str, os.PathLike)):
            raise InputError(f"expected the name of a file, not {show(path)}")
        name = "standard input" if path == "-" else os.fsdecode(path)
        self._open(Places(name), unpacking.chunks(path, name), encoding)

    def _open(
        self, places: Places, data: Generator[bytes, None, None], encoding: str | None = None
    ) -> None:
        self.places, self.name = places, places.file
        self.suffix = os.path.splitext(re.sub(r"\.(gz|bz2|xz)$", "", self.name.lower()))[1]
        self.encoding = encoding  # stays None for plain UTF-8
        self.archive = b""  # the content, if it is a zip archive and no text
        self.last_line = 1  # of the text that has been read so far
        self.open_line = 0  # a last line without a break, once a reader of lines has been given it
        self.doubts: list[str] = []  # on what kind of file it is
        self._shortcut: Shortcut | None = None
        self._breaks = 0
        self._bytes = data
        self._text = self._decoded()
        self.start = next(self._text, "")
        self._second = next(self._text, "")
        if self._second == "\n":  # a last carriage return is held back, in case a line feed follows
            self.start, self._second = self.start + "\n", next(self._text, "")
        self.is_short = not self._second  # so that `start` is all there is

    def close(self) -> None:
        """Let go of the file."""
        self._bytes.close()

    def error(self, line: int, message: object) -> InputError:
        """An error at a line of this file."""
        return self.places.error(line, message)

    def doubt(self, line: int, message: str) -> None:
        """Warn, before there is a draft, of something that may have been meant otherwise."""
        self.doubts.append(f"{self.places.name(line)}: {message}")

    def offer(self, shortcut: Shortcut) -> None:
        """Let a shortcut try each further block, if the file is long enough for that to pay."""
        self._shortcut = None if self.is_short else shortcut

    def skips(self, line: int, text: str) -> bool:
        """Whether the shortcut has dealt with a block."""
        return self._shortcut is not None and self._shortcut(line, text)

    def cut_off(self, what: str) -> InputError:
        """An error for a file that ends too soon."""
        return self.error(self.last_line, f"the file ends {what}; is it cut off?")

    def too_long(self, line: int, what: str) -> InputError:
        """An error for a piece beyond `MOST_IN_ONE_PIECE`."""
        return self.error(line, f"{what} is beyond the limit of {MOST_IN_ONE_PIECE:,} characters")

    def too_deep(self, line: int) -> InputError:
        """An error for nesting beyond `MOST_NESTING`."""
        return self.error(line, f"the nesting is beyond the limit of {MOST_NESTING} levels")

    def first_lines(self, most: int = -1) -> list[str]:
        """The whole lines of `start`, or the first few, for a look before reading."""
        lines = self.start.split("\n", most)
        is_all_whole = self.is_short and lines[-1] and not 0 <= most < len(lines)
        return lines if len(lines) == 1 or is_all_whole else lines[:-1]

    def chunks(self) -> Iterator[str]:
        """The text, in pieces that are not empty."""
        return filter(None, chain((self.start, self._second), self._text))

    def lines(self) -> Iterator[str]:
        """The lines, without their ends."""
        return chain.from_iterable(text.split("\n") for _, text in self.blocks())

    def words(self) -> Iterator[Row]:
        """Each line that is not blank, split at its blanks, unless the shortcut takes its block."""
        for line, text in self.blocks():
            if not self.skips(line, text):
                yield from filter(itemgetter(1), enumerate(map(str.split, text.split("\n")), line))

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

    def blocks(self) -> Iterator[tuple[int, str]]:
        """Whole lines, a chunk's worth at a time, with the number of the first and no last break.

        The opening lines of a long file come by themselves, as they hold its header.
        """
        *opening, rest = self.start.split("\n", 0 if self.is_short else _OPENING_LINES)
        line = 1
        unfinished: list[str] = []
        for chunk in chain(["\n".join([*opening, ""]), rest, self._second], self._text):
            whole, end, rest = chunk.rpartition("\n")
            if end:
                yield line, "".join([*unfinished, whole])
                line, unfinished = line + chunk.count("\n"), []
            unfinished.append(rest)
            if sum(map(len, unfinished)) > MOST_IN_ONE_PIECE:
                raise self.too_long(line, "the line")
        if any(unfinished):
            self.open_line = line
            yield line, "".join(unfinished)

    def _decoded(self) -> Iterator[str]:
        first = next(self._bytes, b"")
        if first.startswith(_ZIP):
            self.archive = b"".join([first, *self._bytes])
            return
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
                self.encoding, decoder = GUESS, _Western()
                text = decoder.decode(seen)
            is_ascii = is_ascii and text.isascii()
            text = line_ends.decode(text, final=not data)
            if text := _END_OF_FILE.sub("", text) if "\x1a" in text else text:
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


class _Western(codecs.IncrementalDecoder):
    """Windows-1252, with its five gaps filled, so that distinct names always stay distinct."""

    _TABLE = "".join(bytes([b]).decode("cp1252", "ignore") or chr(b) for b in range(256))

    def decode(self, input: Any, final: bool = False) -> str:
        return codecs.charmap_decode(input, "strict", self._TABLE)[0]


def _marked_encoding(start: bytes) -> str | None:
    if declared := _XML_ENCODING.match(start):
        return declared[1].decode()
    return next((name for mark, name in _ENCODING_MARKS.items() if re.match(mark, start)), None)
