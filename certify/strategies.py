"""Hypothesis strategies and an assertion, to test a solver in its own project.

>>> from hypothesis import given, settings
>>> import certify
>>> from certify.strategies import assert_correct, instances
>>> @settings(deadline=None)
... @given(instances("menger", directed=True))
... def test_my_solver(instance):
...     assert_correct(certify.solve, instance)
"""

from collections.abc import Callable, Collection
from typing import Any

import hypothesis

from certify._testing import calling, drawing, telling
from certify._testing.faults import Fault, Outcome
from certify._testing.scope import chosen_scope

__all__ = ["assert_correct", "instances"]


def instances(
    problem: str = "menger",
    *,
    disjoint: str | None = None,
    directed: bool | None = None,
    simple: bool = False,
    capacities: bool = False,
    max_capacity: int | None = None,
    variants: Collection[str] = (),
) -> hypothesis.strategies.SearchStrategy[dict[str, Any]]:
    """Small instances of a problem, as dicts, from families that are made to expose faults.

    The options are those of ``certify fuzz``. By default an instance is undirected and has no
    capacities, and may have parallel edges and loops. Options that do not fit the problem raise
    `certify.InputError` at once.
    """
    scope = chosen_scope(problem, disjoint, directed, simple, capacities, max_capacity, variants)
    return drawing.shrinkable_instances(scope)


def assert_correct(solver: Callable[[dict[str, Any]], object], instance: dict[str, Any]) -> None:
    """Raise `AssertionError`, with a proof, unless `solver(instance)` is right.

    The solver gets a copy of the instance, and returns an answer such as ``{"value": 2}``, or a
    certificate, whose witness is checked too. If it returns None for "not supported", or if there
    is no certified answer, Hypothesis discards the example; a test that discards all of them fails.
    """
    __tracebackhide__ = True
    name = getattr(solver, "__name__", "the solver")
    try:
        outcome = calling.examine_here(solver, instance)
    except Fault as fault:
        found = telling.counterexample(None, instance, fault, calling.right_answer(instance))
        raise AssertionError(telling.finding(name, found)) from None
    if outcome in (Outcome.DECLINED, Outcome.UNCERTIFIED):
        if hypothesis.currently_in_test_context():
            hypothesis.reject()
        raise AssertionError(f"nothing was compared: {outcome.value}")
