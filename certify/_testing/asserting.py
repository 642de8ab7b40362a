"""``certify.assert_solves``."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from certify._core.types import Disjoint
from certify_checkers.errors import InputError, show
from certify_checkers.model import Json


def assert_solves(
    solver: Callable[..., Any] | str,
    problem: str = "max-flow",
    *,
    graphs: Iterable[Any] = (),
    strict: bool = False,
    takes: str | None = None,
    returns: str | None = None,
    disjoint: Disjoint | None = None,
    directed: bool | None = None,
    simple: bool = False,
    capacities: bool = False,
    max_capacity: int | None = None,
    variants: Iterable[str] = (),
    cases: int | None = None,
    seed: int = 0,
    time_limit: float | None = None,
    out: str | os.PathLike[str] | None = None,
) -> Json:
    """Test a function or class as ``certify verify --solver`` does, and return its traits.

    A fault raises `AssertionError`, with a small counterexample and a proof of the right answer.
    So does a limit, if `strict` is true. The solver runs in a process of its own, so a crash or a
    hang is a finding too. One that cannot be called in any way that we know raises `InputError`.

    The keywords are the command's options. `graphs` are further inputs, as files or as graphs.
    With `out`, the report is written to that folder.
    """
    __tracebackhide__ = True
    from certify._report import folder
    from certify._report.verdicts import Verdicts
    from certify._testing import telling
    from certify._testing.runs import inputs, pool
    from certify._testing.runs.examining import Examining, Settings

    if not (callable(solver) or isinstance(solver, str)):
        raise InputError(f"the solver must be a function or a class, not {show(solver)}")
    if cases is not None and not (type(cases) is int and cases >= 0):
        raise InputError(f"cases must be a whole number, not {show(cases)}")
    if time_limit is not None and not (isinstance(time_limit, (int, float)) and time_limit > 0):
        raise InputError(f"the time limit must be a positive number, not {show(time_limit)}")
    variants = [variants] if isinstance(variants, str) else list(variants)
    shape = disjoint, directed, simple, capacities, max_capacity, variants
    run = "verify", seed, cases, time_limit, strict
    settings = Settings(solver, None, [problem], takes, returns, *shape, *run)
    named = [graphs] if isinstance(graphs, (str, os.PathLike)) else graphs
    place = Path(out or "reports/latest")
    if out is not None:
        folder.refuse_foreign_files(place)
    work = Examining(settings, [inputs.given(x, i) for i, x in enumerate(named, 1)], place)
    verdicts = Verdicts([work.run(pool.run_here)], place)
    if verdicts.unfinished:
        raise KeyboardInterrupt
    if out is not None:
        folder.make_room(place, spare=())
        folder.write(verdicts, place)
    if not verdicts.passed:
        heading = [solver["convention"] for solver in verdicts.solvers]
        raise AssertionError("\n".join([*heading, *telling.outcome(verdicts, None)]))
    traits: Json = verdicts.to_json()["traits"]
    return traits
