from fractions import Fraction

import pytest

from certify_checkers import exact, witness
from certify_checkers.errors import InputError


def test_a_limit_in_a_unit_is_rounded_down_exactly():
    assert exact.in_unit(Fraction(2**70 + 2, 3), 2) == (2**71 + 4) // 3
    assert exact.in_unit(Fraction(7, 5), 2) == 2


def test_fractions_become_numerators():
    assert exact.whole([Fraction(1, 2), Fraction(-2, 3), 1]) == ([3, -4, 6], 6)


def test_a_whole_number_stays_an_int():
    assert type(witness.number(3, "x")) is int


def test_a_capacity_too_long_to_print_is_refused():
    with pytest.raises(InputError, match="beyond the limit of 1000 digits"):
        exact.capacity(10**5000)
