"""Solve, then check. No answer reaches a user by any other route."""

import gc
import json
from collections.abc import Iterator
from contextlib import contextmanager
from time import process_time
from typing import Any, NoReturn

from certify._core.errors import InternalError, TimeLimitError
from certify._core.graph import Graph
from certify._core.names import Style
from certify._core.result import Result
from certify._problems import PROBLEMS, choose
from certify._problems.row import Algorithm
from certify_checkers.certificate import check_answer
from certify_checkers.errors import InputError, show
from certify_checkers.model import Instance, Json
from certify_solvers import deadline


def solve_checked(
    graph: Graph,
    question: Json,
    instance: Instance,
    style: Style,
    algorithm: str | Algorithm[Any] | None,
    time_limit: float | None,
) -> Result:
    """Answer `instance`, which is the validated form of `question` about `graph`."""
    if time_limit is not None and not (isinstance(time_limit, (int, float)) and time_limit > 0):
        raise InputError(f"the time limit must be a positive number, not {show(time_limit)}")
    row = PROBLEMS[instance.problem]
    chosen = algorithm if isinstance(algorithm, Algorithm) else None
    start = process_time()
    try:
        with collector_paused():
            with deadline.within(time_limit):
                chosen = chosen or choose(instance, algorithm)
                answer, witness = chosen.solve(instance)
            solved = process_time()
            if witness is not None or not chosen.may_give_up:
                check_answer(instance, answer, witness)
    except (TimeLimitError, MemoryError, Warning):  # a caller may have made warnings errors
        raise
    except Exception as error:
        if chosen is None:
            raise
        _report_fault(chosen, {**question, **graph._json()}, error)
    name = (witness is None and chosen.unproved_by) or chosen.name
    result = (row.result or Result)(graph, question, instance, style, name, answer, witness)
    result._seconds = solved - start, process_time() - solved
    return result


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


def _report_fault(algorithm: Algorithm[Any], instance: Json, error: Exception) -> NoReturn:
    from tempfile import NamedTemporaryFile

    message = f"{algorithm.name} failed ({type(error).__name__}: {error}). This is our bug"
    try:
        with NamedTemporaryFile("w", prefix="certify-bug-", suffix=".json", delete=False) as file:
            json.dump(instance, file)
    except OSError as problem:
        raise InternalError(f"{message}; the instance could not be saved: {problem}") from error
    raise InternalError(f"{message}; please report it with {file.name}") from error
