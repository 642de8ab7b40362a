"""A child process that answers a line with a line, and may do anything else instead."""

import os
import selectors
import signal
import subprocess
import time
from collections.abc import Sequence
from contextlib import suppress
from typing import IO, cast

from certify._fuzz.faults import Fault, Kind

_LONGEST_LINE = 2**26  # bytes
_OUTPUT_KEPT = 2000  # bytes
_POLL = 0.05  # seconds; a grandchild can hold the pipes open after the child has died


class Process:
    """The child and its descendants form a group, which dies with `close` or with us."""

    def __init__(self, arguments: Sequence[str]) -> None:
        pipe = subprocess.PIPE
        # The group's leader waits on a pipe from us, which closes even if we are killed.
        self._leader = subprocess.Popen(
            ["/bin/sh", "-c", "read _; kill -s KILL 0"], stdin=pipe, process_group=0
        )
        self._child = subprocess.Popen(
            arguments,
            stdin=pipe,
            stdout=pipe,
            stderr=pipe,
            bufsize=0,
            process_group=self._leader.pid,
            env={"PYTHONHASHSEED": "0", **os.environ},
        )
        streams = self._child.stdin, self._child.stdout, self._child.stderr
        self._in, self._out, self._err = cast(tuple[IO[bytes], ...], streams)
        self._selector = selectors.DefaultSelector()
        for stream in (self._out, self._err):
            self._selector.register(stream, selectors.EVENT_READ)
        os.set_blocking(self._in.fileno(), False)
        self._unsent = self._printed = b""
        self._received = bytearray()
        self.replies = 0

    @property
    def code(self) -> int | None:
        """The exit code, if the child has ended."""
        return self._child.poll()

    @property
    def output(self) -> str:
        """The end of what it has written to standard error since the last request."""
        return self._printed.decode(errors="replace")

    def exchange(self, request: bytes, seconds: float) -> bytes:
        """Send a request and return the next line that is not blank, or raise `Fault`."""
        deadline, self._printed = time.monotonic() + seconds, b""
        if request:
            self._unsent += request
            if self._in not in self._selector.get_map():
                self._selector.register(self._in, selectors.EVENT_WRITE)
        while b"\n" not in self._received:
            has_ended = self.code is not None
            if not self._transfer(0 if has_ended else _POLL) and has_ended:
                if not self._received:
                    raise Fault(Kind.CRASH, self._ending())
                self._received += b"\n"
            elif len(self._received) > _LONGEST_LINE:
                raise Fault(Kind.GARBLED_REPLY, f"its line went on past {_LONGEST_LINE:,} bytes")
            elif time.monotonic() > deadline and b"\n" not in self._received:
                raise Fault(Kind.HANG, f"there was no reply within {seconds:g} s")
        line, _, rest = self._received.partition(b"\n")
        self._received = rest.lstrip()
        self.replies += 1
        return bytes(line)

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
        ready = self._selector.select(seconds)
        for key, _ in ready:
            if key.fileobj is self._in:
                try:
                    self._unsent = self._unsent[os.write(key.fd, self._unsent) :]
                except BrokenPipeError:
                    self._unsent = b""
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
        return bool(ready)

    def _ending(self) -> str:
        code = self._child.returncode
        number = -code if code < 0 else code - 128  # a shell reports a signal as 128 more
        with suppress(ValueError):
            return f"it was killed by {signal.Signals(number).name}"
        return f"it exited with code {code}"
