"""Exact numbers, bounded in size so that arithmetic on each takes constant time."""

import re
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from functools import total_ordering
from math import lcm
from numbers import Rational, Real
from operator import mul
from typing import Final, TypeVar, cast

from certify_checkers.errors import InputError, show


@total_ordering
class Infinity(Enum):
    """The capacity of an edge without a limit. Unlike a float, it meets any number exactly."""

    INF = "inf"

    def __lt__(self, other: "Capacity") -> bool:
        return False

    def __add__(self, other: "Capacity") -> "Infinity":
        return self

    __radd__ = __add__

    def __str__(self) -> str:
        return "inf"


INF: Final = Infinity.INF
Number = int | Fraction
Capacity = Number | Infinity
Scaled = tuple[Sequence[int], int]  # numbers as numerators, and their one denominator
Amount = TypeVar("Amount", Number, Capacity)

INPUT_DIGITS = 1000  # of a capacity or length, and of the common denominator of a list of them
RESULT_DIGITS = 4200  # of a number in an answer: room for sums of products of inputs
INPUT_LIMIT: int = 10**INPUT_DIGITS
RESULT_LIMIT: int = 10**RESULT_DIGITS
TERM_LIMIT = INPUT_LIMIT**2  # of a number in a witness: room for sums of inputs
DENOMINATOR_LIMIT = 2 * INPUT_LIMIT  # in a witness: an optimal multiflow may halve a unit

_TEXT = re.compile(r"[+-]?(\d+/\d+|(\d+(\.\d*)?|\.\d+)([eE](?P<power>[+-]?\d+))?)", re.ASCII)
_TOO_LONG = f"is beyond the limit of {INPUT_DIGITS} digits"


def signed(value: object) -> Number:
    """Read a number. A float means the decimal that Python prints for it."""
    number: Number
    if type(value) is int:
        number = value
    elif isinstance(value, Rational) and not isinstance(value, bool):
        number = Fraction(int(value.numerator), int(value.denominator))
    elif isinstance(value, (str, Real, Decimal)) and not isinstance(value, bool):
        text = str(value)
        if len(text) > RESULT_DIGITS:
            raise InputError(f"{show(text)} {_TOO_LONG}")
        match = _TEXT.fullmatch(text)
        if not match or re.search("/0+$", text):
            raise InputError(f"{show(text)} is not a finite number")
        if abs(int(match["power"] or 0)) > 2 * INPUT_DIGITS:
            raise InputError(f"{show(text)} {_TOO_LONG}")
        number = Fraction(text)
    else:
        raise InputError(f"{show(value)} is not a number")
    if max(abs(number.numerator), number.denominator) > INPUT_LIMIT:
        raise InputError(f"the number {_TOO_LONG}")
    return simplest(number)


def weight(value: object) -> Number:
    """Read a number that is not negative."""
    number = signed(value)
    if number < 0:
        raise InputError(f"{value} is negative")
    return number


def capacity(value: object) -> Capacity:
    """Read a number that is not negative, or infinity."""
    is_inexact = isinstance(value, (str, Real, Infinity)) and not isinstance(value, Rational)
    return INF if is_inexact and str(value) == "inf" else weight(value)


def each(
    values: Sequence[object], what: str, read: Callable[[object], Amount]
) -> tuple[Amount, ...]:
    """Read a list with one of the readers above; `what` names the list in messages."""
    plain = [x for x in values if type(x) is int and 0 <= x <= INPUT_LIMIT]
    if len(plain) == len(values):
        return tuple(plain)
    numbers = []
    for e, value in enumerate(values):
        try:
            numbers.append(read(value))
        except InputError as error:
            raise InputError(f"{what}[{e}]: {error}") from None
    if common_denominator(x for x in numbers if x is not INF) > INPUT_LIMIT:
        raise InputError(f"{what}: the common denominator {_TOO_LONG}")
    return tuple(numbers)


def common_denominator(numbers: Iterable[Number]) -> int:
    """The least common denominator, or else a divisor of it beyond `DENOMINATOR_LIMIT`."""
    return common_multiple(x.denominator for x in numbers)


def common_multiple(denominators: Iterable[int]) -> int:
    """The same, given the denominators."""
    common = 1
    for q in denominators:  # not through a set: they can be chosen to have equal hashes
        if common % q:
            common = lcm(common, q)
            if common > DENOMINATOR_LIMIT:
                break
    return common


def whole(numbers: Sequence[Number]) -> Scaled:
    """Multiply by the common denominator, since fractions take a gcd for each sum or product."""
    if set(map(type, numbers)) == {int}:
        return cast("Sequence[int]", numbers), 1
    unit = common_denominator(numbers)
    return [x.numerator * (unit // x.denominator) for x in numbers], unit


def weighted_sum(numbers: Sequence[Number], weights: Iterable[int], unit: int) -> Number:
    """The sum of each number times its weight, where the weights are numerators over `unit`."""
    numerators, denominator = whole(numbers)
    return simplest(Fraction(sum(map(mul, numerators, weights)), denominator * unit))


def in_unit(limit: Capacity, unit: int) -> Capacity:
    """The greatest numerator over `unit` that is within a limit."""
    if limit is INF:
        return INF
    p, q = limit.as_integer_ratio()
    return p * unit // q


def simplest(number: Number) -> Number:
    """The same number, as an `int` if it is whole."""
    return number.numerator if number.denominator == 1 else number


def to_json(number: Capacity) -> int | str:
    """Write a whole number as itself, and any other as a string such as ``"7/2"`` or ``"inf"``."""
    return number.numerator if number is not INF and number.denominator == 1 else str(number)
