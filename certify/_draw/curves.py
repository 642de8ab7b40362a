"""The course of each line. Parallel edges fan out, and an edge swerves around other dots."""

from cmath import phase, rect
from collections.abc import Sequence
from itertools import pairwise
from math import pi
from typing import Any

import numpy as np

from certify._draw.scene import CROWD, Layout, Line, Point, Scene

Curve = list[Point]  # a polyline, from the line's tail to its head

ARROW_AT = 0.74  # of a line's length; marks for cuts and gaps take the middle
_STEPS = [i / 16 for i in range(17)]
_SWERVES = (0, 14, -14, 24, -24)


def curves(scene: Scene, layout: Layout, radius: float) -> list[Curve]:
    """One curve for each line of the scene, whose dots have that radius."""
    at = layout.at
    bundles: dict[tuple[int, int], list[int]] = {}
    found: dict[int, Curve] = {}
    for i, line in enumerate(scene.lines):
        if follows_the_map(line, layout):
            found[i] = [at[v] for v in (line.tail, *line.via, line.head) if v in at]
        else:
            u, v = sorted((line.tail, line.head))
            bundles.setdefault((u, v), []).append(i)
    may_swerve = not layout.disc and len(scene.lines) <= CROWD
    obstacles = np.array([at[v] for v in scene.visible if may_swerve])
    for (u, v), bundle in bundles.items():
        if u == v:
            away = _widest_gap(at[u], [at[a + b - u] for a, b in bundles if (a == u) != (b == u)])
            found |= {
                i: _loop(at[u], away * (28 + min(8, 30 / len(bundle)) * k))
                for k, i in enumerate(bundle)
            }
            continue
        middle = _swerve(at[u], at[v], obstacles, 2.6 * radius) if len(bundle) == 1 else 0
        spacing = min(20, abs(at[u] - at[v]) * min(0.3, 0.6 / len(bundle)))
        for k, i in enumerate(bundle):
            curve = _arc(at[u], at[v], middle + spacing * (k - (len(bundle) - 1) / 2))
            found[i] = curve if scene.lines[i].tail == u else curve[::-1]
    return [found[i] for i in range(len(scene.lines))]


def follows_the_map(line: Line, layout: Layout) -> bool:
    """Whether this is a stretch of a path whose true course is known."""
    return any(v in layout.at for v in line.via)


def _arc(a: Point, b: Point, bulge: float) -> Curve:
    if not bulge:
        return [a, b]
    return [a + t * (b - a) + 4j * t * (1 - t) * bulge * _unit(b - a) for t in _STEPS]


def _loop(a: Point, reach: Point) -> Curve:
    return [a + reach / 2 * (1 - rect(1, 2 * pi * t)) for t in _STEPS]


def _widest_gap(centre: Point, others: Sequence[Point]) -> Point:
    angles = sorted(phase(point - centre) for point in others) or [pi / 2]
    start, end = max(pairwise([*angles, angles[0] + 2 * pi]), key=lambda gap: gap[1] - gap[0])
    return rect(1, (start + end) / 2)


def _swerve(a: Point, b: Point, obstacles: Any, clearance: float) -> float:
    """The least bulge with which an arc from `a` to `b` touches the fewest dots."""
    length = max(abs(b - a), 1)
    local = (obstacles - a) / _unit(b - a)
    local = local[(local.real > clearance) & (local.real < length - clearance)]
    rise = 4 * local.real / length * (1 - local.real / length)
    return min(_SWERVES, key=lambda s: int((abs(local.imag - s * rise) < clearance).sum()))


def _unit(vector: Point) -> Point:
    return vector / abs(vector) if vector else 1


def length(curve: Curve) -> float:
    """On the page."""
    return sum(abs(b - a) for a, b in pairwise(curve))


def along(curve: Curve, share: float) -> tuple[Point, Point]:
    """The point after that share of the curve's length, and the unit vector onward from it."""
    left = share * length(curve)
    for a, b in pairwise(curve):
        if left <= abs(b - a):
            return a + left * _unit(b - a), _unit(b - a)
        left -= abs(b - a)
    return curve[-1], 1


def beside(curve: Curve, offset: float) -> Curve:
    """A curve that keeps this distance from the given one."""
    before, after = [curve[0], *curve[:-1]], [*curve[1:], curve[-1]]
    return [p + 1j * offset * _unit(b - a) for a, p, b in zip(before, curve, after, strict=True)]
