"""Whether a certificate is about a given graph.

It is if the two have the same names for their vertices and, between those names, the same edges
with the same capacities and lengths. The order of vertices and edges does not matter.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import product, repeat

from certify._core.graph import Graph
from certify._core.words import count
from certify_checkers import exact, model
from certify_checkers.errors import InputError, show
from certify_checkers.exact import Capacity
from certify_checkers.instance import takes_capacities
from certify_checkers.model import Instance

_Edge = tuple[int, int, Capacity, Capacity]  # its ends, capacity and length


def with_claimed_weights(question: Instance, graph: Graph) -> Iterator[tuple[Graph, str]]:
    """Each way to give a graph the weights that only the question has, with words that name it.

    A column qualifies if it has the same numbers; `difference` tells if each edge has its own.
    """
    claimed, actual = question.graph, graph._model
    capacities = _columns_of(graph, claimed.capacities) if actual.capacities is None else []
    lengths = _columns_of(graph, claimed.lengths) if actual.lengths is None else []
    for capacity, length in product(capacities or [None], lengths or [None]):
        found = {"capacities": capacity, "lengths": length}
        words = [f"{role} from {show(name)}" for role, name in found.items() if name is not None]
        yield graph._weighted(capacity, length), f", with {' and '.join(words)}" if words else ""


def _columns_of(graph: Graph, numbers: Sequence[Capacity] | None) -> list[str | None]:
    """The columns with these numbers in any order. Of columns that are equal, only the first."""
    column = graph._origin.edges
    found: dict[tuple[Capacity, ...], str] = {}
    if numbers is not None and column is not None:
        wanted = sorted(numbers)
        for name in column.headings():
            with suppress(InputError):  # not a column of numbers
                if sorted(values := column.numbers(name, exact.capacity)) == wanted:
                    found.setdefault(values, name)
    return list(found.values())


def difference(question: Instance, labels: Sequence[object] | None, graph: Graph) -> str | None:
    """The first way in which a question's graph is not this one; None if there is none."""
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
    claimed_names = _texts(labels, claimed.n)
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
        return f" (no column has these {plural}; name one with --{option} to see where it differs)"
    return f" (the certificate has no {plural})" if claimed is None else ""
