from random import Random

import pytest

import certify
from certify._problems import PROBLEMS, graphs
from certify_checkers.instance import read_instance
from certify_solvers.connectivity.orderings import adjacency_order, weighted_adjacency_order
from certify_solvers.graph import from_model

ROW = PROBLEMS["pendant-pair"]


@pytest.mark.parametrize("weighted", [False, True])
def test_each_vertex_has_the_most_edges_to_those_before_it(weighted):
    rng = Random(1)
    for _ in range(100):
        n = rng.randint(1, 10)
        edges = graphs.multigraph(n, rng.randint(0, 4 * n), rng)
        weights = [rng.choice((0, 1, 5, 2**70)) if weighted else 1 for _ in edges]
        g = from_model(certify.Graph(n, edges)._model)
        order = list(weighted_adjacency_order(g, weights) if weighted else adjacency_order(g))
        assert sorted(order) == list(range(n))
        attached = [0] * n
        for p, v in enumerate(order):
            assert attached[v] == max(attached[w] for w in order[p:])
            for (a, b), weight in zip(edges, weights, strict=True):
                if v in (a, b):
                    attached[a + b - v] += weight


@pytest.mark.parametrize("family", ROW.families)
def test_the_oracle_finds_as_many_paths_between_a_pendant_pair(family):
    rng = Random(family)
    for _ in range(15):
        instance = ROW.families[family](rng).instance
        result, valid = certify.solve(instance), read_instance(instance)
        pinned = ROW.pinned(valid, result.certificate["witness"])
        assert PROBLEMS["menger"].oracle(pinned, 10) == result.answer
        assert ROW.oracle(valid, 10) in (None, result.answer)


def test_the_oracle_names_a_value_only_where_all_pairs_have_it():
    star = {"problem": "pendant-pair", "n": 4, "edges": [[0, 1], [0, 2], [0, 3], [0, 3], [1, 1]]}
    assert ROW.oracle(read_instance(star), 10) == {"value": 1}
    assert ROW.oracle(read_instance({**star, "disjoint": "edge"}), 10) is None


@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
def test_a_pendant_pair_on_a_long_cycle(disjoint):
    n = 3000
    result = certify.pendant_pair(certify.Graph(n, graphs.chain([*range(n), 0])), disjoint)
    assert sorted(map(len, result.paths)) == [2, n]
