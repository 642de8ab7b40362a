"""LEMON as a peer, through a small C++ program that is compiled on first use and then kept."""

import os
import subprocess
from functools import cache
from hashlib import sha256
from pathlib import Path

from certify._bench.races import Absent, Peer
from certify._core.errors import InternalError
from certify_checkers.model import Json

_SOURCE = Path(__file__).with_name("lemon.cpp")
_ADVICE = "LEMON is not installed: apt-get install liblemon-dev g++"


def lemon(algorithm: str) -> Peer:
    """One of the classes that ``lemon.cpp`` lists. Numbers must be whole, and ends single."""

    def measure(instance: Json) -> tuple[float, object]:
        program = _program()
        if program is None:
            raise Absent(_ADVICE)
        done = subprocess.run(
            [program, algorithm], input=_text(instance), capture_output=True, text=True
        )
        if done.returncode:
            raise InternalError(f"LEMON's {algorithm} failed: {done.stderr.strip()[-500:]}")
        value, seconds = done.stdout.split()
        return float(seconds), int(value)

    return Peer(f"LEMON {algorithm}", measure)


def _text(instance: Json) -> str:
    n, edges, k = instance["n"], instance["edges"], instance.get("k")
    m, supplies = len(edges), instance.get("supplies", [])
    ends = instance.get("source", 0), instance.get("target", 0)
    head = n, m, int(instance.get("directed", False)), *ends, -1 if k is None else k, len(supplies)
    lower = instance.get("lower_bounds") or [0] * m
    upper = instance.get("capacities") or ["inf" if supplies else 1] * m
    costs = instance.get("costs") or instance.get("lengths") or [1] * m
    rows = (
        f"{u} {v} {least} {-1 if most == 'inf' else most} {cost}"
        for (u, v), least, most, cost in zip(edges, lower, upper, costs, strict=True)
    )
    return "\n".join([" ".join(map(str, head)), *rows, *map(str, supplies), ""])


@cache
def _program() -> Path | None:
    folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "certify")
    program = folder / f"lemon-{sha256(_SOURCE.read_bytes()).hexdigest()[:12]}"
    if not program.exists():
        draft = program.with_suffix(f".{os.getpid()}")
        command = [
            os.environ.get("CXX", "c++"),
            "-O2",
            "-DNDEBUG",
            "-o",
            str(draft),
            str(_SOURCE),
            "-llemon",
        ]
        try:
            folder.mkdir(parents=True, exist_ok=True)
            subprocess.run(command, capture_output=True, check=True)
        except (OSError, subprocess.CalledProcessError):
            return None
        draft.replace(program)
    return program
