from hypothesis import given, settings
from my_solver import solve

from certify.strategies import assert_correct, instances


@settings(deadline=None)
@given(instances("menger", directed=True))
def test_my_solver(instance):
    assert_correct(solve, instance)
