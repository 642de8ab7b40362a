"""Numbers as a caller gets them: an `int`, a `Fraction` or `math.inf`."""

import fractions
import sys
from collections.abc import Callable
from decimal import ROUND_05UP, Context
from math import inf
from typing import Any

from certify_checkers.exact import INF, Capacity
from certify_checkers.witness import number

Value = int | fractions.Fraction | float


class Fraction(fractions.Fraction):
    """A fraction that formats as a float does, as Python's own only does from 3.12 on."""

    __slots__ = ()

    def __format__(self, spec: str) -> str:
        if not spec:
            return str(self)
        if (
            spec[-1] in "fF%"
        ):  # exactly: rounding first to an odd digit keeps the second rounding true
            places = spec[:-1].partition(".")[2]
            digits = len(str(self.numerator)) + (int(places) if places.isdecimal() else 6) + 5
            decimal = Context(digits, ROUND_05UP).divide(self.numerator, self.denominator)
            return format(decimal, spec if places else f"{spec[:-1]}.6{spec[-1]}")
        return format(float(self), spec)


def _closed(name: str) -> Callable[..., Any]:
    """An operation whose result formats too."""

    def operation(*operands: Any) -> Any:
        outcome = getattr(fractions.Fraction, name)(*operands)
        return Fraction(outcome) if isinstance(outcome, fractions.Fraction) else outcome

    return operation


for _name in ("add", "radd", "sub", "rsub", "mul", "rmul", "truediv", "rtruediv", "neg", "abs"):
    setattr(Fraction, f"__{_name}__", _closed(f"__{_name}__"))


def public(exact: Capacity) -> Value:
    """The caller's form of one of our numbers."""
    if exact is INF:
        return inf
    if exact.denominator == 1:
        return exact.numerator
    return exact if sys.version_info >= (3, 12) else Fraction(exact)


def from_json(written: int | str) -> Value:
    """The caller's form of a number in a checked certificate."""
    return float(written) if written in ("inf", "-inf") else public(number(written, "a number"))
