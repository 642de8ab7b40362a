"""The two ways in which a check can fail, and how their messages quote foreign data."""

import reprlib
from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """The question is malformed. The message names the cause and its place."""


class Rejected(Exception):
    """The witness does not prove the answer. The message names the clause that failed."""


class _Brief(reprlib.Repr):
    def repr_int(self, x: int, level: int) -> str:
        """Python may refuse to print an integer of over 640 digits."""
        return super().repr_int(x, level) if abs(x) < 10**640 else "a huge number"


def show(value: object) -> str:
    """Quote untrusted data briefly, with control characters escaped."""
    return _Brief().repr(value)


def suggestion(word: object, known: Iterable[str]) -> str:
    """End a message about an unknown word with the nearest known one, or else all of them."""
    choices = sorted(known)
    near = get_close_matches(word[:50].lower(), choices, n=1) if isinstance(word, str) else []
    return f"did you mean {near[0]!r}?" if near else f"expected one of: {', '.join(choices)}"
