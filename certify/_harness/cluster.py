"""The same shards on Dask distributed.

A Dask worker's thread hands each shard to a `pool.Worker` of its own, so a solver that hangs or
crashes is found just as it is locally. When a Dask worker dies, Dask sends its shards elsewhere.
"""

import multiprocessing
import threading
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import CancelledError
from itertools import islice
from typing import Any
from uuid import uuid4

from certify._harness import environment
from certify._harness.plan import Shard
from certify._harness.pool import Finished, Numbered, Worker
from certify_checkers.errors import InputError
from certify_checkers.model import Json

_CONNECT_SECONDS = 10
_MOST_SUBMITTED = 2000

_this_thread = threading.local()


def connect(address: str, say: Callable[[str], None]) -> Any:
    """A client of the scheduler at `address`, for `run`."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs Dask: install the extra certify-graphs[dask]") from None
    if not address.strip():
        raise InputError("--scheduler needs an address, such as tcp://127.0.0.1:8786")
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"--scheduler {address}: cannot connect: {error}") from None
    if not client.nthreads():
        say(f"waiting for a worker: start one with `dask worker {address}`")
    return client


def run(client: Any, shards: Iterable[Numbered]) -> Generator[Finished, None, None]:
    """Each shard's findings as it ends. Closing the iterator closes the client."""
    from distributed import KilledWorker, as_completed

    with client:
        pending, code, running = iter(shards), environment.code(), as_completed(loop=client.loop)

        def submit(count: int) -> None:
            for number, shard in islice(pending, count):
                running.add(client.submit(_Task(number, shard, code), key=f"certify-{uuid4().hex}"))

        try:
            submit(_MOST_SUBMITTED)
            for future in running:
                yield future.result()
                submit(1)
        except (CancelledError, KilledWorker, OSError, ImportError) as error:
            raise InputError(
                f"the Dask cluster failed ({type(error).__name__}: {error}); add --resume to go on"
            ) from None


class _Task:
    """A call with its arguments, which Dask would otherwise search for keys and tasks."""

    def __init__(self, number: int, shard: Shard, code: str) -> None:
        self._number, self._shard, self._code = number, shard, code

    def __call__(self) -> tuple[int, Json]:
        if environment.code() != self._code:
            raise InputError(
                "a Dask worker has another version or build of certify; install the same on each"
            )
        if not hasattr(_this_thread, "worker"):
            multiprocessing.current_process().daemon = False  # or it could start no process
            _this_thread.worker = Worker("spawn")  # a fork is not safe among threads
        worker: Worker = _this_thread.worker
        worker.begin(self._shard)
        while (findings := worker.collect()) is None:
            pass
        return self._number, findings
