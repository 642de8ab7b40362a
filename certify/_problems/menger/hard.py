"""The field's hard families for maximum flows and for flows of least length.

Each draws an instance of about `m` edges, from 50 up. They follow the published descriptions, and
do not reproduce the original programs' instances.
"""

from collections.abc import Callable
from math import cos, isqrt, sin
from random import Random

from certify._problems import graphs
from certify_checkers.model import Json

Arcs = list[tuple[int, int, int]]  # tail, head, capacity
Hard = Callable[[int, Random], Json]

_MOST = 10_000  # the usual range of a capacity or a length
_LEVEL = 64  # the short side of a level graph, once it is large enough


def _network(n: int, arcs: Arcs, source: int, target: int, directed: bool = True) -> Json:
    return {
        "problem": "menger",
        "n": n,
        "edges": [[u, v] for u, v, _ in arcs],
        "directed": directed,
        "capacities": [capacity for _, _, capacity in arcs],
        "source": source,
        "target": target,
    }


def _frames(side: int, count: int, rng: Random) -> Json:
    """Goldfarb and Grigoriadis's GENRMF: square grids, each matched at random to the next."""
    area, inside = side * side, graphs.grid(side, side)
    n = area * count
    arcs: Arcs = []
    for first in range(0, n, area):
        for u, v in inside:
            arcs += (first + u, first + v, _MOST * area), (first + v, first + u, _MOST * area)
        if first + area < n:
            for u, v in enumerate(rng.sample(range(area), area)):
                arcs.append((first + u, first + area + v, rng.randint(1, _MOST)))
    return _network(n, arcs, 0, n - 1)


def genrmf_long(m: int, rng: Random) -> Json:
    """Many small frames."""
    side = max(2, round((m / 4.7) ** 0.25))
    return _frames(side, max(2, round(m / (5 * side**2 - 4 * side))), rng)


def genrmf_wide(m: int, rng: Random) -> Json:
    """A few large frames."""
    count = max(2, round((m / 4.8) ** 0.2))
    return _frames(max(3, round((m / 4.8 / count) ** 0.5)), count, rng)


def _levels(width: int, count: int, rng: Random) -> Json:
    """Washington's random level graph: three arcs from each vertex to the next level."""
    n = width * count
    arcs = [(n, v, 3 * _MOST) for v in range(width)]
    for v in range(n - width):
        following = (v // width + 1) * width
        arcs += [(v, following + w, rng.randint(1, _MOST)) for w in rng.sample(range(width), 3)]
    arcs += [(v, n + 1, 3 * _MOST) for v in range(n - width, n)]
    return _network(n + 2, arcs, n, n + 1)


def _level_sides(m: int) -> tuple[int, int]:
    short = min(_LEVEL, max(3, isqrt(m // 12)))
    return short, max(3, m // (3 * short))


def washington_long(m: int, rng: Random) -> Json:
    """Many narrow levels."""
    width, count = _level_sides(m)
    return _levels(width, count, rng)


def washington_wide(m: int, rng: Random) -> Json:
    """A few wide levels."""
    count, width = _level_sides(m)
    return _levels(width, count, rng)


def ak(m: int, rng: Random) -> Json:
    """Cherkassky and Goldberg's two modules, quadratic for push-relabel and for Dinitz."""
    k = m // 6
    last = 2 * k + 3  # of the first module
    arcs: Arcs = []
    for i in range(k):
        arcs += (i + 2, i + 3, k - i + 1), (i + 2, k + 3, 1)
    arcs += (k + 2, last, 1), (k + 2, k + 3, 1)
    arcs += [(v, v + 1, k + 1) for v in range(k + 3, last)]
    arcs += [(v, v + 1, k) for v in range(last + 1, last + 2 * k + 2)]
    arcs += [(last + 1 + i, last + 2 * k + 2 - i, 1) for i in range(k)]
    arcs += [(u, v, m) for u, v in ((0, 2), (0, last + 1), (last, 1), (4 * k + 5, 1))]
    return _network(4 * k + 6, arcs, 0, 1)


def acyclic_dense(m: int, rng: Random) -> Json:
    """An arc from every vertex to every later one."""
    n = isqrt(2 * m)
    arcs = [(u, v, rng.randint(1, _MOST)) for u in range(n) for v in range(u + 1, n)]
    return _network(n, arcs, 0, n - 1)


def bipartite(m: int, rng: Random) -> Json:
    """A transportation problem: five arcs from each supplier, and supply close to demand."""
    half = max(5, m // 7)
    source, target = 2 * half, 2 * half + 1
    arcs: Arcs = []
    for v in range(half):
        arcs += (source, v, rng.randint(1, 1000)), (half + v, target, rng.randint(1, 1000))
        arcs += [(v, half + w, rng.randint(1, 1000)) for w in rng.sample(range(half), 5)]
    return _network(2 * half + 2, arcs, source, target)


def _picture(m: int, smoothness: int, rng: Random) -> Json:
    side = isqrt(m // 3)
    n = side * side
    edges = [(u, v, rng.randint(1, smoothness)) for u, v in graphs.grid(side, side)]
    for v in range(n):
        x, y = 12 * (v % side) / side, 12 * (v // side) / side
        pull = round(15 * sin(x) * cos(y) + rng.gauss(0, 30))
        edges.append((n, v, pull) if pull > 0 else (v, n + 1, 1 - pull))
    return _network(n + 2, edges, n, n + 1, directed=False)


def vision_grid(m: int, rng: Random) -> Json:
    """Segmenting a noisy picture of blobs: every pixel is tied to the source or the target."""
    return _picture(m, 60, rng)


def vision_smooth(m: int, rng: Random) -> Json:
    """The same with strong ties between pixels, so that flow travels far."""
    return _picture(m, 400, rng)


def grid_sides(m: int, rng: Random) -> Json:
    """From one whole side of a square grid to the other."""
    side = isqrt(m // 2)
    n = side * side
    edges = [(u, v, rng.randint(1, 1000)) for u, v in graphs.grid(side, side)]
    for v in range(side):
        edges += (n, v, _MOST), (n - 1 - v, n + 1, _MOST)
    return _network(n + 2, edges, n, n + 1, directed=False)


def broom(m: int, rng: Random) -> Json:
    """A long thick handle, then many thin routes: one blocking flow takes quadratic time."""
    k = m // 3
    arcs = [(v, v + 1, m) for v in range(k)]
    for w in range(k + 1, 2 * k + 1):
        arcs += (k, w, 1), (w, 2 * k + 1, 1)
    return _network(2 * k + 2, arcs, 0, 2 * k + 1)


def netgen(m: int, rng: Random) -> Json:
    """After NETGEN-8: 8 arcs a vertex, and sqrt(n) suppliers and consumers of 1,000 each."""
    n = max(4, m // 8)
    tour = rng.sample(range(n), n)
    pairs = graphs.chain([*tour, tour[0]]) + [rng.sample(range(n), 2) for _ in range(7 * n)]
    arcs = [(u, v, rng.randint(1, 1000)) for u, v in pairs]
    ends = rng.sample(range(n), 2 * isqrt(n))
    arcs += [(v, n + 1, 1000) if i % 2 else (n, v, 1000) for i, v in enumerate(ends)]
    lengths = [rng.randint(1, _MOST) for _ in pairs] + [0] * len(ends)
    return {**_network(n + 2, arcs, n, n + 1), "lengths": lengths, "shortest": True}


def with_lengths(instance: Json, rng: Random) -> Json:
    """The same question with random lengths, and `shortest`."""
    lengths = [rng.randint(1, _MOST) for _ in instance["edges"]]
    return {**instance, "lengths": lengths, "shortest": True}


def _without_capacities(instance: Json) -> Json:
    return {key: value for key, value in instance.items() if key != "capacities"}


def grid_costs(m: int, rng: Random) -> Json:
    """A maximum flow of least length between two sides of a grid."""
    return with_lengths(grid_sides(m, rng), rng)


def grid_paths(m: int, rng: Random) -> Json:
    """As many shortest edge-disjoint paths as a grid has columns."""
    return _without_capacities(grid_costs(m, rng))


def assignment(m: int, rng: Random) -> Json:
    """A sparse assignment problem, as shortest edge-disjoint paths."""
    return _without_capacities(with_lengths(bipartite(m, rng), rng))


MAX_FLOW: dict[str, Hard] = {
    "GENRMF long": genrmf_long,
    "GENRMF wide": genrmf_wide,
    "Washington long": washington_long,
    "Washington wide": washington_wide,
    "AK": ak,
    "acyclic dense": acyclic_dense,
    "bipartite": bipartite,
    "vision grid": vision_grid,
    "smooth vision grid": vision_smooth,
    "grid sides": grid_sides,
    "broom": broom,
}
LEAST_LENGTH: dict[str, Hard] = {
    "NETGEN-like": netgen,
    "grid with costs": grid_costs,
    "grid paths": grid_paths,
    "assignment": assignment,
}
FAMILIES = MAX_FLOW | LEAST_LENGTH
