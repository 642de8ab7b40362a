from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
from certify._problems import PROBLEMS, applicable, graphs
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


@st.composite
def instances(draw):
    n = draw(st.integers(2, 7))
    vertex = st.integers(0, n - 1)
    edges = draw(st.lists(st.tuples(vertex, vertex), max_size=16))
    instance = {"problem": "menger", "n": n, "edges": edges, "source": 0, "target": 1}
    instance |= draw(
        st.fixed_dictionaries(
            {"directed": st.booleans(), "disjoint": st.sampled_from(["edge", "vertex"])},
            optional={
                "k": st.integers(0, 3),
                "source": st.just([0, *range(2, n - 1)][:2]),
                "target": st.just([1]),
                "shortest": st.just(True),
            },
        )
    )
    weights = st.lists(
        st.fractions(0, 9, max_denominator=3), min_size=len(edges), max_size=len(edges)
    )
    instance["lengths"] = draw(weights)
    if instance["disjoint"] == "edge" and draw(st.booleans()):
        instance["capacities"] = draw(weights)
    return instance


@given(instances())
def test_any_instance_gets_the_oracles_answer(data):
    instance = read_instance(data)
    truth = ROW.oracle(instance, 10)
    for algorithm in applicable(instance):
        result = certify.solve(data, algorithm.name)
        assert result.answer == truth
        assert sum(result.amounts) == result.value


@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
@pytest.mark.parametrize("algorithm", [a.name for a in ROW.algorithms])
def test_a_long_path_needs_no_recursion(algorithm, disjoint):
    line = certify.Graph(5001, graphs.chain(range(5001)))
    shortest = algorithm == "suurballe"
    result = certify.menger(line, 0, 5000, disjoint, shortest=shortest, algorithm=algorithm)
    assert result.paths == [list(range(5001))]


@pytest.mark.parametrize("k", [None, 25])
@pytest.mark.parametrize("capacity", [None, 10**30])
def test_many_paths_are_handed_over(capacity, k):
    side = 30
    edges = graphs.grid(side, side)
    grid = certify.Graph(side**2, edges, capacities=capacity and [capacity] * len(edges))
    k = k and k * (capacity or 1)
    result = certify.menger(grid, range(side), range(side**2 - side, side**2), k=k)
    assert result.value == (k or side * (capacity or 1))


def test_the_oracle_does_not_guess():
    assert ROW.oracle(read_instance(ROW.large(2000, Random(1))), 1e-9) is None
