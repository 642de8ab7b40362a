"""Run ``certify-proved``, the second checker, which is proved sound in Coq and is optional."""

import json
import re
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

PROGRAM = "certify-proved"
ABSENT = f"{PROGRAM} is neither built nor on the PATH; `make proof` in a checkout builds it"
_BUILT = Path(__file__).parents[2] / "checkers" / "proof" / PROGRAM


def find() -> str | None:
    """The program that was built in this checkout, or else the one on the PATH."""
    return shutil.which(str(_BUILT)) or shutil.which(PROGRAM)


def objections(program: str, certificates: Sequence[object]) -> list[str | None]:
    """For each certificate, None if its answer is proved, and otherwise the reason why not."""
    lines = [json.dumps(one, separators=(",", ":")).encode() + b"\n" for one in certificates]
    found: list[str | None] = []
    while len(found) < len(lines):  # the program stops at text that it cannot read
        rest = b"".join(lines[len(found) :])
        run = subprocess.run([program, "-"], input=rest, capture_output=True, check=False)
        verdicts = run.stdout.decode(errors="replace").splitlines()
        found += map(_objection, verdicts or [f"{PROGRAM} ended with status {run.returncode}"])
    return found


def _objection(verdict: str) -> str | None:
    if verdict.startswith("proved"):
        return None
    return re.sub(r"^not proved: | \(line \d+\)$", "", verdict)
