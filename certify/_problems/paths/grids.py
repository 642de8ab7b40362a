"""Two pairs that would have to cross, though no cut says so; and the same with one way to pass.

Each generator takes the size of its grid, and whether to leave the way to pass. Most hide parts
that are not planar behind small separations, so that the graph as a whole has no drawing.
"""

from itertools import combinations, product
from random import Random

from certify._problems import graphs
from certify_checkers.model import Json


def instance(n: int, edges: graphs.Edges, pairs: graphs.Edges, **more: object) -> Json:
    """A `paths` instance."""
    return {"problem": "paths", "n": n, "edges": edges, "pairs": pairs, **more}


def corners(rows: int, columns: int) -> Json:
    """Vertex-disjoint paths between the opposite corners of a plain grid."""
    n = rows * columns
    pairs = [[0, n - 1], [columns - 1, n - columns]]
    return instance(n, graphs.grid(rows, columns), pairs, disjoint="vertex")


def triangulated(rows: int, columns: int, feasible: bool, hidden: int, rng: Random) -> Json:
    """Vertex-disjoint: cells with one diagonal, and `hidden` cliques glued on nested triangles.

    The way to pass is a cell with both diagonals.
    """
    grid = corners(rows, columns)
    n, edges = grid["n"], grid["edges"]
    cells = [v for v in range(n - columns) if (v + 1) % columns]
    crossed = rng.choice(cells) if feasible else None
    triangles = []
    for v in cells:
        falling, rising = [v, v + columns + 1, v + 1], [v + 1, v + columns, v]
        for triangle in (falling, rising) if v == crossed else [rng.choice((falling, rising))]:
            edges.append(triangle[:2])
            triangles.append(triangle)
    for _ in range(hidden):
        triangle, new = rng.choice(triangles), [n, n + 1]
        edges += [new, *map(list, product(triangle, new))]
        triangles.append([*new, rng.choice(triangle)])
        n += 2
    return {**grid, "n": n}


def wall(rows: int, columns: int, feasible: bool, hidden: int, rng: Random) -> Json:
    """Edge-disjoint: every junction is split in two, and `hidden` halves are blown up into K5.

    The way to pass is a junction that is not split.
    """
    n, edges, pairs, halves = _split_junctions(rows, columns, feasible, rng)
    blown = {}
    for v in rng.sample(halves, min(hidden, len(halves))):
        blown[v], n = [v, *range(n, n + 4)], n + 4
    edges = [[rng.choice(blown.get(v, [v])) for v in edge] for edge in edges]
    edges += [list(edge) for clique in blown.values() for edge in combinations(clique, 2)]
    return instance(n, edges, pairs, disjoint="edge")


def one_way_streets(rows: int, columns: int, feasible: bool, hidden: int, rng: Random) -> Json:
    """Edge-disjoint in a DAG: as `wall`, with tournaments before and after `hidden` junctions."""
    n, edges, pairs, halves = _split_junctions(rows, columns, feasible, rng)
    n, edges = _tournaments(n, edges, rng.sample(halves, min(hidden, len(halves))), rng)
    return instance(n, edges, pairs, disjoint="edge", directed=True)


def overpass(rows: int, columns: int, feasible: bool, hidden: int, rng: Random) -> Json:
    """Vertex-disjoint in a DAG: one-way streets, with tournaments at `hidden` ends of junctions.

    The way to pass is a junction where the street downwards crosses the other by a bridge.
    """
    n, edges, pairs, halves = _split_junctions(rows, columns, feasible, rng, bridge=True)
    n, edges = _tournaments(n, edges, rng.sample(halves, min(hidden, len(halves))), rng)
    return instance(n, edges, pairs, disjoint="vertex", directed=True)


def _split_junctions(
    rows: int, columns: int, feasible: bool, rng: Random, bridge: bool = False
) -> tuple[int, graphs.Edges, graphs.Edges, list[int]]:
    """Streets that run right and down, and a pair for the middle street of each direction.

    Junction `v` is an arc from 2v, where streets arrive, to 2v + 1. If `feasible`, the two middle
    streets can pass each other. Returns n, the arcs, the pairs, and the halves of the junctions.
    """
    n, row, column = rows * columns, rows // 2, columns // 2
    passing = row * columns + column if feasible else -1
    streets = [range(r * columns, (r + 1) * columns) for r in range(rows)]
    streets += [range(c, n, columns) for c in range(columns)]
    edges = [[2 * v, 2 * v + 1] for v in range(n) if v != passing]
    pairs: graphs.Edges = []
    for i, street in enumerate(streets):
        stops = [(2 * v, 2 * v + 1) for v in street]
        if passing in street:
            stops[street.index(passing)] = (2 * passing + (bridge and i >= rows),) * 2
        if i in (row, rows + column):
            s = 2 * n + 2 * len(pairs)
            pairs.append([s, s + 1])
            stops = [(s, s), *stops, (s + 1, s + 1)]
        edges += [[stops[j][1], stops[j + 1][0]] for j in range(len(stops) - 1)]
    return 2 * n + 4, edges, pairs, [v for v in range(2 * n) if v // 2 != passing]


def _tournaments(
    n: int, edges: graphs.Edges, halves: list[int], rng: Random
) -> tuple[int, graphs.Edges]:
    """Put a transitive tournament before each even half, and after each odd one."""
    blown = {}
    for v in halves:
        new, n = list(range(n, n + 4)), n + 4
        blown[v] = [v, *new] if v % 2 else [*new, v]
    edges = [
        [rng.choice(blown[u]) if u in blown and u % 2 else u for u in edge[:1]]
        + [rng.choice(blown[v]) if v in blown and not v % 2 else v for v in edge[1:]]
        for edge in edges
    ]
    return n, edges + [list(arc) for order in blown.values() for arc in combinations(order, 2)]
