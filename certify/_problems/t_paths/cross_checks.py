"""Other ways to reach the value of a checked solution."""

from collections import Counter
from fractions import Fraction
from itertools import product
from typing import cast

from certify._problems import choose
from certify._problems.row import CrossCheck, Mismatch
from certify._problems.t_paths.oracle import try_every_subpartition
from certify_checkers.exact import INF, Number, to_json
from certify_checkers.instance import read_question
from certify_checkers.matching.question import Matching
from certify_checkers.menger.question import Menger
from certify_checkers.model import Graph
from certify_checkers.t_paths.question import TPaths
from certify_solvers.flow import max_flow, menger
from certify_solvers.graph import Solution
from certify_solvers.matching import edmonds
from certify_solvers.t_paths import iwata_yokoi

_MOST_SUBPARTITIONS = 100
_MOST_TERMINALS = 12
_MOST_COPIES = 2000


def _every_subpartition(instance: TPaths, solution: Solution) -> bool:
    """Mader's theorem by brute force."""
    is_by_edge = instance.disjoint == "edge"
    answer = try_every_subpartition(instance, _MOST_SUBPARTITIONS) if is_by_edge else None
    if answer is not None:
        expect(solution, answer["value"], "the least bound of all subpartitions")
    return answer is not None


def _isolating_cuts(instance: TPaths, solution: Solution) -> bool:
    """Lovász and Cherkassky: where parity is no obstacle, each terminal fills its least cut."""
    g, terminals = instance.graph, instance.terminals
    if not (2 <= len(terminals) <= _MOST_TERMINALS and _is_finite_by_edge(instance)):
        return False
    degree: list[Number] = [0] * g.n
    for u, v, capacity in zip(g.tail, g.head, _capacities(g), strict=True):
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
    expect(solution, to_json(total / 2), "half the sum of the terminals' least cuts")
    return True


def _parallel_copies(instance: TPaths, solution: Solution) -> bool:
    """An edge of capacity c is c parallel edges, and those need no half-integral start."""
    g = instance.graph
    if instance.fractional or g.capacities is None or not _is_finite_by_edge(instance):
        return False
    if sum(_capacities(g)) > _MOST_COPIES:
        return False
    copies = [e for e, capacity in enumerate(_capacities(g)) for _ in range(int(capacity))]
    multigraph = Graph(g.n, [g.tail[e] for e in copies], [g.head[e] for e in copies])
    answer, _ = iwata_yokoi.solve(TPaths(multigraph, terminals=instance.terminals))
    expect(solution, answer["value"], "the number of T-paths on parallel copies")
    return True


def _capacities(g: Graph) -> tuple[Number, ...]:
    return cast("tuple[Number, ...]", g.capacities or (1,) * g.m)


def _is_finite_by_edge(instance: TPaths) -> bool:
    return instance.disjoint == "edge" and INF not in (instance.graph.capacities or ())


def _two_terminals(instance: TPaths, solution: Solution) -> bool:
    """Between two terminals, Mader's theorems are Menger's."""
    if len(instance.terminals) != 2:
        return False
    g, (s, t) = instance.graph, instance.terminals
    ends = {"problem": "menger", "disjoint": instance.disjoint, "source": s, "target": t}
    question = read_question(g, ends)
    expect(solution, choose(question, None).solve(question)[0]["value"], "Menger's")
    return True


def _low_degrees(instance: TPaths, solution: Solution) -> bool:
    """Edge-disjoint paths cannot meet at an inner vertex with only three edges."""
    g = instance.graph
    degree = Counter(v for edge in _proper_edges(g) for v in edge)
    for t in instance.terminals:
        del degree[t]
    if instance.disjoint == "edge" or max(degree.values(), default=0) > 3:
        return False
    answer, _ = iwata_yokoi.solve(TPaths(g, terminals=instance.terminals))
    expect(solution, answer["value"], "the number of edge-disjoint paths")
    return True


def _gallai(instance: TPaths, solution: Solution) -> bool:
    """Gallai: where each terminal has one edge, the paths are a matching in a doubled graph.

    A terminal is one vertex of it, and each other is two with an edge between them. A path
    alternates with those edges, and so adds one to their matching.
    """
    g, terminals = instance.graph, set(instance.terminals)
    edges = _proper_edges(g)
    degree = Counter(v for edge in edges for v in edge)
    if instance.disjoint == "edge" or any(degree[t] > 1 for t in terminals):
        return False
    copies = [(v,) if v in terminals else (v, g.n + v) for v in range(g.n)]
    twins = [pair for pair in copies if len(pair) == 2]
    pairs = twins + [pair for u, v in edges for pair in product(copies[u], copies[v])]
    doubled = Graph(2 * g.n, [pair[0] for pair in pairs], [pair[-1] for pair in pairs])
    answer, _ = edmonds.solve(Matching(doubled))
    expect(solution, answer["value"] - len(twins), "what Gallai's matching gives")
    return True


def _proper_edges(g: Graph) -> list[tuple[int, int]]:
    return [(u, v) for u, v in zip(g.tail, g.head, strict=True) if u != v]


def expect(solution: Solution, value: int | str, what: str) -> None:
    """Raise `Mismatch` unless the solution has this value, which is `what`."""
    if solution[0]["value"] != value:
        raise Mismatch(f"the value is {solution[0]['value']}, but {what} is {value}")


_FOR_BOTH: dict[str, CrossCheck[TPaths]] = {
    "every subpartition": _every_subpartition,
    "isolating cuts": _isolating_cuts,
    "Menger for two terminals": _two_terminals,
}
FOR_T_PATHS = {**_FOR_BOTH, "low degrees": _low_degrees, "Gallai's matching": _gallai}
FOR_MULTIFLOW = {**_FOR_BOTH, "parallel copies": _parallel_copies}
