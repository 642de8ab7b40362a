"""Pairs of residues modulo a prime, each packed into one integer. The pair (0, 0) is 0.

Colour c is the pair (1, c). The prime exceeds every vertex, so no two colours are parallel, and a
product of two residues fits in 64 bits. Nothing is random.
"""

from typing import Final

from mypy_extensions import i64

PRIME: Final = 2**31 - 1


def pair(first: i64, second: i64) -> i64:
    """The pair of these numbers' residues."""
    return (first % PRIME) << 31 | second % PRIME


def cross(x: i64, y: i64) -> i64:
    """The determinant ⟨x, y⟩, which is 0 if the two are parallel."""
    return ((x >> 31) * (y & PRIME) - (x & PRIME) * (y >> 31)) % PRIME


def times(factor: i64, x: i64) -> i64:
    """A multiple of `x`."""
    return pair(factor * (x >> 31), factor * (x & PRIME))


def plus(x: i64, y: i64) -> i64:
    """The sum."""
    return pair((x >> 31) + (y >> 31), (x & PRIME) + (y & PRIME))


def minus(x: i64, y: i64) -> i64:
    """The difference."""
    return pair((x >> 31) - (y >> 31), (x & PRIME) - (y & PRIME))


def partner(x: i64) -> i64:
    """A pair that is not parallel to `x`."""
    return pair(0, 1) if x >> 31 else pair(1, 0)


def colour_of(x: i64) -> i64:
    """The c for which `x` is a multiple of (1, c). It divides by Fermat's little theorem."""
    quotient, power = x & PRIME, x >> 31
    exponent: i64 = PRIME - 2
    while exponent:
        if exponent & 1:
            quotient = quotient * power % PRIME
        power, exponent = power * power % PRIME, exponent >> 1
    return quotient
