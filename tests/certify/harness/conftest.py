"""Short runs of the harness, with faults planted in the table that forked workers inherit."""

import json
import sys
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import pytest

from certify._problems import PROBLEMS


class Run(NamedTuple):
    code: int
    out: str
    err: str
    folder: Path

    @property
    def report(self):
        return json.loads((self.folder / "report.json").read_text())

    @property
    def failures(self):
        return {(failure["algorithm"], failure["kind"]) for failure in self.report["failures"]}

    def counts(self, problem="menger"):
        return self.report["runs"][0]["problems"][problem]["counts"]


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def verify(cli):
    """Run ``certify verify`` with these arguments."""

    def invoke(*arguments, out="out", stdin=""):
        return Run(*cli("verify", *arguments, "--out", out, stdin=stdin), Path(out))

    return invoke


@pytest.fixture
def plant(monkeypatch):
    """Replace fields of the `menger` row, and the solver of its `blocking-flows`."""
    if sys.platform != "linux":
        pytest.skip("only forked workers see a planted fault")

    def change(solve=None, **fields):
        row = PROBLEMS["menger"]
        algorithms = [
            replace(a, solve=lambda instance, right=a.solve: solve(instance, right))
            if solve and a.name == "blocking-flows"
            else a
            for a in row.algorithms
        ]
        monkeypatch.setitem(PROBLEMS, "menger", replace(row, algorithms=algorithms, **fields))

    return change


@pytest.fixture
def triangle():
    """A Menger instance whose value is 2."""
    edges = [[0, 1], [1, 2], [0, 2]]
    return {"problem": "menger", "n": 3, "edges": edges, "source": 0, "target": 2}


@pytest.fixture
def case_file():
    """Write (instance, answer) pairs as a case file, and return its name."""

    def write(*cases, name="cases.jsonl"):
        lines = [json.dumps({"instance": i, "answer": answer}) + "\n" for i, answer in cases]
        Path(name).write_text("".join(lines))
        return name

    return write


@pytest.fixture
def repeatable():
    """The part of a folder's report that must depend on nothing but the settings."""

    def read(folder):
        report = json.loads(Path(folder, "report.json").read_text())
        for run in report["runs"]:
            del run["measured"]
        return report

    return read
