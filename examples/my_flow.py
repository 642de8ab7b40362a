"""Maximum flow by Edmonds and Karp, as it is often written: once with a slip, once without."""

from collections import deque


def max_flow(n, edges, s, t):
    """Wrong: adding an arc wipes out the arc in the opposite direction."""
    residual = [{} for _ in range(n)]
    for u, v, capacity in edges:
        residual[u][v] = residual[u].get(v, 0) + capacity
        residual[v][u] = 0
    return _augment(residual, s, t)


def mended(n, edges, s, t):
    """Right."""
    residual = [{} for _ in range(n)]
    for u, v, capacity in edges:
        residual[u][v] = residual[u].get(v, 0) + capacity
        residual[v].setdefault(u, 0)
    return _augment(residual, s, t)


def _augment(residual, s, t):
    total = 0
    while True:
        parent, queue = {s: s}, deque([s])
        while queue and t not in parent:
            u = queue.popleft()
            for v, room in residual[u].items():
                if room > 0 and v not in parent:
                    parent[v] = u
                    queue.append(v)
        if t not in parent:
            return total
        path, v = [], t
        while v != s:
            path.append((parent[v], v))
            v = parent[v]
        amount = min(residual[u][v] for u, v in path)
        for u, v in path:
            residual[u][v] -= amount
            residual[v][u] += amount
        total += amount
