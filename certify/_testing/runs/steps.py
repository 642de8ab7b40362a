"""Calls that may raise, hang or kill their process.

No Python handler interrupts compiled code, so a call that runs too long is ended by a timer whose
signal kills the process. Before each call, a note in shared memory says which call it is. When
the process dies, `pool` reads the note and runs the shard again, this time with that call marked
as fatal: it then fails without being made.
"""

import signal
import traceback
from collections.abc import Callable, Mapping
from mmap import mmap
from pathlib import Path
from typing import Any, TypeVar

from certify_checkers.errors import Rejected

_T = TypeVar("_T")

NOTE_BYTES = 200
HANG = "hang"
_PATIENCE = 12  # a call that uses no processor time gets this many times its limit on the clock


class Broke(Exception):
    """A call gave no result. `kind` is "exception", "crash" or `HANG`."""

    def __init__(self, kind: str, message: str) -> None:
        super().__init__(message)
        self.kind = kind


class Dropped(Exception):
    """A call was not made, because its actor has already killed this shard's process."""


class Steps:
    """Makes the calls of one shard. `fatal` maps a call's note to its process's exit code."""

    def __init__(self, note: mmap | bytearray, fatal: Mapping[str, int]) -> None:
        self._note = note
        self._fatal = fatal
        self._calls = 0
        self._dropped: set[str] = set()

    def call(self, actor: str, seconds: float, function: Callable[..., _T], *arguments: Any) -> _T:
        """Return ``function(*arguments)``, or raise `Rejected`, `Broke` or `Dropped`."""
        if actor in self._dropped:
            raise Dropped
        self._calls += 1
        note = f"{self._calls} {actor}"
        if note in self._fatal:
            self._dropped.add(actor)
            raise death(self._fatal[note], seconds)
        self._write(note)
        _set_timers(seconds)
        try:
            return function(*arguments)
        except (Rejected, KeyboardInterrupt):
            raise
        except BaseException as error:  # `sys.exit` too
            raise Broke("exception", f"raised {describe(error)}") from error
        finally:
            _set_timers(0)
            self._write("")

    def _write(self, note: str) -> None:
        data = note.encode() + b"\0"
        self._note[: len(data)] = data


def describe(error: BaseException) -> str:
    """An exception and the line that raised it, with no path of this machine."""
    frame = traceback.extract_tb(error.__traceback__)[-1]
    place = "/".join(Path(frame.filename).parts[-2:])
    return f"{type(error).__name__}: {str(error)[:300]} ({place}, line {frame.lineno})"


def death(code: int, seconds: float) -> Broke:
    """What an exit code says about a call that had `seconds`."""
    if _signal_name(code) in ("SIGPROF", "SIGALRM"):
        return Broke(HANG, f"did not finish within {seconds:g} s")
    return Broke("crash", f"killed its process ({_signal_name(code) or f'exit code {code}'})")


def ran_out_of_time(code: int) -> bool:
    """Whether a process used up a call's processor time, which no outside event explains."""
    return _signal_name(code) == "SIGPROF"


def prepare_worker() -> None:
    """Let the timers kill, and a closed pipe not."""
    signal.signal(signal.SIGPROF, signal.SIG_DFL)
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    signal.signal(signal.SIGPIPE, signal.SIG_IGN)


def _signal_name(code: int) -> str | None:
    return next((s.name for s in signal.Signals if s == -code), None)


def _set_timers(seconds: float) -> None:
    if hasattr(signal, "setitimer"):  # not on Windows
        signal.setitimer(signal.ITIMER_PROF, seconds)
        signal.setitimer(signal.ITIMER_REAL, _PATIENCE * seconds)
