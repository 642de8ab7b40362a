"""The benchmark's jobs for `cut-tree`. At their full size, the graphs have about 2,000 vertices."""

from math import isqrt
from operator import attrgetter
from random import Random

import certify
from certify._bench.peers import Call, igraph_of
from certify._bench.races import Race, against, in_python
from certify._problems import graphs
from certify._problems.connectivity.hard import preferential
from certify._problems.graphs import Edges
from certify_checkers.model import Json


def _weighted(n: int, edges: Edges, rng: Random) -> Json:
    capacities = [rng.randint(1, 1000) for _ in edges]
    return {"problem": "cut-tree", "n": n, "edges": edges, "capacities": capacities}


def _regular(m: int, rng: Random) -> Json:
    return _weighted(m // 4, graphs.regular(m // 4, 8, rng), rng)


def _grid(m: int, rng: Random) -> Json:
    side = isqrt(m // 2) + 1
    return _weighted(side * side, graphs.grid(side, side), rng)


def _power_law(m: int, rng: Random) -> Json:
    return {"problem": "cut-tree", "n": m // 2, "edges": preferential(m // 2, 2, rng)}


def _ring(m: int, rng: Random) -> Json:
    """Every flow has to go all the way round."""
    return _weighted(m, graphs.chain([*range(m), 0]), rng)


def _ours(graph: certify.Graph, instance: Json) -> certify.Result:
    return certify.cut_tree(graph)


def _igraph_tree(instance: Json) -> Call:
    """`igraph.Graph.gomory_hu_tree`."""
    graph, capacities = igraph_of(instance), instance.get("capacities")
    return lambda: sorted(graph.gomory_hu_tree(capacities).es["flow"])


_IGRAPH = in_python("igraph gomory_hu_tree", _igraph_tree)

RACES = tuple(
    Race("cut-tree", name, m, 2, against([_IGRAPH], make, _ours, attrgetter("weights")))
    for name, make, m in (
        ("8-regular", _regular, 8000),
        ("grid", _grid, 4000),
        ("power law", _power_law, 4000),
        ("ring", _ring, 2000),
    )
)
