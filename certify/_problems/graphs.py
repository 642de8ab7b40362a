"""Building blocks for every problem's generators."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from importlib.util import find_spec
from itertools import combinations, pairwise, permutations, product
from random import Random
from typing import Any, NamedTuple

from certify._problems import part
from certify_checkers.model import Json

Edges = list[list[int]]
Shape = tuple[int, Edges]  # the number of vertices, and the edges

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


def _dense(rng: Random) -> Shape:
    """From no edges to nearly all."""
    n = rng.randint(2, 8)
    return n, [rng.sample(range(n), 2) for _ in range(rng.randint(0, min(30, n * (n - 1))))]


def _complete(rng: Random) -> Shape:
    """No set of vertices splits it, so conventions matter."""
    n = rng.randint(2, 5)
    edges = [[u, v] for u, v in combinations(range(n), 2)]
    return n, edges + [edge[::-1] for edge in edges] * rng.randint(0, 1)


def _ring(rng: Random) -> Shape:
    """A cycle with a few chords, where paths have to cross or to go the long way round."""
    n = rng.randint(3, 8)
    order = rng.sample(range(n), n)
    return n, chain([*order, order[0]]) + multigraph(n, rng.randint(0, 3), rng)


def _clusters(rng: Random) -> Shape:
    """Groups held together by parallel edges, so that the least cut is not around a vertex."""
    groups, share = rng.choice((2, 2, 3)), rng.choice((0.2, 0.5, 0.8))
    n = 2 * groups + rng.choice((0, 0, 1, 2))
    edges = []
    for u, v in combinations(range(n), 2):
        copies = rng.randint(2, 7) if (u - v) % groups == 0 else rng.random() < share
        edges += [rng.sample((u, v), 2) for _ in range(copies)]
    return n, edges


def _hinged(rng: Random) -> Shape:
    """Two cliques that meet only through one or two vertices, whose degree is low."""
    hinges, size = rng.choice((1, 1, 2)), rng.randint(4, 6)
    n, edges = 2 * size + hinges, []
    for clique in (range(0, 2 * size, 2), range(1, 2 * size, 2)):
        edges += [rng.sample(pair, 2) for pair in combinations(clique, 2)]
        for hinge in range(2 * size, n):
            edges += [rng.sample((hinge, v), 2) for v in rng.sample(clique, 2)]
    return n, edges


def _zigzag(rng: Random) -> Shape:
    """The short path 0 2 3 1, whose middle edge the most paths leave alone or take backwards."""
    n, edges = 4, chain([0, 2, 3, 1])
    for u, v in [(0, 3), (2, 1)] * rng.randint(1, 3):
        inner = rng.randint(1, 3)
        edges += chain([u, *range(n, n + inner), v])
        n += inner
    return n, edges


# Small graphs that any problem can be asked about. Vertices 0 and 1 make telling ends.
TINY = (*[_dense] * 3, _complete, _hinged, *[_ring, _clusters, _zigzag] * 2)


def dead_ends(m: int, rng: Random) -> Json:
    """One path between two ladders that lead nowhere, each with 2^(m/9) ways to its end."""
    steps = max(2, m // 9)
    n, edges = 1, []
    for width in (2, 1, 2):
        layers = [[0], *(range(n + i * width, n + (i + 1) * width) for i in range(steps))]
        edges += [[u, v] for one, other in pairwise(layers) for u in one for v in other]
        n += width * steps
    edges.append([3 * steps, n])
    return {"n": n + 1, "edges": edges, "directed": True, "source": 0, "target": n}


def long_path(n: int) -> Json:
    """From vertex 0 to vertex n-1."""
    return {"n": n, "edges": chain(range(n)), "directed": True, "source": 0, "target": n - 1}


def shuffled(instance: Json, rng: Random) -> Json:
    """The same instance with its vertices renumbered, and its edges reordered and flipped."""
    n, m = instance["n"], len(instance["edges"])
    result = with_edges(renumbered(instance, rng.sample(range(n), n)), rng.sample(range(m), m))
    if not instance.get("directed"):
        result["edges"] = [edge[:: rng.choice((1, -1))] for edge in result["edges"]]
    return result


class Keys(NamedTuple):
    """How an instance's keys follow its graph. A problem's `testing` module may have `KEYS`."""

    per_edge: tuple[str, ...] = ("capacities", "lengths")
    per_vertex: Mapping[str, object] = {}  # each with what a new vertex gets
    vertices: tuple[str, ...] = ("source", "target", "terminals", "pairs")  # alone or in lists
    edge_sets: tuple[str, ...] = ()  # lists of lists of edge ids
    amounts: tuple[str, ...] = ("capacities",)  # lists of numbers in the unit of a flow


@cache
def keys_of(problem: str | None) -> Keys:
    """What a problem declares, or else the usual keys."""
    keys: Keys = declared(problem, "testing", "KEYS", Keys()) if problem else Keys()
    return keys


def declared(problem: str, module: str, name: str, default: Any) -> Any:
    """A name in a module that a problem's folder need not have."""
    if find_spec(f"{__package__}.{problem.replace('-', '_')}.{module}") is None:
        return default
    return getattr(part(problem, module), name, default)


def present(instance: Json, keys: Iterable[str]) -> list[str]:
    """Those of the keys that the instance has."""
    return [key for key in keys if instance.get(key) is not None]


def with_edges(instance: Json, ids: Iterable[int]) -> Json:
    """Only these edges, in this order. An id that is repeated gives copies."""
    keys, kept = keys_of(instance.get("problem")), list(ids)
    columns = present(instance, ("edges", *keys.per_edge))
    result = instance | {key: [instance[key][e] for e in kept] for key in columns}
    for key in present(instance, keys.edge_sets):
        places: dict[int, list[int]] = {}
        for place, e in enumerate(kept):
            places.setdefault(e, []).append(place)
        result[key] = [[x for e in old for x in places.get(e, ())] for old in instance[key]]
    return result


def renumbered(instance: Json, new: Sequence[int | None]) -> Json:
    """Vertex `v` becomes `new[v]`, or goes. Of several that become one, the first stands."""

    def moved(ends: Any) -> Any:
        return new[ends] if isinstance(ends, int) else list(map(moved, ends))

    keys = keys_of(instance.get("problem"))
    old = {w: v for v, w in reversed(list(enumerate(new))) if w is not None}
    result = instance | {"n": len(old)}
    for key in present(instance, ("edges", *keys.vertices)):
        result[key] = moved(instance[key])
    for key in present(instance, ("labels", *keys.per_vertex)):
        result[key] = [instance[key][old[w]] for w in range(len(old))]
    return result
