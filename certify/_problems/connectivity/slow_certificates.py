"""Valid `connectivity` certificates that would take a careless checker quadratic time."""

from math import isqrt

from certify._bench.checkers import Parts, instance_of
from certify._problems import graphs


def _tiny_fans(m: int) -> Parts:
    """Slow if each fan clears a table of all edges, or scans the hub's edges."""
    instance = instance_of("connectivity", m + 1, [[0, v + 1] for v in range(m)])
    fans = {"order": list(range(m + 1)), "each": [[e] for e in range(m)]}
    return instance, {"value": 1}, {"cut": {"side": [1]}, "fans": fans}


def _long_head(m: int) -> Parts:
    """Slow if each pair of a complete graph's head is sought in the list of edges."""
    n = isqrt(2 * m)
    edges = [[u, v] for v in range(n) for u in range(v)]
    last_fan = list(range(len(edges) - n + 1, len(edges)))
    fans = {"order": list(range(n)), "each": [last_fan], "pairs": []}
    return (
        instance_of("connectivity", n, edges, disjoint="vertex"),
        {"value": n - 1},
        {"fans": fans},
    )


def _lopsided_merges(m: int) -> Parts:
    """Slow if a merge relabels the larger class."""
    merges = [{"pair": [0, e + 1], "edges": [e], "amounts": [1]} for e in range(m)]
    instance = instance_of("connectivity", m + 1, graphs.chain(range(m + 1)))
    return instance, {"value": 1}, {"cut": {"side": [0]}, "merges": merges}


def _moves_at_a_hub(m: int) -> Parts:
    """Slow if a move, or a turn, looks at all the edges of the vertex that gives."""
    leaves = range(2, m + 1)
    instance = instance_of("connectivity", m + 1, [[0, 1], *([1, v] for v in leaves)])
    sweep = {
        "order": [0, *leaves, 1],
        "counts": [0, *(1 for _ in leaves), 0],
        "arcs": [2 * (v - 1) for v in leaves],
        "amounts": [1 for _ in leaves],
    }
    return instance, {"value": 1}, {"cut": {"side": [0]}, "sweep": sweep}


def _empty_links(m: int) -> Parts:
    """Slow if the common neighbours of each pair of a bipartite graph's side are sought anew."""
    k = isqrt(m)
    edges = [[u, k + v] for v in range(k) for u in range(k)]
    fans = {
        "order": list(range(2 * k)),
        "each": [list(range(v * k, v * k + k)) for v in range(k)],
        "links": [[] for _ in range(k * (k - 1) // 2)],
    }
    instance = instance_of("connectivity", 2 * k, edges, disjoint="vertex", k=k)
    return instance, {"value": k}, {"fans": fans}


BUILDERS = {
    "moves at a hub": _moves_at_a_hub,
    "links without paths": _empty_links,
    "fans of one edge": _tiny_fans,
    "a head of n - 1": _long_head,
    "lopsided merges": _lopsided_merges,
}
