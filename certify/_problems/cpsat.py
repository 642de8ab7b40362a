"""The one place that runs CP-SAT. OR-Tools is imported on first use."""

from collections.abc import Callable
from concurrent.futures import Future, wait
from math import inf
from threading import Thread
from typing import Any, Literal, TypeVar

# CP-SAT computes in 64 bits. Models whose numbers sum beyond this need another method.
LARGEST = 2**50

_TINY = 100  # variables
_GLANCE = 0.1  # seconds between looks at a running solver

Status = Literal["optimal", "infeasible", "undecided"]

_T = TypeVar("_T")


def new_model() -> Any:
    """An empty `CpModel`."""
    from ortools.sat.python import cp_model

    return cp_model.CpModel()


def run(model: Any, seconds: float, repeatable: bool = True) -> tuple[Status, Any]:
    """Solve, and return the status and the `CpSolver`. Only a proof is not "undecided".

    If `repeatable`, the seconds are CP-SAT's deterministic ones, so that a busy machine gives
    the same result as an idle one.
    """
    from ortools.sat.python import cp_model

    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.linearization_level = 2
    solver.parameters.absolute_gap_limit = 0
    solver.parameters.catch_sigint_signal = False
    if repeatable:
        solver.parameters.max_deterministic_time = seconds
    on_the_clock = inf if repeatable else seconds
    status = cp_model.UNKNOWN
    if len(model.proto.variables) <= _TINY:  # a thread would take longer to start than it to solve
        solver.parameters.max_time_in_seconds = min(on_the_clock, _GLANCE)
        status = solver.solve(model)
    if status in (cp_model.UNKNOWN, cp_model.FEASIBLE):
        solver.parameters.max_time_in_seconds = on_the_clock
        status = interruptibly(lambda: solver.solve(model), solver.stop_search)
    if status == cp_model.MODEL_INVALID:
        raise RuntimeError(f"invalid CP-SAT model: {model.validate()}")
    if status == cp_model.OPTIMAL:
        return "optimal", solver
    return ("infeasible" if status == cp_model.INFEASIBLE else "undecided"), solver


def interruptibly(solve: Callable[[], _T], stop: Callable[[], object]) -> _T:
    """Call one of OR-Tools' solvers, and `stop` it at Ctrl-C.

    Python delivers Ctrl-C only between its own steps, so another thread makes the long call.
    """
    call: Future[_T] = Future()

    def work() -> None:
        if call.set_running_or_notify_cancel():
            try:
                call.set_result(solve())
            except BaseException as error:
                call.set_exception(error)

    try:
        Thread(target=work).start()
        while not call.done():
            wait([call], _GLANCE)
    finally:
        while not (call.done() or call.cancel()):  # a solver that is starting misses a `stop`
            stop()
            wait([call], _GLANCE)
    return call.result()
