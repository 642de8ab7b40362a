"""Valid `t-paths` certificates that would take a careless checker quadratic time."""

from certify._bench.checkers import Parts, colliding_ids, instance_of
from certify._problems import graphs


def _long_component(m: int) -> Parts:
    """Slow if the odd component is found by a union-find that builds long chains."""
    instance = instance_of("t-paths", m + 1, graphs.chain(range(m + 1)), terminals=[0])
    return instance, {"value": 0}, {"paths": [], "regions": [0] + [None] * m}


def _colliding_terminals(m: int) -> Parts:
    """Slow if the terminals are kept in a set: every path asks whether the hub is one."""
    leaves, n = colliding_ids(m)
    hub = n - 1
    instance = instance_of("t-paths", n, [[v, hub] for v in leaves], terminals=leaves)
    paths = [
        {"vertices": [leaves[e - 1], hub, leaves[e]], "edges": [e - 1, e]}
        for e in range(1, len(leaves), 2)
    ]
    regions: list[int | None] = [None] * n
    for v in leaves:
        regions[v] = v
    return instance, {"value": len(paths)}, {"paths": paths, "regions": regions}


BUILDERS = {
    "one long odd component": _long_component,
    "colliding terminals": _colliding_terminals,
}
