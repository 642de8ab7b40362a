"""Which replies are right."""

import json
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import certify
from certify._problems import PROBLEMS
from certify._testing import calling
from certify._testing.faults import Fault, Kind, Outcome

TRIANGLE = {"n": 3, "edges": [[0, 1], [1, 2], [0, 2]]}
MENGER = {"problem": "menger", **TRIANGLE, "source": 0, "target": 2}


def verdict(reply, instance=MENGER):
    try:
        return calling.examine_here(lambda _: reply, instance)
    except Fault as fault:
        return fault.kind


@pytest.mark.parametrize(
    "value", [2, 2.0, "2", Fraction(2), Decimal("2.0"), np.int32(2), np.float32(2), np.float64(2)]
)
def test_a_number_may_have_any_type(value):
    assert verdict({"value": value}) is Outcome.AGREED


@pytest.mark.parametrize("value", [1, 3, -2, 2.0000001, "5/2", 10**40])
def test_numbers_are_compared_exactly(value):
    assert verdict({"value": value}) is Kind.WRONG_ANSWER


@pytest.mark.parametrize(
    ("capacity", "expected"), [(2**63, Outcome.AGREED), (10**30, Kind.WRONG_ANSWER)]
)
def test_a_whole_float_means_the_number_that_it_holds(capacity, expected):
    instance = MENGER | {"capacities": [0, 0, capacity]}
    assert verdict({"value": float(capacity)}, instance) is expected


@pytest.mark.parametrize(
    "reply",
    [
        2,
        [2],
        {},
        {"flow": 2},
        {"value": True},
        {"value": None},
        {"value": float("nan")},
        {"answer": 2},
        {"value": 2, "witness": {}},
    ],
)
def test_a_reply_of_another_shape_is_garbled(reply):
    assert verdict(reply) is Kind.GARBLED_REPLY


def test_a_certificate_is_checked_against_the_instance_that_was_asked():
    proof = certify.solve(MENGER).certificate
    bare = {"answer": {"value": 2.0, "rounds": 3}, "witness": proof["witness"], "seconds": 0.1}
    assert verdict(proof) is verdict(bare) is Outcome.PROVED
    assert verdict(proof | {"witness": None}) is Kind.INVALID_WITNESS
    assert verdict(proof | {"format": 3}) is Kind.INVALID_WITNESS
    assert verdict(proof | {"answer": {"value": 1}}) is Kind.WRONG_ANSWER
    assert verdict(certify.solve(MENGER | {"target": 1})) is Kind.INVALID_WITNESS


def test_only_no_may_go_without_a_witness():
    yes = {"problem": "paths", **TRIANGLE, "pairs": [[0, 1], [0, 1]]}
    no = yes | {"edges": [[0, 1]]}
    assert verdict({"answer": {"feasible": False}, "witness": None}, no) is Outcome.AGREED
    assert verdict({"answer": {"feasible": True}, "witness": None}, yes) is Kind.INVALID_WITNESS
    assert verdict({"feasible": np.True_, "paths": []}, yes) is Outcome.AGREED
    assert verdict({"feasible": 1}, yes) is Kind.GARBLED_REPLY


def test_any_bounds_within_a_factor_of_two_are_right():
    instance = {"problem": "connectivity", **TRIANGLE, "disjoint": "vertex", "approximate": True}
    right = {
        (low, high)
        for low in range(6)
        for high in range(6)
        if verdict({"at_least": low, "at_most": high}, instance) is Outcome.AGREED
    }
    assert right == {(1, 2), (2, 2), (2, 3), (2, 4)}


def test_the_value_of_any_pendant_pair_is_right():
    instance = {"problem": "pendant-pair", "n": 4, "edges": [*TRIANGLE["edges"], [2, 3]]}
    assert [k for k in range(5) if verdict({"value": k}, instance) is Outcome.AGREED] == [1, 2]


def test_no_solver_is_blamed_without_a_certified_answer(monkeypatch):
    def give_up(*_):
        raise certify.TimeLimitError("out of time")

    monkeypatch.setattr(certify, "solve", give_up)
    assert verdict({"value": 7}) is Outcome.UNCERTIFIED


@pytest.mark.parametrize(
    ("spoil", "kind"),
    [
        (lambda answer, witness: ({"value": 3}, witness), "invalid witness"),
        (lambda answer, witness: (answer, None), "invalid witness"),
        (lambda answer, witness: 1 / 0, "exception"),
    ],
)
def test_a_fault_in_any_of_our_algorithms_is_named(cli, saved, monkeypatch, spoil, kind):
    row = PROBLEMS["menger"]
    first = row.algorithms[0]
    planted = replace(first, name="planted", solve=lambda instance: spoil(*first.solve(instance)))
    monkeypatch.setitem(PROBLEMS, "menger", replace(row, algorithms=[planted, first]))
    code, out, _ = cli("fuzz", "--problem", "menger", "--simple")
    assert (code, f"{kind} in case" in out, "fault     planted: " in out) == (1, True, True)
    assert (saved()["algorithm"], saved()["instance"]["edges"]) == (first.name, [])


@pytest.mark.parametrize(
    ("answer", "code", "words"),
    [
        ({"value": 2}, 0, "the checker accepted its witness"),
        (None, 0, "the oracle was undecided"),
        ({"value": 1}, 1, "but the oracle"),
    ],
)
def test_our_answers_are_held_to_the_oracle(cli, monkeypatch, tmp_path, answer, code, words):
    row = replace(PROBLEMS["menger"], oracle=lambda instance, seconds: answer)
    monkeypatch.setitem(PROBLEMS, "menger", row)
    (tmp_path / "x.json").write_text(json.dumps(MENGER))
    done = cli("fuzz", "--replay", "x.json")
    assert (done.code, words in done.out) == (code, True)
