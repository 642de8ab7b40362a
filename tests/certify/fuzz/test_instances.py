"""Drawing and shrinking instances, in the fuzzer and in a user's own tests."""

import doctest
from fractions import Fraction
from random import Random

import pytest
from hypothesis import find, given, settings
from hypothesis.errors import Unsatisfiable

import certify
from certify import strategies
from certify._problems import PROBLEMS, graphs
from certify._testing import generate
from certify._testing.scope import every_scope
from certify._testing.shrink import shrink
from certify.strategies import assert_correct, instances

GRID = {"directed": False, "n": 16, "edges": graphs.grid(4, 4)}
MENGER = {"problem": "menger", **GRID, "source": 5, "target": 10}


def is_simple(instance):
    ends = tuple if instance["directed"] else frozenset
    return len(set(map(ends, instance["edges"]))) == len(instance["edges"])


@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_kind_of_instance_can_be_drawn_and_solved(problem):
    for seed, scope in enumerate(every_scope(problem)):
        for instance in (generate.drawn([scope], Random(seed + 1000 * i)) for i in range(3)):
            assert scope.admits(instance)
            assert certify.solve(instance).certified


@pytest.mark.parametrize("problem", PROBLEMS)
def test_an_instance_of_any_problem_shrinks_to_the_edges_that_matter(problem):
    for scope in Random(0).choices(list(every_scope(problem)), k=3):
        drawn = (generate.drawn([scope], rng) for rng in generate.planned(problem))
        instance = next(x for x in drawn if 6 < len(x["edges"]) < 20)
        smallest = shrink(instance, lambda x, s=scope: s.admits(x) and len(x["edges"]) > 1)
        assert len(smallest["edges"]) == 2


def test_shrinking_ends_at_a_least_instance():
    smallest = shrink(MENGER, lambda instance: certify.solve(instance).value >= 3)
    assert smallest == MENGER | {"n": 2, "edges": [[0, 1]] * 3, "source": 0, "target": 1}


def test_shrinking_finds_the_least_number_that_fails():
    instance = MENGER | {"capacities": ["2000001/2"] * len(GRID["edges"])}
    smallest = shrink(instance, lambda i: any(Fraction(c) > 1000 for c in i["capacities"]))
    assert smallest["capacities"] == [1001]


def test_shrinking_drops_terminals():
    instance = {"problem": "t-paths", **GRID, "terminals": [15, 0, 3, 12]}
    smallest = shrink(instance, lambda instance: certify.solve(instance).value >= 1)
    assert (smallest["edges"], smallest["terminals"]) == ([[0, 1]], [0, 1])


def test_shrinking_a_simple_graph_may_leave_a_loop():
    def has_a_hidden_bridge(instance):
        ends = [v for edge in instance["edges"] for v in edge]
        least_degree = min(map(ends.count, range(instance["n"])))
        return is_simple(instance) and certify.solve(instance).value == 1 < least_degree

    edges = graphs.chain([2, 0, 1, 2, 3, 4, 5, 3])
    triangles = {"problem": "connectivity", "directed": False, "n": 6, "edges": edges}
    assert shrink(triangles, has_a_hidden_bridge)["edges"] == [[0, 0], [0, 1], [1, 1]]


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_right_solver_passes_the_assertion(problem):
    @settings(max_examples=15)
    @given(instances(problem, simple=True))
    def test(instance):
        assert is_simple(instance)
        assert all(u != v for u, v in instance["edges"])
        assert_correct(certify.solve, instance)

    test()


def test_hypothesis_shrinks_an_instance():
    smallest = find(instances(), lambda instance: certify.solve(instance).value >= 2)
    assert len(smallest["edges"]) <= 4


def test_the_assertion_gives_a_proof_and_leaves_the_instance_alone():
    def hasty(instance):
        instance["edges"].clear()
        return {"value": 0}

    with pytest.raises(AssertionError, match=r"(?s)Wrong answer from hasty.*4 edge-disjoint paths"):
        assert_correct(hasty, MENGER)
    assert len(MENGER["edges"]) == 24


def test_a_solver_that_supports_nothing_does_not_pass():
    @settings(max_examples=1)
    @given(instances())
    def test(instance):
        assert_correct(lambda instance: None, instance)

    with pytest.raises(Unsatisfiable):
        test()
    with pytest.raises(AssertionError, match="nothing was compared"):
        assert_correct(lambda instance: None, MENGER)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"problem": "mengers"}, "did you mean 'menger'"),
        ({"disjoint": "node"}, "disjoint must be"),
        ({"max_capacity": 0}, "positive integer"),
        ({"variants": ["list"]}, "did you mean 'lists'"),
        ({"variants": ["rational"]}, "needs capacities"),
        ({"problem": "multiflow", "disjoint": "vertex"}, "no vertex-disjoint instances"),
    ],
)
def test_options_that_do_not_fit_are_refused_at_once(options, words):
    with pytest.raises(certify.InputError, match=words):
        instances(**options)


def test_the_example_in_the_docstring_runs():
    failed, attempted = doctest.testmod(strategies)
    assert attempted > failed == 0
