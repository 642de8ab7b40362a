"""Valid `menger` certificates that would take a careless checker quadratic time."""

from certify._bench.checkers import Parts, colliding_ids, instance_of


def _empty_paths(m: int) -> Parts:
    """Slow if each path searches the list of ends, or clears a table of all vertices."""
    ends = list(range(m))
    instance = instance_of("menger", m, [], source=ends, target=ends, disjoint="vertex")
    paths = [{"vertices": [v], "edges": []} for v in ends]
    cut = {"side": [], "vertices": ends, "edges": []}
    return instance, {"value": m}, {"paths": paths, "cut": cut}


def _many_denominators(m: int) -> Parts:
    """Slow if sums of fractions may grow: the common denominator is near its limit."""
    amounts = [f"1/{2 + e // 2 % 2000}" for e in range(m - m % 2)]
    edges = [[0, 2], [2, 0]] * (m // 2)
    instance = instance_of("menger", 3, edges, source=0, target=1, capacities=[1] * len(edges))
    flow = {"edges": list(range(len(edges))), "amounts": amounts}
    return instance, {"value": 0}, {"flow": flow, "cut": {"side": [0, 2]}}


def _colliding_cut(m: int) -> Parts:
    """Slow if a cut's vertices are kept in a set: every edge asks whether the hub is one."""
    leaves, n = colliding_ids(m)
    hub = n - 1
    edges = [[hub, v] for v in leaves]
    instance = instance_of("menger", n, edges, source=hub, target=leaves, disjoint="vertex")
    paths = [{"vertices": ends, "edges": [e]} for e, ends in enumerate(edges)]
    cut = {"side": [hub], "vertices": leaves, "edges": []}
    return instance, {"value": len(paths)}, {"paths": paths, "cut": cut}


def _long_potentials(m: int) -> Parts:
    """Slow if each edge's climb is a difference of fractions, with a gcd of 1,000 digits."""
    instance = instance_of("menger", 4, [[2, 3]] * m, source=0, target=1, shortest=True)
    heights = [0, 0, f"{2**3000}/{3**2090}", f"{2**3001}/{3**2090}"]
    witness = {"paths": [], "cut": {"side": [0]}, "potentials": {"heights": heights}}
    return instance, {"value": 0, "length": 0}, witness


BUILDERS = {
    "paths without edges": _empty_paths,
    "2,000 denominators": _many_denominators,
    "a cut of colliding ids": _colliding_cut,
    "potentials of 1,000 digits": _long_potentials,
}
