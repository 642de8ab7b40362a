"""Local worker processes, any of which may die at any moment.

A death may be a solver's doing or somebody else's. So the first in a shard is forgiven, and the
shard runs again. From the second on, the call that was under way is blamed: see `steps`.
"""

import json
import mmap
import os
import pickle
import sys
from base64 import b64decode, b64encode
from collections.abc import Generator, Iterable
from contextlib import ExitStack, closing
from functools import partial
from tempfile import TemporaryFile

from certify._testing.faults import Fault
from certify._testing.process import Process, wait_for_any
from certify._testing.runs import steps, work
from certify._testing.runs.plan import Shard
from certify_checkers.model import Json

Numbered = tuple[int, Shard]
Results = Generator[tuple[int, Json] | None, None, None]  # None only shows that time passes


def cores() -> int:
    """How many this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run(shards: Iterable[Numbered], size: int) -> Results:
    """Each shard's findings as it ends. Closing the iterator ends the processes."""
    if sys.platform == "win32":
        yield from run_here(shards)
        return
    with ExitStack() as stack:
        idle: list[Worker] = []
        busy: dict[Worker, int] = {}
        pending = iter(shards)
        while True:
            while len(busy) < size and (numbered := next(pending, None)):
                work.load_libraries(numbered[1])  # once, for every fork
                is_forked = sys.platform == "linux"
                worker = idle.pop() if idle else stack.enter_context(closing(Worker(is_forked)))
                busy[worker] = numbered[0]
                worker.begin(numbered[1])
            if not busy:
                return
            yield wait_for_any([worker.process for worker in busy])  # type: ignore[func-returns-value]
            for worker in list(busy):
                if (findings := worker.collect()) is not None:
                    idle.append(worker)
                    yield busy.pop(worker), findings


def run_here(shards: Iterable[Numbered]) -> Results:
    """The same in this process, with no guard around our own code."""
    for number, shard in shards:
        yield number, work.run(shard, steps.Steps(bytearray(steps.NOTE_BYTES), {}))


class Worker:
    """A process that runs one shard at a time, and is replaced when it dies."""

    _shard: Shard

    def __init__(self, is_forked: bool) -> None:
        self._note = TemporaryFile(buffering=0)  # noqa: SIM115
        shared = self._note.fileno()
        command = [sys.executable, "-P", "-m", __name__, str(shared)]
        self._start = partial(Process, partial(_serve, shared) if is_forked else command, shared)
        self._fatal: dict[str, int] = {}
        self._restarts = 0
        self._renew()

    def begin(self, shard: Shard) -> None:
        """Start on a shard."""
        self._shard, self._fatal, self._restarts = shard, {}, 0
        self._send()

    def collect(self, seconds: float = 0) -> Json | None:
        """The shard's findings, if they come within so long."""
        try:
            line = self.process.line(seconds)
        except Fault:
            code, note = self.process.code or 0, os.pread(self._note.fileno(), steps.NOTE_BYTES, 0)
            self.process.close()
            self._renew()
            self._restarts += 1
            if self._restarts > 1 or steps.ran_out_of_time(code):
                if not (call := note.partition(b"\0")[0].decode()):
                    found = work.broken(self._shard, str(steps.death(code, 0)))
                    return found | {"restarts": self._restarts}
                self._fatal[call] = code
            self._send()
            return None
        return None if line is None else json.loads(line) | {"restarts": self._restarts}

    def close(self) -> None:
        """End the process."""
        self.process.close()
        self._note.close()

    def _renew(self) -> None:
        os.pwrite(self._note.fileno(), bytes(steps.NOTE_BYTES), 0)
        self.process = self._start()

    def _send(self) -> None:
        self.process.send(b64encode(pickle.dumps((self._shard, self._fatal))) + b"\n")


def _serve(shared: int) -> None:
    """The pipes move aside first, so that whatever is printed does no harm."""
    steps.prepare_worker()
    note = mmap.mmap(shared, steps.NOTE_BYTES)
    with open(os.dup(0), "rb") as requests, open(os.dup(1), "w") as replies:
        os.dup2(2, 1)
        for line in requests:
            shard, fatal = pickle.loads(b64decode(line))
            work.load_libraries(shard)
            print(json.dumps(work.run(shard, steps.Steps(note, fatal))), file=replies, flush=True)


if __name__ == "__main__":
    _serve(int(sys.argv[1]))
