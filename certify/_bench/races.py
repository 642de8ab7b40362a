"""What a race is. Each problem lists its own as `RACES`, in its folder's `bench` module."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from operator import attrgetter
from random import Random
from typing import Any, NamedTuple

from certify._bench.measure import best_time
from certify._core.graph import Graph
from certify._core.result import Result
from certify_checkers.model import Json

Maker = Callable[[int, Random], Json]  # an instance with about that many edges
# Given an instance and its graph, built beforehand, make the public call that answers it.
Ours = Callable[[Graph, Json], Result]


class Absent(Exception):
    """A peer is not installed. The message says how to get it."""


class Peer(NamedTuple):
    """The other side. `measure` gives its processor seconds and its value, or None for no value."""

    name: str
    measure: Callable[[Json], tuple[float, object]]


class Outcome(NamedTuple):
    """One row of the table. `ours` and `theirs` are seconds, or megabytes against 1."""

    ours: float
    theirs: float
    yardstick: str
    agree: bool | None = None  # None: the other side computes something else
    shares: tuple[float, float] | None = None  # of our seconds: to solve, and to check
    absent: tuple[str, ...] = ()  # how to get each peer that did not run


@dataclass(frozen=True)
class Race:
    """A job on an input, and the most that it should take in units of the fastest peer."""

    job: str
    input: str
    edges: int
    at_most: float | None  # None: a figure without a target
    run: Callable[[int, int], Outcome]  # given the number of edges and a seed; may raise `Absent`


def against(
    peers: Sequence[Peer],
    make: Maker,
    ours: Ours,
    value: Callable[[Any], object] = attrgetter("value"),
) -> Callable[[int, int], Outcome]:
    """The usual `run`: our solve plus check, against the fastest peer that is installed."""

    def run(m: int, seed: int) -> Outcome:
        instance = make(m, Random(m + seed))
        laps, absent = [], []
        for peer in peers:
            try:
                laps.append((*peer.measure(instance), peer.name))
            except Absent as advice:
                absent.append(str(advice))
        if not laps:
            raise Absent("; ".join(absent))
        seconds, result = best_time(ready(ours, instance))
        values = [theirs == value(result) for _, theirs, _ in laps if theirs is not None]
        theirs, _, name = min(laps, key=lambda lap: lap[0])
        agree = all(values) if values else None
        return Outcome(seconds, theirs, name, agree, result._seconds, tuple(absent))

    return run


def ready(ours: Ours, instance: Json) -> Callable[[], Result]:
    """Build the graph now, and return our call."""
    keys = instance.keys() & {"n", "edges", "directed", "capacities", "lengths"}
    return partial(ours, Graph(**{key: instance[key] for key in keys}), instance)


def in_python(
    name: str, prepare: Callable[[Json], Callable[[], object]], package: str = ""
) -> Peer:
    """A library. `prepare` imports it and builds its graph, and returns the call to be timed."""

    def measure(instance: Json) -> tuple[float, object]:
        try:
            call = prepare(instance)
        except ModuleNotFoundError as missing:
            library = package or str(missing.name).partition(".")[0]
            raise Absent(f"{library} is not installed: pip install {library}") from None
        return best_time(call)

    return Peer(name, measure)


def ourselves(name: str, ours: Ours, changed: Callable[[Json], Json]) -> Peer:
    """Our own time on another instance, made from the race's."""
    return Peer(name, lambda instance: (best_time(ready(ours, changed(instance)))[0], None))
