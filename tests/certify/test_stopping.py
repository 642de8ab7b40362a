"""Time limits, Ctrl-C, closed pipes and exhausted memory: every way in which a run ends early."""

import json
import multiprocessing
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from random import Random

import pytest

import certify
from certify._problems import PROBLEMS
from certify_checkers import command
from certify_checkers.instance import read_instance
from certify_solvers import deadline

ROOT = Path(__file__).parents[2]
EDGE = {"problem": "menger", "n": 2, "edges": [[0, 1]], "source": 0, "target": 1}


def limited_value():
    return certify.solve(EDGE, time_limit=60).value


def test_a_time_limit_works_in_a_pool_of_processes():
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply(limited_value) == 1


def test_a_time_limit_binds_only_its_own_thread_and_call():
    with deadline.within(1e-9), ThreadPoolExecutor(1) as threads:
        assert threads.submit(deadline.check).result() > 10**6
        with deadline.within(60), pytest.raises(certify.TimeLimitError, match="1e-09 s"):
            deadline.check()
    assert not deadline.is_set()


@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_problem_stops_at_its_time_limit(problem):
    instance = PROBLEMS[problem].large(120_000, Random(1))
    with pytest.raises(certify.TimeLimitError):
        certify.solve(instance, time_limit=1e-9)


def test_a_signal_is_handled_inside_a_solver():
    """As Ctrl-C is. Compiled code lets Python do that only when it polls the deadline."""
    row = PROBLEMS["t-paths"]
    instance = read_instance(row.large(200_000, Random(1)))

    def interrupt(number, frame):
        while frame and "certify_solvers" not in frame.f_code.co_filename:
            frame = frame.f_back
        if frame:
            raise InterruptedError

    earlier = signal.signal(signal.SIGVTALRM, interrupt)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.001, 0.001)
    try:
        with pytest.raises(InterruptedError):
            row.algorithms[0].solve(instance)
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, earlier)


def into_a_closed_pipe(*arguments, cwd):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "w") as pipe:
        done = subprocess.run(
            [sys.executable, "-m", *map(str, arguments)],
            stdout=pipe,
            stderr=subprocess.PIPE,
            cwd=cwd,
        )
    assert b"Traceback" not in done.stderr
    return done.returncode


def test_a_closed_pipe_loses_no_file_and_changes_no_verdict(tmp_path):
    many, proofs = tmp_path / "many.jsonl", tmp_path / "proofs.jsonl"
    many.write_text((json.dumps(EDGE) + "\n") * 3)
    assert into_a_closed_pipe("certify", "solve", many, "--json", "--out", proofs, cwd=ROOT) == 0
    assert len(proofs.read_text().splitlines()) == 3
    assert into_a_closed_pipe("certify", "solve", many, cwd=ROOT) == 141
    for checker in (("certify", "check"), ("checkers",)):
        assert into_a_closed_pipe(*checker, proofs, cwd=ROOT) == 0
    proofs.write_text(proofs.read_text() + proofs.read_text().replace('"value":1', '"value":2'))
    for checker in (("certify", "check"), ("checkers",)):
        assert into_a_closed_pipe(*checker, proofs, cwd=ROOT) == 1


@pytest.mark.parametrize("checker", ["certify check", "checkers"])
def test_no_standard_output_at_all(checker, tmp_path):
    certify.solve(EDGE).save(tmp_path / "proof.json")
    line = f'"$0" -m {checker} "$1" >&-'
    done = subprocess.run(
        ["sh", "-c", line, sys.executable, tmp_path / "proof.json"], cwd=ROOT, capture_output=True
    )
    assert (done.returncode, done.stderr) == (0, b"")


def test_running_out_of_memory_is_no_rejection(cli, monkeypatch, tmp_path, capsys):
    def exhausted(*arguments):
        raise MemoryError

    certify.solve(EDGE).save(proof := tmp_path / "proof.json")
    monkeypatch.setattr("certify_checkers.certificate.check_answer", exhausted)
    assert cli("check", proof) == (3, "", "error: out of memory\n")
    assert (command.main([str(proof)]), *capsys.readouterr()) == (3, "", "error: out of memory\n")


def test_ctrl_c_while_a_library_loads_is_not_our_bug(cli, monkeypatch):
    def loading(*arguments, **options):
        raise ImportError("initialization failed") from KeyboardInterrupt()

    monkeypatch.setattr(certify, "solve", loading)
    assert cli("solve", "-", stdin=json.dumps(EDGE)) == (130, "", "")
