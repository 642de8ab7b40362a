"""Where the vertices go: at the file's coordinates, or else where the stress is least.

Stress is the sum over pairs of (distance on the page / distance in the graph - 1)^2, as in Kamada
and Kawai's layout. NetworkX minimises it only with SciPy, so this module does it with NumPy, after
Gansner, Koren and North, "Graph Drawing by Stress Majorization".
"""

from cmath import isfinite
from collections.abc import Sequence
from random import Random
from statistics import fmean
from typing import Any

import numpy as np

from certify._draw.scene import WIDTH, Layout, Point, Scene
from certify._draw.text import counted

Positions = Sequence[tuple[float, float] | None]

_MARGIN = 72 + 38j
_TALLEST = 540
_MOST_BENDS = 3000  # on a map, along the stretches of paths whose vertices are left out


def is_a_map(positions: Positions) -> bool:
    """Whether at least half of the vertices have coordinates, and not all the same."""
    sample = [_point(positions, v) for v in range(0, len(positions), len(positions) // 5000 + 1)]
    known = [point for point in sample if point is not None]
    return 2 * len(known) >= len(sample) and len(set(known)) > 1


def _point(positions: Positions, v: int) -> Point | None:
    pair = positions[v]
    point = None if pair is None else complex(pair[0], -pair[1])
    return point if point is not None and isfinite(point) else None


def on_the_map(scene: Scene, positions: Positions) -> Layout:
    """Use the coordinates, and note in the scene how many dots have none."""
    via = [v for line in scene.lines for v in line.via]
    wanted = [*scene.dots, *via[:: len(via) // _MOST_BENDS + 1]]
    known = {v: point for v in wanted if (point := _point(positions, v)) is not None}
    unit = max((max(abs(p.real), abs(p.imag)) for p in known.values()), default=0) or 1
    at = {v: point / unit for v, point in known.items()}  # so that no difference overflows
    if missing := [v for v in scene.dots if v not in at]:
        _interpolate(scene, at, missing)
        scene.notes.append(f"No coordinates for {counted(len(missing), 'vertex', 'vertices')}.")
    return _fitted(scene, list(at), _taller(np.array(list(at.values()))), np.inf)


def _interpolate(scene: Scene, at: dict[int, Point], missing: list[int]) -> None:
    """Put each missing dot amid its neighbours; with none, in the map's lower left corner."""
    known = list(at.values()) or [0j]
    corner = complex(min(p.real for p in known), max(p.imag for p in known))
    neighbours: dict[int, list[int]] = {v: [] for v in scene.dots}
    for line in scene.lines:
        neighbours[line.tail].append(line.head)
        neighbours[line.head].append(line.tail)
    for v in missing * 30:
        if near := [at[u] for u in neighbours[v] if u in at]:
            at[v] = sum(near) / len(near)
    for v in missing:
        at.setdefault(v, corner)


def by_stress(scene: Scene) -> Layout:
    """Lay the scene out from its lines alone: wide rather than tall, first terminal on the left."""
    order = list(scene.dots)
    if len(order) < 2:
        return _fitted(scene, order, np.zeros(len(order), dtype=complex), 1)
    distance = _distances(scene)
    same = np.eye(len(order))
    weight = (1 - same) / (distance + same) ** 2
    terminals = [i for i, v in enumerate(order) if scene.dots[v].terminal]
    if len(terminals) == 2 and (distance[*terminals] >= 2 or len(order) > 20):
        both_ways = terminals, terminals[::-1]  # many paths would pull their two ends together
        distance[both_ways] = max(3, distance[*terminals] + 1)
        weight[both_ways] *= len(order)
    tries = (_majorize(distance, weight, start) for start in _starts(distance))
    points = min(tries, key=lambda result: result[0])[1]
    points -= points.mean()
    points *= np.exp(-0.5j * np.angle((points**2).sum()))  # the principal axis becomes level
    if terminals and points[terminals[0]].real > 0:
        points = -points
    points = _taller(points) if len(order) > 30 else points
    return _fitted(scene, order, points, 120 + 3 * len(scene.lines))  # a tiny graph stays small


def _distances(scene: Scene) -> Any:
    """Distances in the graph, where lines that leave an area or skip vertices count for more."""
    index = {v: i for i, v in enumerate(scene.dots)}
    distance = np.full((len(index), len(index)), np.inf)
    for line in scene.lines:
        leaves = line.cut or scene.dots[line.tail].area != scene.dots[line.head].area
        i, j = index[line.tail], index[line.head]
        length = 2 + np.log10(len(line.via)) if line.via else 1.4 if leaves else 1
        distance[i, j] = distance[j, i] = min(distance[i, j], length)
    np.fill_diagonal(distance, 0)
    for k in range(len(index)):
        np.minimum(distance, distance[:, k, None] + distance[k], out=distance)
    apart = np.isinf(distance)
    distance[apart] = 1.2 + 0.7 * distance[~apart].max()
    return distance


def _starts(distance: Any) -> list[Any]:
    """Classical scaling, shaken so that no two points coincide; and a few random starts."""
    rng, n = Random(0), len(distance)
    noise = [np.array([complex(rng.random(), rng.random()) for _ in range(n)]) for _ in range(5)]
    centre = np.eye(n) - 1 / n
    values, vectors = np.linalg.eigh(-0.5 * centre @ distance**2 @ centre)
    x, y = (vectors[:, i] * np.sqrt(abs(values[i])) for i in (-1, -2))
    return [x + 1j * y + 0.1 * noise[0], *(noise[1:] if n <= 40 else ())]


def _majorize(distance: Any, weight: Any, points: Any) -> tuple[float, Any]:
    """The stress and the points after many steps, none of which increases the stress."""
    inverse = np.linalg.inv(np.diag(weight.sum(axis=1)) - weight + 1 / len(points))
    for _ in range(150):
        offset = points[:, None] - points
        pull = (weight * distance / np.maximum(abs(offset), 1e-9) * offset).sum(axis=1)
        points = np.einsum("ij,j->i", inverse, pull)
    return round(float((weight * (abs(points[:, None] - points) - distance) ** 2).sum()), 3), points


def _taller(points: Any) -> Any:
    """Stretch a flat drawing somewhat: the sheet's width is fixed, but it has height to spare."""
    wanted, height = 0.66 * np.ptp(points.real), np.ptp(points.imag)
    return points.real + 1j * points.imag * (
        1.7 if wanted >= 1.7 * height else max(1, wanted / height)
    )


def _fitted(scene: Scene, order: list[int], points: Any, most_scale: float) -> Layout:
    """Scale the points to the sheet, and push apart the dots that would hide each other."""
    if not order:
        return Layout({}, 0)
    shown = set(scene.visible)
    dots = [i for i, v in enumerate(order) if v in shown]
    points = _scaled(points, most_scale)
    points[dots] = _spread(points[dots], min(38, 230 / len(order) ** 0.5 + 4))
    points = _scaled(points, 1)
    loops = any(line.tail == line.head for line in scene.lines)
    height = float(np.ptp(points.imag)) + 2 * _MARGIN.imag + 50 * loops
    centred = points + complex(WIDTH, height) / 2
    return Layout(dict(zip(order, centred.tolist(), strict=True)), height)


def _scaled(points: Any, most_scale: float) -> Any:
    x, y = points.real, points.imag
    shrink = max(np.ptp(x) / (WIDTH - 2 * _MARGIN.real), np.ptp(y) / _TALLEST, 1 / most_scale)
    middle = complex(fmean((x.min(), x.max())), fmean((y.min(), y.max())))
    return (points - middle) / max(shrink, 1e-300)


def _spread(points: Any, gap: float) -> Any:
    """Move points only as far as it takes to leave about `gap` between any two."""
    points = points + 0.01 * np.exp(2.4j * np.arange(len(points)))  # equal points need a direction
    for _ in range(60):
        offset = points[:, None] - points
        apart = np.maximum(abs(offset), 1e-9)
        push = (np.maximum(gap - apart, 0) / apart * offset).sum(axis=1)
        if not (abs(push) > 0.2).any():
            break
        points = points + 0.4 * push / np.maximum(1, abs(push) / gap)
    return points
