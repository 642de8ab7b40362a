"""Hard instances of about m edges. Those whose names say "bipartite" are."""

from collections.abc import Callable
from math import isqrt
from random import Random

from certify._problems import graphs
from certify._problems.matching.generators import instance, large
from certify._problems.t_paths.generators import planted_matching
from certify_checkers.model import Json


def _random(degree: int) -> Callable[[int, Random], Json]:
    def family(m: int, rng: Random) -> Json:
        n = 2 * m // degree + 1
        return instance(n, graphs.multigraph(n, m, rng))

    return family


def _cubic(m: int, rng: Random) -> Json:
    """The last augmenting paths are long, and their searches are full of blossoms."""
    n = m // 3 * 2 + 2
    return instance(n, graphs.regular(n, 3, rng))


def _odd_cycles(m: int, rng: Random) -> Json:
    """A large Tutte–Berge set, and many searches that must fail."""
    n, edges, _ = planted_matching(m * 2 // 3, rng)
    return graphs.shuffled(instance(n, edges), rng)


def _triangles(m: int, rng: Random) -> Json:
    """A chain of triangles: blossoms nest as deep as the graph is long."""
    n = m // 3 * 2 + 3
    edges = graphs.chain(range(n)) + graphs.chain(range(0, n, 2))
    return graphs.shuffled(instance(n, edges), rng)


def _random_bipartite(m: int, rng: Random) -> Json:
    k = m // 4 + 1
    return instance(2 * k, [[rng.randrange(k), k + rng.randrange(k)] for _ in range(m)])


def _grid(m: int, rng: Random) -> Json:
    """A greedy matching leaves holes that lie far apart."""
    side = isqrt(m // 2) + 1
    return graphs.shuffled(instance(side * side, graphs.grid(side, side)), rng)


def _long_path(m: int, rng: Random) -> Json:
    """Taking edges in their order leaves one augmenting path, through every vertex."""
    edges = graphs.chain(range(m // 2 * 2 + 2))
    return instance(len(edges) + 1, edges[1::2] + edges[0::2])


FAMILIES: dict[str, Callable[[int, Random], Json]] = {
    "random, degree 3": _random(3),
    "random, degree 4": large,
    "random, degree 10": _random(10),
    "random, degree 100": _random(100),
    "cubic": _cubic,
    "odd cycles": _odd_cycles,
    "chain of triangles": _triangles,
    "bipartite random": _random_bipartite,
    "bipartite grid": _grid,
    "bipartite path": _long_path,
}
