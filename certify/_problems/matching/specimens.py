"""Solvers of matching as people write them: a right one, and ones with one flaw each."""

from typing import Any

from certify._testing.calling.tables import specimen

Lists = list[list[int]]


def _augment(lists: Lists, root: int, owner: list[int], seen: set[int]) -> None:
    """Kuhn's step, by breadth-first search. `owner` has the mate of each vertex on the right."""
    came_by, queue = {root: (-1, -1)}, [root]
    for u in queue:
        for v in (v for v in lists[u] if v not in seen):
            seen.add(v)
            if owner[v] < 0:
                while u >= 0:
                    owner[v], (u, v) = u, came_by[u]
                return
            came_by[owner[v]] = u, v
            queue.append(owner[v])


@specimen("bipartite-matching")
def kuhn(lists: Lists, n: int, m: int) -> list[int]:
    """Right: the mate of each vertex on the right, or -1."""
    owner = [-1] * m
    for u in range(n):
        _augment(lists, u, owner, set())
    return owner


@specimen("bipartite-matching", small="fault")
def never_forgets(lists: Lists, n: int, m: int) -> int:
    """Does not clear its marks between searches."""
    owner, seen = [-1] * m, set[int]()
    for u in range(n):
        _augment(lists, u, owner, seen)
    return m - owner.count(-1)


@specimen("bipartite-matching", small="fault")
def stale_left_mates(lists: Lists, n: int, m: int) -> tuple[list[int], list[int]]:
    """Keeps the first mate of each vertex on the left, though later paths move it."""
    first, owner = [-1] * n, [-1] * m
    for u in range(n):
        _augment(lists, u, owner, set())
        first[u] = owner.index(u) if u in owner else -1
    return first, owner


@specimen("matching", small="fault")
def greedy(edges: list[tuple[Any, Any]]) -> list[tuple[Any, Any]]:
    """Finds a maximal matching."""
    pairs, taken = [], set[Any]()
    for u, v in edges:
        if u != v and taken.isdisjoint((u, v)):
            pairs.append((u, v))
            taken |= {u, v}
    return pairs
