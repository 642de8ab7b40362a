"""The problems, a folder each. A folder's `row` says what the rest of certify needs to know."""

from collections import UserDict
from collections.abc import Iterator, MutableMapping
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from certify._core.numbers import from_json
from certify._problems.row import Algorithm, Problem
from certify_checkers.errors import InputError, show, suggestion
from certify_checkers.model import Instance, Json
from certify_checkers.problems import QUESTIONS

_LISTED_FIRST = ("menger", "paths", "t-paths", "multiflow", "connectivity", "pendant-pair")


def part(problem: str, module: str) -> Any:
    """One module of a problem's folder, such as "command". Each is loaded only when needed."""
    return import_module(f"{__name__}.{problem.replace('-', '_')}.{module}")


def parts(module: str) -> Iterator[tuple[str, Any]]:
    """Each problem whose folder has this module, and the module."""
    for problem in PROBLEMS:
        if find_spec(f"{__name__}.{problem.replace('-', '_')}.{module}"):
            yield problem, part(problem, module)


class _Rows(UserDict[str, Any]):
    def __getitem__(self, name: str) -> Problem[Any]:
        row: Problem[Any] = self.data[name] or part(name, "row").ROW
        self.data[name] = row
        return row


PROBLEMS: MutableMapping[str, Problem[Any]] = _Rows(dict.fromkeys([*_LISTED_FIRST, *QUESTIONS]))


def applicable(instance: Instance) -> list[Algorithm[Any]]:
    """Every algorithm that applies, the default first."""
    return [a for a in PROBLEMS[instance.problem].algorithms if a.objection(instance) is None]


def choose(instance: Instance, name: object) -> Algorithm[Any]:
    """The named algorithm, if it applies; with no name, the default."""
    algorithms = {a.name: a for a in PROBLEMS[instance.problem].algorithms}
    if name is None:
        return next(a for a in algorithms.values() if a.objection(instance) is None)
    if not isinstance(name, str) or name not in algorithms:
        raise InputError(
            f"{instance.problem} has no algorithm {show(name)}; {suggestion(name, algorithms)}"
        )
    objection = algorithms[name].objection(instance)
    if objection is not None:
        raise InputError(f"{name} {objection}")
    return algorithms[name]


def compatible(one: Json, other: Json) -> bool:
    """Whether two well-formed answers to one instance can both be right: equal, or overlapping."""
    if "at_least" not in one and "at_least" not in other:
        return one == other
    lowest = max(from_json(a["at_least" if "at_least" in a else "value"]) for a in (one, other))
    highest = min(from_json(a["at_most" if "at_most" in a else "value"]) for a in (one, other))
    return lowest <= highest
