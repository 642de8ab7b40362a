"""The drawing in which two paths would have to cross.

The witness is a planar rotation system with an apex, around which the four ends alternate. We put
a circle in the apex's place, pin the ends to it, and fill each face with unseen triangles. If each
other node is then a weighted mean of its neighbours, no two straight edges cross, whatever the
positive weights (Tutte, "How to Draw a Graph"; Floater). The weights are tuned to spread the nodes.
"""

from cmath import rect
from collections.abc import Iterator, Mapping, Sequence
from itertools import count, pairwise
from math import pi
from typing import Any

import numpy as np

from certify._draw.scene import COLOURS, WIDTH, Dot, Key, Layout, Line, Scene
from certify._draw.text import counted, short
from certify._draw.witness import pair_key
from certify._problems.row import View
from certify._words import Namer
from checkers.model import Instance

Rotation = Mapping[int, Sequence[int]]

_APEX = -1
_MOST_NODES = 150
_NEAR_THE_ENDS, _MOST_PARTS = 48, 8  # of a larger drawing: nodes kept, and parts shrunk to a dot
_ARC = 6  # points on the circle from one end up to the next
_WHY = (
    "The ends alternate around the rim and no edges cross, so a path that joins one pair "
    "separates the other pair: the two paths would have to meet. "
)
_NO_ROOM = {
    "vertex": "No dot has room for both.",
    "edge": "No dot has room for both without an edge in common.",
}


def crossing(
    instance: Instance, view: View, rotation: Rotation, name: Namer
) -> tuple[Scene, Layout]:
    """The scene and its layout."""
    total = len(rotation) - 1
    rotation, parts = _minor(rotation) if total > _MOST_NODES else (rotation, {})
    dots = {v: _dot(view.stands_for.get(v, ()), name) for v in rotation if v != _APEX}
    keys = [pair_key(i + 1, COLOURS[i], pair, name) for i, pair in enumerate(instance.pairs)]
    notes = [_WHY + _NO_ROOM[instance.disjoint]]
    if any(dot.hollow for dot in dots.values()):
        keys.append(Key(Dot(hollow=True), "Several vertices, merged"))
    for v, size in parts.items():
        dots[v] = Dot(f"{size:,} more", cut=True)
    if total > _MOST_NODES:
        keys.append(Key(Dot(cut=True), "A part shrunk to a dot"))
        shown = f"{len(dots) - len(parts)} of {counted(total, 'dot')}"
        notes.append(f"Drawn: {shown}. The certificate has the rest, also without crossings.")
    ends = _first_pair_first(instance, view, list(rotation[_APEX]))
    for i, v in enumerate(ends):
        dots[v].terminal, dots[v].colour = True, COLOURS[i % 2]
    lines = [Line(u, v) for u in dots for v in rotation[u] if u < v]
    radius = 150 if len(dots) <= 12 else 220 if len(dots) <= 30 else 280
    height = 2 * radius + 40
    points = _in_the_disc(rotation, ends)
    at = {v: complex(WIDTH, height) / 2 + radius * points[v] for v in dots}
    return Scene(dots, lines, keys, notes), Layout(at, height, radius)


def _dot(vertices: Sequence[int], name: Namer) -> Dot:
    if len(vertices) < 2:
        return Dot("".join(map(name, vertices)))
    return Dot(f"{short(name(vertices[0]), 16)} +{len(vertices) - 1}", hollow=True)


def _first_pair_first(instance: Instance, view: View, ends: list[int]) -> list[int]:
    """The same cyclic order, begun at the first pair's source."""
    turns = [ends[i:] + ends[:i] for i in range(len(ends))]
    s, t = instance.pairs[0]
    stands_for = view.stands_for
    return max(
        turns, key=lambda e: (s in stands_for.get(e[0], ())) + (t in stands_for.get(e[2], ()))
    )


def _minor(rotation: Rotation) -> tuple[Rotation, dict[int, int]]:
    """A minor, so planar too: the nodes near the ends, and a node for each large part beyond.

    Returns its rotation system, and the size of the part that each such node stands for.
    """
    import networkx as nx

    near = _search(rotation, _APEX, set(), _NEAR_THE_ENDS)
    seen, parts = set(near), []
    for v in rotation:
        if v not in seen:
            parts.append(_search(rotation, v, seen, len(rotation)))
    parts = sorted(parts, key=len, reverse=True)[:_MOST_PARTS]
    node = {v: v for v in near} | {v: part[0] for part in parts for v in part}
    graph = nx.Graph((u, node[v]) for u in near for v in rotation[u] if v in node)
    ends = rotation[_APEX]
    rim = [edge for edge in pairwise([*ends, ends[0]]) if not graph.has_edge(*edge)]
    graph.add_edges_from(rim)  # a wheel has only one embedding, so the ends keep their order
    embedding = nx.check_planarity(graph)[1]
    embedding.remove_edges_from(rim)
    return embedding.get_data(), {part[0]: len(part) for part in parts if len(part) > 1}


def _search(rotation: Rotation, start: int, seen: set[int], most: int) -> list[int]:
    found = [start]
    seen.add(start)
    for u in found:
        for v in rotation[u]:
            if v not in seen and len(found) <= most:
                seen.add(v)
                found.append(v)
    return found


def _faces(rotation: Rotation) -> Iterator[list[int]]:
    turn = {(u, v): (v, w) for v, row in rotation.items() for u, w in pairwise([*row, row[0]])}
    while turn:
        dart, face = next(iter(turn)), []
        while dart in turn:
            face.append(dart[0])
            dart = turn.pop(dart)
        yield face


def _in_the_disc(rotation: Rotation, ends: list[int]) -> dict[int, complex]:
    """A point of the unit disc for each node, and for some that are not drawn."""
    fresh = count(min(rotation) - 1, -1)
    arc_after = {end: [next(fresh) for _ in range(_ARC - 1)] for end in ends}
    rim = [v for end in ends for v in (end, *arc_after[end])]
    real = [(u, v) for u in rotation for v in rotation[u] if _APEX not in (u, v) and u < v]
    unseen: list[tuple[int, int]] = []
    for walk in _faces(rotation):
        face = [u for i, v in enumerate(walk) for u in (arc_after[walk[i - 1]] if v < 0 else [v])]
        if len(set(face)) < len(face):  # line it with a ring, or its spokes would be parallel
            ring = [next(fresh) for _ in face]
            for i, v in enumerate(ring):
                unseen += [(v, ring[i - 1]), (v, face[i]), (v, face[i - 1])]
            face = ring
        if len(face) > 3:
            hub = next(fresh)
            unseen += [(hub, v) for v in face]
    index = {
        v: i for i, v in enumerate(dict.fromkeys([*rim, *(v for e in real + unseen for v in e)]))
    }
    pinned = np.array([rect(1, pi * (1.25 + 2 * i / len(rim))) for i in range(len(rim))])
    tail, head = np.array([(index[u], index[v]) for u, v in real + unseen]).T
    points = _balanced(pinned, tail, head, len(index), len(real))
    return dict(zip(index, points.tolist(), strict=True))


def _balanced(pinned: Any, tail: Any, head: Any, n: int, real: int) -> Any:
    """Solve for the free points again and again, each time slackening the edges that are short."""
    k, weight = len(pinned), np.ones(len(tail))
    for _ in range(12):
        laplacian = np.zeros((n, n))
        laplacian[tail, head] = laplacian[head, tail] = -weight
        laplacian -= np.diag(laplacian.sum(axis=1))
        pull = -laplacian[k:, :k] @ np.column_stack([pinned.real, pinned.imag])
        points = np.concatenate([pinned, np.linalg.solve(laplacian[k:, k:], pull) @ [1, 1j]])
        length = abs(points[tail] - points[head])
        weight = np.clip(np.sqrt(weight) * (length / length.mean()), 1e-4, 1e4)
    return points
