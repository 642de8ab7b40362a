from random import Random

import networkx as nx
import pytest

from certify._problems import graphs
from certify_checkers.keys import read_graph
from certify_solvers.flow.cycles import cancel_cycles
from certify_solvers.graph import from_model


def cancelled(n, edges, amounts):
    left = list(amounts)
    cancel_cycles(from_model(read_graph({"n": n, "edges": edges})), left)
    return left


def balances(n, edges, amounts):
    sent = [0] * n
    for (u, v), amount in zip(edges, amounts, strict=True):
        sent[u] += amount
        sent[v] -= amount
    return sent


def test_opposite_arcs_cancel():
    assert cancelled(3, [[0, 1], [1, 0], [1, 2]], [5, 2, 3]) == [3, 0, 3]


@pytest.mark.parametrize("most", [1, 9, 10**30])
def test_no_cycle_is_left_and_no_balance_changes(most):
    rng = Random(most)
    for _ in range(150):
        n = rng.randint(2, 15)
        edges = [e for e in graphs.multigraph(n, rng.randint(0, 4 * n), rng) if e[0] != e[1]]
        before = [rng.randint(-most, most) for _ in edges]
        after = cancelled(n, edges, before)
        assert balances(n, edges, after) == balances(n, edges, before)
        assert all(min(0, x) <= y <= max(0, x) for x, y in zip(before, after, strict=True))
        carrying = [e if x > 0 else e[::-1] for e, x in zip(edges, after, strict=True) if x]
        assert nx.is_directed_acyclic_graph(nx.DiGraph(carrying))
