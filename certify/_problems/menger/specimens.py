"""Solvers of flows, cuts and paths as people write them: right ones, and ones with a flaw."""

from collections import deque
from collections.abc import Iterator
from math import inf
from typing import Any

from certify._testing.calling.tables import specimen

Matrix = list[list[Any]]
Dicts = dict[Any, dict[Any, Any]]
Edges = list[tuple[Any, ...]]


def search(residual: Dicts, s: Any) -> dict[Any, Any]:
    """The parent of each vertex that can be reached."""
    parent, queue = {s: s}, deque([s])
    while queue:
        u = queue.popleft()
        for v, room in residual[u].items():
            if room > 0 and v not in parent:
                parent[v] = u
                queue.append(v)
    return parent


def augment(residual: Dicts, s: Any, t: Any, most: Any = inf, undoes: bool = True) -> Any:
    """Edmonds and Karp's method, in place."""
    value = 0
    while t in (parent := search(residual, s)):
        path, v = [], t
        while v != s:
            path.append((parent[v], v))
            v = parent[v]
        amount = min(most, *(residual[u][v] for u, v in path))
        for u, v in path:
            residual[u][v] -= amount
            residual[v][u] = residual[v].get(u, 0) + amount * undoes
        value += amount
    return value


def _of_edges(vertices: Any, edges: Edges) -> Dicts:
    residual: Dicts = {v: {} for v in vertices}
    for u, v, c in edges:
        residual[u][v] = residual[u].get(v, 0) + c
    return residual


def of_matrix(matrix: Matrix) -> Dicts:
    """Its entries that are not 0."""
    return {u: {v: c for v, c in enumerate(row) if c} for u, row in enumerate(matrix)}


def _copy(graph: Dicts) -> Dicts:
    return {u: dict(row) for u, row in graph.items()}


def _walks(graph: dict[Any, list[Any]], s: Any, t: Any) -> Iterator[list[Any]]:
    residual = _of_edges(graph, [(u, v, 1) for u in graph for v in graph[u]])
    before = _copy(residual)
    value = augment(residual, s, t)
    onward = {
        u: [v for v, c in before[u].items() for _ in range(c - residual[u][v])] for u in graph
    }
    for _ in range(value):
        walk = [s]
        while walk[-1] != t:
            walk.append(onward[walk[-1]].pop())
        yield walk


@specimen("max-flow")
def skew_flow(capacity: Matrix, source: int, sink: int) -> tuple[Matrix, Any]:
    """Right: a skew-symmetric flow, and then its value."""
    residual = of_matrix(capacity)
    value = augment(residual, source, sink)
    flow = [[0] * len(capacity) for _ in capacity]
    for u, row in residual.items():
        for v, room in row.items():
            flow[u][v] = capacity[u][v] - room
    return flow, value


@specimen("min-cut")
def both_sides(graph: Dicts, s: Any, t: Any) -> tuple[Any, tuple[set[Any], set[Any]]]:
    """Right: the value and a partition, for any names."""
    value = augment(residual := _copy(graph), s, t)
    side = set(search(residual, s))
    return value, (side, set(graph) - side)


@specimen("edge-disjoint-paths")
def walks(graph: dict[Any, list[Any]], s: Any, t: Any) -> list[list[Any]]:
    """Right, though a walk may come back to a vertex."""
    return list(_walks(graph, s, t))


@specimen("max-flow")
class Network:
    """Right: edges one by one, and a flag for each vertex on the source's side."""

    def __init__(self, n: int) -> None:
        self._residual: Dicts = {v: {} for v in range(n)}

    def add_edge(self, u: int, v: int, capacity: Any) -> None:
        self._residual[u][v] = self._residual[u].get(v, 0) + capacity

    def flow(self, s: int, t: int) -> Any:
        return augment(self._residual, s, t)

    def min_cut(self, s: int) -> list[bool]:
        side = search(self._residual, s)
        return [v in side for v in self._residual]


@specimen("max-flow", small="fault")
def never_undoes(matrix: Matrix) -> Any:
    """Gives no flow back."""
    return augment(of_matrix(matrix), 0, len(matrix) - 1, undoes=False)


@specimen("min-cut", small="fault")
def every_full_arc(graph: Matrix, source: int, sink: int) -> Edges:
    """Takes each arc that is full for part of the cut."""
    augment(residual := of_matrix(graph), source, sink)
    return [(u, v) for u in residual for v, room in residual[u].items() if graph[u][v] and not room]


@specimen("min-cut", small="fault")
def side_without_reverse_arcs(graph: Dicts, s: Any, t: Any) -> tuple[Any, set[Any]]:
    """Its last search follows only the graph's own arcs."""
    value = augment(residual := _copy(graph), s, t)
    return value, set(search({u: {v: residual[u][v] for v in graph[u]} for u in graph}, s))


@specimen("max-flow", small="fault")
def flow_from_reverse_arcs(graph: Dicts, s: Any, t: Any) -> tuple[Any, Dicts]:
    """Reads each arc's flow off its reverse, which may have had a capacity of its own."""
    value = augment(residual := _copy(graph), s, t)
    return value, {u: {v: residual[v].get(u, 0) for v in graph[u]} for u in graph}


@specimen("vertex-disjoint-paths", small="fault")
def only_edge_disjoint(adjacency: dict[Any, list[Any]], s: Any, t: Any) -> Iterator[list[Any]]:
    """Forgets to split the vertices."""
    yield from _walks(adjacency, s, t)


@specimen("edge-disjoint-paths", small="fault")
def repeats_a_path(graph: dict[Any, list[Any]], s: Any, t: Any) -> tuple[int, list[list[Any]]]:
    """Counts right, but a third path is the first again."""
    paths = list(_walks(graph, s, t))
    return len(paths), [paths[i % 2] for i in range(len(paths))]


@specimen("max-flow", parallel_edges="limit")
def keeps_the_last_edge(n: int, edges: Edges, s: int, t: int) -> Any:
    """Overwrites where it should add."""
    residual: Dicts = {v: {} for v in range(n)}
    for u, v, c in edges:
        residual[u][v] = c
    return augment(residual, s, t)


@specimen("max-flow", loops="limit")
def what_left_the_source(graph: Dicts, s: Any, t: Any) -> Any:
    """Fills every arc out of the source, as a preflow does, and never gets a loop's flow back."""
    return augment(_copy(graph), s, t) + graph[s].get(s, 0)


@specimen("max-flow", labels="limit")
def counts_its_vertices(graph: Dicts, s: Any, t: Any) -> Any:
    """Takes the keys for 0 to n - 1."""
    return augment({u: dict(graph[u]) for u in range(len(graph.keys()))}, s, t)


@specimen("max-flow", floats="limit")
def truncates(n: int, edges: Edges, s: int, t: int) -> Any:
    """Keeps capacities as integers."""
    return augment(_of_edges(range(n), [(u, v, int(c)) for u, v, c in edges]), s, t)


@specimen("max-flow", large_numbers="limit")
def a_billion_for_infinity(n: int, edges: Edges, s: int, t: int) -> Any:
    """Feeds the source through an arc that is not wide enough."""
    return augment(_of_edges(range(n + 1), [*edges, (n, s, 10**9)]), n, t)


@specimen("max-flow", depth="limit")
def recursive(n: int, edges: Edges, s: int, t: int) -> Any:
    """Asks whether the target can be reached by a recursive search."""
    residual, seen = _of_edges(range(n), edges), set()

    def visit(u: int) -> None:
        seen.add(u)
        for v in residual[u]:
            if v not in seen:
                visit(v)

    visit(s)
    return augment(residual, s, t) if t in seen else 0


@specimen("max-flow", time="limit")
def unit_by_unit(n: int, edges: Edges, s: int, t: int) -> Any:
    """Its time grows with the capacities."""
    return augment(_of_edges(range(n), edges), s, t, most=1)


@specimen("max-flow", input_unchanged="limit")
def in_place(graph: Dicts, s: Any, t: Any) -> Any:
    """Leaves the residual network in its argument."""
    return augment(graph, s, t)


@specimen("min-cost-max-flow", small="fault")
def cost_of_any_flow(n: int, edges: Edges, s: int, t: int) -> tuple[Any, Any]:
    """Prices a maximum flow that was found without a look at the costs."""
    residual = _of_edges(range(n), [edge[:3] for edge in edges])
    before = _copy(residual)
    value = augment(residual, s, t)
    return value, sum(w * max(0, before[u][v] - residual[u][v]) for u, v, _, w in edges)
