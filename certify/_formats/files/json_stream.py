"""JSON read through a moving window, so that a long list never has to be in memory."""

import json
import re
from collections.abc import Iterator
from itertools import accumulate, islice
from typing import Any

from certify._formats.source import MOST_IN_ONE_PIECE, MOST_NESTING, Source
from certify_checkers.errors import InputError, show

_NOT_BLANK = re.compile(r"\S")
_COMMA = re.compile(r"\s*,\s*(?=\S)")
_STRINGS_AND_BRACKETS = re.compile(r'"(?:[^"\\]++|\\.)*+"|[][{}]')
_OBJECTS = re.compile(r"\{[^][{}]*+\}(?:\s*+,\s*+\{[^][{}]*+\})*+")
_RUN = 2**15  # characters
_SLACK = 16  # a failure this near the window's end may be the window's fault


class JsonStream:
    """The caller walks the outer objects and lists. Decimals stay text, and so stay exact."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self._chunks = source.chunks()
        self._decode = json.JSONDecoder(parse_float=str, parse_constant=str).raw_decode
        self._text = ""
        self._at = 0
        self._line, self._counted = 1, 0  # the line at an index of the window, not after `_at`

    def line(self) -> int:
        """The line of the next character."""
        self._line += self._text.count("\n", self._counted, self._at)
        self._counted = self._at
        return self._line

    def peek(self) -> str:
        """The next character that is not blank, or "" at the end."""
        while not (found := _NOT_BLANK.search(self._text, self._at)):
            self._at = len(self._text)
            if not self._widen():
                return ""
        self._at = found.start()
        return found[0]

    def value(self) -> Any:
        """The next value, whole."""
        self.peek()
        return self._value_here()

    def items(self) -> Iterator[None]:
        """Stop before each item of a list, for the caller to read it."""
        return self._sequence("[", "]")

    def values(self) -> Iterator[tuple[int, Any]]:
        """Each item of a list, with its line."""
        may_be_flat = True
        for _ in self.items():
            if may_be_flat and (found := _OBJECTS.match(self._text, self._at, self._at + _RUN)):
                if run := self._flat_objects(found.end()):
                    yield from run
                    continue
                may_be_flat = False
            yield self.line(), self._value_here()

    def _flat_objects(self, end: int) -> list[tuple[int, Any]]:
        """Decode a run of objects at once, which is quick, if each has just its own braces."""
        text = self._text[self._at : end]
        try:
            run, length = self._decode(f"[{text}]")
        except ValueError:
            return []
        before = text.split("{")[:-1]
        if len(run) != len(before) or length != len(text) + 2:
            return []
        lines = accumulate((part.count("\n") for part in before), initial=self.line())
        self._at = end
        return list(zip(islice(lines, 1, None), run, strict=True))

    def keys(self) -> Iterator[str]:
        """Each key of an object. The caller reads its value."""
        for _ in self._sequence("{", "}"):
            if self.peek() != '"':
                raise self._expected("a key")
            key = self.value()
            self._take(":")
            yield key

    def _sequence(self, opening: str, closing: str) -> Iterator[None]:
        self._take(opening)
        while self.peek() != closing:
            yield
            while comma := _COMMA.match(self._text, self._at):
                self._at = comma.end()
                yield
            if self.peek() != closing:
                self._take(",")
                if self.peek() == closing:
                    raise self._expected("more after the comma")
        self._take(closing)

    def _value_here(self) -> Any:
        while True:
            try:
                value, end = self._decode(self._text, self._at)
            except json.JSONDecodeError as error:
                is_at_end = error.pos > len(self._text) - _SLACK or "Unterminated" in error.msg
                if is_at_end and self._widen():
                    continue
                line = self.line() + self._text.count("\n", self._at, error.pos)
                ask = "; is the file cut off?" if is_at_end else ""
                message = f"not JSON: {error.msg.removesuffix(' at')}{ask}"
                raise self.source.error(min(line, self.source.last_line), message) from None
            except RecursionError:
                raise self.source.too_deep(self.line()) from None
            except ValueError:
                raise self.source.error(self.line(), "a number has too many digits") from None
            if end > len(self._text) - _SLACK and self._widen():  # a number may go on
                continue
            if end - self._at > 2 * MOST_NESTING:
                self._check_depth(end)
            self._at = end
            return value

    def _check_depth(self, end: int) -> None:
        depth = 0
        for found in _STRINGS_AND_BRACKETS.finditer(self._text, self._at, end):
            depth += (found[0] in "[{") - (found[0] in "]}")
            if depth > MOST_NESTING:
                raise self.source.too_deep(self.line())

    def _widen(self) -> bool:
        """Drop what is read, and at least double the rest. False, and no change, at the end."""
        unread, more = len(self._text) - self._at, ""
        if unread > MOST_IN_ONE_PIECE:
            raise self.source.too_long(self.line(), "a value")
        while len(more) <= unread and (chunk := next(self._chunks, "")):
            more += chunk
        if more:
            self.line()
            self._text, self._at, self._counted = self._text[self._at :] + more, 0, 0
        return bool(more)

    def _take(self, mark: str) -> None:
        if self.peek() != mark:
            raise self._expected(repr(mark))
        self._at += 1

    def _expected(self, what: str) -> InputError:
        if not self.peek():
            return self.source.cut_off(f"where {what} should follow")
        found = show(self._text[self._at : self._at + 12])
        return self.source.error(self.line(), f"expected {what} in the JSON, not {found}")
