"""`paths` instances for the harness."""

from collections.abc import Iterator
from random import Random

from certify._problems import graphs
from certify._problems.row import Case, Family
from checkers.model import Graph, Json

SMALL_SCOPE = "two pairs on every graph on 4 vertices"


def every_small() -> Iterator[Json]:
    """Every instance in `SMALL_SCOPE`."""
    for edges in graphs.every_graph(4):
        for disjoint in ("edge", "vertex"):
            yield _instance(4, edges, [[0, 1], [2, 3]], disjoint=disjoint)


def on_network(g: Graph, rng: Random) -> Iterator[Json]:
    """Two random pairs, edge- and vertex-disjoint."""
    if g.n >= 4:
        for disjoint in ("edge", "vertex"):
            s1, t1, s2, t2 = rng.sample(range(g.n), 4)
            yield {"problem": "paths", "disjoint": disjoint, "pairs": [[s1, t1], [s2, t2]]}


def large(m: int, rng: Random) -> Json:
    """Opposite corners of a grid: a "no" that no cut shows."""
    side = max(2, round((m / 2) ** 0.5))
    n = side * side
    pairs = [[0, n - 1], [side - 1, n - side]]
    return _instance(n, graphs.grid(side, side), pairs, disjoint="vertex")


def _instance(n: int, edges: graphs.Edges, pairs: graphs.Edges, **more: object) -> Json:
    return {"problem": "paths", "n": n, "edges": edges, "pairs": pairs, **more}


def _random(rng: Random) -> Case:
    n = rng.randint(2, 9)
    mode = {"directed": rng.random() < 0.5, "disjoint": rng.choice(("edge", "vertex"))}
    edges = graphs.multigraph(n, rng.randint(n, 3 * n), rng)
    return Case(_instance(n, edges, graphs.multigraph(n, rng.randint(0, 3), rng), **mode))


FAMILIES: dict[str, Family] = {"random": _random}
SHOWCASES: dict[str, Json] = {}
