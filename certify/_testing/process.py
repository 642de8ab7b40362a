"""A child process that answers a line with a line, and may do anything else instead.

Everything that may crash or hang runs in one of these: a user's function or program, and the
workers of a run.
"""

import gc
import os
import select
import selectors
import signal
import subprocess
import sys
import time
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import IO, NoReturn, cast

from certify._testing.faults import Fault, Kind

_LONGEST_LINE = 2**28  # bytes
_OUTPUT_KEPT = 2000  # bytes
_POLL = 0.05  # seconds; a grandchild can hold the pipes open after the child has died


class Process:
    """The child and its descendants form a group, which dies with `close` or with us.

    The child is a command, or a fork that calls a function. Of our files it gets only `shared`.
    """

    def __init__(self, work: Sequence[str] | Callable[[], object], shared: int = 2) -> None:
        pipe = subprocess.PIPE
        # The group's leader waits on a pipe from us, which closes even if we are killed.
        self._leader = subprocess.Popen(
            ["/bin/sh", "-c", "read _; kill -s KILL 0"], stdin=pipe, process_group=0
        )
        self._child = subprocess.Popen(
            ["/bin/sh"] if callable(work) else work,
            stdin=pipe,
            stdout=pipe,
            stderr=pipe,
            bufsize=0,
            pass_fds=[shared] if shared > 2 else [],
            preexec_fn=partial(_instead_of_exec, work, shared) if callable(work) else None,
            process_group=self._leader.pid,
            env={"PYTHONHASHSEED": "0", **os.environ},
        )
        streams = self._child.stdin, self._child.stdout, self._child.stderr
        self._in, self._out, self._err = cast(tuple[IO[bytes], ...], streams)
        self._selector = selectors.DefaultSelector()
        for stream in (self._out, self._err):
            self._selector.register(stream, selectors.EVENT_READ)
        os.set_blocking(self._in.fileno(), False)
        self._unsent, self._printed = memoryview(b""), b""
        self._received = bytearray()
        self.replies = 0
        self.seconds = 0.0  # of processor time, once it has been through `finish`

    @property
    def code(self) -> int | None:
        """The exit code, if the child has ended."""
        return self._child.poll()

    @property
    def output(self) -> str:
        """The end of what it has written to standard error since the last request."""
        return self._printed.decode(errors="replace")

    @property
    def ending(self) -> str:
        """How the child ended, in words."""
        code = self._child.returncode
        number = -code if code < 0 else code - 128  # a shell reports a signal as 128 more
        with suppress(ValueError):
            return f"it was killed by {signal.Signals(number).name}"
        return f"it exited with code {code}"

    def send(self, request: bytes) -> None:
        """Have a request written, as fast as the child takes it."""
        if request:
            self._printed = b""
            self._unsent = memoryview(bytes(self._unsent) + request)
            if self._in not in self._selector.get_map():
                self._selector.register(self._in, selectors.EVENT_WRITE)

    def line(self, seconds: float = 0) -> bytes | None:
        """The next line that is not blank, if one more step completes it. May raise `Fault`."""
        if b"\n" not in self._received:
            has_ended = self.code is not None
            if not self._transfer(0 if has_ended else seconds) and has_ended:
                if not self._received:
                    raise Fault(Kind.CRASH, self.ending)
            elif b"\n" not in self._received:
                return None
        line, _, rest = self._received.partition(b"\n")
        self._received = rest.lstrip()
        self.replies += 1
        return bytes(line)

    def exchange(self, request: bytes, seconds: float) -> bytes:
        """Send a request and return the next line that is not blank, or raise `Fault`."""
        self.send(request)
        for _ in _steps(seconds):
            if (line := self.line(_POLL if self._selector.get_map() else 0.001)) is not None:
                return line
        raise Fault(Kind.HANG, f"there was no reply within {seconds:g} s")

    def finish(self, request: bytes, seconds: float) -> bytes:
        """Send all of its input, and return all of its output once it has ended, however."""
        import resource

        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        self.send(request)
        for _ in _steps(seconds):
            if not self._unsent:
                self._in.close()
            has_ended = self.code is not None
            wait = 0 if has_ended else _POLL if self._selector.get_map() else 0.0002
            if not self._transfer(wait) and has_ended:
                after = resource.getrusage(resource.RUSAGE_CHILDREN)
                self.seconds = sum(after[:2]) - sum(before[:2])
                return bytes(self._received)
        raise Fault(Kind.HANG, f"it had not ended after {seconds:g} s")

    def surplus(self, seconds: float = 0) -> bytes:
        """What it has written unasked, waiting so long for more."""
        self._transfer(seconds)
        return bytes(self._received)

    def close(self) -> None:
        """Kill the group."""
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self._leader.pid, signal.SIGKILL)
        self._selector.close()
        for process in (self._child, self._leader):
            with process:  # which closes its pipes and waits for it
                process.kill()

    def _transfer(self, seconds: float) -> bool:
        """Move what is ready through the pipes, and say whether anything was."""
        if not self._selector.get_map():
            time.sleep(seconds)
            return False
        ready = self._selector.select(seconds)
        for key, _ in ready:
            if key.fileobj is self._in:
                try:
                    self._unsent = self._unsent[os.write(key.fd, self._unsent) :]
                except BrokenPipeError:
                    self._unsent = memoryview(b"")
                is_done = not self._unsent
            else:
                data = os.read(key.fd, 2**20)
                is_done = not data
                if key.fileobj is self._err:
                    self._printed = (self._printed + data)[-_OUTPUT_KEPT:]
                else:
                    self._received += data if self._received else data.lstrip()
            if is_done:
                self._selector.unregister(key.fileobj)
        if len(self._received) > _LONGEST_LINE:
            raise Fault(Kind.GARBLED_REPLY, f"its output went on past {_LONGEST_LINE:,} bytes")
        return bool(ready)


def wait_for_any(processes: Sequence[Process]) -> None:
    """Wait a moment, or until one of them has something to transfer."""
    select.select([process._selector for process in processes], [], [], _POLL)


def _steps(seconds: float) -> Iterator[None]:
    """Go on for so long. A step counts for little more than its wait, so Ctrl-Z stops the clock."""
    while seconds > 0:
        start = time.monotonic()
        yield
        seconds -= min(time.monotonic() - start, 2 * _POLL)
    yield


def _instead_of_exec(work: Callable[[], object], shared: int) -> NoReturn:
    """`Popen` has forked and laid the pipes. It returns once its own is closed, as by an exec."""
    try:
        gc.freeze()  # or a file of the parent's, when collected, would close one of ours
        gc.enable()
        os.closerange(3, shared)
        os.closerange(shared + 1, os.sysconf("SC_OPEN_MAX"))
        sys.stdout = sys.stderr = open(2, "w", buffering=1, closefd=False)  # noqa: SIM115
        work()
        os._exit(0)
    except BaseException:
        traceback.print_exc()
    finally:
        os._exit(1)
