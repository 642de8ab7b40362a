"""Commands for people to paste."""

import os
import shlex
from os import PathLike

from certify._core.words import printable


def command(*words: object) -> str:
    """One printable line that gives any POSIX shell these words. Pass files as `Path`s."""
    return " ".join(_quoted(_text(word)) for word in words)


def _text(word: object) -> str:
    """A file must not pass for an option."""
    return f"./{word}" if isinstance(word, PathLike) and str(word)[:1] == "-" else str(word)


def _quoted(word: str) -> str:
    """What a terminal would not show as it is, `printf` makes from octal bytes."""
    if printable(word) == word:
        return shlex.quote(word)
    plain = (c if c.isalnum() or c in "/._" else _octal(c) for c in word)
    return f"\"$(printf '{''.join(plain)}')\""


def _octal(character: str) -> str:
    return "".join(f"\\{byte:03o}" for byte in os.fsencode(character))
