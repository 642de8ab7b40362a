"""Instances of vertex-disjoint T-paths for the harness.

Most are graphs in which some vertices have a colour, which stands for an edge to that terminal.
In a uniform random graph, parity is seldom an obstacle and a blossom seldom needed.
"""

from collections.abc import Iterator, Mapping
from itertools import product
from random import Random

from certify._problems import graphs
from certify._problems.row import Case, Family
from certify._problems.t_paths import generators
from certify_checkers.model import Json

SMALL_SCOPE = (
    "every graph on up to 4 vertices with any number of terminals, and every connected graph on 4 "
    "inner vertices, up to isomorphism, with each of them next to one of 3 terminals or to none"
)


def every_small() -> Iterator[Json]:
    """Every instance in `SMALL_SCOPE`."""
    for n in range(5):
        for k, edges in product(range(n + 1), graphs.every_graph(n)):
            yield by_vertex(generators.instance(n, edges, range(k)))
    for n, edges in graphs.atlas(4):
        if len({v for edge in edges for v in edge}) == 4 and len(edges) > 2:
            for choice in product(range(4), repeat=n):
                yield coloured(n, edges, {v: c for v, c in enumerate(choice) if c < 3})


def by_vertex(instance: Json) -> Json:
    """The same question, about vertex-disjoint paths."""
    return {**instance, "disjoint": "vertex"}


def coloured(n: int, edges: graphs.Edges, colours: Mapping[int, int]) -> Json:
    """Disjoint paths between colours, which count from 0: each colour becomes a terminal."""
    k = max(colours.values(), default=-1) + 1
    legs = [[v, n + colour] for v, colour in colours.items()]
    return by_vertex(generators.instance(n + k, edges + legs, range(n, n + k)))


def odd_pieces(size: int, k: int, rng: Random) -> tuple[int, graphs.Edges, dict[int, int]]:
    """Odd cycles with a leg at each corner, joined through hubs: (n, edges, colours).

    Neighbouring legs differ in colour, so each cycle has room for half a path that it cannot use.
    """
    n = cycles = 0
    edges: graphs.Edges = []
    colours: dict[int, int] = {}
    while n < size:
        length = rng.choice((3, 3, 5, 7))
        edges += graphs.chain([*range(n, n + length), n])
        a, b, c = rng.sample(range(k), 3)
        for i, colour in enumerate([a, b] * (length // 2) + [c]):
            edges.append([n + i, n + length + i])
            colours[n + length + i] = colour
        n, cycles = n + 2 * length, cycles + 1
    hubs = range(n, n + rng.randint(cycles // 4, cycles // 2 + 1))
    edges += [[hub, rng.randrange(n)] for hub in hubs for _ in range(rng.randint(2, 5))]
    return hubs.stop, edges, colours


def scattered(n: int, count: int, k: int, rng: Random) -> dict[int, int]:
    """One of `k` colours for each of `count` random vertices."""
    return {v: rng.randrange(k) for v in rng.sample(range(n), count)}


def _case(instance: Json, rng: Random, value: int | None = None) -> Case:
    return Case(graphs.shuffled(instance, rng), None if value is None else {"value": value})


def _as_for_edges(rng: Random) -> Case:
    """A graph that was built to trouble the search for edge-disjoint paths, or a random one."""
    return Case(by_vertex(rng.choice(list(generators.FAMILIES.values()))(rng).instance))


def _odd_pieces(rng: Random) -> Case:
    return _case(coloured(*odd_pieces(rng.randint(6, 20), rng.randint(3, 5), rng)), rng)


def _long_tail(rng: Random) -> Case:
    """One end lies far away, so that blossoms have formed by the time that it is reached."""
    n, edges, colours = odd_pieces(rng.randint(6, 16), 3, rng)
    edges += graphs.multigraph(n, rng.randint(0, 3), rng)
    tail = range(n, n + rng.randint(3, 12))
    edges += graphs.chain([rng.randrange(n), *tail])
    return _case(coloured(tail.stop, edges, colours | {tail[-1]: rng.randrange(3)}), rng)


def _sparse(rng: Random) -> Case:
    """A tree with a few more edges and with coloured leaves: paths that get in each other's way."""
    n = rng.randint(4, 14)
    edges = [[v, rng.randrange(max(0, v - 4), v)] for v in range(1, n)]
    edges += graphs.multigraph(n, rng.randint(0, n // 2), rng)
    leaves, k = range(n, n + rng.randint(3, n)), rng.randint(2, 5)
    edges += [[v, rng.randrange(n)] for v in leaves]
    return _case(coloured(leaves.stop, edges, {v: rng.randrange(k) for v in leaves}), rng)


def _holed_grid(rng: Random) -> Case:
    rows, columns = rng.randint(3, 4), rng.randint(3, 5)
    n, edges = rows * columns, [e for e in graphs.grid(rows, columns) if rng.random() < 0.85]
    return _case(coloured(n, edges, scattered(n, rng.randint(3, n // 2), 3, rng)), rng)


def _matching(rng: Random) -> Case:
    """With a colour of its own for each vertex, the paths are a matching."""
    n, edges, value = generators.planted_matching(rng.randint(3, 12), rng)
    return _case(coloured(n, edges, {v: v for v in range(n)}), rng, value)


FAMILIES: dict[str, Family] = {
    "by vertex: the graphs above": _as_for_edges,
    "by vertex: odd pieces": _odd_pieces,
    "by vertex: long tail": _long_tail,
    "by vertex: sparse": _sparse,
    "by vertex: holed grid": _holed_grid,
    "by vertex: matching": _matching,
}

_NET_AND_HUB = [
    *([0, 3], [1, 4], [2, 5], [3, 4], [4, 5], [5, 3]),
    *([0, 6], [6, 7], [1, 7], [2, 7], [0, 2]),
]
SHOWCASES = {"Mader's vertex theorem": by_vertex(generators.instance(8, _NET_AND_HUB, range(3)))}
