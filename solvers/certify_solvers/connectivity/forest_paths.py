"""Edge-disjoint paths from the forests of a multigraph: one from each tree that holds both ends.

Nagamochi and Ibaraki, "Computing edge-connectivity in multigraphs and capacitated graphs". The
forests share no edge, so all the paths together take O(n + m).
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_checkers.model import Json
from certify_solvers.connectivity.orderings import Forests


def forest_paths(forests: Forests, source: int, target: int, k: int) -> list[Json]:
    """`k` paths from `source` to `target`, which must share a tree in each of `k` forests."""
    p, q = i64(forests.position[source]), i64(forests.position[target])
    return [forests.g.path_json(source, _tree_path(forests, p, q, i)) for i in range(k)]


def _tree_path(forests: Forests, p: i64, q: i64, i: i64) -> vec[i32]:
    """Move the later of two positions towards its root in forest `i`, until they meet."""
    from_p, from_q = vec[i32](), vec[i32]()
    while p != q:
        slot = i64(forests.first[max(p, q)]) + i
        if p > q:
            from_p, p = append(from_p, forests.left_arc[slot]), i64(forests.left[slot])
        else:
            from_q, q = append(from_q, forests.left_arc[slot]), i64(forests.left[slot])
    for step in range(len(from_q) - 1, -1, -1):
        from_p = append(from_p, from_q[step] ^ 1)
    return from_p
