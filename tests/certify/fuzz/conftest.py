"""Each test works in an empty folder, where it may put a solver."""

import json
import shlex
import shutil
import sys
from pathlib import Path
from textwrap import dedent, indent

import pytest

EXAMPLES = Path(__file__).parents[3] / "examples"

_SOLVER = """
import json, os, signal, sys, time
from my_solver import greedy, solve

def answer(instance):
{body}
    return solve(instance)

if __name__ == "__main__":
    for line in sys.stdin:
        print(json.dumps(answer(json.loads(line))), flush=True)
"""


@pytest.fixture(autouse=True)
def examples(tmp_path, monkeypatch):
    """Work beside a copy of the example solver."""
    monkeypatch.chdir(tmp_path)
    shutil.copy(EXAMPLES / "my_solver.py", tmp_path)
    return EXAMPLES


@pytest.fixture
def solver():
    """Write a solver that runs `body` and is otherwise right. Returns the options that name it."""

    def write(body="", by="--solver"):
        Path("mine.py").write_text(_SOLVER.format(body=indent(dedent(body), "    ")))
        return by, "mine:answer" if by == "--solver" else shlex.join([sys.executable, "mine.py"])

    return write


@pytest.fixture
def saved():
    """Read the saved counterexample."""
    return lambda: json.loads(Path("counterexamples/counterexample.json").read_text())


@pytest.fixture
def follow(cli):
    """Run the command in a finding's row, such as "replay"."""

    def run(out, row):
        line = next(line for line in out.splitlines() if line.startswith(f"  {row} "))
        _, program, *arguments = shlex.split(line)
        assert program == "certify"
        return cli(*arguments)

    return run
