"""A solver to try `certify fuzz` on: the most edge-disjoint paths, by Ford and Fulkerson."""

from collections import Counter


def solve(instance, reroute=True):
    """The answer to a `menger` instance that is edge-disjoint and has no capacities."""
    source, target = instance["source"], instance["target"]
    spare = [Counter() for _ in range(instance["n"])]  # paths that may yet step from u to v
    for u, v in instance["edges"]:
        spare[u][v] += 1
        spare[v][u] += not instance["directed"]
    paths = 0
    while target in (parent := _search(spare, source)):
        v = target
        while v != source:
            u = parent[v]
            spare[u][v] -= 1
            spare[v][u] += reroute
            v = u
        paths += 1
    return {"value": paths}


def greedy(instance):
    """Wrong: it never undoes a step."""
    return solve(instance, reroute=False)


def _search(spare, source):
    parent, queue = {source: source}, [source]
    for u in queue:
        for v, room in spare[u].items():
            if room and v not in parent:
                parent[v] = u
                queue.append(v)
    return parent
