"""Each trait finds its own trouble and no other, and the run goes on after it."""

import json
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from textwrap import dedent, indent

import pytest

import certify
from certify._problems import PROBLEMS
from certify._testing.runs import examining
from certify._testing.runs.journal import Journal
from certify._testing.traits import TRAITS, numbers, size

_FLOW = """
import time
from my_flow import mended

def flow(n, edges, s, t):
{body}
    return mended(n, edges, s, t)
"""
FEW = "--problem", "max-flow", "--cases", 60
REPORT = {"junit.xml", "report.html", "report.json", "report.md"}


@pytest.fixture(autouse=True)
def _short_ladders(examples, monkeypatch):
    shutil.copy(examples / "my_flow.py", ".")
    monkeypatch.setattr(size, "_DEPTHS", (8, 150, 1200))
    monkeypatch.setattr(size, "_EDGES", (70, 100, 140, 210, 300))


@pytest.fixture
def only(monkeypatch):
    """Leave out the traits that a test is not about."""
    return lambda *names: monkeypatch.setattr(examining, "TRAITS", {x: TRAITS[x] for x in names})


def flow(body=""):
    """Write a routine that runs `body` and is otherwise right. Returns the options that name it."""
    Path("mine.py").write_text(_FLOW.format(body=indent(dedent(body), "    ")))
    return "--solver", "mine.py:flow"


def traits(out="reports/latest"):
    return json.loads(Path(out, "report.json").read_text())["traits"]


def troubles(out="reports/latest"):
    verdicts = {name: trait["verdict"] for name, trait in traits(out).items()}
    return {name: x for name, x in verdicts.items() if x in ("fault", "limit")}


@pytest.mark.parametrize("command", ["verify", "fuzz"])
def test_a_right_routine_passes_every_trait_that_applies(cli, command):
    code, out, _ = cli(command, *flow(), *FEW, "--strict", "--out", "out")
    assert code == 0
    assert out.startswith("flow(n, edges, s, t)")
    verdicts = {name: trait["verdict"] for name, trait in traits("out").items()}
    assert verdicts == dict.fromkeys(TRAITS, "pass") | dict.fromkeys(
        ("labels", "files"), "not-applicable"
    )
    assert {file.name for file in Path("out").iterdir()} == REPORT


@pytest.mark.parametrize("word", [*PROBLEMS, "bipartite-matching", "min-cost-max-flow"])
def test_our_own_solver_has_no_limit_in_any_problem(cli, monkeypatch, only, word):
    only("parallel-edges", "loops", "large-numbers", "depth", "time")
    monkeypatch.setattr(size, "_DEPTHS", (8, 30))
    monkeypatch.setattr(size, "_EDGES", (70,))
    monkeypatch.setattr(numbers, "_LEVELS", (2**63,))
    options = "--problem", word, "--cases", 6, "--strict"
    assert cli("verify", "--solver", "certify:solve", *options).code == 0
    assert traits()["depth"]["verdict"] == traits()["time"]["verdict"] == "pass"


def test_a_fault_is_shrunk_proved_and_given_a_test_and_a_replay(cli, follow, only):
    only("small")
    code, out, _ = cli("verify", "--solver", "my_flow.py:max_flow", *FEW)
    assert (code, troubles()["small"]) == (1, "fault")
    (found,) = traits()["small"]["counterexamples"]
    assert (found["vertices"], found["edges"], found["correct"]) == (2, 2, {"value": 1})
    assert (follow(out, "check").code, follow(out, "replay").code) == (0, 1)
    test = [sys.executable, "-m", "pytest", "-q", f"reports/latest/{found['test']['file']}"]
    assert subprocess.run(test, capture_output=True).returncode == 1
    Path("my_flow.py").write_text(Path("my_flow.py").read_text() + "\nmax_flow = mended\n")
    assert subprocess.run(test, capture_output=True).returncode == 0
    assert follow(out, "replay").code == 0


def test_several_limits_are_told_apart_in_one_run(cli):
    solver = flow(
        """
        assert all(u != v for u, v, _ in edges)
        def walk(k): return k and walk(k - 1)
        walk(n)
        last = {(u, v): int(c) % 2**31 for u, v, c in edges}
        edges.clear()
        edges = [(u, v, c) for (u, v), c in last.items()]
        """
    )
    code, out, _ = cli("verify", *solver, *FEW)
    limits = "parallel-edges", "loops", "floats", "large-numbers", "depth", "input-unchanged"
    assert (code, troubles()) == (0, dict.fromkeys(limits, "limit"))
    assert traits()["large-numbers"]["summary"] == "right while capacities are below 2^31"
    assert 900 < traits()["depth"]["threshold"] < 1000
    assert max(map(len, out.splitlines())) < 400
    for name in limits:
        replay = traits()[name]["counterexamples"][0]["replay"]
        assert cli(*shlex.split(replay)[1:]).code == 1


@pytest.mark.parametrize(
    ("options", "code", "verdict"),
    [
        ("--strict", 1, "limit"),
        ("--max-capacity 99999", 1, "limit"),
        ("--max-capacity 999", 0, "pass"),
    ],
)
def test_a_limit_fails_a_run_that_claims_its_range(cli, options, code, verdict, only):
    only("large-numbers")
    solver = flow("edges = [(u, v, min(c, 5000)) for u, v, c in edges]")
    assert cli("verify", *solver, *FEW, *options.split()).code == code
    assert traits()["large-numbers"]["verdict"] == verdict
    assert traits()["large-numbers"]["threshold"] == (5001 if code else None)


def test_a_total_that_overflows_is_named(cli, only):
    only("large-numbers")
    cli("verify", *flow("return mended(n, edges, s, t) % 2**32"), *FEW)
    assert traits()["large-numbers"]["summary"] == "right while the total is below 2^32"


def test_names_of_vertices_are_a_trait(cli, only):
    only("small", "labels")
    Path("named.py").write_text(
        "from my_flow import mended\n"
        "def flow(graph, s, t):\n"
        "    edges = [(u, v, c) for u in graph for v, c in graph[u].items()]\n"
        "    return mended(len(graph), edges, s, t)\n"
    )
    assert cli("verify", "--solver", "named:flow", *FEW).code == 0
    assert troubles() == {"labels": "limit"}


def test_a_search_that_forgets_dead_ends_has_a_limit_in_time(cli, only):
    only("small", "time")
    solver = flow(
        """
        if n > 50 and n < 200 and len(edges) > 1.7 * n and all(c == 1 for *_, c in edges):
            sum(range(2 ** (len(edges) // 7)))
        """
    )
    assert cli("verify", *solver, *FEW, "--time-limit", 1).code == 0
    assert troubles() == {"time": "limit"}
    assert "dead ends" in traits()["time"]["summary"]


def test_time_that_grows_with_the_capacities_is_a_limit(cli, only):
    only("large-numbers", "time")
    solver = flow("for _ in range(int(mended(n, edges, s, t))): pass")
    assert cli("verify", *solver, *FEW, "--time-limit", 0.5).code == 0
    assert troubles() == {"time": "limit"}
    assert "grows with the capacities" in traits()["time"]["summary"]


def test_a_hang_is_a_fault_and_hides_no_other_verdict(cli, only):
    only("small", "loops", "depth")
    solver = flow("if len(edges) > 8 and n < 7: time.sleep(600)")
    assert cli("verify", *solver, *FEW, "--time-limit", 1).code == 1
    assert (troubles()["small"], traits()["depth"]["verdict"]) == ("fault", "pass")
    assert traits()["small"]["counterexamples"][0]["kind"] == "hang"


def test_a_reply_that_is_only_slow_is_no_hang(cli, only):
    only("small")
    solver = flow(
        """
        flow.calls = getattr(flow, "calls", 0) + 1
        if flow.calls == 45: time.sleep(1)
        """
    )
    assert (cli("verify", *solver, *FEW, "--simple").code, troubles()) == (0, {})


def test_an_ordinary_failure_is_a_fault_whichever_trait_meets_it(cli, only):
    only("small", "depth")
    assert cli("verify", *flow("assert n != 150"), *FEW).code == 1
    assert troubles() == {"small": "fault"}


def test_two_faults_are_both_reported(cli, only):
    only("small")
    solver = flow("assert n != 5\nif n > 5 and len(edges) > 3: return mended(n, edges, s, t) + 1")
    cli("verify", *solver, *FEW, "--simple")
    kinds = {found["kind"] for found in traits()["small"]["counterexamples"]}
    assert kinds == {"exception", "wrong answer"}


def test_a_failure_on_a_users_file_is_a_fault(cli):
    Path("net.csv").write_text("from,to,mbps\na,b,2.5\nb,c,777\nc,d,1\nd,a,3\n")
    options = "net.csv", "--capacity", "mbps", "--problem", "max-flow", "--cases", 0
    assert cli("verify", *flow(), *options).code == 0
    assert traits()["files"]["verdict"] == "pass"
    code, out, _ = cli("verify", *flow("assert all(c != 777 for *_, c in edges)"), *options)
    assert (code, troubles()) == (1, {"files": "fault"})
    assert "  from      net.csv, from " in out


@pytest.mark.parametrize(
    ("body", "code", "verdict"),
    [("if n > 250: time.sleep(600)", 1, "fault"), ("sum(range(n**4 // 30))", 0, "limit")],
)
def test_a_hang_on_a_file_is_told_from_slowness(cli, body, code, verdict):
    Path("ring.txt").write_text("".join(f"{v} {(v + 1) % 300}\n" for v in range(300)))
    Path("edge.txt").write_text("a b\n")
    options = "edge.txt", "ring.txt", "--problem", "max-flow", "--cases", 0, "--time-limit", 0.3
    assert cli("verify", *flow(body), *options).code == code
    assert troubles() == {"files": verdict}


def test_runs_are_merged_and_rendered_again(cli, only):
    only("small", "loops")
    cli("verify", *flow(), *FEW, "--out", "right")
    cli("fuzz", "--solver", "my_flow.py:max_flow", *FEW, "--out", "wrong")
    before = {file: file.read_bytes() for file in Path("wrong").rglob("*.*")}
    assert cli("report", "wrong").code == 1
    assert {file: file.read_bytes() for file in Path("wrong").rglob("*.*")} == before
    assert cli("report", "right", "wrong", "right", "--out", "both").code == 1
    report = json.loads(Path("both/report.json").read_text())
    assert [s["traits"]["small"]["verdict"] for s in report["solvers"]] == ["pass", "fault"]
    assert cli("check", "both/counterexample.json").code == 0


def test_an_interrupted_run_resumes_unless_the_solver_has_changed(cli, monkeypatch, only):
    only("small", "loops", "floats", "depth", "input-unchanged")

    def save(journal, number, findings, save=Journal.save):
        save(journal, number, findings)
        if number == 3:
            raise KeyboardInterrupt

    with monkeypatch.context() as patched:
        patched.setattr(Journal, "save", save)
        assert cli("verify", *flow(), *FEW, "--workers", 1).code == 130
    flow("pass")
    assert "the solver has changed" in cli("verify", "--resume").err
    flow()
    assert (cli("verify", "--resume").code, traits()["input-unchanged"]["verdict"]) == (0, "pass")


def test_assert_solves_takes_any_callable(monkeypatch, only):
    only("small", "input-unchanged", "files")
    monkeypatch.syspath_prepend(".")
    monkeypatch.delitem(sys.modules, "my_flow", raising=False)
    from my_flow import max_flow, mended

    def clearing(n, edges, s, t):
        return mended(n, [edges.pop() for _ in list(edges)], s, t)

    square = certify.Graph(4, [(0, 1), (1, 3), (0, 2), (2, 3)])
    found = certify.assert_solves(clearing, "max-flow", cases=20, graphs=[square])
    assert (found["input-unchanged"]["verdict"], found["files"]["verdict"]) == ("limit", "pass")
    with pytest.raises(AssertionError, match=r"(?s)small +FAULT.*No more.*def test_"):
        certify.assert_solves(max_flow, "max-flow", cases=60)
    with pytest.raises(certify.InputError, match="did you mean 'max-flow'"):
        certify.assert_solves(mended, "maxflow")
    assert not Path("reports").exists()


def test_a_solver_that_cannot_be_called_is_no_finding(cli):
    Path("odd.py").write_text("def flow(a, b, c, d, e, f, g): return 0\n")
    code, out, _ = cli("verify", "--solver", "odd:flow", "--problem", "max-flow")
    assert (code, out, Path("reports").exists()) == (2, "", False)


def test_a_solver_with_costs_is_never_asked_without_them(cli, only):
    only("small", "floats", "files")
    Path("costs.py").write_text(
        "import certify\n"
        "def cheapest(n, edges, s, t):\n"
        "    g = certify.Graph(n, [(u, v) for u, v, c, w in edges], directed=True)\n"
        "    capacity, length = ([edge[i] for edge in edges] for i in (2, 3))\n"
        "    best = certify.menger(g, s, t, capacity=capacity, length=length)\n"
        "    return best.value, best.length\n"
    )
    plain = {"problem": "menger", "n": 2, "edges": [[0, 1]], "source": 0, "target": 1}
    Path("plain.json").write_text(json.dumps(plain | {"directed": True, "capacities": [1]}))
    asked = "--solver", "costs.py:cheapest", "--problem", "min-cost-max-flow", "--cases", 30
    assert cli("verify", "plain.json", *asked, "--strict", "--workers", 1).code == 0
