"""Solvers compute in integers: fractions are scaled on the way in and unscaled on the way out."""

from fractions import Fraction

from checkers.exact import Number, common_denominator, to_json


def scaled(numbers: tuple[Number, ...]) -> tuple[list[int], int]:
    """The numbers times their common denominator, and that denominator."""
    whole = [x for x in numbers if isinstance(x, int)]
    if len(whole) == len(numbers):
        return whole, 1
    scale = common_denominator(numbers)
    return [x.numerator * (scale // x.denominator) for x in numbers], scale


def unscaled(number: int, scale: int) -> int | str:
    """`number` / `scale`, as a certificate writes it."""
    return number if scale == 1 else to_json(Fraction(number, scale))
