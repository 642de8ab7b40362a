"""Every small two-pair instance against brute force.

With CERTIFY_EXHAUSTIVE=1 this covers graphs on 6 vertices and DAGs on 5, and takes minutes.
"""

import os

import pytest

from certify._problems.paths.algorithms import ALGORITHMS
from certify._problems.paths.cross_checks import brute_force
from certify._problems.paths.generators import every_instance
from certify_checkers.certificate import check_answer
from certify_checkers.instance import read_instance
from certify_solvers.two_paths import general

MOST_IN_A_GRAPH, MOST_IN_A_DAG = (6, 5) if os.environ.get("CERTIFY_EXHAUSTIVE") else (4, 3)
GRAPHS = [1, 2, 4, 11, 34, 156][:MOST_IN_A_GRAPH]  # how many there are, up to isomorphism
DAGS = [1, 2, 6, 31, 302][:MOST_IN_A_DAG]


@pytest.mark.parametrize(
    ("directed", "n", "graphs"),
    [(False, *row) for row in enumerate(GRAPHS, 1)] + [(True, *row) for row in enumerate(DAGS, 1)],
)
def test_every_instance_is_certified_and_agrees_with_brute_force(directed, n, graphs):
    tried = 0
    for data in every_instance(n, directed):
        instance = read_instance(data)
        polynomial = [a for a in ALGORITHMS if not a.may_give_up and not a.objection(instance)]
        solutions = [a.solve(instance) for a in polynomial]
        expected = {"feasible": brute_force(instance)}
        for answer, witness in [*solutions, general.solve(instance, attempts=False)]:
            assert answer == expected, data
            check_answer(instance, answer, witness)
        tried += 1
    pairs = n * n if directed else n * (n + 1) // 2
    assert tried == graphs * pairs * (pairs + 1)  # two of the pairs, by edge and by vertex
