"""T-paths instances for the harness. Random graphs seldom need a blossom, so most are built to."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from random import Random

from certify._problems import graphs
from certify._problems.row import Case, Family
from certify_checkers.model import Graph, Json

SMALL_SCOPE = (
    "every graph on up to 4 vertices with any number of terminals, and on 5 with 3 terminals; "
    "every multigraph on 4 vertices with up to double edges and 3 terminals"
)


def every_small() -> Iterator[Json]:
    """Every instance in `SMALL_SCOPE`. The graphs are labelled, so the terminals come first."""
    scopes = [(n, 1, k) for n in range(5) for k in range(n + 1)]
    for n, copies, k in (*scopes, (5, 1, 3), (4, 2, 3)):
        for edges in graphs.every_graph(n, copies=copies):
            yield instance(n, edges, range(k))


def on_network(g: Graph, rng: Random) -> Iterator[Json]:
    """A few random terminals, and many."""
    if not g.directed:
        for k in sorted({min(g.n, 4), min(g.n // 3, 40)}):
            yield {"problem": "t-paths", "terminals": rng.sample(range(g.n), k)}


def large(m: int, rng: Random) -> Json:
    """Eight terminals in a random cubic graph."""
    n = max(8, m // 3 * 2)
    return instance(n, graphs.regular(n, 3, rng), range(8))


def instance(n: int, edges: graphs.Edges, terminals: Sequence[int]) -> Json:
    """A `t-paths` instance as JSON."""
    return {"problem": "t-paths", "n": n, "edges": edges, "terminals": list(terminals)}


def matching_reduction(m: int, rng: Random) -> Case:
    """About `m` edges that encode a maximum matching in a graph H, planted so that it is known.

    Each vertex u of H gets one edge to a shared terminal, and as many edges to a terminal of its
    own as it has in H. Every edge of H is then a path, and a matched one makes two.
    """
    n, edges, matched = planted_matching(m * 2 // 11, rng)
    own = [[u, n + u] for edge in edges for u in edge]
    shared = [[u, 2 * n] for u in range(n)]
    reduced = instance(2 * n + 1, edges + own + shared, range(n, 2 * n + 1))
    return Case(graphs.shuffled(reduced, rng), {"value": len(edges) + matched})


def planted_matching(size: int, rng: Random) -> tuple[int, graphs.Edges, int]:
    """Odd cycles with chords, joined only through fewer hubs: (n, edges, the matching number).

    The cycles have about `size` vertices in all. Hub i can be matched into cycle i, and by the
    Tutte-Berge formula nothing does better.
    """
    n, matched = 0, 0
    cycles: list[range] = []
    edges: graphs.Edges = []
    while n < size or not cycles:
        cycle = range(n, n + rng.choice((1, 3, 3, 5, 5, 7, 9)))
        if len(cycle) > 1:
            edges += graphs.chain([*cycle, n])
            edges += [rng.sample(cycle, 2) for _ in range(rng.randrange(len(cycle) // 2))]
        cycles.append(cycle)
        n, matched = cycle.stop, matched + len(cycle) // 2
    hubs = len(cycles) - rng.randint(0, 1 + len(cycles) // 8)
    for i in range(hubs):
        edges += [[n + i, rng.choice(cycle)] for cycle in (cycles[i], rng.choice(cycles))]
    return n + hubs, edges, matched + hubs


def _random(rng: Random) -> Case:
    """A multigraph with any set of terminals, the empty one too."""
    n = rng.randint(1, 10)
    edges = graphs.multigraph(n, rng.randint(0, 3 * n), rng)
    return Case(instance(n, edges, rng.sample(range(n), rng.randint(0, min(n, 5)))))


def _with_terminals(n: int, edges: graphs.Edges, k: int, legs: int, rng: Random) -> Case:
    """Add `k` terminals, which share `legs` edges to random vertices."""
    edges = edges + [[n + leg % k, rng.randrange(n)] for leg in range(legs)]
    return Case(graphs.shuffled(instance(n + k, edges, range(n, n + k)), rng))


def _cubic(rng: Random) -> Case:
    """Every inner vertex has degree 3, so each wastes an edge or is not used."""
    n, k, legs = rng.randint(4, 14), rng.randint(3, 4), rng.randint(5, 10)
    ends = list(range(n)) * 3
    rng.shuffle(ends)
    edges = [[n + leg % k, ends.pop()] for leg in range(legs)]
    edges += [ends[i : i + 2] for i in range(0, len(ends) - 1, 2)]
    return Case(graphs.shuffled(instance(n + k, edges, range(n, n + k)), rng))


def _odd_components(rng: Random) -> Case:
    """Rings with an odd number of legs, each to another terminal: every ring wastes one."""
    k = n = rng.randint(3, 5)
    edges: graphs.Edges = []
    value = 0
    for _ in range(rng.randint(1, 4)):
        ring = range(n, n + rng.choice((3, 5) if k == 5 else (3,)))
        edges += graphs.chain([*ring, n])
        edges += [[t, v] for t, v in zip(rng.sample(range(k), len(ring)), ring, strict=True)]
        n, value = ring.stop, value + len(ring) // 2
    return Case(graphs.shuffled(instance(n, edges, range(k)), rng), {"value": value})


def nested_triangles(times: int, rng: Random) -> tuple[int, graphs.Edges]:
    """A triangle whose vertices are blown up into triangles, again and again: (n, edges)."""
    n, edges = 3, graphs.chain([0, 1, 2, 0])
    for _ in range(times):
        v = rng.randrange(n)
        corners = (v, n, n + 1)
        edges = [[rng.choice(corners) if end == v else end for end in edge] for edge in edges]
        edges += graphs.chain([*corners, v])
        n += 2
    return n, edges


def _nested_blossoms(rng: Random) -> Case:
    n, edges = nested_triangles(rng.randint(1, 5), rng)
    return _with_terminals(n, edges, rng.randint(3, 4), rng.randint(5, 9), rng)


def _tangled_paths(rng: Random) -> Case:
    """Long paths with chords and a few spare legs, so that a walk meets one path many times."""
    n, k = rng.randint(5, 12), rng.randint(3, 4)
    edges = [rng.sample(range(n), 2) for _ in range(rng.randint(1, 4))]
    for _ in range(rng.randint(1, 2)):
        s, t = rng.sample(range(n, n + k), 2)
        edges += map(list, pairwise([s, *rng.sample(range(n), rng.randint(n // 2, n)), t]))
    edges += [[rng.randrange(n, n + k), rng.randrange(n)] for _ in range(rng.randint(2, 4))]
    return Case(graphs.shuffled(instance(n + k, edges, range(n, n + k)), rng))


def _grid(rng: Random) -> Case:
    """A grid with holes: paths that get in each other's way."""
    rows, columns = rng.randint(2, 4), rng.randint(3, 4)
    edges = [edge for edge in graphs.grid(rows, columns) if rng.random() < 0.85]
    return _with_terminals(rows * columns, edges, rng.randint(2, 4), rng.randint(4, 10), rng)


FAMILIES: dict[str, Family] = {
    "random": _random,
    "cubic": _cubic,
    "odd components": _odd_components,
    "nested blossoms": _nested_blossoms,
    "tangled paths": _tangled_paths,
    "grid": _grid,
    "matching reduction": lambda rng: matching_reduction(rng.randint(5, 20), rng),
}

_TWO_ODD_COMPONENTS = [
    *([0, 3], [0, 4], [3, 4], [0, 3], [3, 5], [4, 8], [1, 6], [2, 7]),
    *([5, 6], [6, 7], [7, 5], [1, 8], [2, 8], [1, 2]),
]
SHOWCASES = {"Mader's theorem": instance(9, _TWO_ODD_COMPONENTS, range(3))}
