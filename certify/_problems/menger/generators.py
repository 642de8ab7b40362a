"""Menger instances for the harness."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import product
from random import Random

from certify._problems import graphs
from certify._problems.row import Case, Family
from certify_checkers.exact import to_json
from certify_checkers.model import Graph, Json

SMALL_SCOPE = (
    "edge- and vertex-disjoint, between two vertices: every graph on up to 5 vertices; every "
    "graph and digraph on up to 3 with double edges; and shortest on every graph on up to 4"
)


def every_small() -> Iterator[Json]:
    """Every instance in `SMALL_SCOPE`. The graphs are labelled, so ends 0 and 1 stand for all."""
    for n, directed, copies in (
        *((n, directed, 2) for n in (2, 3) for directed in (False, True)),
        *((n, False, 1) for n in (4, 5)),
    ):
        for edges in graphs.every_graph(n, directed, copies):
            for disjoint in ("edge", "vertex"):
                yield _instance(n, edges, 0, 1, directed=directed, disjoint=disjoint)
                if n <= 4 and not directed:
                    yield _instance(n, edges, 0, 1, disjoint=disjoint, shortest=True)


def on_network(g: Graph, rng: Random) -> Iterator[Json]:
    """Each kind of question, between random ends."""
    if g.n < 2:
        return
    for disjoint, shortest in product(("edge", "vertex"), (False, True)):
        s, t = rng.sample(range(g.n), 2)
        question = {"source": s, "target": t, "disjoint": disjoint, "shortest": shortest}
        yield {"problem": "menger", **question}


def large(m: int, rng: Random) -> Json:
    """Two vertices of a random 8-regular graph."""
    n = max(2, m // 4)
    return _instance(n, graphs.regular(n, 8, rng), 0, n - 1)


def _instance(n: int, edges: graphs.Edges, source: object, target: object, **more: object) -> Json:
    return {"problem": "menger", "n": n, "edges": edges, "source": source, "target": target, **more}


def _mode(rng: Random) -> Json:
    return {"directed": rng.random() < 0.5, "disjoint": rng.choice(("edge", "vertex"))}


def _random(rng: Random) -> Case:
    """A multigraph with single or listed ends, and sometimes `k`."""
    n, mode = rng.randint(2, 12), _mode(rng)
    order, split = rng.sample(range(n), n), rng.randint(1, n - 1)
    sources, targets = order[:split][:3], order[split:][:3]
    source, target = (rng.choice((ends, ends[0], ends[0])) for ends in (sources, targets))
    if mode["disjoint"] == "vertex" and source is sources and target is targets:
        targets += sources[: rng.randint(0, 1)]  # a vertex in both lists is a path of no edges
    if rng.random() < 0.2:
        mode["k"] = rng.randint(0, 3)
    edges = graphs.multigraph(n, rng.randint(0, 4 * n), rng)
    return Case(_instance(n, edges, source, target, **mode))


def _greedy_trap(rng: Random) -> Case:
    """Long parallel lanes, and one short path that crosses them all and blocks each."""
    lanes = rng.randint(2, 4)
    length = 4 * lanes + 2
    rows = [range(2 + i * length, 2 + (i + 1) * length) for i in range(lanes)]
    edges = [edge for row in rows for edge in graphs.chain([0, *row, 1])]
    entry = [i * (length - 2) // (lanes - 1) for i in range(lanes)]
    edges += [[rows[i][entry[i] + 1], rows[i + 1][entry[i + 1]]] for i in range(lanes - 1)]
    instance = _instance(2 + lanes * length, edges, 0, 1, **_mode(rng))
    return Case(graphs.shuffled(instance, rng), {"value": lanes})


def _bottleneck(rng: Random) -> Case:
    """Two dense halves that share a few vertices, so that the cut is far from both ends."""
    size, shared = rng.randint(5, 8), rng.randint(1, 3)
    halves = range(size), range(size - shared, 2 * size - shared)
    edges = [rng.sample(half, 2) for half in halves for _ in range(5 * size)]
    n = 2 * size - shared
    return Case(graphs.shuffled(_instance(n, edges, 0, n - 1, **_mode(rng)), rng))


def _grid(rng: Random) -> Case:
    """From one side of a grid with holes to the other: many paths that get in each other's way."""
    rows, columns = rng.randint(2, 7), rng.randint(2, 7)
    edges = [edge for edge in graphs.grid(rows, columns) if rng.random() < 0.85]
    n = rows * columns
    left, right = list(range(0, n, columns)), list(range(columns - 1, n, columns))
    return Case(graphs.shuffled(_instance(n, edges, left, right, **_mode(rng)), rng))


def _capacities(rng: Random) -> Case:
    """Small, fractional or huge capacities, and some of zero."""
    instance = _random(rng).instance
    while instance["disjoint"] != "edge":
        instance = _random(rng).instance
    choices = rng.choice((range(10), _TENTHS_AND_THIRDS, (0, 1, *graphs.AWKWARD_NUMBERS)))
    return Case({**instance, "capacities": [rng.choice(choices) for _ in instance["edges"]]})


def _shortest(rng: Random) -> Case:
    """Lengths, some of zero, on the other families."""
    instance = rng.choice((_random, _greedy_trap, _bottleneck, _grid))(rng).instance
    choices = rng.choice(((1,), range(3), range(100), _TENTHS_AND_THIRDS))
    instance["lengths"] = [rng.choice(choices) for _ in instance["edges"]]
    if instance["disjoint"] == "edge" and rng.random() < 0.3:
        instance["capacities"] = [rng.choice(_TENTHS_AND_THIRDS) for _ in instance["edges"]]
    return Case({**instance, "shortest": True})


def _unlimited(rng: Random) -> Case:
    """Some edges without a limit, which may join the ends."""
    instance, share = rng.choice((_capacities, _capacities, _shortest))(rng).instance, rng.random()
    while instance["disjoint"] != "edge":
        instance = _shortest(rng).instance
    given = instance.get("capacities") or [1] * len(instance["edges"])
    return Case(
        {**instance, "capacities": ["inf" if rng.random() < share / 2 else x for x in given]}
    )


def _vertex_capacities(rng: Random) -> Case:
    """Limits on some vertices, the ends among them, with or without limits on the edges."""
    instance = rng.choice((_random, _bottleneck, _grid, _capacities, _unlimited, _shortest))(
        rng
    ).instance
    if isinstance(instance["source"], list) and isinstance(instance["target"], list):
        instance["target"] = [t for t in instance["target"] if t not in instance["source"]]
    choices = [*rng.choice((range(6), _TENTHS_AND_THIRDS[1:12:2])), *["inf"] * rng.randint(1, 6)]
    return Case({**instance, "vertex_capacities": rng.choices(choices, k=instance["n"])})


_TENTHS_AND_THIRDS = [to_json(Fraction(i, unit)) for unit in (3, 10) for i in range(12)]

FAMILIES: dict[str, Family] = {
    "random": _random,
    "greedy trap": _greedy_trap,
    "bottleneck": _bottleneck,
    "grid": _grid,
    "capacities": _capacities,
    "shortest": _shortest,
    "unlimited edges": _unlimited,
    "vertex capacities": _vertex_capacities,
}

_TWO_BLOCKS = [
    *([0, 1], [0, 2], [0, 3], [1, 2], [2, 3], [1, 4], [2, 4], [2, 5], [3, 5]),
    *([4, 6], [4, 7], [5, 7], [5, 8], [6, 7], [7, 8], [6, 9], [7, 9], [8, 9]),
]
_DETOUR = [[0, 1], [1, 2], [2, 3], [0, 4], [4, 5], [5, 2], [1, 6], [6, 7], [7, 3]]
SHOWCASES = {
    "Menger's theorem": _instance(10, _TWO_BLOCKS, 0, 9, disjoint="vertex"),
    "Shortest disjoint paths": _instance(8, _DETOUR, 0, 3, shortest=True),
}
