"""Standard output and error, made safe against a reader that goes away and against any label."""

import io
import os
import sys
from typing import Any


class _Forgiving(io.FileIO):
    """After a closed pipe, as in ``certify ... | head``, what is written is dropped."""

    is_unread = False

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except BrokenPipeError:
            self.is_unread = True
            with open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), self.fileno())
            return len(data)


def harden() -> None:
    """Replace both streams, so that files still get written and the exit code is the verdict's."""
    for name, number in (("stdout", 1), ("stderr", 2)):
        old = getattr(sys, name)
        if old is None:  # closed from the start: the next file opened would take its number
            os.dup2(os.open(os.devnull, os.O_WRONLY), number)
        elif old.isatty() or old is not getattr(sys, f"__{name}__"):
            if hasattr(old, "reconfigure"):
                old.reconfigure(errors="backslashreplace")
            continue
        raw = io.BufferedWriter(_Forgiving(number, "w", closefd=False))
        encoding = getattr(old, "encoding", None)
        setattr(sys, name, io.TextIOWrapper(raw, encoding, "backslashreplace", line_buffering=True))


def is_unread() -> bool:
    """Whether the reader of standard output has gone."""
    raw = getattr(getattr(sys.stdout, "buffer", None), "raw", None)
    return isinstance(raw, _Forgiving) and raw.is_unread
