"""From the options that name a solver to the targets of a run."""

from collections.abc import Sequence
from functools import partial
from importlib.metadata import version
from importlib.util import find_spec
from typing import NamedTuple

from certify._core.installation import VERSION, build
from certify._fuzz import adapters, ours
from certify._fuzz.campaign import Target
from certify._fuzz.scope import every_scope
from certify._fuzz.search import DEFAULT_CASES
from certify._fuzz.solver import Command, Function
from certify._problems import PROBLEMS
from certify_checkers.errors import InputError, show, suggestion

TIME_LIMIT = 5  # seconds for one reply
BUILT_IN_CASES = 300  # for each target, as these runs have several


class Subject(NamedTuple):
    """What a run tests, on everything that it may be asked."""

    title: str
    targets: Sequence[Target]
    is_built_in: bool

    @property
    def cases(self) -> int:
        """The default for each target."""
        return BUILT_IN_CASES if self.is_built_in else DEFAULT_CASES


def subject(solver: str | None, command: str | None, time_limit: float | None) -> Subject:
    """A command, a function, a library, or else our own algorithms."""
    if solver is not None and command is not None:
        raise InputError("--solver and --command each name a solver; give one of them")
    if solver is None and command is None:
        return _ours(time_limit or ours.TIME_LIMIT)
    seconds = time_limit or TIME_LIMIT
    if solver in adapters.CALLS:
        return _library(solver, seconds)
    name = str(solver if command is None else command)
    if command is None and not all(name.rpartition(":")):
        libraries = suggestion(name, adapters.CALLS)
        raise InputError(f"--solver {show(name)} is not MODULE:FUNCTION or a library; {libraries}")
    start = partial(Function if command is None else Command, name, seconds)
    return Subject(name, [Target(name, p, list(every_scope(p)), start) for p in PROBLEMS], False)


def _ours(seconds: float) -> Subject:
    start = partial(Function, f"{ours.__name__}:verdict", seconds, is_ours=True)
    targets = [
        Target("certify", problem, list(every_scope(problem)), start, ours.examine, ours.prove)
        for problem in PROBLEMS
    ]
    return Subject(f"certify {VERSION} ({build()} solvers)", targets, True)


def _library(name: str, seconds: float) -> Subject:
    if find_spec(name) is None:
        raise InputError(f"{name} is not installed; pip install 'certify-graphs[{name}]' adds it")
    targets = []
    for call in adapters.CALLS[name]:
        function = f"{adapters.__name__}.for_{name}:{call.function}"
        start = partial(Function, function, seconds, is_ours=True)
        targets.append(Target(f"{name}'s {call.label}", call.label, call.scopes, start))
    return Subject(f"{name} {version(name)}", targets, True)
