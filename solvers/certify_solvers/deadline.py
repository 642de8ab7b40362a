"""The time limit of the current thread. Solvers reach it through `clock.poll`.

This module is never compiled. Entering interpreted code is what lets Python deliver Ctrl-C, and
give other threads their turn.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from math import inf
from time import monotonic
from typing import NamedTuple


class TimeLimitError(TimeoutError):
    """The time limit passed before there was an answer."""


class _Limit(NamedTuple):
    end: float
    seconds: float


_NO_LIMIT = _Limit(inf, inf)
_LIMIT = ContextVar("limit", default=_NO_LIMIT)


@contextmanager
def within(seconds: float | None) -> Iterator[None]:
    """Limit the time of a block. An outer limit that ends sooner still holds."""
    own = _NO_LIMIT if seconds is None else _Limit(monotonic() + min(seconds, 1e9), seconds)
    token = _LIMIT.set(min(own, _LIMIT.get()))
    try:
        yield
    finally:
        _LIMIT.reset(token)


def is_set() -> bool:
    """Whether there is a limit."""
    return _LIMIT.get() is not _NO_LIMIT


def check() -> float:
    """Return the seconds that are left, or raise `TimeLimitError` if none are."""
    left = _LIMIT.get().end - monotonic()
    if left <= 0:
        raise error()
    return left


def error() -> TimeLimitError:
    """What to raise when the time is up."""
    return TimeLimitError(f"no answer within the time limit of {_LIMIT.get().seconds:g} s")
