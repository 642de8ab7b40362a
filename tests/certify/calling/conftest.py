"""Find a subject's convention, and ask it about seeded instances."""

from contextlib import closing
from itertools import combinations, permutations
from pathlib import Path
from random import Random

import pytest

from certify._testing import calling
from certify._testing.faults import Fault, Outcome
from certify._testing.scope import chosen_scope

STYLES = Path(__file__).with_name("styles.py")


def _drawn(scope, rng):
    n = rng.randint(2, 8)
    pairs = list((permutations if scope.directed else combinations)(range(n), 2))
    if "bipartite" in scope.variants:
        pairs = [(u, v) for u, v in pairs if (u + v) % 2]
    edges = [list(pair) for pair in rng.sample(pairs, rng.randint(1, min(len(pairs), 20)))]
    instance = {"problem": scope.problem, "disjoint": scope.disjoint, "directed": scope.directed}
    instance |= {"n": n, "edges": edges}
    numbers = lambda: [rng.randint(0, 9) for _ in edges]  # noqa: E731
    ends, supplies = rng.sample(range(n), 2), [rng.randint(-2, 2) for _ in range(n - 1)]
    instance |= {"capacities": numbers()} if scope.capacities else {}
    instance |= {"shortest": True, "lengths": numbers()} if "shortest" in scope.variants else {}
    return instance | {
        "menger": {"source": ends[0], "target": ends[1]},
        "t-paths": {"terminals": ends},
        "min-cost-flow": {"supplies": [*supplies, -sum(supplies)], "costs": numbers()},
    }.get(scope.problem, {})


@pytest.fixture
def find():
    """The convention of a name in styles.py, or of any subject."""

    def found(subject, word="max-flow", **options):
        subject = calling.Python(f"{STYLES}:{subject}") if isinstance(subject, str) else subject
        return calling.find(subject, chosen_scope(word), **options)

    return found


@pytest.fixture
def hunt():
    """The first instance that fails, its answer and the fault. If none does, many were judged."""

    def first(convention, cases=25, given=(), seconds=20):
        rng, judged = Random(0), 0
        instances = given or [_drawn(convention.scope, rng) for _ in range(cases)]
        with closing(convention.start(seconds)) as caller:
            for instance in instances:
                answer = calling.right_answer(instance)["answer"]
                try:
                    judged += caller.examine(instance, answer).outcome is Outcome.AGREED
                except Fault as fault:
                    return instance, answer, fault
        assert 5 * judged >= len(instances)
        return None

    return first
