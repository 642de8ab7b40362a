"""A time limit on compiled code, which no signal interrupts: it runs in a forked process."""

import multiprocessing
from collections.abc import Callable
from typing import TypeVar

from certify._errors import TimeLimitError

_T = TypeVar("_T")
_LONGEST_WAIT = 2_000_000  # seconds; `poll` overflows beyond it


def call_within(function: Callable[[], _T], seconds: float) -> _T:
    """Return `function()`, or raise `TimeLimitError` after `seconds`."""
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)

    def work() -> None:
        try:
            sender.send((function(), None))
        except Exception as error:
            sender.send((None, error))

    worker = context.Process(target=work, daemon=True)
    with receiver:
        with sender:
            worker.start()
        try:
            if not receiver.poll(min(seconds, _LONGEST_WAIT)):
                raise TimeLimitError(f"no answer within the time limit of {seconds:g} s")
            outcome: tuple[_T, Exception | None] = receiver.recv()
        finally:
            worker.kill()
            worker.join()
    if outcome[1] is not None:
        raise outcome[1]
    return outcome[0]
