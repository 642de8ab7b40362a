"""Multiflow instances for the harness: mostly those of `generators`, with capacities."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations, product
from random import Random

from certify._problems import graphs
from certify._problems.row import Case, Family
from certify._problems.t_paths import generators
from certify_checkers.exact import INF, to_json
from certify_checkers.model import Graph, Json

SMALL_SCOPE = (
    "integer and fractional: every network on 4 vertices with 3 terminals and capacities up to 2, "
    "and every star of 4 terminals with capacities up to 3"
)


def every_small() -> Iterator[Json]:
    """Every instance in `SMALL_SCOPE`."""
    complete = generators.instance(4, [list(edge) for edge in combinations(range(4), 2)], range(3))
    star = generators.instance(5, [[t, 4] for t in range(4)], range(4))
    for shape, most in ((complete, 2), (star, 3)):
        for capacities in product(range(most + 1), repeat=len(shape["edges"])):
            for fractional in (False, True):
                yield _network(shape, capacities, fractional)


def on_network(g: Graph, rng: Random) -> Iterator[Json]:
    """Fractional, and integer too if the capacities are whole."""
    is_whole = all(c is INF or c.denominator == 1 for c in g.capacities or ())
    for question in generators.on_network(g, rng):
        for fractional in (False, True) if is_whole else (True,):
            yield {**question, "problem": "multiflow", "fractional": fractional}


def large(m: int, rng: Random) -> Json:
    """Eight terminals in a random cubic graph with capacities up to 1000."""
    shape = generators.large(m, rng)
    return _network(shape, [rng.randint(1, 1000) for _ in shape["edges"]])


def three_hubs(m: int, rng: Random) -> Json:
    """Three terminals that feed most of a random cubic graph. Odd capacities spoil the rounding."""
    n = m * 5 // 21 * 2
    legs = [[n + rng.randrange(3), v] for v in rng.sample(range(n), n * 3 // 5)]
    shape = generators.instance(n + 3, graphs.regular(n, 3, rng) + legs, range(n, n + 3))
    return _network(shape, [rng.choice((1, 3)) for _ in shape["edges"]])


def _network(shape: Json, capacities: Sequence[int | str], fractional: bool = False) -> Json:
    more = {"capacities": list(capacities), "fractional": fractional}
    return {**shape, "problem": "multiflow", **more}


def _drawn(choices: Sequence[int | str], rng: Random, fractional: bool = False) -> Case:
    shape = rng.choice(list(generators.FAMILIES.values()))(rng).instance
    return Case(_network(shape, [rng.choice(choices) for _ in shape["edges"]], fractional))


def _small(rng: Random) -> Case:
    """Small capacities: some of zero, or all odd, or none given."""
    if rng.random() < 0.1:
        shape = generators.FAMILIES["cubic"](rng).instance
        return Case({**shape, "problem": "multiflow", "fractional": rng.random() < 0.5})
    return _drawn(rng.choice((range(4), (1, 1, 3, 5), range(1, 10))), rng)


def _fractional(rng: Random) -> Case:
    """Whole capacities, or thirds and tenths."""
    fractions = [to_json(Fraction(i, unit)) for unit in (3, 10) for i in range(7)]
    return _drawn(rng.choice((range(4), fractions)), rng, fractional=True)


def _infinite(rng: Random) -> Case:
    """Some edges have no limit. Now and then they join two terminals."""
    return _drawn(("inf", 0, 1, 1, 2, 3, 5), rng, fractional=rng.random() < 0.3)


def _fat_edges(rng: Random) -> Case:
    """Each terminal hangs on one edge, which is ample, or just enough, or too thin."""
    shape = rng.choice(list(generators.FAMILIES.values()))(rng).instance
    capacities = [rng.choice((1, 1, 3)) for _ in shape["edges"]]
    fat = [rng.choice((4, 5, 7, 10, 10**9)) for _ in shape["terminals"]]
    return Case(graphs.shuffled(hung(_network(shape, capacities), fat), rng))


def hung(network: Json, fat: Sequence[int]) -> Json:
    """The terminals become hubs. New terminals hang on them, by edges of these capacities."""
    n, hubs = network["n"], network["terminals"]
    edges = network["edges"] + [[n + i, hub] for i, hub in enumerate(hubs)]
    shape = generators.instance(n + len(hubs), edges, range(n, n + len(hubs)))
    return _network(shape, [*network["capacities"], *fat])


def _huge(rng: Random) -> Case:
    """Capacities beyond machine integers, on so few inner vertices that brute force works."""
    k, inner = rng.randint(2, 4), rng.randint(1, 3)
    n = k + inner
    edges = [[rng.randrange(n), rng.randrange(k, n)] for _ in range(rng.randint(n, 3 * n))]
    sizes = (0, 10**30, *rng.sample(graphs.AWKWARD_NUMBERS, 2))
    capacities = [rng.choice(sizes) + rng.randint(0, 2) for _ in edges]
    capacities[0] += 10**30
    shape = generators.instance(n, edges, range(k))
    return Case(graphs.shuffled(_network(shape, capacities, rng.random() < 0.2), rng))


def _weighted_matching(rng: Random) -> Case:
    """The matching reduction with capacities on H: a huge value that ends in the matching."""
    n, edges, matched = generators.planted_matching(rng.randint(3, 20), rng)
    weights = [10**30 + rng.randrange(9) for _ in edges]
    degree = [0] * n
    for (u, v), weight in zip(edges, weights, strict=True):
        degree[u] += weight
        degree[v] += weight
    legs = [[u, n + u] for u in range(n)] + [[u, 2 * n] for u in range(n)]
    shape = generators.instance(2 * n + 1, edges + legs, range(n, 2 * n + 1))
    network = _network(shape, weights + degree + [1] * n)
    return Case(graphs.shuffled(network, rng), {"value": sum(weights) + matched})


def _claws(rng: Random) -> Case:
    """Claws of odd capacity, with their centres joined by edges of capacity 0 that join nothing."""
    centres = range(3, 3 + rng.randint(2, 4))
    sizes = [rng.choice((1, 3, 5)) for _ in centres]
    edges = [[t, centre] for centre in centres for t in range(3)] + graphs.chain(centres)
    capacities = [size for size in sizes for _ in range(3)] + [0] * (len(centres) - 1)
    network = _network(generators.instance(centres.stop, edges, range(3)), capacities)
    return Case(graphs.shuffled(network, rng), {"value": sum(3 * size // 2 for size in sizes)})


FAMILIES: dict[str, Family] = {
    "small capacities": _small,
    "fractional": _fractional,
    "infinite capacities": _infinite,
    "fat edges": _fat_edges,
    "huge capacities": _huge,
    "weighted matching reduction": _weighted_matching,
    "claws": _claws,
}

_TWO_HUBS = generators.instance(
    6, [[0, 4], [1, 4], [2, 4], [1, 5], [2, 5], [3, 5], [0, 3]], range(4)
)
SHOWCASES = {
    "Integer multiflow": _network(_TWO_HUBS, [3, 3, 3, 4, 2, 3, 1]),
    "Half-integral multiflow": _network(_TWO_HUBS, [3, 3, 3, 4, 2, 3, 1], fractional=True),
}
