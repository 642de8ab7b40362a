"""What wrong solvers are made of. These parts are right, so each solver has its one flaw."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, cast

import certify
from certify._fuzz.faults import Kind
from certify._fuzz.scope import Scope, usual_disjoint
from certify_checkers.model import Json

Solve = Callable[[Json], Json]


@dataclass(frozen=True)
class WrongSolver:
    """A solver for the instances of `scope`, and how it fails on some of them."""

    scope: Scope
    flaw: str
    kind: Kind
    solve: Solve

    @property
    def problem(self) -> str:
        """The problem that it means to solve."""
        return self.scope.problem


def wrong(
    problem: str, flaw: str, kind: Kind = Kind.WRONG_ANSWER, **scope: Any
) -> Callable[[Solve], WrongSolver]:
    """Put a function in the zoo."""
    scope.setdefault("disjoint", usual_disjoint(problem))
    return lambda solve: WrongSolver(Scope(problem, **scope), flaw, kind, solve)


def solved(instance: Json, **changes: object) -> Json:
    """The right answer to a changed instance."""
    return certify.solve(instance | changes).answer


def most_paths(instance: Json, source: object, target: object) -> int | Fraction:
    """The right value of `menger` in the instance's graph."""
    graph = {k: instance[k] for k in instance.keys() & {"n", "edges", "directed", "capacities"}}
    question = {"disjoint": instance["disjoint"], "source": source, "target": target}
    return cast(Fraction, certify.solve({"problem": "menger", **graph, **question}).value)


def degrees(instance: Json) -> list[int]:
    """Of an undirected graph. Loops do not count."""
    degree = [0] * instance["n"]
    for u, v in instance["edges"]:
        degree[u] += u != v
        degree[v] += u != v
    return degree


def route(
    instance: Json, used: Collection[int], source: int, targets: Iterable[int]
) -> list[int] | None:
    """The ids on a path of fewest edges from the source to a target, none of them `used`."""
    steps: list[list[tuple[int, int]]] = [[] for _ in range(instance["n"])]
    for e, (u, v) in enumerate(instance["edges"]):
        if e not in used:
            steps[u].append((v, e))
            if not instance["directed"]:
                steps[v].append((u, e))
    goal, queue = set(targets), [source]
    path_to: dict[int, list[int]] = {source: []}
    for u in queue:
        if u in goal:
            return path_to[u]
        for v, e in steps[u]:
            if v not in path_to:
                path_to[v] = [*path_to[u], e]
                queue.append(v)
    return None
