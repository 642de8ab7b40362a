"""The one place that runs CP-SAT. OR-Tools is imported on first use."""

from typing import Any, Literal

# CP-SAT computes in 64 bits. Models whose numbers sum beyond this need another method.
LARGEST = 2**50

Status = Literal["optimal", "infeasible", "undecided"]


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
    else:
        solver.parameters.max_time_in_seconds = seconds
    status = solver.solve(model)
    if status == cp_model.MODEL_INVALID:
        raise RuntimeError(f"invalid CP-SAT model: {model.validate()}")
    if status == cp_model.OPTIMAL:
        return "optimal", solver
    return ("infeasible" if status == cp_model.INFEASIBLE else "undecided"), solver
