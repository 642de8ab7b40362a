"""A solver under test: a Python function or a program, each in a process of its own."""

import json
import re
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from certify._fuzz import worker
from certify._fuzz.faults import Fault, Kind
from certify._fuzz.judge import clipped
from certify._fuzz.process import Process
from certify_checkers import jsonfile
from certify_checkers.errors import InputError, show
from certify_checkers.model import Json

_LOADING_SECONDS = 60
_OUR_FOLDER = Path(__file__).parents[2]
_NOISE = re.compile(  # the lines of a crashed Python's last words that are not about the solver
    rf"^(Current thread 0x|Extension modules: |.*{re.escape(worker.__file__)}).*\n?", re.MULTILINE
)
_NO_SCRIPT = re.compile("can't open file|No module named|Cannot find module|No such file")


class Isolated:
    """Starts its process when asked, and again after a fault that leaves it unusable."""

    def __init__(self, arguments: Sequence[str], time_limit: float) -> None:
        self._arguments = arguments
        self._process: Process | None = None
        self.time_limit = time_limit
        self.slowest: float | None = None  # seconds, among the replies so far

    def ask(self, instance: Json) -> object:
        """The reply as parsed JSON. Raises `Fault`, or `InputError` if there is no such solver."""
        if self._process is None:
            self._process = Process(self._arguments)
            self._greet(self._process)
        start = time.monotonic()
        try:
            reply = self._converse(self._process, json.dumps(instance).encode() + b"\n")
        except Fault as fault:
            fault.output = _NOISE.sub("", self._process.output)
            if fault.kind is not Kind.EXCEPTION:
                self.close()
            raise
        self.slowest = max(self.slowest or 0, time.monotonic() - start)
        return reply

    def close(self) -> None:
        """End the process, and all that it started."""
        if self._process is not None:
            self._process.close()
            self._process = None

    def _greet(self, process: Process) -> None:
        """Wait until a new process is ready."""

    def _converse(self, process: Process, request: bytes) -> object:
        raise NotImplementedError


class Function(Isolated):
    """``MODULE:FUNCTION``, or ``FILE.py:FUNCTION``. Modules are sought in the current folder."""

    def __init__(self, name: str, time_limit: float, is_ours: bool = False) -> None:
        module, _, function = name.rpartition(":")
        folder = _OUR_FOLDER if is_ours else Path.cwd()
        if module.endswith(".py") or "/" in module:
            file = Path(module.removesuffix(".py") + ".py")
            if not file.is_file():
                raise InputError(f"--solver {name}: there is no file {file}")
            folder, module = file.resolve().parent, file.stem
        script = [sys.executable, "-BPu", worker.__file__]
        super().__init__([*script, str(folder), module, function], time_limit)
        self._name = name

    def _greet(self, process: Process) -> None:
        try:
            complaint = json.loads(process.exchange(b"", _LOADING_SECONDS + self.time_limit))
        except Fault as fault:
            complaint = f"while it was being imported, {fault.detail}"
        if complaint is not None:
            self.close()
            raise InputError(f"--solver {self._name}: {complaint}")

    def _converse(self, process: Process, request: bytes) -> object:
        envelope = _parsed(process.exchange(request, self.time_limit))
        if "raised" in envelope:
            raise Fault(Kind.EXCEPTION, envelope["raised"])
        if "not_json" in envelope:
            raise Fault(Kind.GARBLED_REPLY, envelope["not_json"])
        return envelope["reply"]


class Command(Isolated):
    """A shell command that reads one instance a line and writes one reply a line."""

    def __init__(self, command: str, time_limit: float) -> None:
        if not command.strip():
            raise InputError("--command is empty")
        super().__init__(["/bin/sh", "-c", command], time_limit)
        self._command = command

    def _converse(self, process: Process, request: bytes) -> object:
        try:
            reply = _parsed(process.exchange(request, self.time_limit))
        except Fault as fault:
            self._diagnose(process, fault)
            raise
        # A second line would pass for the next reply. A new process is given time to write one.
        if surplus := process.surplus(0.02 if process.replies == 1 else 0):
            raise Fault(
                Kind.GARBLED_REPLY,
                "it wrote a second line after its reply",
                _text(surplus.splitlines()[0]),
            )
        return reply

    def _diagnose(self, process: Process, fault: Fault) -> None:
        """Tell a program that could not start from one that failed, and name the usual slips."""
        if self.slowest is None and fault.kind is Kind.CRASH:
            complaint = process.output.strip()
            if process.code in (126, 127) or _NO_SCRIPT.search(complaint):
                self.close()
                reason = clipped(complaint.rpartition("\n")[2]) or fault.detail
                raise InputError(f"--command {show(self._command)} could not start: {reason}")
        if self.slowest is None and fault.kind is Kind.HANG:
            fault.detail += "; does it answer each line as it comes, and flush its output?"
        if process.replies and fault.kind is Kind.CRASH and process.code == 0:
            fault.detail += "; it must go on reading lines until its input ends"


def ask_here(function: Callable[[Json], object], instance: Json) -> object:
    """A function's reply as `Function` would give it, but from this process."""
    reply = function(json.loads(json.dumps(instance)))
    try:
        return _parsed(worker.as_json(reply).encode())
    except (TypeError, ValueError) as error:
        raise Fault(Kind.GARBLED_REPLY, str(error)) from None


def _parsed(line: bytes) -> Any:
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


def _text(data: bytes) -> str:
    return clipped(data[:1000].decode(errors="replace").strip())
