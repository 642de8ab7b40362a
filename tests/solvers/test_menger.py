from random import Random

import pytest

import certify
from certify._problems import PROBLEMS, applicable
from checkers.instance import read_instance

ROW = PROBLEMS["menger"]


@pytest.mark.parametrize("family", ROW.families)
def test_every_algorithm_agrees_with_the_oracle(family):
    rng = Random(family)
    for _ in range(40):
        case = ROW.families[family](rng)
        instance = read_instance(case.instance)
        truth = ROW.oracle(instance, 10)
        assert case.answer in (None, truth)
        for algorithm in applicable(instance):
            assert certify.solve(case.instance, algorithm.name).answer == truth
