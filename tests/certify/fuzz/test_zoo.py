"""Default settings catch every wrong solver."""

from random import Random

import pytest

from certify._problems import PROBLEMS
from certify._testing import generate
from certify._testing.calling import right_answer
from certify._testing.zoo import zoo

ZOO = {name: wrong for problem in PROBLEMS for name, wrong in zoo(problem).items()}


def test_the_zoo_covers_every_problem():
    assert len(ZOO) == sum(len(zoo(problem)) for problem in PROBLEMS) >= 40
    assert {wrong.scope.problem for wrong in ZOO.values()} == PROBLEMS.keys()


@pytest.mark.parametrize("name", ZOO)
def test_a_wrong_solver_fails_as_declared_on_each_of_two_seeds(name):
    hunts = [ZOO[name].hunt(seed) for seed in (0, 4)]
    assert [caught and caught[1] for caught in hunts] == [ZOO[name].kind] * 2
    drawn = (generate.drawn([ZOO[name].scope], Random(i)) for i in range(50))
    is_right = (ZOO[name].solve(x).items() >= right_answer(x)["answer"].items() for x in drawn)
    assert ZOO[name].kind == "invalid witness" or any(is_right), "it must be plausible"
