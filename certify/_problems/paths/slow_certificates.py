"""Valid `paths` certificates that would take a careless checker quadratic time."""

from certify._bench.checkers import Parts, instance_of


def _many_pairs(m: int) -> Parts:
    """Slow if each path is compared with each other, or an edge is sought among parallel ones."""
    instance = instance_of("paths", 2, [[0, 1]] * m, pairs=[[0, 1]] * m, disjoint="vertex")
    paths = [{"vertices": [0, 1], "edges": [e]} for e in range(m)]
    return instance, {"feasible": True}, {"paths": paths}


def _hub_drawing(m: int) -> Parts:
    """Slow if tracing a face searches the rotation at a node of huge degree."""
    edges = [[4, v] for v in range(m + 1) if v != 4]  # vertex v is node v + 1, and 4 is the hub
    instance = instance_of("paths", m + 1, edges, pairs=[[0, 2], [1, 3]], disjoint="vertex")
    rotation = [[4, 3, 2, 1], *[[5, 0]] * 4, [v + 1 for _, v in edges], *[[5]] * (m - 4)]
    drawing = {"classes": list(range(1, m + 2)), "rotation": rotation}
    return instance, {"feasible": False}, {"drawing": drawing}


BUILDERS = {
    "a pair for every edge": _many_pairs,
    "a drawing with a hub": _hub_drawing,
}
