"""Solve, then check. No answer reaches a user by any other route."""

import gc
import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NoReturn

from certify._errors import InternalError, TimeLimitError
from certify._graph import Graph
from certify._names import Style
from certify._problems import PROBLEMS, choose
from certify._problems.row import Algorithm
from certify._result import Result
from checkers.errors import InputError, show
from checkers.model import Instance, Json
from solvers.graph import Solution


def solve_checked(
    graph: Graph,
    question: Json,
    instance: Instance,
    style: Style,
    algorithm: str | Algorithm | None,
    time_limit: float | None,
) -> Result:
    """Answer `instance`, which is the validated form of `question` about `graph`."""
    if time_limit is not None and not (isinstance(time_limit, (int, float)) and time_limit > 0):
        raise InputError(f"the time limit must be a positive number, not {show(time_limit)}")
    chosen = algorithm if isinstance(algorithm, Algorithm) else choose(instance, algorithm)
    try:
        with collector_paused():
            answer, witness = _run(chosen, instance, time_limit)
            if witness is not None or chosen.solve_within is None:
                PROBLEMS[instance.problem].check(instance, answer, witness)
    except (TimeLimitError, MemoryError):
        raise
    except Exception as error:
        _report_fault(chosen, {**question, **graph._json()}, error)
    return Result(graph, question, instance, style, chosen.name, answer, witness)


@contextmanager
def collector_paused() -> Iterator[None]:
    """A witness is many small lists without cycles, which the collector would walk in vain."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _run(algorithm: Algorithm, instance: Instance, time_limit: float | None) -> Solution:
    if time_limit is None:
        return algorithm.solve(instance)
    if algorithm.solve_within is not None:
        return algorithm.solve_within(instance, time_limit)
    if sys.platform == "win32":  # which cannot fork
        return algorithm.solve(instance)
    from certify._deadline import call_within

    return call_within(lambda: algorithm.solve(instance), time_limit)


def _report_fault(algorithm: Algorithm, instance: Json, error: Exception) -> NoReturn:
    from tempfile import NamedTemporaryFile

    message = f"{algorithm.name} failed ({type(error).__name__}: {error}). This is our bug"
    try:
        with NamedTemporaryFile("w", prefix="certify-bug-", suffix=".json", delete=False) as file:
            json.dump(instance, file)
    except OSError as problem:
        raise InternalError(f"{message}; the instance could not be saved: {problem}") from error
    raise InternalError(f"{message}; please report it with {file.name}") from error
