"""The benchmark runs and compares values. No test here looks at a time."""

import sys
from random import Random

import pytest

import certify
from certify._bench import checkers, growth, lemon
from certify._bench.races import Absent, Outcome, Race
from certify._cli.bench import all_races
from certify._problems import PROBLEMS


@pytest.fixture(autouse=True)
def single_runs(monkeypatch):
    monkeypatch.setattr("certify._bench.measure._RUNS", 1)


def rows(out):
    lines = [line for line in out.splitlines() if line.startswith("| ")]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines[2:]]


@pytest.mark.parametrize("job", sorted({race.job for race in all_races()}))
def test_every_race_runs_and_the_values_agree(cli, job):
    code, out, _ = cli("bench", job, "--scale", "0.0005")
    assert (code, len(rows(out))) == (0, sum(race.job == job for race in all_races()))
    assert "solvers" in out.splitlines()[0]


def test_values_are_compared_and_shares_shown(cli):
    _, out, _ = cli("bench", "edge-paths", "--input", "grid", "--scale", "0.001", "--tenfold")
    [row] = rows(out)
    assert row[-1] == "agree"
    assert all(cell.endswith(" s") for cell in row[3:7])


def test_a_different_value_exits_1(cli, monkeypatch):
    differing = Race("job", "input", 10, 1, lambda m, seed: Outcome(3, 2, "peer", False))
    monkeypatch.setattr("certify._cli.bench.all_races", lambda: [differing])
    code, out, _ = cli("bench")
    assert (code, rows(out)[0][-4:]) == (1, ["1.5", "1", "NO", "DIFFER"])


def test_a_missing_peer_is_named_with_the_way_to_get_it(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "igraph", None)
    code, out, _ = cli("bench", "vertex-paths", "--scale", "0.0005")
    assert (code, out.count("skipped"), out.count("pip install igraph")) == (0, 3, 1)


def test_without_a_compiler_lemon_is_absent(monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setenv("CXX", "false")
    monkeypatch.setattr(lemon, "_program", lemon._program.__wrapped__)
    with pytest.raises(Absent, match="liblemon-dev"):
        lemon.lemon("Preflow").measure({"n": 2, "edges": []})


def test_an_unknown_job_is_refused(cli):
    code, _, err = cli("bench", "edge-path")
    assert (code, "did you mean 'edge-paths'" in err) == (2, True)


def test_growth_covers_every_problem(cli):
    code, out, _ = cli("bench", "growth", "--scale", "0.0001")
    assert (code, [row[0] for row in rows(out)]) == (0, list(PROBLEMS))


def test_shapes_that_hurt_are_solved():
    assert all(certify.solve(one.make(300, Random(1))).certified for one in growth.hurtful())


def test_the_slow_certificates_are_valid(cli):
    code, out, _ = cli("bench", "checkers", "--scale", "0.0001")
    assert (code, [row[0] for row in rows(out)]) == (0, list(checkers.builders()))
