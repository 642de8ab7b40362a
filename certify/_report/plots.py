"""The geometry of the timing plots: seconds against size, both on logarithmic axes."""

from collections.abc import Iterable, Sequence
from math import ceil, floor, log10
from typing import NamedTuple

from certify_checkers.model import Json

WIDTH, HEIGHT = 340, 220
LEFT, RIGHT, TOP, BOTTOM = 52, 324, 10, 184
_SHORTEST = 1e-6  # seconds
_MOST_TICKS = 6
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")

Point = Sequence[float]  # a size and seconds


class Axes:
    """Axes that hold the given points. A tick is a place and a label."""

    def __init__(self, points: Iterable[Point]) -> None:
        sizes, seconds = zip(*points, strict=True)
        times = [log10(max(t, _SHORTEST)) for t in seconds]
        lowest, highest = log10(min(sizes)) - 0.1, log10(max(sizes)) + 0.1
        if floor(highest) <= ceil(lowest):  # two ticks are needed to show the scale
            lowest, highest = floor(lowest), ceil(highest)
        self._x = _Axis(lowest, highest, LEFT, RIGHT)
        self._y = _Axis(floor(min(times)), floor(max(times)) + 1, BOTTOM, TOP)
        self.x_ticks = [(self._x.place(10**power), _size(power)) for power in self._x.powers()]
        self.y_ticks = [(self._y.place(10**p), duration(10**p)) for p in self._y.powers()]

    def places(self, points: Iterable[Point]) -> list[tuple[float, float]]:
        """Where the points are drawn."""
        return [(self._x.place(x), self._y.place(y)) for x, y in points]


class Series(NamedTuple):
    """One algorithm's two lines, and the measurement at their right end."""

    name: str
    solve: list[Point]
    check: list[Point]
    last: Json


class Plots(NamedTuple):
    """One panel for each problem, all with the same axes."""

    axes: Axes
    panels: dict[str, list[Series]]


def of_algorithms(timings: Sequence[Json]) -> Plots | None:
    """Lay out one run's timings of our own algorithms."""
    measured: dict[tuple[str, str], list[Json]] = {}
    for t in timings:
        if t["edges"] > 0:
            measured.setdefault((t["problem"], t["algorithm"]), []).append(t)
    panels: dict[str, list[Series]] = {}
    points: list[Point] = []
    for (problem, name), laps in measured.items():
        solve: list[Point] = [(t["edges"], t["solve"]) for t in laps]
        check: list[Point] = [(t["edges"], t["check"]) for t in laps]
        panels.setdefault(problem, []).append(Series(name, solve, check, laps[-1]))
        points += solve + check
    return Plots(Axes(points), panels) if points else None


def duration(seconds: float) -> str:
    """Such as "12 ms"."""
    for unit, size in (("s", 1.0), ("ms", 1e-3)):
        if seconds >= 0.995 * size:
            return f"{float(f'{seconds / size:.2g}'):g} {unit}"
    return f"{float(f'{seconds * 1e6:.2g}'):g} µs"


def _size(power: int) -> str:
    return f"{10**power:,}" if power <= 5 else "10" + str(power).translate(_RAISED)


class _Axis(NamedTuple):
    lowest: float  # powers of ten
    highest: float
    start: float  # places in the picture
    end: float

    def place(self, value: float) -> float:
        share = (log10(max(value, _SHORTEST)) - self.lowest) / (self.highest - self.lowest)
        return round(self.start + share * (self.end - self.start), 1)

    def powers(self) -> range:
        step = ceil((self.highest - self.lowest) / _MOST_TICKS)
        return range(ceil(self.lowest), floor(self.highest) + 1, step)
