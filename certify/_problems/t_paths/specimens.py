"""A solver of T-paths as people write them, with a flaw."""

from typing import Any

from certify._problems.menger.specimens import Dicts, search
from certify._testing.calling.tables import specimen


@specimen("t-paths", {"disjoint": "vertex"}, small="fault")
def first_come(n: int, edges: list[tuple[int, int]], terminals: list[int]) -> list[list[Any]]:
    """Takes each shortest path that is left, and never gives one back."""
    left, paths = [(u, v) for edge in edges for u, v in (edge, edge[::-1])], []
    for s in terminals:
        while True:
            graph: Dicts = {v: {} for v in range(n)}
            for u, v in left:
                graph[u][v] = u == s or u not in terminals
            parent = search(graph, s)
            if not (path := [t for t in parent if t != s and t in terminals][:1]):
                break
            while path[-1] != s:
                path.append(parent[path[-1]])
            paths.append(path)
            left = [e for e in left if set(e).isdisjoint(path[1:-1]) and set(e) != set(path)]
    return paths
