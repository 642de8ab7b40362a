"""Valid `cut-tree` certificates that would take a careless checker quadratic time."""

from certify._bench.checkers import Parts, instance_of
from certify._problems import graphs


def _deep_tree(m: int) -> Parts:
    """Slow if each cut is weighed by itself, or if an edge's ends climb to their ancestor."""
    n = m // 2
    edges = graphs.chain(range(n)) + [[0, v] for v in range(1, n)]
    instance = instance_of("cut-tree", n, edges, capacities=[1] * (n - 1) + [0] * (n - 1))
    tree = [{"pair": edges[e], "weight": 1, "edges": [e], "amounts": [1]} for e in range(n - 1)]
    return instance, {"weights": [1] * (n - 1)}, {"tree": tree}


BUILDERS = {"a deep tree with long chords": _deep_tree}
