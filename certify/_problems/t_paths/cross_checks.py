"""Other ways to reach the value of a checked solution."""

from fractions import Fraction

from certify._problems.row import CrossCheck, Mismatch
from certify._problems.t_paths.oracle import try_every_subpartition
from certify_checkers.exact import Number
from certify_checkers.menger.question import Menger
from certify_checkers.model import Graph
from certify_checkers.t_paths.question import TPaths
from certify_solvers.flow import max_flow, menger
from certify_solvers.graph import Solution
from certify_solvers.t_paths import iwata_yokoi

_MOST_SUBPARTITIONS = 100
_MOST_TERMINALS = 12
_MOST_COPIES = 2000


def _every_subpartition(instance: TPaths, solution: Solution) -> bool:
    """Mader's theorem by brute force."""
    answer = try_every_subpartition(instance, _MOST_SUBPARTITIONS)
    if answer is not None:
        expect(solution, Fraction(answer["value"]), "the least bound of all subpartitions")
    return answer is not None


def _isolating_cuts(instance: TPaths, solution: Solution) -> bool:
    """Lovász and Cherkassky: where parity is no obstacle, each terminal fills its least cut."""
    g, terminals = instance.graph, instance.terminals
    if not 2 <= len(terminals) <= _MOST_TERMINALS:
        return False
    degree: list[Number] = [0] * g.n
    for u, v, capacity in zip(g.tail, g.head, g.finite_capacities(), strict=True):
        degree[u] += capacity
        degree[v] += capacity
    is_inner_eulerian = all(degree[v] % 2 == 0 for v in range(g.n) if v not in terminals)
    if not (instance.fractional or is_inner_eulerian or len(terminals) == 2):
        return False
    total = Fraction()
    for s in terminals:
        others = tuple(t for t in terminals if t != s)
        cut = Menger(g, sources=(s,), targets=others)
        total += Fraction(menger.solve(cut, max_flow.maximize)[0]["value"])
    expect(solution, total / 2, "half the sum of the terminals' least cuts")
    return True


def _parallel_copies(instance: TPaths, solution: Solution) -> bool:
    """An edge of capacity c is c parallel edges, and those need no half-integral start."""
    g = instance.graph
    if instance.fractional or g.capacities is None or sum(g.finite_capacities()) > _MOST_COPIES:
        return False
    copies = [e for e, capacity in enumerate(g.finite_capacities()) for _ in range(int(capacity))]
    multigraph = Graph(g.n, [g.tail[e] for e in copies], [g.head[e] for e in copies])
    answer, _ = iwata_yokoi.solve(TPaths(multigraph, terminals=instance.terminals))
    expect(solution, answer["value"], "the number of T-paths on parallel copies")
    return True


def expect(solution: Solution, value: Number, what: str) -> None:
    """Raise `Mismatch` unless the solution has this value, which is `what`."""
    if Fraction(solution[0]["value"]) != value:
        raise Mismatch(f"the value is {solution[0]['value']}, but {what} is {value}")


FOR_T_PATHS: dict[str, CrossCheck[TPaths]] = {
    "every subpartition": _every_subpartition,
    "isolating cuts": _isolating_cuts,
}
FOR_MULTIFLOW: dict[str, CrossCheck[TPaths]] = {**FOR_T_PATHS, "parallel copies": _parallel_copies}
