"""Solvers of cut trees as people write them: a right one, and one with a flaw."""

from typing import Any

from certify._problems.menger.specimens import Matrix, augment, of_matrix, search
from certify._testing.calling.tables import specimen


def _gusfield(matrix: Matrix, keeps_cuts: bool) -> tuple[list[int], list[Any]]:
    n = len(matrix)
    parent, weight = [0] * n, [0] * n
    for s in range(1, n):
        t = parent[s]
        weight[s] = augment(residual := of_matrix(matrix), s, t)
        side = search(residual, s)
        for v in range(1 if keeps_cuts else s + 1, n):
            if v != s and v in side and parent[v] == t:
                parent[v] = s
        if keeps_cuts and parent[t] in side:
            parent[s], parent[t], weight[s], weight[t] = parent[t], s, weight[t], weight[s]
    return parent, weight


@specimen("cut-tree")
def gusfield(capacity: Matrix) -> tuple[list[int], list[Any]]:
    """Right: each vertex's parent, and the weight of the edge to it."""
    return _gusfield(capacity, keeps_cuts=True)


@specimen("cut-tree", small="fault")
def equivalent_flow_tree(capacity: Matrix) -> list[tuple[int, int, Any]]:
    """Has the value of every least cut, but not every cut."""
    parent, weight = _gusfield(capacity, keeps_cuts=False)
    return [(v, parent[v], weight[v]) for v in range(1, len(capacity))]
