"""Greedy placement of labels, the most important first. One that finds no free spot is left out."""

from cmath import rect
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import inf, pi
from typing import NamedTuple

import numpy as np

from certify._draw.curves import ARROW_AT, Curve, along, follows_the_map, length
from certify._draw.scene import CROWD, INK, MUTED, SHADE, WIDTH, Dot, Layout, Line, Point, Scene
from certify._draw.text import counted, short, width

_COMPASS = [rect(1, pi * eighth / 8) for eighth in (0, 8, 12, 4, 14, 10, 2, 6, *range(1, 16, 2))]
_DEAREST = 15  # in a crowd, a label that costs more would confuse more than it tells


class Label(NamedTuple):
    """A piece of text, and where its centre goes."""

    text: str
    size: float
    colour: str
    bold: bool = False
    centre: Point = 0j
    anchor: Point | None = None  # its dot, if so far away that a thin line must lead there
    slanted: bool = False  # a line's figure, not to be taken for a name

    @property
    def half(self) -> Point:
        """From the centre to a corner of its box."""
        return complex(width(self.text, self.size, self.bold) / 2 + 1, self.size * 0.6)


def place(scene: Scene, layout: Layout, curves: Sequence[Curve], radius: float) -> list[Label]:
    """The names and figures that fit. The scene gets a note if any do not."""
    sheet = _Sheet(scene, layout, curves, radius)
    size = 16 if len(scene.dots) <= 16 else 14 if len(scene.dots) <= 30 else 13
    names = [(v, dot) for v in scene.visible if (dot := scene.dots[v]).name]
    texts = [(i, x) for i, x in enumerate(scene.lines) if x.text and not follows_the_map(x, layout)]

    def name(v: int, dot: Dot) -> bool:
        colour = INK if dot.marked or dot.used else MUTED
        label = Label(short(dot.name), 16 if dot.marked else size, colour, dot.marked)
        dearest = inf if dot.marked or len(scene.dots) <= 30 else _DEAREST
        return sheet.put(_around(label, layout.at[v], dot, radius), dearest)

    def figure(i: int, line: Line) -> bool:
        colour = INK if line.pens or line.cut else MUTED
        label = Label(line.text, min(size, 14) - 1, colour, slanted=True)
        dearest = inf if line.cut or line.via else 2 * _DEAREST
        return length(curves[i]) > 30 and sheet.put(_along(label, line, curves[i]), dearest, i)

    named = sum(name(v, dot) for v, dot in names if dot.marked)
    figured = sum(figure(i, line) for i, line in texts if line.cut or line.via)
    for used in (True, False):
        named += sum(name(v, dot) for v, dot in names if not dot.marked and dot.used == used)
    for used in (True, False):
        figured += sum(
            figure(i, x) for i, x in texts if not (x.cut or x.via) and any(x.pens) == used
        )
    lost = {"name": len(names) - named, "number": len(texts) - figured}
    if any(lost.values()):
        what = " and ".join(counted(number, noun) for noun, number in lost.items() if number)
        scene.notes.append(f"No room for {what}.")
    return sheet.labels


def reach(dot: Dot, radius: float) -> float:
    """How far a dot's mark extends from its centre."""
    if dot.area and dot.area.outlined:
        return SHADE * radius + 1
    return max(radius, 4) + 7 if dot.marked else radius + 1


def _around(label: Label, point: Point, dot: Dot, radius: float) -> Iterator[tuple[float, Label]]:
    for extra in (2, 18, 36, 60) if dot.marked else (2, 16):
        for i, direction in enumerate(_COMPASS):
            centre = _touching(label, point, direction, reach(dot, radius) + extra)
            anchor = point if extra > 2 else None
            yield extra + i / 8, label._replace(centre=centre, anchor=anchor)


def _along(label: Label, line: Line, curve: Curve) -> Iterator[tuple[float, Label]]:
    """On the line, where it is plain whose figure this is, if that leaves enough of it to see."""
    clear = 12 if line.cut else 3 + 2 * len(line.pens)
    for i, share in enumerate((0.5, 0.42, 0.58, 0.34, 0.66, 0.26)):
        point, onward = along(curve, share)
        hidden = 2 * (abs(onward.real) * label.half.real + abs(onward.imag) * label.half.imag)
        if hidden < length(curve) - 36 and not line.via:
            yield i, label._replace(centre=point)
        for side in (1j * onward, -1j * onward):
            yield 12 + i, label._replace(centre=_touching(label, point, side, clear))


def _touching(label: Label, point: Point, direction: Point, gap: float) -> Point:
    """The centre for a label that lies in `direction`, with its box `gap` away from the point."""
    x, y = (max(-1, min(1, 2.5 * part)) for part in (direction.real, direction.imag))
    half = label.half
    return point + gap * direction + complex(x * half.real, y * half.imag * 0.85)


class _Sheet:
    """What is on the page: boxes that no label may touch, and points of lines, better avoided."""

    def __init__(self, scene: Scene, layout: Layout, curves: Sequence[Curve], radius: float):
        self.labels: list[Label] = []
        self._corner = complex(WIDTH, layout.height)
        marks = [(layout.at[v], 0.8 * reach(scene.dots[v], radius)) for v in scene.visible]
        points: list[Point] = []
        owners: list[int] = []
        for i, (line, curve) in enumerate(zip(scene.lines, curves, strict=True)):
            if line.cut or (line.via and not follows_the_map(line, layout)):
                marks.append((along(curve, 0.5)[0], 7))
            if line.pens or line.cut or len(curves) <= CROWD:
                if line.arrow and len(curves) <= CROWD:
                    marks.append((along(curve, ARROW_AT)[0], 4))
                for a, b in pairwise(curve):
                    steps = int(abs(b - a) / 4) + 1
                    points += [a + (b - a) * step / steps for step in range(steps)]
                owners += [i] * (len(points) - len(owners))
        self._centres = np.array([centre for centre, _ in marks], dtype=complex)
        self._halves = np.array([complex(half, half) for _, half in marks])
        self._points, self._owners = np.array(points, dtype=complex), np.array(owners)
        self._costs = np.array([4 if scene.lines[i].pens else 1.5 for i in owners])

    def put(
        self, options: Iterator[tuple[float, Label]], dearest: float, own_line: int = -1
    ) -> bool:
        """Take the cheapest free option, counting other lines under it, if there is one."""
        best, least = None, dearest
        for cost, label in options:
            if cost < least and self._is_free(label.centre, half := label.half):
                offset = self._points - label.centre
                under = (abs(offset.real) < half.real + 1) & (abs(offset.imag) < half.imag)
                if (total := cost + self._costs[under & (self._owners != own_line)].sum()) < least:
                    best, least = label, total
        if best:
            self.labels.append(best)
            self._centres = np.append(self._centres, best.centre)
            self._halves = np.append(self._halves, best.half)
        return best is not None

    def _is_free(self, centre: Point, half: Point) -> bool:
        low, high = centre - half, self._corner - centre - half
        if min(low.real - 4, low.imag, high.real - 4, high.imag) < 0:
            return False
        offset, room = self._centres - centre, self._halves + half
        return not ((abs(offset.real) < room.real) & (abs(offset.imag) < room.imag)).any()
