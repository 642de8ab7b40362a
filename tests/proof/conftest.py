"""The proved checker, and genuine certificates of every kind."""

import json
from itertools import islice
from random import Random

import pytest

from certify._core import proved
from certify._problems import PROBLEMS, applicable
from certify_checkers.instance import read_instance

DRAWS = 6  # from each family


@pytest.fixture(scope="session")
def program():
    return proved.find() or pytest.skip(proved.ABSENT)


def instances(row, rng):
    yield from row.showcases.values()
    yield from islice(row.every_small(), 0, 2000, 50)
    for family in row.families.values():
        yield from (family(rng).instance for _ in range(DRAWS))


@pytest.fixture(scope="session")
def genuine(program):
    """For each problem, what each algorithm makes of a few instances from each family."""
    found = {name: [] for name in PROBLEMS}
    for name, certificates in found.items():
        for data in instances(PROBLEMS[name], Random(name)):
            instance = read_instance(data)
            for algorithm in applicable(instance):
                answer, witness = algorithm.solve(instance)
                if witness is not None:
                    parts = {"format": 2, "instance": data, "answer": answer, "witness": witness}
                    certificates.append(json.loads(json.dumps(parts)))
    return found
