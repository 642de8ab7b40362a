"""The field's hard families for minimum cuts.

Each draws an instance of about `m` edges, from 50 up. Most follow the descriptions in Chekuri,
Goldberg, Karger, Levine and Stein, "Experimental study of minimum cut algorithms", and do not
reproduce the original programs' instances.
"""

from itertools import combinations
from math import isqrt
from random import Random

from certify._problems import graphs
from certify._problems.graphs import Edges
from certify_checkers.model import Json

_CLUSTERS = 10
_CORE = 10  # the least degree in a power-law graph


def _instance(n: int, edges: Edges, capacities: list[int] | None = None, **more: object) -> Json:
    return {"problem": "connectivity", "n": n, "edges": edges, "capacities": capacities, **more}


def _cycle(n: int) -> Edges:
    return graphs.chain([*range(n), 0])


def _tours(n: int, count: int, rng: Random) -> Edges:
    """The edges of random Hamiltonian cycles."""
    tours = (rng.sample(range(n), n) for _ in range(count))
    return [edge for tour in tours for edge in graphs.chain([*tour, tour[0]])]


def clusters(m: int, rng: Random) -> Json:
    """Nagamochi, Ono and Ibaraki's: half of all pairs, and n times heavier within a cluster."""
    n = isqrt(4 * m)
    cluster = [rng.randrange(_CLUSTERS) for _ in range(n)]
    edges = [[u, v] for u, v in combinations(range(n), 2) if v == u + 1 or rng.random() < 0.5]
    most = (100 * n if cluster[u] == cluster[v] else 100 for u, v in edges)
    return _instance(n, edges, [rng.randint(1, limit) for limit in most])


def preferential(n: int, degree: int, rng: Random) -> Edges:
    """From a clique, each new vertex picks `degree` neighbours, in proportion to their degrees."""
    edges = [[u, v] for u, v in combinations(range(degree + 1), 2)]
    for v in range(degree + 1, n):
        chosen: set[int] = set()
        while len(chosen) < degree:
            chosen.add(rng.choice(rng.choice(edges)))
        edges += [[v, w] for w in sorted(chosen)]
    return edges


def power_law_cores(m: int, rng: Random) -> Json:
    """Two graphs grown by preferential attachment, and joined by three edges."""
    half = max(_CORE + 1, m // (2 * _CORE))
    edges = preferential(half, _CORE, rng)
    edges += [[half + u, half + v] for u, v in preferential(half, _CORE, rng)]
    edges += [[rng.randrange(half), half + rng.randrange(half)] for _ in range(3)]
    return _instance(2 * half, edges)


def weighted_cycle(m: int, rng: Random) -> Json:
    """Its least cut is its two lightest edges."""
    return _instance(m, _cycle(m), [rng.randint(1, 1000) for _ in range(m)])


def lopsided_torus(m: int, rng: Random) -> Json:
    """Rows of capacity 1,000, and columns of capacity 10."""
    rows = isqrt(m // 2)
    columns = m // 2 // rows
    n = rows * columns
    across = [[v, v - v % columns + (v + 1) % columns] for v in range(n)]
    down = [[v, (v + columns) % n] for v in range(n)]
    return _instance(n, across + down, [1000] * n + [10] * n)


def bicycle_wheel(m: int, rng: Random) -> Json:
    """A heavy rim, with light spokes to two joined hubs by turns. All degrees are equal."""
    rim = m // 4 * 2
    spokes = [[v, rim + v % 2] for v in range(rim)]
    capacities = [rim // 2] * rim + [2] * (rim + 1)
    return _instance(rim + 2, [*_cycle(rim), *spokes, [rim, rim + 1]], capacities)


def heavy_cycle(m: int, rng: Random) -> Json:
    """A cycle of capacity 1,000, and three random ones of capacity 1."""
    n = m // 4
    return _instance(n, _cycle(n) + _tours(n, 3, rng), [1000] * n + [1] * (3 * n))


def regular(m: int, rng: Random) -> Json:
    """Four random Hamiltonian cycles."""
    return _instance(m // 4, _tours(m // 4, 4, rng))


def directed_weighted(m: int, rng: Random) -> Json:
    """The same with nearly equal capacities, so that every vertex is nearly a least cut."""
    edges = _tours(m // 4, 4, rng)
    return _instance(m // 4, edges, [rng.randint(1000, 1100) for _ in edges], directed=True)


def dense(m: int, rng: Random) -> Json:
    """The vertex connectivity of a graph with half of all pairs."""
    n = isqrt(4 * m)
    edges = [[u, v] for u, v in combinations(range(n), 2) if rng.random() < 0.5]
    return _instance(n, edges, disjoint="vertex")
