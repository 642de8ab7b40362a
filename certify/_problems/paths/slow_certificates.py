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


def _long_refutation(m: int) -> Parts:
    """Slow if a rule or a lemma costs as much as the graph, or as all the facts."""
    chain = [[v, v + 1] for v in range(m)]  # the path runs along it, and then misses its end
    instance = instance_of("paths", m + 2, chain, pairs=[[0, m + 1]], directed=True)
    facts = [[0, item] for v in range(m + 1) for item in (v, m + 2 + v)][:-1]
    rules: list[object] = [["end", [1], None], ["degree", [4 * m], [0, 0, m]]]
    lemmas, reached = [], 0  # the nogood which says that the path cannot miss vertex v
    for v in range(m):  # fact 2v is about vertex v, and 2v + 1 about the arc out of it
        rules.append(["degree", [4 * v, 4 * v + 3], [0, 0, v]])
        rules.append(["touch", [4 * v + 2, 4 * v + 5], None])
        lemmas.append([[4 * v + 5], [reached, 2 * v + 2, 2 * v + 3]])
        reached = 2 * m + 2 + v
    proof = {"facts": facts, "rules": rules, "lemmas": [*lemmas, [[], [reached, 1]]]}
    return instance, {"feasible": False}, {"refutation": proof}


BUILDERS = {
    "a long refutation": _long_refutation,
    "a pair for every edge": _many_pairs,
    "a drawing with a hub": _hub_drawing,
}
