"""Solvers compute in integers: fractions are scaled on the way in and unscaled on the way out."""

from math import gcd
from typing import Final, cast

from certify_checkers.exact import INF, Capacity, Number, common_multiple

_INFINITY: Final[object] = INF  # as a plain object, which compiled code tells by its address


def scaled(numbers: tuple[Capacity, ...], beyond: int = 0) -> tuple[list[int], int]:
    """The numbers times their common denominator, and that denominator.

    Infinity becomes more than all the others and `beyond` together. So a least cut holds such an
    edge only if every cut does, which the caller must rule out first or tell by the value.
    """
    if all(isinstance(x, int) for x in numbers):
        return cast("list[int]", list(numbers)), 1
    ratios = [cast("Number", x).as_integer_ratio() for x in numbers if x is not _INFINITY]
    denominators = {q for _, q in ratios}
    scale = common_multiple(denominators)
    factor = {q: scale // q for q in denominators}
    whole = [p * factor[q] for p, q in ratios]
    if len(whole) == len(numbers):
        return whole, scale
    plenty, rest = sum(whole) + (beyond + 1) * scale, iter(whole)
    return [plenty if x is _INFINITY else next(rest) for x in numbers], scale


def unscaled(number: int, scale: int) -> int | str:
    """`number` / `scale`, as a certificate writes it."""
    if scale == 1:
        return number
    common = gcd(number, scale)
    return number // scale if common == scale else f"{number // common}/{scale // common}"


def has_infinity(numbers: tuple[Capacity, ...]) -> bool:
    """Whether any is infinite. Quicker than `in`, which would compare each fraction."""
    return any(x is _INFINITY for x in numbers)
