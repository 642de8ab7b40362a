"""The `t-paths` and `multiflow` rows, and what users see of them."""

import json
from fractions import Fraction
from itertools import islice
from random import Random

import pytest

import certify
from certify._problems import PROBLEMS
from certify._problems.row import Mismatch
from certify._problems.t_paths.oracle import try_every_subpartition
from certify_checkers.instance import read_instance

ROWS = [PROBLEMS["t-paths"], PROBLEMS["multiflow"]]
CLAW = [(0, 3), (1, 3), (2, 3)]


@pytest.mark.parametrize(
    ("name", "family"), [(row.name, family) for row in ROWS for family in row.families]
)
def test_each_family_agrees_with_the_oracle_and_resists_forgery(name, family):
    row, rng = PROBLEMS[name], Random(family)
    for _ in range(12):
        case = row.families[family](rng)
        instance, result = read_instance(case.instance), certify.solve(case.instance)
        assert {str(known) for known in (case.answer, row.oracle(instance, 10)) if known} == {
            str(result.answer)
        }
        for cross_check in row.cross_checks.values():
            cross_check(instance, (result.answer, result.certificate["witness"]))
        for _, forged in row.forge(result.certificate, rng):
            with pytest.raises(certify.Rejected):
                certify.check(forged)


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row.name)
def test_small_instances_agree_with_brute_force(row):
    for data in islice(row.every_small(), 0, None, 7):
        assert certify.solve(data).answer == try_every_subpartition(read_instance(data))


def test_known_answers(shared):
    for line in (shared / "cases" / "t-paths.jsonl").read_text().splitlines():
        case = json.loads(line)
        assert certify.solve(case["instance"]).answer == case["answer"]


@pytest.mark.parametrize("name", PROBLEMS["multiflow"].cross_checks)
def test_each_cross_check_notices_a_wrong_value(name):
    question = {"problem": "multiflow", "n": 4, "edges": CLAW, "terminals": [0, 1, 2]}
    instance = read_instance({**question, "capacities": [2, 2, 2]})
    cross_check = PROBLEMS["multiflow"].cross_checks[name]
    assert cross_check(instance, ({"value": 3}, {}))
    with pytest.raises(Mismatch, match=r"the value is 2, but .* is 3"):
        cross_check(instance, ({"value": 2}, {}))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row.name)
def test_questions_about_networks_are_valid(row):
    rng = Random(0)
    data = row.large(300, rng)
    graph = {key: data[key] for key in data.keys() & {"n", "edges", "capacities"}}
    questions = list(row.on_network(read_instance(data).graph, rng))
    assert len(questions) >= 2
    assert all(certify.solve(graph | question).value > 0 for question in questions)


def test_the_bound_is_explained_in_words():
    g = certify.Graph(5, [(0, 4), (0, 4), (4, 3), (1, 3), (2, 3)], labels=list("abcxy"))
    lines = str(certify.t_paths(g, list("abc"))).splitlines()
    assert lines[0] == "1 edge-disjoint path between 3 terminals"
    assert lines[2:-1] == [
        "No more: each path leaves two of these regions, one around each of its ends.",
        "  a: {a, y}, with a cut of 1 edge",
        "  b: {b}, with a cut of 1 edge",
        "  c: {c}, with a cut of 1 edge",
        "A path that enters a component outside them also leaves it, so an odd cut wastes an edge.",
        "  odd component: {x}",
        "The cuts sum to 3, so with 1 odd component the bound is (3 - 1) / 2 = 1.",
    ]


def test_a_long_explanation_is_cut_short():
    claws = [(3 * i + leg, 60 + i) for i in range(20) for leg in range(3)]
    text = str(certify.t_paths(certify.Graph(80, claws), range(60)))
    assert "  and 48 more\n" in text
    assert "  and 8 more\nThe cuts sum to 60, so with 20 odd components" in text


def test_a_fractional_multiflow_halves_its_units():
    g = certify.Graph(4, CLAW, capacities=["1/3"] * 3)
    result = certify.multiflow(g, [0, 1, 2], fractional=True)
    assert sorted(result.paths) == [[0, 3, 1], [0, 3, 2], [1, 3, 2]]
    assert result.amounts == [Fraction(1, 6)] * 3
    assert "The cuts sum to 1, so the bound is 1 / 2 = 1/2." in str(result)


@pytest.mark.parametrize("terminals", [[], [1]])
@pytest.mark.parametrize("ask", [certify.t_paths, certify.multiflow])
def test_fewer_than_two_terminals_have_no_path(ask, terminals):
    result = ask(certify.Graph(4, CLAW), terminals)
    assert (result.value, result.paths) == (0, [])
    assert "A path needs two terminals." in str(result)


@pytest.mark.parametrize(
    ("options", "terminals", "message"),
    [
        ({"directed": True}, [0, 1], "needs an undirected graph"),
        ({}, [0, 1, 0], "vertex 0 is repeated"),
        ({"capacities": [1, 0.5, 1]}, [0, 1], r"capacities\[1\] is 1/2, but an integer multiflow"),
    ],
)
def test_bad_input_says_why(options, terminals, message):
    with pytest.raises(certify.InputError, match=message):
        certify.multiflow(certify.Graph(4, CLAW, **options), terminals)
