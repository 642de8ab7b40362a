"""Valid `pendant-pair` certificates that would take a careless checker quadratic time."""

from certify._bench.checkers import Parts, instance_of


def _parallel_pair(m: int) -> Parts:
    """Slow if the degrees are counted once per path."""
    paths = [{"vertices": [0, 1], "edges": [e]} for e in range(m)]
    instance = instance_of("pendant-pair", 2, [[0, 1]] * m, disjoint="edge")
    return instance, {"value": m}, {"pair": [0, 1], "paths": paths}


BUILDERS = {
    "parallel paths": _parallel_pair,
}
