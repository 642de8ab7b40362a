"""How a solver's loops notice the time limit and Ctrl-C, for the price of a subtraction."""

from typing import Final

from mypy_extensions import i64

from certify_solvers import deadline

_STEPS_BETWEEN_LOOKS: Final = 100_000


class _Countdown:
    def __init__(self) -> None:
        self.steps: i64 = _STEPS_BETWEEN_LOOKS


_COUNTDOWN: Final = _Countdown()  # threads share it, which only shifts the moments of looking


def poll(steps: i64) -> None:
    """Count work, in arcs scanned or the like. Now and then, look at the deadline."""
    _COUNTDOWN.steps -= steps
    if _COUNTDOWN.steps < 0:
        _COUNTDOWN.steps = _STEPS_BETWEEN_LOOKS
        deadline.check()
