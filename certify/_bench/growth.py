"""How solving, checking and memory grow with the input. Each run gets a process of its own."""

import json
import pickle
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

from certify._bench import inputs
from certify._bench.measure import peak_megabytes
from certify._core.graph import Graph
from certify._problems import PROBLEMS, choose
from certify_checkers.certificate import check_answer
from certify_checkers.instance import read_question
from certify_checkers.model import Json

PATIENCE = 120  # seconds for one run


class Cost(NamedTuple):
    """Seconds to solve and to check, the witness's size, and the process's peak memory."""

    solve: float
    check: float
    witness_megabytes: float
    peak_megabytes: float


class Series(NamedTuple):
    """Instances of one kind, at any size."""

    problem: str
    input: str
    make: Callable[[int, Random], Json]


def typical() -> Iterator[Series]:
    """Each problem on its row's own large instances."""
    for name, row in PROBLEMS.items():
        yield Series(name, "typical", row.large)


def hurtful() -> Iterator[Series]:
    """Each problem on each shape that hurts; those with a choice are also vertex-disjoint."""
    for name in PROBLEMS:
        for disjoint in ("edge",) if name in ("t-paths", "multiflow") else ("edge", "vertex"):
            for shape in inputs.HURTFUL:
                yield Series(name, f"{shape}, {disjoint}", _on_shape(name, shape, disjoint))


def _on_shape(problem: str, shape: str, disjoint: str) -> Callable[[int, Random], Json]:
    return lambda m, rng: (
        inputs.instance(problem, inputs.HURTFUL[shape](m, rng)) | {"disjoint": disjoint}
    )


def cost(series: Series, m: int) -> Cost | None:
    """Solve and check one instance; None if that takes longer than `PATIENCE`."""
    question = series.make(m, Random(m))
    keys = question.keys() & {"n", "edges", "directed", "capacities", "lengths"}
    graph = Graph(**{key: question.pop(key) for key in keys})
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "instance")
        file.write_bytes(pickle.dumps((graph, question)))
        try:
            peak, printed = peak_megabytes("-m", __name__, str(file), seconds=PATIENCE)
        except TimeoutError:
            return None
    solve, check, size = map(float, printed.split())
    return Cost(solve, check, size, peak)


def _run(file: Path) -> tuple[float, float, float]:
    graph, question = pickle.loads(file.read_bytes())
    instance = read_question(graph._model, question)
    start = time.perf_counter()
    answer, witness = choose(instance, None).solve(instance)
    solved = time.perf_counter()
    check_answer(instance, answer, witness)
    checked = time.perf_counter()
    return solved - start, checked - solved, len(json.dumps(witness, separators=(",", ":"))) / 1e6


if __name__ == "__main__":
    print(*_run(Path(sys.argv[1])))
