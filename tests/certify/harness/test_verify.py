"""What ``certify verify`` tries, what it refuses, and what it leaves in its folder."""

import gzip
import json
from pathlib import Path

import pytest

from certify._problems import PROBLEMS
from certify._testing.zoo import WrongSolver, zoo

REPORT = {"junit.xml", "report.html", "report.json", "report.md"}


def test_a_short_run_has_every_kind_of_evidence_for_every_problem(verify, tmp_path):
    run = verify("--cases", 3, out=tmp_path / "out")
    assert (run.code, run.report["passed"], run.report["failures"]) == (0, True, [])
    for name in PROBLEMS:
        counts = run.counts(name)
        assert counts["instances"]["random"] == 3
        assert 0 < counts["instances"]["small"] < counts["small"]["in scope"]
        assert counts["oracle"]["decided"] > 0
        assert {"false answer", "spoiled witness"} <= counts["forgeries"].keys()
    assert any("sampled, not exhausted" in gap for gap in run.report["not_covered"])
    assert {file.name for file in run.folder.iterdir()} == REPORT
    for file in run.folder.iterdir():
        assert str(tmp_path) not in file.read_text()
        assert str(Path(__file__).parents[3]) not in file.read_text()
    page = (run.folder / "report.html").read_text()
    assert page.count('<div class="picture"><svg') == len(
        {theorem for problem in PROBLEMS.values() for theorem in problem.showcases}
    )


def test_a_full_run_tries_each_small_instance_once(verify, plant, triangle, monkeypatch):
    def solve(instance, right):
        if instance.k is not None and instance.k >= 1000:
            Path(f"tried-{instance.k}").touch(exist_ok=False)
        return right(instance)

    monkeypatch.setattr("certify._testing.runs.plan.DEFAULT_CASES", 1)
    monkeypatch.setattr("certify._testing.runs.inputs.topohub_keys", list)
    plant(
        solve,
        every_small=lambda: ({**triangle, "k": k} for k in range(1000, 1021)),
        large=lambda m, rng: triangle,
    )
    run = verify("--problem", "menger", "--zoo-seeds", 0)
    assert (run.code, len(list(Path().glob("tried-*")))) == (0, 21)
    assert not any("small instances" in gap for gap in run.report["not_covered"])
    assert any("topohub package was not installed" in gap for gap in run.report["not_covered"])


def test_the_seed_decides_the_results_and_the_workers_do_not(verify, repeatable):
    short = "--problem", "menger", "--problem", "pendant-pair", "--cases", 4
    one, three, other = (
        verify(*short, "--seed", seed, "--workers", workers, out=f"{seed}-{workers}")
        for seed, workers in ((7, 1), (7, 3), (8, 3))
    )
    assert repeatable(one.folder) == repeatable(three.folder)
    assert one.counts() != other.counts()


def test_the_zoo_is_hunted_with_each_seed(verify):
    run = verify("--problem", "pendant-pair", "--cases", 0, "--seed", 4, "--zoo-seeds", 2)
    hunts = {(h["name"], h["seed"]): h["cases"] for h in run.report["runs"][0]["zoo"]}
    names = zoo("pendant-pair")
    assert hunts == {(n, seed): names[n].hunt(seed)[0] for n in names for seed in (4, 5)}
    assert f"{len(names)} of {len(names)}" in (run.folder / "report.html").read_text()


def test_a_wrong_solver_that_escapes_is_named(verify, plant, monkeypatch):
    monkeypatch.setattr(WrongSolver, "hunt", lambda wrong, seed: None)
    run = verify("--problem", "pendant-pair", "--cases", 0, "--zoo-seeds", 1)
    assert "of the zoo escaped" in run.out
    assert run.report["not_covered"][0].startswith("The fuzzer did not catch")


def test_a_case_is_held_to_its_stated_answer(verify, case_file, triangle):
    run = verify(case_file((triangle, {"value": 2}), (triangle, {"value": 3})), "--cases", 0)
    (failure,) = run.report["failures"]
    assert (run.code, failure["origin"]) == (1, "cases.jsonl, line 2")
    assert failure["message"] == (
        'the stated answer is {"value": 3}, but augmenting-paths proves {"value": 2}'
    )
    assert run.counts()["cases"] == {"confirmed": 1}


def test_stated_answers_are_compared_as_exact_numbers(verify, case_file, triangle):
    decimals = {**triangle, "capacities": [0.1, 5, 0.2]}
    ring = {"problem": "connectivity", "n": 3, "edges": triangle["edges"], "approximate": True}
    right = case_file(
        (decimals, {"value": 0.3}),
        (decimals, {"value": "6/20"}),
        (triangle, {"value": 2.0}),
        ({**triangle, "shortest": True}, {"value": 2}),
        (ring, {"value": 2}),
    )
    assert verify(right, "--cases", 0).code == 0
    wrong = case_file(
        (decimals, {"value": 0.1 + 0.2}),
        ({**triangle, "shortest": True}, {"value": 2, "length": 4}),
        (triangle, {"feasible": True}),
        (ring, {"at_least": 3, "at_most": 4}),
    )
    assert len(verify(wrong, "--cases", 0).report["failures"]) == 4


def test_cases_may_be_compressed_or_piped(verify, case_file, triangle):
    data = Path(case_file((triangle, {"value": 2}))).read_bytes()
    Path("cases.gz").write_bytes(gzip.compress(data))
    assert verify("cases.gz", "-", "--cases", 0, stdin=data).counts()["cases"] == {"confirmed": 2}
    assert "error: standard input, line 2: " in verify("-", stdin=data + b"{").err


def test_json_holds_cases_only_if_it_names_their_keys(verify, triangle):
    Path("cases.json").write_text(json.dumps([triangle, triangle]))
    Path("edges.json").write_text('[{"source": "a", "target": "b"}]')
    run = verify("cases.json", "edges.json", "--cases", 0, "--problem", "menger")
    files = run.report["runs"][0]["settings"]["files"]
    assert [(file["cases"], file["graphs"]) for file in files] == [(2, 0), (0, 1)]


def test_costs_and_weights_may_be_stated(verify, case_file):
    edge = {"n": 2, "edges": [[0, 1]], "capacities": [1.5]}
    flow = edge | {"problem": "min-cost-flow", "directed": True, "supplies": [0.5, -0.5]}
    cases = [
        (flow | {"costs": [-1]}, {"feasible": True, "cost": -0.5}),
        (flow | {"costs": [-1]}, {"feasible": True}),
        (edge | {"problem": "cut-tree"}, {"weights": [1.5]}),
        (edge | {"problem": "cut-tree"}, {"weights": [2]}),
    ]
    (failure,) = verify(case_file(*cases), "--cases", 0).report["failures"]
    assert failure["origin"] == "cases.jsonl, line 4"


@pytest.mark.parametrize(
    ("verdict", "code", "proved"), [("proved: 2", 0, 1), ("not proved: no", 1, 0)]
)
def test_the_proved_checker_has_its_say(
    verify, case_file, triangle, monkeypatch, verdict, code, proved
):
    Path("proved").write_text(f"#!/bin/sh\nwhile read line; do echo {verdict}; done\n")
    Path("proved").chmod(0o755)
    cases = case_file((triangle, None)), "--cases", 0
    monkeypatch.setattr("certify._core.proved.find", lambda: None)
    assert "in Coq was absent" in (verify(*cases).folder / "report.md").read_text()
    monkeypatch.setattr("certify._core.proved.find", lambda: "./proved")
    run = verify(*cases)
    assert (run.code, run.counts()["outcomes"].get("proved", 0) >= 1) == (code, proved)
    assert {kind for _, kind in run.failures} == ({"not proved"} if code else set())
    assert "in Coq also proved" in (run.folder / "report.html").read_text()


def test_a_graph_is_tried_with_every_problem_that_applies(verify):
    Path("links.csv").write_text("from,to,mbps\na,b,2\nb,c,0.5\nc,d,1\nd,a,3\nb,d,1\n")

    def tried(*options):
        run = verify("links.csv", "--cases", 0, *options)
        assert run.code == 0
        return {name for name in PROBLEMS if run.counts(name)}

    assert tried() == tried("--capacity", "mbps") == set(PROBLEMS) - {"min-cost-flow"}
    assert tried("--directed") == {"menger", "paths", "connectivity", "min-cost-flow"}


def test_a_file_of_several_graphs_is_a_campaign(verify):
    every_connected_graph_on_four_vertices = "CF\nCU\nCV\nC]\nC^\nC~\n"
    short = "-", "--cases", 0, "--problem", "connectivity"
    one, six = (
        verify(*short, stdin=text, out=str(len(text)))
        for text in ("C~\n", every_connected_graph_on_four_vertices)
    )
    assert (six.code, six.report["runs"][0]["settings"]["files"][0]["graphs"]) == (0, 6)
    assert six.report["totals"]["instances"] == 6 * one.report["totals"]["instances"]


def test_the_shared_cases_and_a_real_network_pass(verify, shared):
    files = shared / "graphs/Palmetto.graphml", shared / "cases/menger.jsonl"
    run = verify(*files, shared / "cases/eulerian.jsonl", "--cases", 0)
    assert run.code == 0
    assert [run.counts(p)["cases"] for p in ("menger", "paths")] == [
        {"confirmed": 20},
        {"confirmed": 55},
    ]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('{"instance": ', "line 2: not JSON"),
        ("[1]", "line 2: an instance must be a JSON object"),
        ('{"instance": {"problem": "mengre"}}', "did you mean 'menger'?"),
        ('{"instance": GOOD, "answr": {"value": 3}}', "did you mean 'answer'?"),
        ('{"instance": GOOD, "answer": 2}', "line 2: the answer must have value"),
        ('{"instance": GOOD, "answer": {}}', "line 2: the answer must have value"),
        ('{"instance": GOOD, "answer": {"value": true}}', "True is not a number"),
        ('{"instance": GOOD, "answer": {"feasible": 1}}', "must be true or false"),
    ],
)
def test_a_bad_case_is_refused_before_any_work(verify, triangle, line, message):
    Path("bad.jsonl").write_text(f"GOOD\n{line}\n".replace("GOOD", json.dumps(triangle)))
    run = verify("bad.jsonl")
    assert (run.code, run.out, run.folder.exists()) == (2, "", False)
    assert run.err.startswith("error: bad.jsonl, line 2: ")
    assert message in run.err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["missing.graphml"], "missing.graphml: No such file"),
        (["."], "Is a directory"),
        (["--cases", 0], "there is nothing to try"),
        (["--resume"], "there is no run in out to resume"),
        (["--strict"], "add --solver or --command"),
        (["--cases", -1], "--cases"),
        (["--time-limit", "nan"], "--time-limit"),
        (["--workers", 2, "--scheduler", "tcp://127.0.0.1:1"], "does not go with --scheduler"),
    ],
)
def test_bad_usage_is_refused(verify, arguments, message):
    run = verify(*arguments)
    assert (run.code, run.folder.exists()) == (2, False)
    assert message in run.err


@pytest.mark.parametrize("name", [*sorted(REPORT), "failures"])
def test_somebody_elses_file_is_never_overwritten(verify, name):
    Path("out").mkdir()
    Path("out", name).write_text("mine")
    run = verify()
    assert (run.code, Path("out", name).read_text()) == (2, "mine")
    assert "another --out" in run.err


def test_somebody_elses_files_are_never_deleted(verify, case_file, triangle):
    mine = [Path("out", name) for name in ("a.txt", "failures/a.json", "certify-shards/a.json")]
    for file in mine:
        file.parent.mkdir(exist_ok=True)
        file.write_text("mine")
    for _ in range(2):
        assert verify(case_file((triangle, None)), "--cases", 0).code == 0
    assert [file.read_text() for file in mine] == ["mine"] * 3
