"""Shading for sets of vertices: a convex hull if no other vertex is near it, else inner edges."""

from collections.abc import Iterator, Sequence

import numpy as np

from certify._draw import shapes
from certify._draw.curves import Curve
from certify._draw.scene import PAPER, Area, Layout, Pen, Point, Scene

_DIRECTIONS = np.exp(1j * np.radians(np.arange(0, 360, 2)))


def areas(scene: Scene, layout: Layout, curves: Sequence[Curve], breadth: float) -> Iterator[str]:
    """Shade each area, then a spot under each dot, so that none seems to lie in a wrong area."""
    area_of = {v: dot.area for v, dot in scene.dots.items()}
    bands: dict[Area, list[Curve]] = {}
    for v, area in area_of.items():
        if area:
            bands.setdefault(area, []).append([layout.at[v]] * 2)
    for line, curve in zip(scene.lines, curves, strict=True):
        if (area := area_of[line.tail]) and area == area_of[line.head] and not line.via:
            bands[area].append(curve)
    for area, band in bands.items():
        others = [layout.at[v] for v in area_of if area_of[v] != area]
        hull = _hull([point for curve in band for point in curve], others, 0.8 * breadth)
        yield shapes.shade([hull] if hull else band, area, breadth, filled=bool(hull))
    spots: dict[str, list[Curve]] = {}
    for v in scene.visible if bands else ():
        spots.setdefault(area.tint if (area := area_of[v]) else PAPER, []).append(
            [layout.at[v]] * 2
        )
    yield from (shapes.stroke(spot, Pen(tint, width=0.6 * breadth)) for tint, spot in spots.items())


def _hull(points: list[Point], others: list[Point], margin: float) -> Curve | None:
    """The points that lie furthest in each direction, if all others stay `margin` outside them."""
    inner, outer = (np.outer(group, _DIRECTIONS.conj()).real for group in (points, others))
    if (outer < inner.max(axis=0) + margin).all(axis=1).any():
        return None
    corners = [points[i] for i in dict.fromkeys(inner.argmax(axis=0).tolist())]
    return [*corners, corners[0]]
