"""Connectivity instances for the harness."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations, permutations, product
from random import Random

from certify._problems import graphs
from certify._problems.graphs import Edges
from certify._problems.row import Case, Family
from certify_checkers.exact import to_json
from certify_checkers.model import Graph, Json

_BOTH = ("edge", "vertex")

SMALL_SCOPE = (
    "edge and vertex connectivity: every graph on up to 6 vertices (up to isomorphism; for "
    "vertices, approximate too), every digraph on up to 3, and every graph on 3 with double edges"
)


def every_small() -> Iterator[Json]:
    """Every instance in `SMALL_SCOPE`."""
    for n, edges in graphs.atlas(6):
        if n >= 2:
            yield from (_instance(n, edges, disjoint=disjoint) for disjoint in _BOTH)
            yield _instance(n, edges, disjoint="vertex", approximate=True)
    for n, directed, copies in ((2, True, 1), (3, True, 1), (3, False, 2)):
        for edges, disjoint in product(graphs.every_graph(n, directed, copies), _BOTH):
            yield _instance(n, edges, directed=directed, disjoint=disjoint)


def on_network(g: Graph, rng: Random) -> Iterator[Json]:
    """Edge and vertex connectivity, and bounds on the second."""
    if g.n >= 2:
        yield from ({"problem": "connectivity", "disjoint": disjoint} for disjoint in _BOTH)
        yield {"problem": "connectivity", "disjoint": "vertex", "approximate": True}


def large(m: int, rng: Random) -> Json:
    """The edge connectivity of a random 8-regular graph."""
    n = max(2, m // 4)
    return _instance(n, graphs.regular(n, 8, rng))


def _instance(n: int, edges: Edges, **more: object) -> Json:
    return {"problem": "connectivity", "n": n, "edges": edges, **more}


def _mode(rng: Random) -> Json:
    return {"directed": rng.random() < 0.4, "disjoint": rng.choice(_BOTH)}


def _clique(vertices: range, directed: bool = False) -> Edges:
    return [list(edge) for edge in (permutations if directed else combinations)(vertices, 2)]


def _random(rng: Random) -> Case:
    """A multigraph with loops, connected or not."""
    n = rng.randint(2, 9)
    return Case(_instance(n, graphs.multigraph(n, rng.randint(n - 2, 5 * n), rng), **_mode(rng)))


def _nearly_complete(rng: Random) -> Case:
    """A complete graph less a few edges: most of the vertices are in the head."""
    n, mode = rng.randint(2, 8), _mode(rng)
    edges = _clique(range(n), mode["directed"])
    kept = rng.sample(edges, max(0, len(edges) - rng.randint(0, n)))
    return Case(_instance(n, kept, **mode))


def _hidden_cut(rng: Random) -> Case:
    """Two cliques and a few disjoint links, fewer than any degree; in a digraph, more one way."""
    size, mode = rng.randint(3, 6), _mode(rng)
    links = rng.randint(0, size - 2)
    edges = _clique(range(size), mode["directed"])
    edges += _clique(range(size, 2 * size), mode["directed"])
    edges += [[i, size + i] for i in range(links)]
    if mode["directed"]:
        edges += [[size + i, i] for i in range(size)]
    return Case(graphs.shuffled(_instance(2 * size, edges, **mode), rng), {"value": links})


def _shared_vertices(rng: Random) -> Case:
    """Two cliques that overlap: few vertices split the graph, but only many edges do."""
    size, shared, mode = rng.randint(4, 6), rng.randint(1, 2), _mode(rng)
    n = 2 * size - shared
    edges = _clique(range(size), mode["directed"]) + _clique(range(n - size, n), mode["directed"])
    value = shared if mode["disjoint"] == "vertex" else size - 1
    return Case(graphs.shuffled(_instance(n, edges, **mode), rng), {"value": value})


def _circulant(rng: Random) -> Case:
    """A power of a cycle, whose fans must go a long way round."""
    reach, mode = rng.randint(1, 3), _mode(rng)
    n = rng.randint(2 * reach + 1, 11)
    edges = [[v, (v + step) % n] for v in range(n) for step in range(1, reach + 1)]
    value = reach if mode["directed"] else 2 * reach
    return Case(graphs.shuffled(_instance(n, edges, **mode), rng), {"value": value})


def random_capacities(m: int, rng: Random) -> list[object]:
    """Small, fractional, huge or infinite capacities, and some of zero."""
    sixths = [to_json(Fraction(i, 6)) for i in range(20)]
    huge, unlimited = (0, 1, *graphs.AWKWARD_NUMBERS), (0, 2, "1/2", "inf", "inf")
    choices: Sequence[object] = rng.choice((range(10), (1, 1, 50), sixths, huge, unlimited))
    return [rng.choice(choices) for _ in range(m)]


def _capacities(rng: Random) -> Case:
    instance = rng.choice((_random, _random, _nearly_complete, _circulant))(rng).instance
    capacities = random_capacities(len(instance["edges"]), rng)
    return Case({**instance, "disjoint": "edge", "capacities": capacities})


def _stopped(rng: Random) -> Case:
    """The other families, with a `k` that may lie on either side of the connectivity."""
    instance = rng.choice((*SHAPES.values(), _capacities, _approximate))(rng).instance
    return Case({**instance, "k": rng.randint(0, 5)})


def _approximate(rng: Random) -> Case:
    """Bounds on the other families, mostly where they may differ."""
    instance = rng.choice((*SHAPES.values(), _capacities))(rng).instance
    if "capacities" not in instance and rng.random() < 0.8:
        instance.update(directed=False, disjoint="vertex")
    return Case({**instance, "approximate": True})


SHAPES: dict[str, Family] = {
    "random": _random,
    "nearly complete": _nearly_complete,
    "hidden cut": _hidden_cut,
    "shared vertices": _shared_vertices,
    "circulant": _circulant,
}
FAMILIES = {**SHAPES, "capacities": _capacities, "approximate": _approximate, "k": _stopped}

_TWO_CLIQUES = [*_clique(range(5)), *_clique(range(5, 10)), [0, 5], [0, 6], [1, 7]]
SHOWCASES = {
    "Edge connectivity": _instance(10, _TWO_CLIQUES),
    "Vertex connectivity": _instance(10, _TWO_CLIQUES, disjoint="vertex"),
}
