"""Building blocks for every problem's generators."""

from collections.abc import Iterator, Sequence
from itertools import combinations, permutations, product
from random import Random

from certify_checkers.model import Json

Edges = list[list[int]]

# Where fixed-width integers overflow and floats stop counting.
AWKWARD_NUMBERS = (2**31 - 1, 2**31, 2**32 + 5, 2**53 + 1, 2**63 - 1, 2**63, 2**64 + 1, 10**30)


def every_graph(n: int, directed: bool = False, copies: int = 1) -> Iterator[Edges]:
    """Every labelled loopless graph on `n` vertices with up to `copies` copies of each edge."""
    slots = list((permutations if directed else combinations)(range(n), 2))
    for counts in product(range(copies + 1), repeat=len(slots)):
        yield [[u, v] for (u, v), times in zip(slots, counts, strict=True) for _ in range(times)]


def atlas(most: int) -> Iterator[tuple[int, Edges]]:
    """Every simple graph on up to `most` <= 7 vertices, up to isomorphism, as (n, edges)."""
    from networkx import graph_atlas_g

    for g in graph_atlas_g():
        if len(g) <= most:
            yield len(g), [list(edge) for edge in g.edges]


def multigraph(n: int, m: int, rng: Random) -> Edges:
    """`m` independent random edges: parallel ones and loops happen."""
    return [[rng.randrange(n), rng.randrange(n)] for _ in range(m)]


def regular(n: int, degree: int, rng: Random) -> Edges:
    """A random regular multigraph, by pairing up `degree` copies of each vertex."""
    ends = list(range(n)) * degree
    rng.shuffle(ends)
    return [ends[i : i + 2] for i in range(0, len(ends) - 1, 2)]


def grid(rows: int, columns: int) -> Edges:
    """The grid in which vertex `r * columns + c` has edges to the right and downwards."""
    edges = []
    for v in range(rows * columns):
        if (v + 1) % columns:
            edges.append([v, v + 1])
        if v + columns < rows * columns:
            edges.append([v, v + columns])
    return edges


def chain(vertices: Sequence[int]) -> Edges:
    """The edges of a walk through these vertices."""
    return [[vertices[i], vertices[i + 1]] for i in range(len(vertices) - 1)]


def shuffled(instance: Json, rng: Random) -> Json:
    """The same instance with its vertices renumbered, and its edges reordered and flipped."""
    new = rng.sample(range(instance["n"]), instance["n"])
    order = rng.sample(range(len(instance["edges"])), len(instance["edges"]))
    result = dict(instance)
    result["edges"] = [[new[v] for v in instance["edges"][e]] for e in order]
    if not instance.get("directed"):
        result["edges"] = [edge[:: rng.choice((1, -1))] for edge in result["edges"]]
    for key in instance.keys() & {"capacities", "lengths"}:
        result[key] = [instance[key][e] for e in order]
    for key in instance.keys() & {"source", "target", "terminals"}:
        ends = instance[key]
        result[key] = [new[v] for v in ends] if isinstance(ends, list) else new[ends]
    if "pairs" in instance:
        result["pairs"] = [[new[s], new[t]] for s, t in instance["pairs"]]
    return result
