"""Local worker processes, any of which may die at any moment.

A death may be a solver's doing or somebody else's. So the first in a shard is forgiven, and the
shard runs again. From the second on, the call that was under way is blamed: see `steps`.
"""

import multiprocessing
import os
import sys
from collections.abc import Generator, Iterable
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from typing import Any

from certify._harness import steps, work
from certify._harness.findings import Findings
from certify._harness.plan import Shard
from certify_checkers.model import Json

Numbered = tuple[int, Shard]
Finished = tuple[int, Json]


def cores() -> int:
    """How many this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run(shards: Iterable[Numbered], size: int) -> Generator[Finished, None, None]:
    """Each shard's findings as it ends. Closing the iterator ends the processes."""
    method = "fork" if sys.platform == "linux" else "spawn"
    work.load_libraries()  # once, for every fork
    idle = [Worker(method) for _ in range(size)]
    everyone, pending = list(idle), iter(shards)
    busy: dict[Worker, int] = {}
    try:
        while True:
            while idle and (numbered := next(pending, None)):
                busy[idle[-1]] = numbered[0]
                idle.pop().begin(numbered[1])
            if not busy:
                return
            ready = wait([worker.pipe for worker in busy])
            for worker in [worker for worker in busy if worker.pipe in ready]:
                if (findings := worker.collect()) is not None:
                    idle.append(worker)
                    yield busy.pop(worker), findings
    finally:
        for worker in everyone:
            worker.stop()


class Worker:
    """A process that runs one shard at a time, and is replaced when it dies."""

    pipe: Connection
    _shard: Shard

    def __init__(self, method: str) -> None:
        self._context: Any = multiprocessing.get_context(method)
        self._note = self._context.RawArray("c", steps.NOTE_BYTES)
        self._process: Any = None
        self._fatal: dict[str, int] = {}
        self._restarts = 0

    def begin(self, shard: Shard) -> None:
        """Start on a shard."""
        self._shard, self._fatal, self._restarts = shard, {}, 0
        self._send()

    def collect(self) -> Json | None:
        """Wait for the shard's findings. None means that it has had to begin again."""
        try:
            findings: Json = self.pipe.recv()
        except (EOFError, OSError):
            self._process.join(5)
            code, note = self.stop(), self._note.value.decode()
            self._restarts += 1
            if self._restarts > 1 or steps.ran_out_of_time(code):
                if not note:
                    found = Findings()
                    found.fail(work.broken(self._shard, str(steps.death(code, 0))))
                    return found.to_json() | {"restarts": self._restarts}
                self._fatal[note] = code
            self._send()
            return None
        return findings | {"restarts": self._restarts}

    def stop(self) -> int:
        """End the process, if there is one, and return its exit code."""
        process, self._process = self._process, None
        if process is None:
            return 0
        process.kill()
        process.join()
        self.pipe.close()
        return int(process.exitcode)

    def _send(self) -> None:
        if self._process is None:
            self._note.value = b""
            self.pipe, theirs = self._context.Pipe()
            arguments = theirs, self.pipe, self._note
            process = self._context.Process(target=_serve, args=arguments, daemon=True)
            with theirs:
                process.start()
            self._process = process
        with suppress(OSError):  # `collect` will find it dead
            self.pipe.send((self._shard, self._fatal))


def _serve(pipe: Connection, parents_end: Connection, note: Any) -> None:
    steps.prepare_worker()
    work.load_libraries()
    parents_end.close()  # so that the parent's death ends this process too
    multiprocessing.current_process().daemon = False  # or a shard could start no process
    with suppress(EOFError, OSError):
        while True:
            shard, fatal = pipe.recv()
            pipe.send(work.run(shard, steps.Steps(note, fatal)))
