"""The benchmark runs and compares values. No test here looks at a time."""

import sys
from random import Random

import pytest

import certify
from certify._bench import growth, slow_certificates
from certify._bench.targets import TARGETS, Outcome
from certify._problems import PROBLEMS


@pytest.fixture(autouse=True)
def single_runs(monkeypatch):
    monkeypatch.setattr("certify._bench.measure._RUNS", 1)


def rows(out):
    lines = [line for line in out.splitlines() if line.startswith("| ")]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines[2:]]


def test_every_race_runs_and_the_values_agree(cli):
    code, out, _ = cli("bench", "--scale", "0.0005")
    assert (code, len(rows(out))) == (0, len(TARGETS))
    assert [row[-1] for row in rows(out)].count("agree") == 10
    assert "solvers" in out.splitlines()[0]


def test_a_different_value_exits_1(cli, monkeypatch):
    differing = TARGETS[0]._replace(run=lambda m: Outcome(3, 2, False))
    monkeypatch.setattr("certify._cli.bench.TARGETS", [differing])
    code, out, _ = cli("bench")
    assert (code, rows(out)[0][-4:]) == (1, ["1.5", "1", "NO", "DIFFER"])


def test_a_missing_peer_is_named(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "igraph", None)
    code, out, _ = cli("bench", "vertex-paths", "--scale", "0.0005")
    assert (code, out.count("igraph is not installed")) == (0, 3)


def test_growth_covers_every_problem(cli):
    code, out, _ = cli("bench", "growth", "--scale", "0.0001")
    assert (code, [row[0] for row in rows(out)]) == (0, list(PROBLEMS))


def test_shapes_that_hurt_are_solved():
    assert all(certify.solve(one.make(300, Random(1))).certified for one in growth.hurtful())


def test_the_slow_certificates_are_valid(cli):
    code, out, _ = cli("bench", "checkers", "--scale", "0.0001")
    assert (code, [row[0] for row in rows(out)]) == (0, list(slow_certificates.BUILDERS))
