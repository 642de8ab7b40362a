"""Stopwatches, and the description of the machine that they ran on."""

import gc
import os
import platform
import subprocess
import sys
import time
from collections.abc import Callable
from importlib import metadata
from pathlib import Path
from typing import TypeVar

from certify._core.errors import InternalError
from certify._core.installation import VERSION, build

_T = TypeVar("_T")
_RUNS = 5
_ENOUGH_SECONDS = 5

# A child starts with its parent's peak memory on record, so a small launcher stands between.
_LAUNCHER = """
import resource, subprocess, sys
code = subprocess.run(sys.argv[2:], timeout=float(sys.argv[1])).returncode
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(code)
"""


def best_time(job: Callable[[], _T]) -> tuple[float, _T]:
    """The least wall time of five runs (fewer, once they have taken five seconds), and a result."""
    times: list[float] = []
    while True:
        gc.collect()
        start = time.perf_counter()
        result = job()
        times.append(time.perf_counter() - start)
        if len(times) == _RUNS or sum(times) > _ENOUGH_SECONDS:
            return min(times), result
        del result


def python(*arguments: str) -> str:
    """Run a new interpreter that imports this same installation, and return what it prints."""
    root = Path(__file__).parents[2]
    done = subprocess.run([sys.executable, *arguments], cwd=root, capture_output=True, text=True)
    if "TimeoutExpired" in done.stderr:
        raise TimeoutError
    if done.returncode:
        raise InternalError(f"a benchmark's process failed: {done.stderr.strip()[-500:]}")
    return done.stdout


def peak_megabytes(*arguments: str, seconds: float = 3600) -> tuple[float, str]:
    """The peak resident memory of ``python *arguments``, and what it prints."""
    printed = python("-c", _LAUNCHER, str(seconds), sys.executable, *arguments)
    output, _, peak = printed.rstrip().rpartition("\n")
    return int(peak) * (1 if sys.platform == "darwin" else 1024) / 1e6, output


def environment() -> dict[str, str]:
    """The machine, and the versions of everything that is measured."""
    found = {
        "machine": f"{_processor()}, {os.cpu_count()} cores, {platform.system()}",
        "Python": platform.python_version(),
        "certify": f"{VERSION} ({build()} solvers)",
    }
    for name in ("scipy", "igraph", "networkx", "ortools", "planarity"):
        try:
            found[name] = metadata.version(name)
        except metadata.PackageNotFoundError:
            found[name] = "not installed"
    return found


def _processor() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    return next(names, platform.machine())
