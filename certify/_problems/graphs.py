"""Building blocks for every problem's generators."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from importlib.util import find_spec
from itertools import combinations, permutations, product
from random import Random
from typing import Any, NamedTuple

from certify._problems import part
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
        moved = ([place for e in old for place in places.get(e, ())] for old in instance[key])
        result[key] = [members for members in moved if members]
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
