"""The same shards on Dask distributed.

A Dask worker's thread hands each shard to a `pool.Worker` of its own, so a solver that hangs or
crashes is found just as it is locally. When a Dask worker dies, Dask sends its shards elsewhere.
"""

import threading
import time
import warnings
from collections.abc import Callable, Iterable
from concurrent.futures import CancelledError
from itertools import islice
from typing import Any
from uuid import uuid4

from certify._testing.runs import environment
from certify._testing.runs.plan import Shard
from certify._testing.runs.pool import Numbered, Results, Worker
from certify_checkers.errors import InputError
from certify_checkers.model import Json

_CONNECT_SECONDS = 10
_MOST_SUBMITTED = 2000
_POLL, _ROLL_CALL = 0.05, 2  # seconds between looks at the results, and at the workers

_this_thread = threading.local()


def connect(address: str) -> Any:
    """A client of the scheduler at `address`, for `run`."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs Dask: install the extra certify-graphs[dask]") from None
    if not address.strip():
        raise InputError("--scheduler needs an address, such as tcp://127.0.0.1:8786")
    try:
        with warnings.catch_warnings(action="ignore"):  # of versions, which `run` refuses
            return Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"--scheduler {address}: cannot connect: {error}") from None
    except Exception as error:
        hint = "is it the same version of Dask as here?"
        raise InputError(f"--scheduler {address}: {error!r:.200}; {hint}") from None


def run(client: Any, say: Callable[[str], None], shards: Iterable[Numbered]) -> Results:
    """Each shard's findings as it ends. Closing the iterator closes the client."""
    from distributed import KilledWorker, as_completed

    with client:
        pending, code, running = iter(shards), environment.code(), as_completed(loop=client.loop)

        def submit(count: int) -> None:
            for number, shard in islice(pending, count):
                running.add(client.submit(_Task(number, shard, code), key=f"certify-{uuid4().hex}"))

        try:
            has_workers, called = _roll_call(client, say, True), time.monotonic()
            submit(_MOST_SUBMITTED)
            while not running.is_empty():
                if running.has_ready():
                    yield next(running).result()
                    submit(1)
                    continue
                if time.monotonic() - called > _ROLL_CALL:
                    has_workers, called = _roll_call(client, say, has_workers), time.monotonic()
                time.sleep(_POLL)
                yield None
        except (CancelledError, KilledWorker, OSError, ImportError) as error:
            raise InputError(
                f"the Dask cluster failed ({type(error).__name__}: {error}); add --resume to go on"
            ) from None


def _roll_call(client: Any, say: Callable[[str], None], had_workers: bool) -> bool:
    """Whether there is a worker. Dask does not work across its own versions."""
    from distributed import __version__

    address, found = client.scheduler.address, client.get_versions()
    for who, has in {"the scheduler": found["scheduler"], **found["workers"]}.items():
        if (theirs := has.get("packages", {}).get("distributed", __version__)) != __version__:
            raise InputError(
                f"{who} has Dask distributed {theirs}, but this is {__version__}; "
                "install the same everywhere"
            )
    if had_workers and not found["workers"]:
        say(f"waiting for a worker: start one of Dask {__version__} with `dask worker {address}`")
    return bool(found["workers"])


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
            _this_thread.worker = Worker(is_forked=False)  # a fork is not safe among threads
        worker: Worker = _this_thread.worker
        worker.begin(self._shard)
        while (findings := worker.collect(_POLL)) is None:
            pass
        return self._number, findings | {"versions": environment.versions()}
