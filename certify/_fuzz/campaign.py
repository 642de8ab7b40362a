"""From a target to a finding: search, shrink, and see the fault again in a new process."""

from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from typing import NamedTuple

from tqdm import tqdm

from certify._fuzz import judge
from certify._fuzz.faults import Ask, Fault, Kind, Outcome
from certify._fuzz.scope import Scope
from certify._fuzz.search import Search, search
from certify._fuzz.shrink import shrink
from certify._fuzz.solver import Isolated
from certify_checkers.model import Json

_MOST_HANGS = 40  # waited for while shrinking a hang; a tenth as many for another fault


@dataclass(frozen=True)
class Target:
    """One solver on the instances of one problem: a line of the output."""

    name: str
    label: str  # what sets it apart from the others in its run
    scopes: Sequence[Scope]
    solver: Callable[[], Isolated]
    examine: Callable[[Ask, Json], Outcome] = judge.examine
    prove: Callable[[Json], Json | None] = judge.right_answer

    def within(self, wanted: Scope) -> "Target":
        """Only the instances that are also in the wanted scope. There may be none."""
        shared = (scope.shared_with(wanted) for scope in self.scopes)
        return replace(self, scopes=[scope for scope in shared if scope is not None])

    def admits(self, instance: Json) -> bool:
        """Whether the solver may be asked about this instance."""
        return any(scope.admits(instance) for scope in self.scopes)


class Finding(NamedTuple):
    """A fault, and the instance that shows it."""

    instance: Json
    fault: Fault
    recurs: bool = True  # in a new process that is asked about this instance alone


def fuzz(target: Target, cases: int, seed: int) -> tuple[Search, Finding | None]:
    """Search for a fault, and shrink it."""
    bar = tqdm(desc=target.label, total=cases, unit=" cases", leave=False, disable=None)
    with closing(target.solver()) as solver, bar:

        def examine(instance: Json) -> Outcome:
            bar.update()
            return target.examine(solver.ask, instance)

        seen = search(examine, target.scopes, cases, seed)
        if seen.failure is None:
            return seen, None
        bar.set_description(f"{target.label}: shrinking")
        instance, fault = seen.failure
        smallest = _shrunk(target, solver, instance, fault.kind)
    for candidate in (smallest, instance):
        again = examine_once(target, candidate)
        if isinstance(again, Fault):
            return seen, Finding(candidate, again)
    return seen, Finding(instance, fault, recurs=False)


def examine_once(target: Target, instance: Json) -> Outcome | Fault:
    """Ask a new process about one instance."""
    with closing(target.solver()) as solver:
        try:
            return target.examine(solver.ask, instance)
        except Fault as fault:
            return fault


def _shrunk(target: Target, solver: Isolated, instance: Json, kind: Kind) -> Json:
    """Waiting is slow, so here a reply counts as missing once it is much later than any before."""
    if kind is Kind.HANG:
        patience = 1 if solver.slowest is None else 0.2 + 3 * solver.slowest
        solver.time_limit = min(solver.time_limit, patience)
    hangs = 0

    def fails(candidate: Json) -> bool:
        nonlocal hangs
        if hangs >= _MOST_HANGS or not target.admits(candidate):
            return False
        try:
            target.examine(solver.ask, candidate)
        except Fault as fault:
            if fault.kind is Kind.HANG:
                hangs += 1 if kind is Kind.HANG else 10
            return fault.kind is kind
        return False

    return shrink(instance, fails)
