from fractions import Fraction

from certify_checkers.tally import Tally


def test_each_list_is_counted_afresh():
    tally = Tally(3)
    assert [tally.distinct(ids) for ids in ([2, 0, 2], [2], [], [0, 1, 2])] == [2, 1, 0, 3]


def test_totals_omit_zeros_and_leave_nothing_behind():
    tally, half = Tally(3), Fraction(1, 2)
    entries = [(2, 1), (0, 5), (1, -4), (2, half), (0, -5)]
    assert tally.totals(entries) == tally.totals(entries) == [(2, 1 + half), (1, -4)]
