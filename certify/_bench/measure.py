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
from typing import TypeVar, cast

from certify._core.errors import InternalError
from certify._core.installation import VERSION, build

_T = TypeVar("_T")
_RUNS = 15
_ENOUGH_SECONDS = 3

# A child starts with its parent's peak memory on record, so a small launcher stands between.
_LAUNCHER = """
import resource, subprocess, sys
code = subprocess.run(sys.argv[2:], timeout=float(sys.argv[1])).returncode
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(code)
"""


def best_time(
    job: Callable[[], _T], clock: Callable[[], float] = time.process_time
) -> tuple[float, _T]:
    """The least time of 15 runs (fewer, once they have taken three seconds), and its result."""
    spent, best = 0.0, None
    for _ in range(_RUNS):
        gc.collect()
        start = clock()
        result = job()
        seconds = clock() - start
        if best is None or seconds < best[0]:
            best = seconds, result
        del result
        spent += seconds
        if spent > _ENOUGH_SECONDS:
            break
    return cast("tuple[float, _T]", best)


def python(*arguments: str) -> str:
    """Run a new interpreter that imports this same installation, and return what it prints."""
    done = subprocess.run([sys.executable, "-P", *arguments], capture_output=True, text=True)
    if "TimeoutExpired" in done.stderr:
        raise TimeoutError
    if done.returncode:
        raise InternalError(f"a benchmark's process failed: {done.stderr.strip()[-500:]}")
    return done.stdout


def peak_megabytes(*arguments: str, seconds: float = 3600) -> tuple[float, str]:
    """The peak resident memory of ``python *arguments``, and what it prints."""
    printed = python("-c", _LAUNCHER, str(seconds), sys.executable, "-P", *arguments)
    output, _, peak = printed.rstrip().rpartition("\n")
    return int(peak) * (1 if sys.platform == "darwin" else 1024) / 1e6, output


def environment() -> dict[str, str]:
    """The machine, and the versions of everything that is measured."""
    found = {
        "machine": f"{_processor()}, {os.cpu_count()} cores, {platform.system()}",
        "Python": platform.python_version(),
        "certify": f"{VERSION} ({build()} solvers)",
    }
    for name in ("scipy", "igraph", "networkx", "ortools", "PyMaxflow", "pandas", "planarity"):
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
