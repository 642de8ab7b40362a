"""The Eulerian part of the `paths` row."""

from collections.abc import Iterator
from random import Random

from certify._problems.row import Algorithm, Family
from checkers.model import Graph, Json

ALGORITHMS: tuple[Algorithm, ...] = ()
FAMILIES: dict[str, Family] = {}
SHOWCASES: dict[str, Json] = {}
SMALL_SCOPE = ""


def every_small() -> Iterator[Json]:
    """Every instance in `SMALL_SCOPE`."""
    yield from ()


def on_network(g: Graph, rng: Random) -> Iterator[Json]:
    """Eulerian questions about a network."""
    yield from ()
