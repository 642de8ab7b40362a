"""Further tests of a solution: brute force, the reductions, and the long way to the answer."""

from collections.abc import Callable, Iterator

from certify._core.errors import TimeLimitError
from certify._problems.paths import fallback, proving
from certify._problems.paths.algorithms import TWO_PATHS
from certify._problems.row import CrossCheck, Mismatch
from certify_checkers.paths import check as checker
from certify_checkers.paths.question import Paths
from certify_solvers.graph import Solution, from_model
from certify_solvers.two_paths import general, reductions, routing
from certify_solvers.two_paths.reductions import Reduction

_MOST_FOR_BRUTE_FORCE = 16  # edges
_MOST_FOR_CP_SAT = 24
_MOST_FOR_SEARCH = 60
_MOST_FOR_REDUCTIONS = 300

_Used = frozenset[tuple[str, int]]  # edges, vertices and groups


def brute_force(instance: Paths) -> bool:
    """Whether the paths exist, by trying every path for each pair in turn."""
    ends = {end for pair in instance.pairs for end in pair}
    closed = frozenset(("vertex", v) for v in ends if instance.disjoint == "vertex")
    stack = [iter([closed])]
    while stack:
        used = next(stack[-1], None)
        if used is None:
            stack.pop()
        elif len(stack) > len(instance.pairs):
            return True
        else:
            stack.append(_every_path(instance, *instance.pairs[len(stack) - 1], used))
    return False


def _every_path(instance: Paths, s: int, t: int, used: _Used) -> Iterator[_Used]:
    """For each path that avoids what is used, what is used after it."""
    g, before, stack = instance.graph, used, [([s], used)]
    while stack:
        path, used = stack.pop()
        if path[-1] == t:
            yield used
            continue
        for e, (a, b) in enumerate(zip(g.tail, g.head, strict=True)):
            for u, v in [(a, b)] if g.directed else [(a, b), (b, a)]:
                if u == path[-1] and v not in path:
                    step = {("edge", e)}
                    step |= {("group", x) for x, group in enumerate(instance.groups) if e in group}
                    if instance.disjoint == "vertex" and v != t:
                        step.add(("vertex", v))
                    if before.isdisjoint(step):
                        stack.append(([*path, v], used | step))


def _by_brute_force(instance: Paths, solution: Solution) -> bool:
    if instance.graph.m > _MOST_FOR_BRUTE_FORCE or len(instance.pairs) > 4:
        return False
    _compare(solution, brute_force(instance))
    return True


def _without_attempts(instance: Paths, solution: Solution) -> bool:
    if len(instance.pairs) != 2 or TWO_PATHS.objection(instance):
        return False
    _compare_checked(instance, solution, general.solve(instance, attempts=False))
    return True


def _by_search_alone(instance: Paths, solution: Solution) -> bool:
    if instance.graph.m > _MOST_FOR_SEARCH:
        return False
    _compare_checked(instance, solution, proving.by_search(instance, from_model(instance.graph)))
    return True


def _reduction(
    directed: bool, old: str, new: str, reduce: Callable[[Reduction], Reduction]
) -> CrossCheck[Paths]:
    def cross_check(instance: Paths, solution: Solution) -> bool:
        if not _is_version(instance, directed, old):
            return False
        problem = reduce(reductions.separate(instance, from_model(instance.graph)))
        reduced = problem.instance(new)
        if TWO_PATHS.objection(reduced) and instance.graph.m > _MOST_FOR_CP_SAT:
            return False
        try:
            routes = _routes(reduced)
        except TimeLimitError:
            return False
        _compare_routes(instance, solution, problem, routes)
        return True

    return cross_check


def _edges_by_vertices(instance: Paths, solution: Solution) -> bool:
    """Edge-disjoint paths are vertex-disjoint, or else they meet somewhere."""
    if not _is_version(instance, False, "edge"):
        return False
    problem = reductions.separate(instance, from_model(instance.graph))
    meetings = (reductions.meet_at(problem, v) for v in range(instance.graph.n))
    routes = _routes(problem.instance("vertex")) or next(filter(None, meetings), None)
    _compare_routes(instance, solution, problem, routes)
    return True


def _is_version(instance: Paths, directed: bool, disjoint: str) -> bool:
    g = instance.graph
    is_small = len(instance.pairs) == 2 and g.n + g.m <= _MOST_FOR_REDUCTIONS
    return (
        is_small and not instance.groups and (g.directed, instance.disjoint) == (directed, disjoint)
    )


def _routes(instance: Paths) -> routing.Routes | None:
    solve = fallback.solve if TWO_PATHS.objection(instance) else general.solve
    answer, witness = solve(instance)
    return [p["edges"] for p in witness["paths"]] if witness and answer["feasible"] else None


def _compare_routes(
    instance: Paths, solution: Solution, problem: Reduction, routes: routing.Routes | None
) -> None:
    if routes is None:
        _compare(solution, False)
    else:
        carried = routing.yes(instance, from_model(instance.graph), problem.carry_back(routes))
        _compare_checked(instance, solution, carried)


def _compare_checked(instance: Paths, solution: Solution, other: Solution) -> None:
    checker.check(instance, *other)
    _compare(solution, other[0]["feasible"])


def _compare(solution: Solution, feasible: bool) -> None:
    if solution[0]["feasible"] != feasible:
        raise Mismatch(f"it finds that the paths {'exist' if feasible else 'do not exist'}")


CROSS_CHECKS: dict[str, CrossCheck[Paths]] = {
    "brute force": _by_brute_force,
    "without the cheap attempts": _without_attempts,
    "the search alone": _by_search_alone,
    "Theorem 2.1, splitting vertices": _reduction(
        True, "vertex", "edge", reductions.split_vertices
    ),
    "Theorem 2.2, the line graph": _reduction(True, "edge", "vertex", reductions.line_graph),
    "Theorem 2.3, arcs both ways": _reduction(False, "vertex", "vertex", reductions.both_ways),
    "Theorem 2.4, meeting at a vertex": _edges_by_vertices,
}
