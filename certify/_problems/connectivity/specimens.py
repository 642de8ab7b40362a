"""Solvers of connectivity as people write them: a right one, and ones with one flaw each."""

from typing import Any

from certify._problems.menger.specimens import Matrix, augment, of_matrix, search
from certify._testing.calling.tables import specimen


def _least_cut(matrix: Matrix, targets: range) -> tuple[Any, list[int]]:
    cuts = []
    for t in targets:
        value = augment(residual := of_matrix(matrix), 0, t)
        cuts.append((value, sorted(search(residual, 0))))
    return min(cuts)


@specimen("global-min-cut")
def from_one_vertex(weights: Matrix) -> tuple[Any, list[int]]:
    """Right: the least of the cuts between vertex 0 and each other, and its side."""
    return _least_cut(weights, range(1, len(weights)))


@specimen("global-min-cut", small="fault")
def skips_the_last_vertex(weights: Matrix) -> tuple[Any, list[int]]:
    """Its loop ends one short."""
    return _least_cut(weights, range(1, max(2, len(weights) - 1)))


@specimen("vertex-connectivity", small="fault")
def fewest_neighbours(graph: dict[Any, set[Any]]) -> set[Any]:
    """Cuts off one vertex."""
    return min((graph[v] - {v} for v in graph), key=len)
