"""Cut-tree instances for the harness."""

from collections.abc import Iterator
from itertools import combinations, product
from random import Random

from certify._problems import graphs
from certify._problems.connectivity.generators import SHAPES, random_capacities
from certify._problems.graphs import Edges
from certify._problems.row import Case
from certify_checkers.model import Graph, Json

_LARGEST_NETWORK = 3000  # in vertices; the time may be quadratic

SMALL_SCOPE = (
    "every graph on up to 6 vertices (up to isomorphism), and every triangle with capacities "
    "0, 1, 2 and infinity"
)


def every_small() -> Iterator[Json]:
    """Every instance in `SMALL_SCOPE`."""
    yield from (_instance(n, edges) for n, edges in graphs.atlas(6) if n >= 2)
    for capacities in product((0, 1, 2, "inf"), repeat=3):
        yield _instance(3, graphs.chain([0, 1, 2, 0]), capacities=list(capacities))


def on_network(g: Graph, rng: Random) -> Iterator[Json]:
    """The one question that there is."""
    if 2 <= g.n <= _LARGEST_NETWORK and not g.directed:
        yield {"problem": "cut-tree"}


def large(m: int, rng: Random) -> Json:
    """A random 8-regular graph."""
    n = max(2, m // 4)
    return _instance(n, graphs.regular(n, 8, rng))


def _instance(n: int, edges: Edges, **more: object) -> Json:
    return {"problem": "cut-tree", "n": n, "edges": edges, **more}


def _random(rng: Random) -> Case:
    """A sparse multigraph with loops, connected or not."""
    n = rng.randint(2, 8)
    return Case(_instance(n, graphs.multigraph(n, rng.randint(n - 2, 3 * n), rng)))


def _shapes(rng: Random) -> Case:
    """The graphs of `connectivity`, without their directions."""
    instance = rng.choice(list(SHAPES.values()))(rng).instance
    return Case(_instance(instance["n"], instance["edges"]))


def _capacities(rng: Random) -> Case:
    """Small, fractional, huge or infinite capacities, and some of zero."""
    instance = _random(rng).instance
    return Case({**instance, "capacities": random_capacities(len(instance["edges"]), rng)})


def _tree(rng: Random) -> Case:
    """A tree is its own cut tree. Other trees give the same values, but not the same cuts."""
    n = rng.randint(3, 9)
    edges = [[v, rng.randrange(max(0, v - 2), v)] for v in range(1, n)]
    capacities = [rng.randint(1, 4) for _ in edges]
    instance = graphs.shuffled(_instance(n, edges, capacities=capacities), rng)
    return Case(instance, {"weights": sorted(capacities)})


def _ring(rng: Random) -> Case:
    """Its least cuts cross, and each of them takes a lightest edge."""
    n = rng.randint(3, 9)
    capacities = [rng.randint(1, 3) for _ in range(n)]
    lightest, *others = sorted(capacities)
    instance = _instance(n, graphs.chain([*range(n), 0]), capacities=capacities)
    return Case(graphs.shuffled(instance, rng), {"weights": [lightest + c for c in others]})


def _nested(rng: Random) -> Case:
    """Clusters within clusters, so that many cuts are not the edges at one vertex."""
    edges = [[u, v] for u, v in combinations(range(8), 2) if rng.random() < 0.6]
    capacities = [rng.randint(1, 3) * 4 ** (3 - (u ^ v).bit_length()) for u, v in edges]
    return Case(graphs.shuffled(_instance(8, edges, capacities=capacities), rng))


FAMILIES = {
    "random": _random,
    "shapes": _shapes,
    "capacities": _capacities,
    "tree": _tree,
    "ring": _ring,
    "nested clusters": _nested,
}

_EDGES = [[0, 1], [0, 2], [1, 2], [1, 3], [2, 4], [3, 4], [3, 5], [4, 5], [5, 6]]
SHOWCASES = {"Gomory and Hu's tree": _instance(7, _EDGES, capacities=[5, 4, 3, 2, 1, 6, 4, 2, 2])}
