"""Plausibly wrong solvers, which measure the fuzzer: its default settings must catch each one.

They live in each problem's `zoo` module. The parts here are right, so each has its one flaw.
"""

from collections.abc import Callable, Collection, Iterable
from typing import Any, NamedTuple

import certify
from certify._problems import graphs
from certify._testing import calling, generate
from certify._testing.faults import Fault, Kind
from certify._testing.scope import Scope, chosen_scope
from certify_checkers.model import Json

Solve = Callable[[Json], Json]


class WrongSolver(NamedTuple):
    """A solver for the instances of `scope`, and how it fails on some of them."""

    scope: Scope
    flaw: str
    kind: Kind
    solve: Solve

    def hunt(self, seed: int, cases: int = 1000) -> tuple[int, Kind] | None:
        """The case in which ``certify fuzz`` catches it, and the kind of fault."""
        chance = generate.FEEDS["fuzz"](f"{seed} small 0")
        for case, rng in zip(range(1, cases + 1), chance, strict=False):
            try:
                calling.examine_here(self.solve, generate.drawn([self.scope], rng))
            except Fault as fault:
                return case, fault.kind
        return None


def wrong(
    problem: str, flaw: str, kind: Kind = Kind.WRONG_ANSWER, **options: Any
) -> Callable[[Solve], WrongSolver]:
    """Put a function in the zoo. The options are those of `chosen_scope`."""
    return lambda solve: WrongSolver(chosen_scope(problem, **options), flaw, kind, solve)


def zoo(problem: str) -> dict[str, WrongSolver]:
    """A problem's wrong solvers, by name."""
    names: Json = graphs.declared(problem, "zoo", "__dict__", {})
    return {name.replace("_", "-"): x for name, x in names.items() if isinstance(x, WrongSolver)}


def solved(instance: Json, **changes: object) -> Json:
    """The right answer to a changed instance."""
    return certify.solve(instance | changes).answer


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
