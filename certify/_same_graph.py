"""Whether a certificate is about a given graph.

It is if the two have the same names for their vertices and, between those names, the same edges
with the same capacities and lengths. The order of vertices and edges does not matter.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import repeat

from certify._graph import Graph
from certify._words import count
from checkers import model
from checkers.errors import show
from checkers.exact import Number
from checkers.instance import read_instance, takes_capacities
from checkers.model import Json

_Edge = tuple[int, int, Number, Number]  # its ends, capacity and length


def difference(instance: Json, graph: Graph) -> str | None:
    """The first way in which a valid instance's graph is not this one; None if there is none."""
    question = read_instance(instance)
    if graph._origin.implied_capacities and not takes_capacities(
        question.problem, question.disjoint
    ):
        graph = graph._without_capacities()
    claimed, actual = question.graph, graph._model
    if claimed.directed != actual.directed:
        kinds = ["directed" if g.directed else "undirected" for g in (claimed, actual)]
        return f"its graph is {kinds[0]}, but the file was read as {kinds[1]}"
    if (claimed.n, claimed.m) != (actual.n, actual.m):
        return f"it has {_size(claimed)}, but the file has {_size(actual)}"
    names = _texts(graph._names.for_certificate(), actual.n)
    claimed_names = _texts(instance.get("labels"), claimed.n)
    place: Sequence[int] = range(actual.n)  # in the file, of each vertex of the certificate
    if claimed_names != names:
        if lacking := Counter(claimed_names) - Counter(names):
            name = next(iter(lacking))
            article = "another" if name in names else "a"
            return f"it has {article} vertex {show(name)}, which the file lacks"
        place = list(map({name: v for v, name in enumerate(names)}.__getitem__, claimed_names))
    elif claimed == actual:
        return None
    return _edge_difference(claimed, place, actual, names)


def _size(g: model.Graph) -> str:
    return f"{count(g.n, 'vertex', 'vertices')} and {count(g.m, 'edge')}"


def _texts(names: Sequence[object] | None, n: int) -> list[str]:
    return list(map(str, range(n) if names is None else names))


def _edge_difference(
    claimed: model.Graph, place: Sequence[int], actual: model.Graph, names: list[str]
) -> str | None:
    surplus = Counter(_edges(claimed, place))
    surplus.subtract(_edges(actual, range(actual.n)))
    extra, missing = +surplus, -surplus
    if not extra:
        return None
    u, v, capacity, length = next(iter(extra))
    edge = f"{show(names[u])} {'->' if actual.directed else '--'} {show(names[v])}"
    twin = next((other for other in missing if other[:2] == (u, v)), None)
    if twin is None:
        return f"it has an edge {edge} that the file lacks"
    if twin[2] != capacity:
        advice = _advice(claimed.capacities, actual.capacities, "capacity", "capacities")
        return f"its edge {edge} has capacity {capacity}, but the file's has {twin[2]}{advice}"
    advice = _advice(claimed.lengths, actual.lengths, "length", "lengths")
    return f"its edge {edge} has length {length}, but the file's has {twin[3]}{advice}"


def _edges(g: model.Graph, place: Sequence[int]) -> Iterable[_Edge]:
    weights = g.capacities or repeat(1), g.lengths or repeat(1)
    for tail, head, capacity, length in zip(g.tail, g.head, *weights, strict=False):
        u, v = place[tail], place[head]
        yield (u, v, capacity, length) if g.directed or u < v else (v, u, capacity, length)


def _advice(claimed: object, actual: object, option: str, plural: str) -> str:
    if actual is None:
        return f" (name the file's {plural} with --{option})"
    return f" (the certificate has no {plural})" if claimed is None else ""
