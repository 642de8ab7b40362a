"""`paths` instances for the harness."""

from collections.abc import Callable, Iterator
from itertools import combinations, permutations, product
from random import Random

from certify._problems import graphs
from certify._problems.paths import grids
from certify._problems.paths.grids import instance
from certify._problems.row import Case, Family
from certify_checkers.model import Graph, Json

SMALL_SCOPE = (
    "two pairs, edge- and vertex-disjoint: any two in every graph and DAG on up to 3 vertices, "
    "and four distinct terminals in every graph on up to 5 and DAG on 4 (in a DAG, pairs run "
    "forwards in a topological order)"
)


def every_small() -> Iterator[Json]:
    """Every instance in `SMALL_SCOPE`."""
    for n, directed in product(range(1, 6), (False, True)):
        if (n, directed) != (5, True):
            for found in every_instance(n, directed):
                (s1, t1), (s2, t2) = found["pairs"]
                if s1 <= t1 and s2 <= t2 and (n <= 3 or len({s1, t1, s2, t2}) == 4):
                    yield found


def every_instance(n: int, directed: bool) -> Iterator[Json]:
    """Two pairs on every simple graph or DAG with `n` vertices, up to isomorphism."""
    all_edges = _dags(n) if directed else [edges for size, edges in graphs.atlas(n) if size == n]
    pairs = [[s, t] for s, t in product(range(n), repeat=2) if directed or s <= t]
    for edges, i, disjoint in product(all_edges, range(len(pairs)), ("edge", "vertex")):
        for second in pairs[i:]:
            yield instance(n, edges, [pairs[i], second], directed=directed, disjoint=disjoint)


def _dags(n: int) -> list[graphs.Edges]:
    """Every DAG up to isomorphism, with its arcs running upwards."""
    found = {}
    for arcs in graphs.every_graph(n):
        names = permutations(range(n))
        found[min(tuple(sorted((name[u], name[v]) for u, v in arcs)) for name in names)] = arcs
    return list(found.values())


def on_network(g: Graph, rng: Random) -> Iterator[Json]:
    """Two random pairs, edge- and vertex-disjoint."""
    if g.n >= 4:
        for disjoint in ("edge", "vertex"):
            s1, t1, s2, t2 = rng.sample(range(g.n), 4)
            yield {"problem": "paths", "disjoint": disjoint, "pairs": [[s1, t1], [s2, t2]]}


def large(m: int, rng: Random) -> Json:
    """Opposite corners of a grid: a "no" that no cut shows."""
    side = max(2, round((m / 2) ** 0.5))
    return grids.corners(side, side)


def _crossing(build: Callable[[int, int, bool, int, Random], Json], most: int) -> Family:
    def family(rng: Random) -> Case:
        feasible, rows, columns = rng.random() < 0.3, rng.randint(2, 3), rng.randint(2, most)
        built = build(rows, columns, feasible, rng.randint(0, 2), rng)
        return Case(graphs.shuffled(built, rng), {"feasible": feasible})

    return family


def _disjoint(rng: Random) -> str:
    return rng.choice(("edge", "vertex"))


def _two_pairs(n: int, rng: Random) -> graphs.Edges:
    """Mostly four distinct terminals."""
    ends = rng.sample(range(n), 4) if rng.random() < 0.8 else rng.choices(range(n), k=4)
    return [ends[:2], ends[2:]]


def _sparse(rng: Random) -> Case:
    """A nearly cubic multigraph, in which the paths get in each other's way."""
    n = rng.randint(4, 14)
    edges = graphs.regular(n, 3, rng)[rng.randint(0, 2) :] + graphs.multigraph(n, 1, rng)
    return Case(instance(n, edges, _two_pairs(n, rng), disjoint=_disjoint(rng)))


def _dag(rng: Random) -> Case:
    """Short arcs, from two of the first three vertices to two of the last three."""
    n = rng.randint(6, 14)
    edges = [[u, min(n - 1, u + rng.randint(1, 4))] for u in range(n) for _ in range(2)]
    ends = zip(rng.sample(range(3), 2), rng.sample(range(n - 3, n), 2), strict=True)
    built = instance(n, edges, list(map(list, ends)), directed=True, disjoint=_disjoint(rng))
    return Case(graphs.shuffled(built, rng))


def _polyhedron(rng: Random) -> Case:
    """A 3-connected planar graph: rings joined by spokes, some cells with a diagonal."""
    rings, size = rng.randint(2, 3), rng.randint(3, 5)
    n, edges = rings * size, []
    for v in range(n):
        beside = v - v % size + (v + 1) % size
        edges.append([v, beside])
        if v + size < n:
            edges += [[v, v + size], [beside, v + size]][: rng.randint(1, 2)]
    pairs = _two_pairs(size if size > 3 and rng.random() < 0.6 else n, rng)
    return Case(graphs.shuffled(instance(n, edges, pairs, disjoint=_disjoint(rng)), rng))


def _three_tree(rng: Random) -> Case:
    """A 3-connected chordal graph: each new vertex is joined to a triangle."""
    n, edges, triangles = rng.randint(4, 12), graphs.chain([0, 1, 2, 0]), [(0, 1, 2)]
    for v in range(3, n):
        triangle = rng.choice(triangles)
        edges += [[u, v] for u in triangle]
        triangles += [(a, b, v) for a, b in combinations(triangle, 2)]
    built = instance(n, edges, _two_pairs(n, rng), disjoint=_disjoint(rng))
    return Case(graphs.shuffled(built, rng), {"feasible": True})


def _any(rng: Random) -> Case:
    """From no pairs to four, in a multigraph that may be directed and have cycles."""
    n, directed = rng.randint(1, 8), rng.random() < 0.5
    edges = graphs.multigraph(n, rng.randint(n, (4 if directed else 3) * n), rng)
    pairs = graphs.multigraph(n, rng.randint(0, 4), rng)
    return Case(instance(n, edges, pairs, directed=directed, disjoint=_disjoint(rng)))


FAMILIES: dict[str, Family] = {
    "triangulated grid": _crossing(grids.triangulated, 4),
    "wall": _crossing(grids.wall, 3),
    "one-way streets": _crossing(grids.one_way_streets, 4),
    "overpass": _crossing(grids.overpass, 4),
    "sparse": _sparse,
    "dag": _dag,
    "polyhedron": _polyhedron,
    "3-tree": _three_tree,
    "any pairs": _any,
}

SHOWCASES = {
    "Two disjoint paths": grids.triangulated(3, 4, True, 0, Random(0)),
    "Two paths that would have to cross": grids.triangulated(3, 4, False, 1, Random(0)),
}
