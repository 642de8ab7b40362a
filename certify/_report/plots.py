"""The geometry of the timing plots: seconds against edges, both on logarithmic axes."""

from collections.abc import Sequence
from math import ceil, floor, log10
from typing import NamedTuple

from certify_checkers.model import Json

WIDTH, HEIGHT = 340, 220
LEFT, RIGHT, TOP, BOTTOM = 52, 324, 10, 184
_SHORTEST = 1e-6  # seconds

Point = tuple[float, float]


class Series(NamedTuple):
    """One algorithm's two lines, and the measurement at their right end."""

    name: str
    solve: list[Point]
    check: list[Point]
    last: Json


class Plots(NamedTuple):
    """One panel for each problem. All have the same axes, whose ticks are (place, label)."""

    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    panels: dict[str, list[Series]]


def plots(timings: Sequence[Json]) -> Plots | None:
    """Lay out one run's timings."""
    timings = [t for t in timings if t["edges"] > 0]
    if not timings:
        return None
    edges = [t["edges"] for t in timings]
    x = _Axis(log10(min(edges)) - 0.1, log10(max(edges)) + 0.1, LEFT, RIGHT)
    powers = [log10(max(t[key], _SHORTEST)) for t in timings for key in ("solve", "check")]
    y = _Axis(floor(min(powers)), floor(max(powers)) + 1, BOTTOM, TOP)
    measured: dict[tuple[str, str], list[Json]] = {}
    for t in timings:
        measured.setdefault((t["problem"], t["algorithm"]), []).append(t)
    panels: dict[str, list[Series]] = {}
    for (problem, name), points in measured.items():
        solve, check = (
            [(x.place(t["edges"]), y.place(t[key])) for t in points] for key in ("solve", "check")
        )
        panels.setdefault(problem, []).append(Series(name, solve, check, points[-1]))
    x_ticks = [(x.place(tick), f"{tick:,.0f}") for tick in x.ticks()]
    return Plots(x_ticks, [(y.place(tick), duration(tick)) for tick in y.ticks()], panels)


def duration(seconds: float) -> str:
    """Such as "12 ms"."""
    for unit, size in (("s", 1.0), ("ms", 1e-3)):
        if seconds >= 0.995 * size:
            return f"{float(f'{seconds / size:.2g}'):g} {unit}"
    return f"{float(f'{seconds * 1e6:.2g}'):g} µs"


class _Axis(NamedTuple):
    lowest: float  # powers of ten
    highest: float
    start: float  # places in the picture
    end: float

    def place(self, value: float) -> float:
        share = (log10(max(value, _SHORTEST)) - self.lowest) / (self.highest - self.lowest)
        return round(self.start + share * (self.end - self.start), 1)

    def ticks(self) -> list[float]:
        return [10.0**power for power in range(ceil(self.lowest), floor(self.highest) + 1)]
