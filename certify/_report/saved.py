"""The stored form of runs. Every later release must open format 1.

A shape is a type, a tuple of shapes to choose from, `None`, a list that holds its items' shape,
or a dict of required keys. The key `str` stands for every key.
"""

import json
from pathlib import Path
from typing import Any

from certify_checkers.errors import InputError, show
from certify_checkers.model import Json

FORMAT, SOLVER_FORMAT = 1, 2  # of a run on our own algorithms, and of one on any subject
SIGNATURE = "written by certify verify"  # near the top of every file, to tell ours from others
STAMP: Json = {"format": FORMAT, "about": SIGNATURE}

_NUMBER = (int, float)
FAILURE = {
    **dict.fromkeys(("problem", "kind", "message", "evidence"), str),
    **dict.fromkeys(("algorithm", "origin"), (str, None)),
    **dict.fromkeys(("certificate", "forgery"), (dict, None)),
    "case": ({"instance": dict}, None),
}
RUN = {
    "settings": {
        **dict.fromkeys(("seed", "cases", "zoo_seeds"), int),
        "problems": [str],
        "time_limit": _NUMBER,
        "files": [{"name": str, "cases": int, "graphs": int, "digest": str}],
    },
    **dict.fromkeys(("code", "build", "machine"), str),
    "versions": {str: str},
    "trusted_base": [{"file": str, "lines": int, "code": int}],
    "shards": {"planned": int, "finished": int},
    "topohub": {"has": int, "tried": int},
    "problems": {
        str: {
            "theorem": str,
            "small_scope": str,
            "algorithms": {str: {"source": str, "bound": str}},
            "counts": {str: {str: (int, {str: int})}},
        }
    },
    "witnesses": [{"theorem": str, "certificate": dict}],
    "zoo": [{"name": str, "problem": str, "flaw": str, "seed": int, "cases": (int, None)}],
    "measured": {
        "started": str,
        "seconds": _NUMBER,
        "restarts": int,
        "timings": [
            {"problem": str, "algorithm": str, "edges": int, "solve": _NUMBER, "check": _NUMBER}
        ],
    },
}
SOLVER_PLAN = {
    "settings": {"seed": int, "strict": bool, "files": [{"name": str}]},
    **{key: RUN[key] for key in ("code", "machine", "versions", "shards", "measured")},
    "subjects": [
        {
            **dict.fromkeys(("name", "label", "problem", "instances", "convention"), str),
            **{key: [str] for key in ("claims", "replay", "repeat")},
            "is_whole": bool,
            "tries": {str: str},
        }
    ],
}
_COUNTEREXAMPLE = {
    **dict.fromkeys(("trait", "kind", "sort", "what", "size", "detail", "call", "returned"), str),
    **dict.fromkeys(("output", "origin"), str),
    **dict.fromkeys(("vertices", "edges", "case"), int),
    **dict.fromkeys(("certificate", "correct"), (dict, None)),
    "instance": dict,
    "proof": [str],
    "test": ({"name": str, "text": str}, None),
    "recurs": bool,
    "threshold": (int, None),
}
_EXAMINED = {
    **dict.fromkeys(("subject", "hidden"), int),
    **dict.fromkeys(("trait", "remark"), str),
    "is_final": bool,
    "outcomes": {str: int},
    "counterexamples": [_COUNTEREXAMPLE],
    "timings": [{"family": str, "axis": str, "points": [[_NUMBER]], "gave_up": (int, None)}],
}
_SOLVER_REPORT = {"runs": [{**SOLVER_PLAN, "examined": [_EXAMINED], "failures": [FAILURE]}]}
_REPORT = {"failures": [{**FAILURE, "run": int}], "runs": [RUN]}


def runs(folder: Path) -> list[Json]:
    """The runs in a folder's ``report.json``, each with its own `failures`."""
    file = folder / "report.json"
    if not file.is_file():
        cause = "it has no report.json" if folder.is_dir() else "there is no such folder"
        raise InputError(f"{folder} holds no saved run: {cause}")
    report = read(file, _REPORT)
    found = [run | {"failures": run.get("failures", [])} for run in report["runs"]]
    if not found:
        raise InputError(f"{file} holds no run")
    for failure in report.get("failures", ()):
        if not 0 <= failure["run"] < len(found):
            raise InputError(f"{file} is damaged: a failure names run {failure['run']}")
        found[failure["run"]]["failures"].append({key: failure[key] for key in FAILURE})
    return found


def read(file: Path, shape: Json) -> Json:
    """A stored file, which must have this shape unless it is the report on a subject."""
    try:
        data = json.loads(file.read_bytes(), parse_constant=_refuse)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{file} is not JSON: {error}") from None
    if not isinstance(data, dict) or data.get("about") != SIGNATURE:
        raise InputError(f"{file} was not written by certify verify")
    known, shape = (SOLVER_FORMAT, _SOLVER_REPORT) if "solvers" in data else (FORMAT, shape)
    if type(data.get("format")) is not int or data["format"] != known:
        raise InputError(f"{file} has format {show(data.get('format'))}; we read format {known}")
    if (place := _misfit(data, shape)) is not None:
        raise InputError(f"{file} is damaged: {place.lstrip('.')} is missing or malformed")
    return data


def _refuse(constant: str) -> None:
    raise ValueError(f"{constant} is not a number")


def _misfit(value: Any, shape: Any) -> str | None:
    """The first place in `value` that does not have its shape. It recurses on the shape alone."""
    if isinstance(shape, tuple):
        return None if any(_misfit(value, choice) is None for choice in shape) else ""
    if isinstance(shape, list) and isinstance(value, list):
        parts = [(f"[{i}]", item, shape[0]) for i, item in enumerate(value)]
    elif isinstance(shape, dict) and isinstance(value, dict):
        keys = dict.fromkeys(value, shape[str]) if str in shape else shape
        parts = [(f".{key}", value.get(key, ...), inner) for key, inner in keys.items()]
    else:
        return None if type(value) is (type(None) if shape is None else shape) else ""
    for step, item, inner in parts:
        if (place := _misfit(item, inner)) is not None:
            return step + place
    return None
