"""The harness catches each kind of fault, survives it, and says how to replay it."""

import json
import os
import re
import shlex
import signal
import sys
import time
from pathlib import Path

import pytest

from certify._core.errors import TimeLimitError
from certify._problems import PROBLEMS
from certify._problems.row import Algorithm, Mismatch
from certify_checkers import certificate
from certify_checkers.errors import Rejected
from certify_checkers.menger import check as menger

MENGER = PROBLEMS["menger"]
SHORT = ("--problem", "menger", "--cases", 3)


def _one_path_short(instance, right):
    answer, witness = right(instance)
    if len(witness.get("paths", ())) < 2:
        return answer, witness
    return {"value": answer["value"] - 1}, {**witness, "paths": witness["paths"][1:]}


def _replay(cli, failure):
    program, *arguments = shlex.split(failure["replay"])
    assert program == "certify"
    return cli(*arguments)


def test_a_solver_bug_is_caught_and_replays_until_it_is_mended(verify, plant, cli, monkeypatch):
    plant(_one_path_short)
    run = verify(*SHORT, out="it's $(my) folder")
    assert (run.code, run.report["passed"]) == (1, False)
    assert run.failures == {("blocking-flows", "rejected witness")}
    failure = run.report["failures"][0]
    assert failure["replay"] in run.out
    assert _replay(cli, failure).code == 1
    assert run.report["failures"][0] == failure  # the replay wrote elsewhere
    monkeypatch.setitem(PROBLEMS, "menger", MENGER)
    assert _replay(cli, failure).code == 0


def test_a_checker_that_forgets_a_clause_accepts_a_forgery(verify, plant, cli, monkeypatch):
    def lenient(instance, answer, witness):
        try:
            return menger.check(instance, answer, witness)
        except Rejected as reason:
            if "shares" not in str(reason):
                raise
        return "accepted"

    monkeypatch.setitem(certificate.CHECKERS, "menger", lenient)
    run = verify(*SHORT, "--seed", 5)
    assert run.code == 1
    assert {kind for _, kind in run.failures} == {"forgery accepted"}
    for failure in run.report["failures"][:2]:
        assert certificate.check(failure["forgery"]) == "accepted"
        assert re.search(r"answer, at answer.value|witness, at witness.paths\[", failure["message"])
        assert _replay(cli, failure).code == 1


def test_a_solver_and_a_checker_that_share_a_bug_meet_the_oracle(verify, plant, monkeypatch):
    plant(_one_path_short, forge=lambda certificate, rng: iter(()))
    monkeypatch.setitem(certificate.CHECKERS, "menger", lambda *anything: "accepted")
    assert verify(*SHORT).failures >= {
        ("blocking-flows", "oracle disagrees"),
        ("blocking-flows", "algorithms disagree"),
    }


def _spin():
    while True:
        pass


@pytest.mark.parametrize(
    ("fault", "kind", "words"),
    [
        (lambda: [][0], "exception", "raised IndexError"),
        (lambda: sys.exit(0), "exception", "raised SystemExit"),
        (lambda: None, "exception", "raised TypeError"),
        (lambda: ({"value": 2}, {"paths": {1, 2}}), "exception", "not JSON serializable"),
        (lambda: ({"value": 2}, None), "rejected witness", "there is no witness"),
        (lambda: os._exit(0), "crash", "exit code 0"),
        (lambda: os.kill(os.getpid(), signal.SIGKILL), "crash", "SIGKILL"),
        (_spin, "hang", "within 0.1 s"),
        (lambda: time.sleep(60), "hang", "within 0.1 s"),
    ],
)
def test_a_solver_that_breaks_is_one_failure(
    verify, plant, case_file, triangle, fault, kind, words
):
    plant(lambda instance, right: fault() if instance.graph.n == 4 else right(instance))
    cases = case_file(*(({**triangle, "n": n}, {"value": 2}) for n in (3, 4, 5)))
    run = verify(cases, "--cases", 0, "--time-limit", 0.1 if kind == "hang" else 10)
    (failure,) = run.report["failures"]
    assert (run.code, failure["kind"], failure["origin"]) == (1, kind, "cases.jsonl, line 2")
    assert words in failure["message"]
    assert json.loads((run.folder / failure["file"]).read_text())["instance"]["n"] == 4
    assert run.counts()["algorithms"]["push-relabel"]["case"] == 3


def test_running_out_of_time_on_a_large_instance_is_undecided(verify, plant, case_file, triangle):
    plant(lambda instance, right: _spin())
    run = verify(case_file(({**triangle, "n": 5000}, None)), "--cases", 0, "--time-limit", 0.05)
    assert (run.code, run.counts()["algorithms"]["blocking-flows"]) == (0, {"timed out": 1})
    assert any("ran out of time" in gap for gap in run.report["not_covered"])


def test_a_process_that_dies_once_is_no_failure(verify, plant, case_file, triangle, repeatable):
    def dies_once(instance, right):
        if not Path("died").exists():
            Path("died").touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return right(instance)

    plant(dies_once)
    arguments = case_file((triangle, {"value": 2})), "--cases", 0
    run = verify(*arguments)
    assert (run.code, run.report["runs"][0]["measured"]["restarts"]) == (0, 1)
    assert repeatable(verify(*arguments, out="calm").folder) == repeatable(run.folder)


def test_an_undecided_oracle_is_not_agreement(verify, plant, case_file, triangle):
    plant(oracle=lambda instance, seconds: None)
    run = verify(case_file((triangle, None)), "--cases", 0)
    assert (run.code, run.report["totals"]["oracle_agreements"]) == (0, 0)
    assert run.counts()["oracle"] == {"undecided": 1}


def _no_witness(instance):
    return {"value": 2}, None


def _too_slow(instance):
    raise TimeLimitError


@pytest.mark.parametrize(
    ("solve", "count"), [(_no_witness, "uncertified"), (_too_slow, "timed out")]
)
def test_the_fall_back_passes_no_case_that_it_did_not_certify(
    verify, plant, monkeypatch, case_file, triangle, solve, count
):
    plant()
    PROBLEMS["menger"].algorithms[:] = [Algorithm("guess", "", "", "", solve, may_give_up=True)]
    run = verify(case_file((triangle, {"value": 2})), "--cases", 0)
    assert (run.code, run.report["passed"], run.failures) == (3, False, set())
    assert run.counts()["algorithms"] == {"guess": {count: 1}}
    assert run.counts()["cases"] == {"unconfirmed": 1}


def test_a_cross_check_can_fail(verify, plant, case_file, triangle):
    def disagrees(instance, solution):
        raise Mismatch("brute force finds 3")

    plant(cross_checks={"brute force": disagrees})
    run = verify(case_file((triangle, None)), "--cases", 0)
    assert {failure["message"] for failure in run.report["failures"]} == {
        "brute force: brute force finds 3"
    }


@pytest.mark.parametrize("family", [lambda rng: 1 / 0, lambda rng: os._exit(7)])
def test_a_broken_generator_is_a_failure_and_the_rest_goes_on(verify, plant, cli, family):
    plant(families={"broken": family})
    run = verify("--problem", "menger", "--cases", 1)
    assert (run.code, run.failures) == (1, {(None, "harness")})
    assert run.counts()["instances"]["small"] > 0
    assert _replay(cli, run.report["failures"][0]).code == 1


def test_a_new_run_takes_away_old_failures_but_not_edited_ones(verify, plant, monkeypatch):
    plant(_one_path_short)
    first, second, *_ = (Path("out", f["file"]) for f in verify(*SHORT).report["failures"])
    second.write_text(second.read_text() + "\n")
    monkeypatch.setitem(PROBLEMS, "menger", MENGER)
    assert verify(first, "--cases", 0).code == 0
    assert set(Path("out/failures").iterdir()) == {first, second}  # one was read, one is edited
