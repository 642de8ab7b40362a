"""How solving, checking and memory grow with the input. Each run gets a process of its own."""

import json
import pickle
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

from certify._bench.measure import peak_megabytes
from certify._core.asking import Asking
from certify._core.graph import Graph
from certify._problems import PROBLEMS, parts
from certify._problems.shapes import HURTFUL, Shape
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
    for name, jobs in parts("bench"):
        for disjoint in getattr(jobs, "SHAPES_DISJOINT", ()):
            for shape, shaper in HURTFUL.items():
                yield Series(name, f"{shape}, {disjoint}", _asking(jobs.on_shape, shaper, disjoint))


def _asking(
    ask: Callable[[Shape, str], Json], shaper: Callable[[int, Random], Shape], disjoint: str
) -> Callable[[int, Random], Json]:
    return lambda m, rng: ask(shaper(m, rng), disjoint)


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
    result = Asking(graph).ask(question, None, None)
    return *result._seconds, len(json.dumps(result._witness, separators=(",", ":"))) / 1e6


if __name__ == "__main__":
    print(*_run(Path(sys.argv[1])))
