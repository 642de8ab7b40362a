from random import Random

import pytest

import certify
from certify._problems import applicable
from certify._problems.menger import hard
from certify_checkers.instance import read_instance


@pytest.mark.parametrize("m", [50, 400])
@pytest.mark.parametrize("family", hard.FAMILIES)
def test_each_family_has_its_size_and_one_answer(family, m):
    data = hard.FAMILIES[family](m, Random(m))
    assert m / 2 <= len(data["edges"]) <= 2 * m
    first, *others = (certify.solve(data, a.name) for a in applicable(read_instance(data)))
    assert first.value > 0
    assert [r.answer for r in others] == [first.answer] * len(others)
