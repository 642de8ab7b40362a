"""The table of problems. A new problem is a new row; `row` says what a row holds."""

from certify._problems import connectivity, menger, paths, t_paths
from certify._problems.row import Algorithm, Problem
from checkers.errors import InputError, show, suggestion
from checkers.model import Instance, Json
from checkers.witness import number

PROBLEMS: dict[str, Problem] = {
    row.name: row for row in (*menger.ROWS, *paths.ROWS, *t_paths.ROWS, *connectivity.ROWS)
}


def applicable(instance: Instance) -> list[Algorithm]:
    """Every algorithm that applies, the default first."""
    return [a for a in PROBLEMS[instance.problem].algorithms if a.objection(instance) is None]


def choose(instance: Instance, name: str | None) -> Algorithm:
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
    lowest = max(number(a.get("at_least", a.get("value")), "a bound") for a in (one, other))
    highest = min(number(a.get("at_most", a.get("value")), "a bound") for a in (one, other))
    return lowest <= highest
