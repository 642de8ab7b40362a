"""Vertex-disjoint paths from the forests of a simple graph, in one sweep from right to left.

Preißer and Schmidt, "Computing vertex-disjoint paths in large graphs using MAOs": Loose Ends
(Algorithm 1), Matching Ends (Algorithm 2) and its fan and set variants (Theorem 10).

Path `i` always ends in a *loose* edge: the left-edge in forest `i` of its last settled vertex.
The sweep goes to the latest loose end. Of the paths that end there, the one of lowest index
settles on it and takes the highest of their indices. The others each move down one index, which
swings their loose edges further left, out of its way.

A step takes time proportional to the number of unfinished paths, and the position where it happens
has at least that many left-edges, less one. So a sweep takes O(n + m).
"""

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_checkers.model import Json
from certify_solvers.clock import poll
from certify_solvers.connectivity.orderings import Forests

End = int | list[int]  # a vertex that all paths share, or a set of which each ends at most one


class _Path:
    """The settled part of a path. With index `i`, its loose end is `choices[offset + i]`."""

    def __init__(self, choices: vec[i32]) -> None:
        self.vertices: list[int] = []
        self.edges: list[int] = []
        self.choices = choices
        self.offset: i64 = 0

    def loose_end(self, i: i64) -> i64:
        return i64(self.choices[self.offset + i])

    def settle(self, forests: Forests, i: i64) -> None:
        """Keep the loose edge that the path has with index `i`."""
        if self.vertices:
            self.edges.append(i64(forests.left_arc[self.offset + i]) >> 1)
        p = self.loose_end(i)
        self.vertices.append(i64(forests.order[p]))
        self.choices, self.offset = forests.left, i64(forests.first[p])


def guaranteed(forests: Forests, source: End, target: End) -> int:
    """How many paths the forests hold between two ends. O(n).

    For k paths, a shared end must be in the k-th tree of the latest vertex named. A set must have
    a vertex in that tree, another in the tree before, and so on.
    """
    top = max(_positions(forests, source)[-1], _positions(forests, target)[-1])
    return min(_support(forests, source, top), _support(forests, target, top))


def _support(forests: Forests, end: End, top: int) -> int:
    positions = _positions(forests, end)
    most = forests.g.m if isinstance(end, int) else len(positions)
    for used, p in enumerate(reversed(positions)):
        if p < top:
            most = min(most, used + forests.shared_forests(p, top))
        top = p
    return int(most)


def roots(forests: Forests, source: int, k: int) -> list[int]:
    """The earliest vertex in each of the first `k` trees of a vertex. O(n)."""
    found: list[int] = []
    p = i64(forests.position[source])
    for i in range(k - 1, -1, -1):
        while forests.left_degree(p) > i:
            p -= 1
        found.append(i64(forests.order[p]))
    return found[::-1]


def loose_ends(forests: Forests, source: int, k: int) -> list[Json]:
    """Paths from a vertex with at least `k` left-edges to the roots of its first `k` trees."""
    paths = _start(forests, source, k)
    unfinished = list(range(k))
    while unfinished:
        p, j = _latest(paths, unfinished)
        _arrive(forests, paths, unfinished, p, j)
        if forests.left_degree(p) <= j:  # p is the root of tree j
            unfinished.remove(j)
    return [{"vertices": path.vertices, "edges": path.edges} for path in paths]


def matching_ends(forests: Forests, source: End, target: End, k: int) -> list[Json]:
    """`k` paths from `source` to `target`, where `k` is at most what is `guaranteed`."""
    if _starts_at(forests, source) < _starts_at(forests, target):
        backwards = matching_ends(forests, target, source, k)
        return [{key: ids[::-1] for key, ids in path.items()} for path in backwards]
    ours, theirs = _start(forests, source, k), _start(forests, target, k)
    unfinished = list(range(k))
    if isinstance(target, int):
        unfinished = _sweep_to(forests, ours, unfinished, i64(forests.position[target]))
    while unfinished:
        p, j = max(_latest(ours, unfinished), _latest(theirs, unfinished))
        ours_arrived = _arrive(forests, ours, unfinished, p, j)
        theirs_arrived = _arrive(forests, theirs, unfinished, p, j)
        if ours_arrived and theirs_arrived:
            unfinished.remove(j)
    return [
        {"vertices": a.vertices + b.vertices[-2::-1], "edges": a.edges + b.edges[::-1]}
        for a, b in zip(ours, theirs, strict=True)
    ]


def _sweep_to(forests: Forests, paths: list[_Path], indices: list[int], goal: i64) -> list[int]:
    """Run Loose Ends down to `goal`, and finish the paths that end there. Return the others."""
    while indices:
        p, j = _latest(paths, indices)
        if p <= goal:
            break
        _arrive(forests, paths, indices, p, j)
    unfinished: list[int] = []
    for i in indices:
        if paths[i].loose_end(i) == goal:
            paths[i].settle(forests, i)
        else:
            unfinished.append(i)
    return unfinished


def _latest(paths: list[_Path], unfinished: list[int]) -> tuple[int, int]:
    """The latest loose end, and the highest index of a path that ends there."""
    poll(len(unfinished))
    p: i64 = -1
    j = -1
    for i in unfinished:
        if paths[i].loose_end(i) >= p:
            p, j = paths[i].loose_end(i), i
    return p, j


def _arrive(forests: Forests, paths: list[_Path], unfinished: list[int], p: i64, j: int) -> bool:
    """If any paths end at `p`, settle one there and make it path `j`: the cyclic downshift."""
    here = [i for i in unfinished if paths[i].loose_end(i) == p]
    if not here:
        return False
    if here[-1] != j:  # path j ends elsewhere, but must give up its index all the same
        here.append(j)
    settler = paths[here[0]]
    settler.settle(forests, here[0])
    for step in range(1, len(here)):
        paths[here[step - 1]] = paths[here[step]]
    paths[j] = settler
    return True


def _start(forests: Forests, end: End, k: int) -> list[_Path]:
    """A set acts as a new last vertex, with left-edges to its `k` latest members."""
    positions = _positions(forests, end)
    choices = vec[i32](positions if isinstance(end, int) else positions[len(positions) - k :])
    paths = [_Path(choices) for _ in range(k)]
    if isinstance(end, int):
        for path in paths:
            path.settle(forests, 0)
    return paths


def _starts_at(forests: Forests, end: End) -> i64:
    return i64(forests.position[end]) if isinstance(end, int) else forests.g.n


def _positions(forests: Forests, end: End) -> list[int]:
    return sorted([int(forests.position[v]) for v in ([end] if isinstance(end, int) else end)])
