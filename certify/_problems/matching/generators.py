"""Matching instances for the harness. A greedy start solves most random graphs, but not these."""

from collections.abc import Iterator
from itertools import product
from random import Random

from certify._problems import graphs
from certify._problems.row import Case, Family
from certify._problems.t_paths.generators import nested_triangles, planted_matching
from certify_checkers.model import Graph, Json

SMALL_SCOPE = (
    "every labelled graph on up to 4 vertices, every graph on 5 or 6 up to isomorphism, "
    "and every labelled bipartite graph on 3 + 3"
)


def every_small() -> Iterator[Json]:
    """Every instance in `SMALL_SCOPE`."""
    for n in range(5):
        yield from (instance(n, edges) for edges in graphs.every_graph(n))
    yield from (instance(n, edges) for n, edges in graphs.atlas(6) if n > 4)
    slots = list(product(range(3), range(3, 6)))
    for chosen in product((False, True), repeat=len(slots)):
        yield instance(6, [list(slot) for slot, there in zip(slots, chosen, strict=True) if there])


def on_network(g: Graph, rng: Random) -> Iterator[Json]:
    """The one question that there is."""
    if not g.directed:
        yield {"problem": "matching"}


def large(m: int, rng: Random) -> Json:
    """A random graph of average degree 4."""
    return instance(m // 2 + 1, graphs.multigraph(m // 2 + 1, m, rng))


def instance(n: int, edges: graphs.Edges) -> Json:
    """A `matching` instance as JSON."""
    return {"problem": "matching", "n": n, "edges": edges}


def _case(n: int, edges: graphs.Edges, rng: Random, value: int | None = None) -> Case:
    return Case(
        graphs.shuffled(instance(n, edges), rng), None if value is None else {"value": value}
    )


def _random(rng: Random) -> Case:
    """A multigraph with loops."""
    n = rng.randint(1, 14)
    return _case(n, graphs.multigraph(n, rng.randint(0, 2 * n), rng), rng)


def _bipartite(rng: Random) -> Case:
    """Sides of any sizes."""
    left, right = rng.randint(1, 8), rng.randint(1, 8)
    m = rng.randint(0, 2 * (left + right))
    edges = [[rng.randrange(left), left + rng.randrange(right)] for _ in range(m)]
    return _case(left + right, edges, rng)


def _one_perfect_matching(rng: Random) -> Case:
    """Bipartite and triangular, so that any edge off the diagonal is a mistake."""
    k = rng.randint(2, 9)
    edges = [[i, k + j] for i in range(k) for j in range(i + 1) if i - j < 2 or rng.random() < 0.3]
    return _case(2 * k, edges, rng, k)


def _squares(rng: Random) -> Case:
    """Bipartite, with no leaf to start from: complete blocks that must each keep to themselves."""
    k = 2 * rng.randint(2, 5)
    edges = [[i, k + j] for i in range(k) for j in range(k) if i // 2 == j // 2]
    edges += [[i, k + rng.randrange(i // 2 * 2)] for i in range(2, k) for _ in range(2)]
    return _case(2 * k, edges, rng, k)


def _odd_cycles(rng: Random) -> Case:
    """Odd cycles that hang together only through a Tutte–Berge set."""
    n, edges, value = planted_matching(rng.randint(3, 20), rng)
    return _case(n, edges, rng, value)


def _nested_blossoms(rng: Random) -> Case:
    """Two nests of triangles and a path between them, which every perfect matching needs."""
    (n, edges), (more, others) = (nested_triangles(rng.randint(0, 4), rng) for _ in range(2))
    edges += [[n + u, n + v] for u, v in others]
    stem = range(n + more, n + more + 2 * rng.randint(0, 2))
    edges += graphs.chain([rng.randrange(n), *stem, n + rng.randrange(more)])
    return _case(stem.stop, edges, rng, stem.stop // 2)


def _cubic(rng: Random) -> Case:
    """No leaves, and many odd cycles."""
    n = 2 * rng.randint(2, 12)
    return _case(n, graphs.regular(n, 3, rng), rng)


FAMILIES: dict[str, Family] = {
    "random": _random,
    "bipartite": _bipartite,
    "one perfect matching": _one_perfect_matching,
    "squares": _squares,
    "odd cycles": _odd_cycles,
    "nested blossoms": _nested_blossoms,
    "cubic": _cubic,
}

_WINDMILL = [edge for v in (1, 4, 7) for edge in graphs.chain([0, v, v + 1, v + 2, v])]
_TOO_FEW_JOBS = [[0, 4], [1, 4], [1, 5], [2, 4], [2, 5], [3, 5], [3, 6], [3, 7]]
SHOWCASES = {
    "The Tutte–Berge formula": instance(10, _WINDMILL),
    "König's theorem": instance(8, _TOO_FEW_JOBS),
}
