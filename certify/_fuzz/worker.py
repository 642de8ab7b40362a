"""Serve a Python function over pipes: ``python worker.py FOLDER MODULE FUNCTION``.

The first line out says whether the function loaded. After it, each instance gets one line:
``{"reply": ...}``, ``{"raised": "..."}`` or ``{"not_json": "..."}``. This file imports nothing of
certify, so that the user's module may have any name, `solvers` and `checkers` included.
"""

import faulthandler
import json
import os
import random
import sys
import traceback
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from importlib import import_module
from typing import Any

_ANSWER_KEYS = {"answer", "value", "length", "feasible", "at_least", "at_most"}
_OTHER_KEYS = {"witness", "instance", "format", "error"}


def as_json(reply: object) -> str:
    """A reply as JSON. It may hold fractions, NumPy's numbers, sets, or be a `certify.Result`."""

    def plain(value: Any) -> object:
        if isinstance(value, (Fraction, Decimal)):
            number = Fraction(value)
            return number.numerator if number.denominator == 1 else str(number)
        if isinstance(value, (set, frozenset, range)):
            return sorted(value)
        if hasattr(value, "tolist"):
            return value.tolist()
        if hasattr(value, "certificate"):
            return value.certificate
        raise TypeError(f"JSON has no form for a value of type {type(value).__name__}")

    return json.dumps(_essential(reply), default=plain)


def _essential(reply: object) -> object:
    """A reply less the keys that are not judged, which may hold anything.

    A whole float becomes an integer, as Python prints 2.0**63 with digits that it does not have.
    """
    if isinstance(reply, dict) and reply.keys() & _ANSWER_KEYS:
        answer = {key: _essential(x) for key, x in reply.items() if key in _ANSWER_KEYS}
        return answer | {key: x for key, x in reply.items() if key in _OTHER_KEYS}
    return int(reply) if isinstance(reply, float) and reply.is_integer() else reply


def described(error: BaseException) -> str:
    """An exception, the line that raised it, and the last line of the caller's own file."""
    text = type(error).__name__ + (f": {str(error)[:500]}" if str(error) else "")
    frames = traceback.extract_tb(error.__traceback__)[1:]
    frames = [f for f in frames if "importlib" not in f.filename and f.filename != __file__]
    if not frames:
        return text
    own = [f for f in frames if f.filename == frames[0].filename][-1]
    places = [own] if own is frames[-1] else [frames[-1], own]
    where = (f"{os.path.basename(f.filename)}, line {f.lineno}, in {f.name}" for f in places)
    return f"{text} ({'; by way of '.join(where)})"


def _load(folder: str, module_name: str, name: str) -> Any:
    sys.path.insert(0, folder)
    try:
        found = module = import_module(module_name)
    except BaseException as error:
        missing = error.name if isinstance(error, ModuleNotFoundError) else None
        if f"{module_name}.".startswith(f"{missing}."):
            return f"there is no module {module_name!r} in {folder} or on Python's path"
        return f"importing {module_name} raised {described(error)}"
    for part in name.split("."):
        found = getattr(found, part, None)  # type: ignore[assignment]
    place = getattr(module, "__file__", None) or f"the module {module_name}"
    return found if callable(found) else f"{place} has no function {name!r}"


def _answer(function: Callable[[Any], object], line: str) -> str:
    try:
        reply = function(json.loads(line))
    except BaseException as error:
        return json.dumps({"raised": described(error)})
    try:
        return f'{{"reply": {as_json(reply)}}}'
    except Exception as error:
        return json.dumps({"not_json": str(error)})


def _serve(folder: str, module_name: str, name: str) -> None:
    """The pipes move aside first, so that the function may print and read as it likes."""
    with open(os.dup(0)) as requests, open(os.dup(1), "w") as replies:
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        faulthandler.enable()
        random.seed(0)
        del sys.argv[1:]
        function = _load(folder, module_name, name)
        print(json.dumps(None if callable(function) else function), file=replies, flush=True)
        for line in requests:
            print(_answer(function, line), file=replies, flush=True)


if __name__ == "__main__":
    _serve(*sys.argv[1:])
