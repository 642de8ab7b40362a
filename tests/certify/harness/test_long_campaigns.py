"""Real processes, interrupted and killed: the results are those of an undisturbed run."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace

import pytest

from certify import InputError
from certify._testing.runs import cluster, environment

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs process groups")

ENVIRONMENT = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[3])}
LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
EDGES = [[v, v + step] for v in range(12) for step in (1, 4) if v + step < 12]
SHARDS = 12


@pytest.fixture
def start():
    """Start ``python -m ...`` in a process group of its own, which ends with the test."""
    started = []

    def run(*arguments):
        with open(f"process-{len(started)}.log", "w") as log:
            command = [sys.executable, "-m", *map(str, arguments)]
            started.append(
                subprocess.Popen(
                    command,
                    env=ENVIRONMENT,
                    stdout=log,
                    stderr=log,
                    start_new_session=True,
                    preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
                )
            )
        return started[-1]

    yield run
    for process in started:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@pytest.fixture(scope="module")
def campaign(tmp_path_factory):
    """The arguments of a run of `SHARDS` shards, and the folder of one that was left in peace."""
    folder = tmp_path_factory.mktemp("campaign")
    graph = {"problem": "menger", "n": 12, "edges": EDGES}
    cases = [{**graph, "source": i % 6, "target": 6 + i % 5} for i in range(20 * SHARDS)]
    (folder / "graph.jsonl").write_text("\n".join(map(json.dumps, cases)))
    arguments = ["verify", str(folder / "graph.jsonl"), "--cases", "0", "--seed", "3"]
    command = [sys.executable, "-m", "certify", *arguments, "--out", folder]
    subprocess.run(command, env=ENVIRONMENT, check=True, capture_output=True)
    return arguments, folder


def _saved():
    return {file: file.stat().st_mtime_ns for file in Path().glob("out/certify-shards/shard-*")}


def _wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, [f.read_text() for f in Path().glob("process-*")]
        time.sleep(0.01)


@pytest.mark.parametrize(("blow", "code"), [(signal.SIGINT, 130), (signal.SIGKILL, -9)])
def test_resume_goes_on_after_a_blow(start, campaign, cli, plant, repeatable, blow, code):
    arguments, undisturbed = campaign
    process = start("certify", *arguments, "--out", "out", "--workers", 1)
    _wait_until(lambda: len(_saved()) >= 2)
    os.killpg(process.pid, blow)
    assert process.wait(60) == code
    assert "Traceback" not in Path("process-0.log").read_text()
    saved = _saved()
    assert len(saved) < SHARDS

    so_far = cli("report", "out", "--out", "so-far")
    assert (so_far.code, repeatable("so-far")["passed"]) == (3, False)
    assert f"{SHARDS - len(saved)} shard" in so_far.out
    refused = cli("verify", "--out", "out", "--resume", "--seed", 4)
    assert (refused.code, _saved()) == (2, saved)
    assert "has seed 3, not 4" in refused.err

    def counting(instance, right):
        with open("calls", "a") as calls:
            calls.write(".")
        return right(instance)

    plant(counting)
    next(iter(saved)).write_text("{")  # a damaged shard is run again
    again = arguments if blow == signal.SIGINT else ["verify"]  # the settings may be left out
    assert cli(*again, "--out", "out", "--resume").code == 0
    assert len(Path("calls").read_text()) == 20 * (SHARDS - len(saved) + 1)
    assert repeatable("out") == repeatable(undisturbed)
    assert not Path("out/certify-shards").exists()
    assert "nothing is left to resume" in cli(*again, "--out", "out", "--resume").err


def test_resume_refuses_a_file_that_has_changed(verify, case_file, triangle, monkeypatch):
    def interrupt(*arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr("certify._testing.runs.journal.Journal.save", interrupt)
    assert verify(case_file((triangle, {"value": 2})), "--cases", 0).code == 130
    case_file((triangle, {"value": 3}))
    run = verify("--resume")
    assert (run.code, "have changed" in run.err) == (2, True)


def test_a_folder_takes_one_run_at_a_time(start, campaign, verify):
    arguments, _ = campaign
    process = start("certify", *arguments, "--out", "out", "--workers", 1)
    _wait_until(_saved)
    process.send_signal(signal.SIGSTOP)
    saved = _saved()
    for more in ([], ["--resume"]):
        run = verify(*arguments[1:], *more)
        assert (run.code, "another run is using out" in run.err, _saved()) == (2, True, saved)


def test_resume_takes_nothing_from_another_plan_or_library(
    verify, case_file, triangle, monkeypatch
):
    with monkeypatch.context() as patched:
        patched.setattr("certify._testing.runs.journal.Journal.clear", lambda journal: None)
        verify(case_file((triangle, {"value": 2})), "--cases", 0, out="good")
        verify(case_file((triangle, {"value": 3})), "--cases", 0)
    Path("good/certify-shards/shard-0.json").replace("out/certify-shards/shard-0.json")
    with monkeypatch.context() as patched:
        newer = environment.versions() | {"ortools": "99"}
        patched.setattr(environment, "versions", lambda: newer)
        assert "began with ortools" in verify("--resume").err
    assert verify("--resume").code == 1


def test_the_versions_of_every_worker_are_named():
    here, there = {"ortools": "9.15", "planarity": "1.0"}, {"ortools": "9.12"}
    both = {"ortools": "9.15 and 9.12", "planarity": "1.0 and none"}
    assert environment.joined(here, [there, here, there]) == both


def test_dask_of_another_version_is_refused_and_no_worker_is_named(monkeypatch):
    version = pytest.importorskip("distributed").__version__

    def client(*workers):
        has = [{"packages": {"distributed": x}} for x in (version, *workers)]
        found = {"scheduler": has[0], "workers": dict(enumerate(has[1:]))}
        return SimpleNamespace(
            scheduler=SimpleNamespace(address="here"), get_versions=lambda: found
        )

    said = []
    assert cluster._roll_call(client(version), said.append, True)
    assert not cluster._roll_call(client(), said.append, True)
    assert [line[:20] for line in said] == ["waiting for a worker"]
    with pytest.raises(InputError, match=r"has Dask distributed 2025\.1\.0"):
        cluster._roll_call(client(version, "2025.1.0"), said.append, True)


def test_suspending_a_run_is_no_hang_of_its_solver(start):
    Path("mine.py").write_text(
        "import pathlib, time\ndef solve(instance): pathlib.Path('asked').touch(); time.sleep(0.2)"
    )
    process = start("certify", "fuzz", "--solver", "mine:solve", "--cases", 1, "--time-limit", 1)
    _wait_until(Path("asked").exists)
    process.send_signal(signal.SIGSTOP)
    time.sleep(1.2)
    process.send_signal(signal.SIGCONT)
    assert process.wait(60) == 3


def test_dask_gives_the_same_results_though_a_worker_is_killed(start, campaign, repeatable):
    distributed = pytest.importorskip("distributed")
    arguments, undisturbed = campaign
    start("dask", "scheduler", *LOOPBACK, "--port", 0, "--scheduler-file", "scheduler.json")
    _wait_until(lambda: Path("scheduler.json").exists() and Path("scheduler.json").stat().st_size)
    address = json.loads(Path("scheduler.json").read_text())["address"]
    options = address, *LOOPBACK, "--nthreads", 1, "--local-directory", "."
    victim = start("dask", "worker", *options, "--no-nanny")
    start("dask", "worker", *options)
    with distributed.Client(address, set_as_default=False) as client:
        client.wait_for_workers(2, timeout=120)
        process = start("certify", *arguments, "--out", "out", "--scheduler", address)
        _wait_until(lambda: _saved() and all(client.processing().values()))
        os.killpg(victim.pid, signal.SIGKILL)
        assert len(_saved()) < SHARDS
        assert process.wait(120) == 0
        assert len(client.nthreads()) == 1
        solver = f"{Path(__file__).parents[3]}/examples/my_solver.py:greedy"
        theirs = "fuzz", "--solver", solver, "--directed", "--scheduler", address
        assert start("certify", *theirs).wait(120) == 1
        assert Path("counterexamples/counterexample.json").exists()
    assert repeatable("out") == repeatable(undisturbed)
