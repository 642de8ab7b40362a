"""The proved checker against the Python one. Each is a process that reads the same file."""

import os
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path
from random import Random

from certify._bench.measure import best_time
from certify._bench.races import Absent, Outcome, Race
from certify._core import proved
from certify._core.asking import Asking
from certify._core.graph import Graph
from certify._problems import PROBLEMS


def _children_time() -> float:
    spent = os.times()
    return spent.children_user + spent.children_system


def _lap(*command: str) -> tuple[float, bool]:
    run = partial(subprocess.run, command, capture_output=True)
    seconds, done = best_time(run, _children_time)
    return seconds, done.returncode == 0


def _race(problem: str, m: int, seed: int) -> Outcome:
    program = proved.find()
    if program is None:
        raise Absent(proved.ABSENT)
    question = PROBLEMS[problem].large(m, Random(m + seed))
    keys = question.keys() & {"n", "edges", "directed", "capacities", "lengths"}
    graph = Graph(**{key: question.pop(key) for key in keys})
    with tempfile.TemporaryDirectory() as folder:
        file = str(Path(folder, "proof.json"))
        Asking(graph).ask(question, None, None).save(file)
        ours, is_proved = _lap(program, file)
        theirs, is_accepted = _lap(sys.executable, "-P", "-m", "checkers", file)
    return Outcome(ours, theirs, "python -m checkers", is_proved and is_accepted)


RACES = [Race("proved", problem, 10**6, 8, partial(_race, problem)) for problem in PROBLEMS]
