"""Default settings catch every wrong solver."""

import pytest

from certify._fuzz.zoo import ZOO, hunt
from certify._problems import PROBLEMS


def test_the_zoo_covers_every_problem():
    assert len(ZOO) >= 20
    assert {wrong.problem for wrong in ZOO.values()} == PROBLEMS.keys()


@pytest.mark.parametrize("name", ZOO)
def test_a_wrong_solver_fails_as_declared_on_each_of_five_seeds(name):
    hunts = [hunt(name, seed) for seed in range(5)]
    assert [seen.failure and seen.failure[1].kind for seen in hunts] == [ZOO[name].kind] * 5
    assert any(seen.compared for seen in hunts), "to be plausible, it must sometimes be right"
