"""A solver under test, and the process that it runs in."""

import keyword
import re
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from certify._testing.calling import worker
from certify._testing.calling.dialect import Inexpressible
from certify._testing.calling.printed import PLACES, numbers_in
from certify._testing.faults import Fault, Kind
from certify._testing.process import Process
from certify_checkers import jsonfile
from certify_checkers.errors import InputError, show
from certify_checkers.model import Json

_LOADING_SECONDS = 60
_LONGEST_QUOTE = 200
_NOISE = re.compile(  # the lines of a crashed Python's last words that are not about the solver
    rf"^(Current thread 0x|Extension modules: |.*(<the call>|{re.escape(worker.__file__)})).*\n?",
    re.MULTILINE,
)
_NO_SCRIPT = re.compile("can't open file|No module named|Cannot find module|No such file")
_OUR_VARIABLES = re.compile(
    "[cgmnstuvwx]|low|size|result|found|before|instance|vertices|edges|pairs|arcs|steps|matrix|"
    "graph|adjacency|successors|neighbours|capacities|costs|supplies|lists|left|right|value|re|io|"
    "rows|tails|heads|terminals|directed|demands|sends|width|limit|amount|question|printed|nx|rx|np"
)


@dataclass(frozen=True)
class Python:
    """``MODULE:NAME`` or ``FILE.py:NAME``; modules are sought in the current folder first.

    With an empty name there is only the code of the call. With `held`, the name is just a name.
    """

    name: str
    held: Callable[..., object] | None = None
    folder: Path = field(default_factory=Path.cwd)

    @property
    def place(self) -> tuple[Path, str, str]:
        """The folder, the module, and the name in it, which may be ``Class.method``."""
        module, _, name = self.name.rpartition(":")
        if self.held is None and (module.endswith(".py") or "/" in module):
            file = Path(module.removesuffix(".py") + ".py")
            if not (self.folder / file).is_file():
                raise InputError(f"--solver {self.name}: there is no file {file}")
            return (self.folder / file).resolve().parent, file.stem, name
        return self.folder, module, name

    @property
    def alias(self) -> str:
        """What our lines of code call it."""
        name = self.name.rpartition(":")[2].partition(".")[0]
        is_free = name.isidentifier() and not keyword.iskeyword(name)
        return name if is_free and not _OUR_VARIABLES.fullmatch(name) else "solver"

    @property
    def callee(self) -> str:
        """The alias, and what follows it in the name."""
        return self.alias + "".join(self.name.rpartition(":")[2].partition(".")[1:])


@dataclass(frozen=True)
class Program:
    """A shell command."""

    name: str

    def __post_init__(self) -> None:
        if not self.name.strip():
            raise InputError("--command is empty")


def python_subject(solver: Callable[..., object]) -> Python:
    """Any callable. It will run in a fork of this process."""
    name = getattr(solver, "__name__", "solver")
    return Python(f"{getattr(solver, '__module__', None) or '__main__'}:{name}", solver)


@dataclass
class Request:
    """One call, and what to read of its result."""

    setup: str = ""  # builds the arguments; for a program, its input
    call: str = ""  # sets `result`
    variables: Json = field(default_factory=dict)
    reads: Sequence[str] = ()  # expressions
    survey: Sequence[str] = ()  # expressions in `$`, to read of every place in the result
    places: Sequence[str] = ()  # to survey, in place of the result's members
    keys: Sequence[str] = ()  # of the answer, if the result may be one of our own replies
    watched: dict[str, str] = field(default_factory=dict)  # argument: expression for its state
    patience: float = 0  # seconds of processor time, for a trial


@dataclass
class Returned:
    """What came of a request."""

    shown: str = ""
    values: Json = field(default_factory=dict)  # of the expressions that could be read
    places: Sequence[str] = ()
    seconds: float = 0
    changed: str = ""
    is_lazy: bool = False
    is_excused: bool = False  # it raised an exception that was the right answer
    json: str | bytes | None = None
    not_json: str = ""


class Channel:
    """Starts its process when asked, and again after a fault that leaves it unusable."""

    def __init__(self, subject: Python | Program, time_limit: float) -> None:
        self.time_limit = time_limit
        self.slowest: float | None = None  # seconds, among the replies so far
        self._subject = subject
        self._process: Process | None = None

    def ask(self, request: Request) -> Returned:
        """Raises `Fault`, `Inexpressible`, or `InputError` if there is no such solver."""
        process = self._process = self._process or self._start()
        try:
            return self._converse(process, request)
        except Fault as fault:
            fault.output = _NOISE.sub("", process.output)
            if fault.kind is not Kind.EXCEPTION:
                self.close()
            raise

    def close(self) -> None:
        """End the process, and all that it started."""
        if self._process is not None:
            self._process.close()
            self._process = None

    def _start(self) -> Process:
        return Process(["/bin/sh", "-c", self._subject.name])

    def _converse(self, process: Process, request: Request) -> Returned:
        raise NotImplementedError

    def _timed(self, wait: Callable[[bytes, float], bytes], request: bytes) -> bytes:
        start = time.monotonic()
        reply = wait(request, self.time_limit)
        self._last = time.monotonic() - start
        self.slowest = max(self.slowest or 0, self._last)
        return reply

    def _must_have_started(self, process: Process) -> None:
        """Tell a program that could not start from one that failed."""
        complaint = process.output.strip()
        if process.code in (126, 127) or _NO_SCRIPT.search(complaint):
            reason = clipped(complaint.rpartition("\n")[2]) or process.ending
            self.close()
            raise InputError(f"--command {show(self._subject.name)} could not start: {reason}")


class Calls(Channel):
    """To a Python subject, in a worker."""

    _subject: Python

    def outline(self) -> Json:
        """What the worker says of the subject's parameters, methods and surroundings."""
        self._process = self._process or self._start()
        return self._outline

    def _start(self) -> Process:
        subject = self._subject
        folder, module, name = subject.place
        script = [sys.executable, "-BPu", worker.__file__]
        process = Process(script if subject.held is None else partial(worker.serve, subject.held))
        greeting = worker.packed((str(folder), module, name, subject.alias))
        try:
            found = worker.unpacked(process.exchange(greeting, _LOADING_SECONDS + self.time_limit))
        except Fault as fault:
            found = f"while it was being imported, {fault.detail}"
        if isinstance(found, str):
            process.close()
            raise InputError(f"--solver {subject.name}: {found}")
        self._outline: Json = found
        return process

    def _converse(self, process: Process, request: Request) -> Returned:
        built = worker.unpacked(process.exchange(worker.packed(vars(request)), _LOADING_SECONDS))
        if "unbuilt" in built:
            raise Inexpressible(f"its arguments could not be built: {built['unbuilt']}")
        called = worker.unpacked(self._timed(process.exchange, b""))
        if "raised" in called:
            raise Fault(Kind.EXCEPTION, called["raised"])
        if "overdue" in called:
            raise Fault(Kind.HANG, "it did not return")
        return Returned(**called, **worker.unpacked(process.exchange(b"", _LOADING_SECONDS)))


class Lines(Channel):
    """To a program that reads one instance a line and writes one reply a line."""

    def _converse(self, process: Process, request: Request) -> Returned:
        try:
            line = self._timed(process.exchange, request.setup.encode())
        except Fault as fault:
            if self.slowest is None and fault.kind is Kind.CRASH:
                self._must_have_started(process)
            if self.slowest is None and fault.kind is Kind.HANG:
                fault.detail += "; does it answer each line as it comes, and flush its output?"
            if process.replies and fault.kind is Kind.CRASH and process.code == 0:
                fault.detail += "; it must go on reading lines until its input ends"
            raise
        result = parsed(line)
        # A second line would pass for the next reply. A new process is given time to write one.
        if surplus := self._surplus(process):
            second = _text(surplus.splitlines()[0])
            raise Fault(Kind.GARBLED_REPLY, "it wrote a second line after its reply", second)
        returned = _read(result, [*worker.places(result)], request)
        returned.shown, returned.json, returned.seconds = _text(line), line, self._last
        return returned

    def _surplus(self, process: Process) -> bytes:
        return process.surplus(0.02 if process.replies == 1 else 0)


class Once(Lines):
    """The same, but its input ends after one line, or a program that reads text would wait."""

    def ask(self, request: Request) -> Returned:
        with closing(self):
            return super().ask(request)

    def _start(self) -> Process:
        return Process(["/bin/sh", "-c", 'head -n 1 | /bin/sh -c "$0"', self._subject.name])

    def _surplus(self, process: Process) -> bytes:
        return b""


class Runs(Channel):
    """To a program that reads one instance, prints what it found, and ends."""

    def _converse(self, process: Process, request: Request) -> Returned:
        output = self._timed(process.finish, request.setup.encode())
        if process.code:
            self._must_have_started(process)
            raise Fault(Kind.CRASH, process.ending, _text(output))
        returned = _read(numbers_in(output.decode(errors="replace")), PLACES, request)
        returned.shown, returned.json, returned.seconds = _text(output), output, process.seconds
        self.close()
        return returned


def _read(result: object, places: Sequence[str], request: Request) -> Returned:
    surveyed = [how.replace("$", place) for place in places for how in request.survey]
    values = worker.read([*request.reads, *surveyed], {"result": result})
    return Returned(values=values, places=places)


def parsed(line: bytes) -> Any:
    """One JSON value, with its numbers exact."""
    try:
        (_, reply), *more = jsonfile.values(line, "reply")
    except InputError as error:
        reason = str(error).removeprefix("reply, line 1: ")
        if reason.startswith("not JSON"):
            reason = "the line is not JSON; anything but replies belongs on standard error"
        raise Fault(Kind.GARBLED_REPLY, reason, _text(line)) from None
    if more:
        raise Fault(Kind.GARBLED_REPLY, "the line holds several JSON values", _text(line))
    return reply


def clipped(text: str) -> str:
    """Text that is cut short if it is long."""
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}..."


def _text(data: bytes) -> str:
    return clipped(" / ".join(data[:1000].decode(errors="replace").strip().splitlines()))
