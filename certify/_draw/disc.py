"""A planar rotation system with an apex, drawn in a disc with straight edges that do not cross.

The rim takes the apex's place, and the apex's neighbours are pinned to it. Unseen triangles fill
each face. If every other node lies at the mean of its neighbours, no edges cross (Tutte, "How to
Draw a Graph"). That crowds the nodes, so forces then spread them, in steps too short for a node to
reach an edge (Bertault, "A Force-Directed Algorithm that Preserves Edge-Crossing Properties").
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, count, pairwise
from typing import Any

import numpy as np

Rotation = Mapping[int, Sequence[int]]

APEX = -1
_ARC = 6  # points on the rim from one pinned node up to the next
_STEPS = 160


def edges(rotation: Rotation) -> list[tuple[int, int]]:
    """Each edge once, except those of the apex."""
    return [(u, v) for u in rotation for v in rotation[u] if APEX < u < v]


def in_the_disc(rotation: Rotation, ends: list[int]) -> tuple[dict[int, complex], float]:
    """A point of the unit disc for each node, and the least distance from a node to another's edge.

    `ends` are the apex's neighbours in cyclic order; the first goes to the upper left.
    """
    nodes = list(dict.fromkeys([*ends, *(v for v in rotation if v != APEX)]))
    index = {v: i for i, v in enumerate(nodes)}
    start = _tutte(rotation, ends)
    points = np.array([start[v] for v in nodes])
    tail, head = (np.array([index[e[i]] for e in edges(rotation)], dtype=int) for i in (0, 1))
    for step in range(_STEPS):
        points[len(ends) :] += _move(points, tail, head, 1 - step / _STEPS)[len(ends) :]
    clearance = abs(_from_edges(points, tail, head)).min(initial=1)
    return dict(zip(nodes, points.tolist(), strict=True)), float(clearance)


def _faces(rotation: Rotation) -> Iterator[list[int]]:
    turn = {(u, v): (v, w) for v, row in rotation.items() for u, w in pairwise([*row, *row[:1]])}
    while turn:
        dart, face = next(iter(turn)), []
        while dart in turn:
            face.append(dart[0])
            dart = turn.pop(dart)
        yield face


def _tutte(rotation: Rotation, ends: list[int]) -> dict[int, complex]:
    fresh = count(APEX - 1, -1)
    arc_after = {end: [next(fresh) for _ in range(_ARC - 1)] for end in ends}
    rim = [v for end in ends for v in (end, *arc_after[end])]
    links = edges(rotation)
    for walk in _faces(rotation):
        face = [u for i, v in enumerate(walk) for u in (arc_after[walk[i - 1]] if v < 0 else [v])]
        if len(set(face)) < len(face):  # line it with a ring, or its spokes would be parallel
            ring = [next(fresh) for _ in face]
            links += [
                (v, u) for i, v in enumerate(ring) for u in (ring[i - 1], face[i], face[i - 1])
            ]
            face = ring
        if len(face) > 3:
            hub = next(fresh)
            links += [(hub, v) for v in face]
    index = {v: i for i, v in enumerate(dict.fromkeys(chain(rim, *links)))}
    laplacian = np.zeros((len(index), len(index)))
    for u, v in links:
        laplacian[index[u], index[v]] = laplacian[index[v], index[u]] = -1
    laplacian -= np.diag(laplacian.sum(axis=1))
    k = len(rim)
    pinned = np.exp(1j * np.pi * (1.25 + 2 * np.arange(k) / k))
    free = np.linalg.solve(laplacian[k:, k:], -laplacian[k:, :k] @ pinned)
    return dict(zip(index, [*pinned, *free], strict=True))


def _from_edges(points: Any, tail: Any, head: Any) -> Any:
    """For each node and edge, the vector to the node from the edge; a long one if it is its own."""
    span = points[head] - points[tail]
    offset = points[:, None] - points[tail]
    share = (offset * (span.conj() / np.maximum(abs(span), 1e-30) ** 2)).real
    away = offset - share.clip(0, 1) * span
    away[tail, np.arange(len(tail))] = away[head, np.arange(len(head))] = 9
    return away


def _move(points: Any, tail: Any, head: Any, heat: float) -> Any:
    """One step. Nodes repel nodes, edges and the rim repel nodes, and edges pull."""
    ideal = 1.3 / np.sqrt(len(points))
    offset = points[:, None] - points
    force = (offset * ideal**3 / np.maximum(abs(offset), 1e-30) ** 3).sum(axis=1) * ideal / 2
    away = _from_edges(points, tail, head)
    gap, to_rim = np.maximum(abs(away), 1e-30), np.maximum(1 - abs(points), 1e-30)
    push = away * np.maximum(0.8 * ideal / gap - 1, 0) ** 2 * 2
    force += push.sum(axis=1) - points * ideal * (ideal / to_rim) ** 2
    span = points[head] - points[tail]
    limit = np.minimum(gap.min(axis=1, initial=1), to_rim)
    for end, pull in ((tail, span), (head, -span)):
        np.add.at(force, end, pull * abs(span) / ideal / 2 - push.sum(axis=0) / 2)
        np.minimum.at(limit, end, gap.min(axis=0))
    # A node and an edge each move less than a third of the way to the other, so they never touch.
    most = np.minimum(limit / 3.1, 0.2 * ideal * heat)
    return force * np.minimum(0.1, most / np.maximum(abs(force), 1e-30))
