"""Pendant-pair instances for the harness, mostly on the graphs of `connectivity`."""

from collections.abc import Iterator
from itertools import product
from random import Random

from certify._problems import graphs
from certify._problems.connectivity.generators import SHAPES
from certify._problems.graphs import Edges
from certify._problems.row import Case, Family
from certify_checkers.model import Graph, Json

_BOTH = ("edge", "vertex")

SMALL_SCOPE = (
    "edge- and vertex-disjoint: every graph on up to 6 vertices (up to isomorphism), and every "
    "graph on up to 4 with double edges"
)


def every_small() -> Iterator[Json]:
    """Every instance in `SMALL_SCOPE`."""
    simple = [(n, edges) for n, edges in graphs.atlas(6) if n > 4]
    doubled = [(n, edges) for n in (2, 3, 4) for edges in graphs.every_graph(n, copies=2)]
    for (n, edges), disjoint in product(doubled + simple, _BOTH):
        yield _instance(n, edges, disjoint=disjoint)


def on_network(g: Graph, rng: Random) -> Iterator[Json]:
    """A pendant pair of each kind."""
    if g.n >= 2 and not g.directed:
        yield from ({"problem": "pendant-pair", "disjoint": disjoint} for disjoint in _BOTH)


def large(m: int, rng: Random) -> Json:
    """A pendant pair of a random 8-regular graph."""
    n = max(2, m // 4)
    return _instance(n, graphs.regular(n, 8, rng))


def _instance(n: int, edges: Edges, **more: object) -> Json:
    return {"problem": "pendant-pair", "n": n, "edges": edges, **more}


def _as_pair(family: Family) -> Family:
    def draw(rng: Random) -> Case:
        return Case({**family(rng).instance, "problem": "pendant-pair", "directed": False})

    return draw


def _regular(rng: Random) -> Case:
    """A regular multigraph, on which paths collide often and must trade their indices."""
    n = 2 * rng.randint(2, 10)
    return Case(_instance(n, graphs.regular(n, rng.randint(2, 6), rng), disjoint=rng.choice(_BOTH)))


FAMILIES = {**{name: _as_pair(family) for name, family in SHAPES.items()}, "regular": _regular}

_PRISM = [
    *graphs.chain([0, 1, 2, 3, 4, 0]),
    *graphs.chain([5, 6, 7, 8, 9, 5]),
    *([v, v + 5] for v in range(5)),
]
SHOWCASES = {"Mader's pendant pair": _instance(10, _PRISM)}
