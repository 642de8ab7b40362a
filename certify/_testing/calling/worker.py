"""The process in which a Python subject runs: ``python worker.py``, or a fork that calls `serve`.

It runs the very lines of Python that a regression test would show. Requests and replies are
marshalled, one a line, so only plain data leaves it. This file imports nothing of certify, so that
it starts fast and the user's module may have any name.
"""

import faulthandler
import json
import marshal
import os
import random
import re
import reprlib
import signal
import sys
import time
import traceback
from base64 import b64decode, b64encode
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from decimal import Decimal
from fractions import Fraction
from functools import cache
from importlib import import_module
from inspect import getsource, signature
from numbers import Integral, Real
from types import CodeType, FrameType
from typing import Any

Data = dict[str, Any]

_OUR_LINES = "<the call>"
_OTHER_KEYS = {"witness", "instance", "format", "error"}
_LIBRARIES = ("networkx", "igraph", "rustworkx", "scipy", "numpy")
_FROM_1 = r"range\(1, ?[^)]*\+ ?1\)|(1|[Oo]ne)-(based|indexed)"  # signs of it in a source
_MOST_MEMBERS = 6  # of a tuple of parts
_SHORT = reprlib.Repr()
_SHORT.maxlist = _SHORT.maxtuple = _SHORT.maxset = _SHORT.maxdict = 12
_SHORT.maxother = _SHORT.maxstring = _SHORT.maxlong = 120


def packed(data: Any) -> bytes:
    """One line. Version 2 has no references, so no two lists in it are the same object."""
    return b64encode(marshal.dumps(data, 2)) + b"\n"


def unpacked(line: bytes) -> Any:
    """The inverse of `packed`."""
    return marshal.loads(b64decode(line))


def plain(x: Any, depth: int = 5) -> Any:
    """Built-in data. A whole number of any type becomes an integer, and any other a float."""
    if type(x) in (int, str, bool) or x is None:
        return x
    if isinstance(x, (Real, Decimal)):
        with suppress(ValueError, ArithmeticError):
            if isinstance(x, Integral) or x == int(x):  # type: ignore[arg-type]
                return int(x)  # type: ignore[arg-type]
        return float(x)
    if hasattr(x, "tolist"):
        return plain(x.tolist(), depth)
    if depth and isinstance(x, Mapping):
        return {plain(key, depth - 1): plain(value, depth - 1) for key, value in x.items()}
    if depth and isinstance(x, (list, tuple, set, frozenset)):
        members = [y if type(y) is int else plain(y, depth - 1) for y in x]
        if isinstance(x, (set, frozenset)):
            members.sort(key=shown if any(type(y) is not int for y in members) else None)
        return tuple(members) if isinstance(x, (tuple, frozenset)) else members
    return shown(x)


def shown(x: object) -> str:
    """The start of a `repr`, even of an object whose own fails."""
    try:
        return re.sub(r" at 0x[0-9a-f]+", "", _SHORT.repr(x))
    except Exception:
        return f"<{type(x).__name__}>"


def as_json(reply: object, keys: Collection[str]) -> str:
    """One of our own replies, less what is not judged. It may hold fractions, sets and so on."""

    def essential(x: object) -> object:
        if isinstance(x, dict) and x.keys() & {"answer", *keys}:
            answer = {key: essential(y) for key, y in x.items() if key in ("answer", *keys)}
            return answer | {key: y for key, y in x.items() if key in _OTHER_KEYS}
        # Python prints 2.0**63 with digits that it does not have.
        return int(x) if isinstance(x, float) and x.is_integer() else x

    def other(value: Any) -> object:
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

    return json.dumps(essential(reply), default=other)


def described(error: BaseException) -> str:
    """An exception, the line that raised it, and the last line of the caller's own file."""
    text = type(error).__name__ + (f": {str(error)[:500]}" if str(error) else "")
    frames = traceback.extract_tb(error.__traceback__)[1:]
    ours = (__file__, _OUR_LINES)
    frames = [f for f in frames if "importlib" not in f.filename and f.filename not in ours]
    if not frames:
        return text
    own = [f for f in frames if f.filename == frames[0].filename][-1]
    places = [own] if own is frames[-1] else [frames[-1], own]
    where = (f"{os.path.basename(f.filename)}, line {f.lineno}, in {f.name}" for f in places)
    return f"{text} ({'; by way of '.join(where)})"


@cache
def compiled(source: str, mode: str) -> CodeType:
    """Our own lines, for `exec` or `eval`."""
    return compile(source, _OUR_LINES, mode)


def read(expressions: Collection[str], names: Data) -> Data:
    """The value of each expression that has one."""
    values = {}
    for expression in expressions:
        with suppress(Exception):
            values[expression] = plain(eval(compiled(expression, "eval"), names))
    return values


def places(x: Any, path: str = "result", depth: int = 2) -> Iterator[str]:
    """Expressions for a result and for whatever in it may be a part."""
    yield path
    members: Data = {}
    if isinstance(x, (list, tuple)) and not hasattr(x, "_fields"):
        members = {f"[{i}]": y for i, y in enumerate(x)} if len(x) <= _MOST_MEMBERS else {}
    elif isinstance(x, Mapping):
        members = {f"[{key!r}]": y for key, y in x.items() if isinstance(key, str)}
        members = members if path == "result" or "side" in x else {}
    elif type(x).__module__ not in ("builtins", "numpy", "fractions") and path == "result":
        for name in (name for name in dir(x) if not name.startswith("_")):
            with suppress(Exception):
                if not callable(member := getattr(x, name)):
                    members[f".{name}"] = member
    for step, member in members.items() if depth else ():
        is_row = isinstance(x, list) and isinstance(member, (list, tuple))
        yield from places(member, path + step, 0 if is_row else depth - 1)


def _change(before: Any, after: Any, path: str) -> str:
    """The first difference, in words."""
    if before == after:
        return ""
    if type(before) is type(after) and isinstance(before, (list, tuple, dict)):
        old, new = (x if isinstance(x, dict) else dict(enumerate(x)) for x in (before, after))
        if old.keys() == new.keys():
            key = next(key for key in old if old[key] != new[key])
            return _change(old[key], new[key], f"{path}[{key!r}]")
    return f"{path} was {shown(before)}, and is {shown(after)} after the call"


class Overdue(BaseException):
    """A trial has had its time."""


@contextmanager
def _patience(seconds: float) -> Iterator[None]:
    """Interrupt a trial after so much processor time, unless it is importing or compiling."""

    def interrupt(_: int, frame: FrameType | None) -> None:
        files = (f.f_code.co_filename for f, _ in traceback.walk_stack(frame))
        if not any("importlib" in file or "numba" in file for file in files):
            raise Overdue

    timers = {signal.ITIMER_PROF: seconds, signal.ITIMER_REAL: 6 * seconds} if seconds else {}
    for timer, wait in timers.items():
        signal.signal(signal.SIGPROF if timer == signal.ITIMER_PROF else signal.SIGALRM, interrupt)
        signal.setitimer(timer, wait, wait)
    try:
        yield
    finally:
        for timer in timers:
            signal.setitimer(timer, 0)


def _answer(request: Data, names: Data) -> Iterator[Data]:
    """Three replies: once the arguments are built, once the call is over, once it has been read."""
    try:
        exec(compiled(request["setup"], "exec"), names)
    except Exception as error:
        yield {"unbuilt": described(error)}
        return
    before = read(request["watched"].values(), names)
    yield {}
    start = time.process_time()
    try:
        with _patience(request["patience"]):
            exec(compiled(request["call"], "exec"), names)
            if is_lazy := isinstance(names["result"], Iterator):
                names["result"] = list(names["result"])
    except BaseException as error:
        yield {"overdue": True} if isinstance(error, Overdue) else {"raised": described(error)}
        return
    yield {"seconds": time.process_time() - start, "is_lazy": is_lazy}
    result, after = names["result"], read(request["watched"].values(), names)
    changes = (_change(before.get(x), after.get(x), name) for name, x in request["watched"].items())
    reply: Data = {"shown": shown(result), "changed": next(filter(None, changes), "")}
    reply["places"] = request["places"] or ([*places(result)] if request["survey"] else [])
    surveyed = [how.replace("$", place) for place in reply["places"] for how in request["survey"]]
    reply["values"] = read([*request["reads"], *surveyed], names)
    if request["keys"]:
        try:
            reply["json"] = as_json(result, request["keys"])
        except Exception as error:
            reply["not_json"] = str(error)
    yield reply


def _load(folder: str, module_name: str, name: str) -> Any:
    """The object of that name, or else a complaint."""
    sys.path.insert(0, folder)
    try:
        module = import_module(module_name)
    except BaseException as error:
        missing = error.name if isinstance(error, ModuleNotFoundError) else None
        if f"{module_name}.".startswith(f"{missing}."):
            return f"there is no module {module_name!r} in {folder} or on Python's path"
        if isinstance(error, ImportError) and os.path.isfile(f"{folder}/__init__.py"):
            above, package = os.path.split(sys.path.pop(0))
            found = _load(above, f"{package}.{module_name}", name)
            if not isinstance(found, str):
                return found
        hint = "; a script that reads its input is tested with --command"
        return f"importing {module_name} raised {described(error)}" + hint * (
            type(error) is EOFError
        )
    found = module
    for step in name.split("."):
        found = getattr(found, step, None)
    place = getattr(module, "__file__", None) or f"the module {module_name}"
    return module if callable(found) else f"{place} has no function {name!r}"


def _parameters(function: Any, bound: bool = False) -> list[tuple[str, str, bool, bool]] | None:
    """Of each: name, annotation, whether it is required, and whether it must go by name."""
    try:
        found = list(signature(function).parameters.values())[bound:]
    except (TypeError, ValueError):
        return _documented(function)
    if found and found[0].kind is found[0].VAR_POSITIONAL:
        return None
    return [
        (p.name, str(p.annotation), p.default is p.empty, p.kind is p.KEYWORD_ONLY)
        for p in found
        if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
        if p.default is p.empty
        or "directed" in p.name.lower()
        or not isinstance(p.default, (str, bool))
    ]


def _documented(function: Any) -> list[tuple[str, str, bool, bool]] | None:
    """Compiled code may have its signature at the start of its docstring."""
    listed = re.match(r"\w+\((.*?)\)( ->|$)", function.__doc__ or "", re.MULTILINE)
    if listed is None or "*" in listed[1]:
        return None
    items = re.sub(r"\[[^,]*(,[^=:]*)?\]", "", listed[1]).split(",")
    found = [(re.split("[:=]", x)[0].strip(), "", "=" not in x, False) for x in items if x.strip()]
    return [parameter for parameter in found if parameter[0] != "self"]


def _outline(x: Any) -> Data:
    """The parameters of a function, or those of a class and its methods."""
    outline: Data = {"parameters": _parameters(x), "module": getattr(x, "__module__", None)}
    if isinstance(x, type):
        if outline["parameters"] is None:
            outline["parameters"] = _documented(x.__init__)  # type: ignore[misc]
        members = {k: m for base in x.__mro__[-2::-1] for k, m in vars(base).items()}
        outline["methods"] = {
            name: _parameters(getattr(x, name), not isinstance(m, (staticmethod, classmethod)))
            for name, m in members.items()
            if callable(getattr(x, name, None)) and not isinstance(m, type)
            if not name.startswith("_") or name == "__call__"
        }
    return outline


def _surroundings(subject: Any, names: Data) -> Data:
    """The subject's outline, the classes of its own package that it can see, and its libraries."""
    home = str(getattr(subject, "__module__", None))
    package = home.partition(".")[0]
    modules = [sys.modules[name] for name in (home, package) if name in sys.modules]
    seen = {name: x for module in modules for name, x in vars(module).items()}
    classes = {
        name: x
        for name, x in seen.items()
        if isinstance(x, type) and x is not subject and x.__name__ == name and name not in names
        if str(x.__module__).partition(".")[0] not in (*sys.stdlib_module_names, *_LIBRARIES)
    }
    names |= classes
    sources = (getattr(x, "__module__", None) or getattr(x, "__name__", "") for x in seen.values())
    used = {package, *(str(source).partition(".")[0] for source in sources)}
    text = ""
    with suppress(Exception):
        text = getsource(sys.modules[home])
    return _outline(subject) | {
        "is_from_1": bool(re.search(_FROM_1, text)),
        "classes": {name: _outline(x) for name, x in classes.items()},
        "libraries": [name for name in _LIBRARIES if name in used],
    }


def serve(subject: Callable[..., object] | None = None) -> None:
    """The pipes move aside first, so that the subject may print and read as it likes."""
    with open(os.dup(0), "rb") as requests, open(os.dup(1), "wb") as replies:

        def reply(data: object) -> None:
            replies.write(packed(data))
            replies.flush()

        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        faulthandler.enable(2)
        random.seed(0)
        del sys.argv[1:]
        folder, module_name, name, alias = unpacked(requests.readline())
        if subject is None and name:
            module = _load(folder, module_name, name)
            if isinstance(module, str):
                return reply(module)
            subject, module_name = getattr(module, name.partition(".")[0]), module.__name__
        names = {alias: subject}
        reply(_surroundings(subject, names) | {"imported": module_name})
        for line in requests:
            request = unpacked(line)
            for step in _answer(request, names | request["variables"]):
                reply(step)
    return None


if __name__ == "__main__":
    serve()
