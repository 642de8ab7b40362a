"""Solvers compute in integers: fractions are scaled on the way in and unscaled on the way out."""

from fractions import Fraction

from certify_checkers.exact import INF, Capacity, Infinity, common_denominator, to_json


def scaled(numbers: tuple[Capacity, ...], beyond: int = 0) -> tuple[list[int], int]:
    """The numbers times their common denominator, and that denominator.

    Infinity becomes more than all the others and `beyond` together. So a least cut holds such an
    edge only if every cut does, which the caller must rule out first or tell by the value.
    """
    whole = [x for x in numbers if isinstance(x, int)]
    if len(whole) == len(numbers):
        return whole, 1
    finite = [x for x in numbers if not isinstance(x, Infinity)]
    scale = common_denominator(finite)
    whole = [x.numerator * (scale // x.denominator) for x in finite]
    if len(finite) == len(numbers):
        return whole, scale
    plenty, rest = sum(whole) + (beyond + 1) * scale, iter(whole)
    return [plenty if isinstance(x, Infinity) else next(rest) for x in numbers], scale


def unscaled(number: int, scale: int) -> int | str:
    """`number` / `scale`, as a certificate writes it."""
    return number if scale == 1 else to_json(Fraction(number, scale))


def has_infinity(numbers: tuple[Capacity, ...]) -> bool:
    """Whether any is infinite. Quicker than `in`, which would compare each fraction."""
    infinity: object = INF
    return any(x is infinity for x in numbers)
