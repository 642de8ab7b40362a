"""Valid certificates, each built so that a careless checker would take quadratic time."""

import json
from collections.abc import Callable
from math import isqrt

from certify._bench.measure import best_time
from certify._problems import graphs
from certify_checkers.certificate import check
from certify_checkers.model import Json

_Parts = tuple[Json, Json, Json]  # instance, answer, witness


def pace(name: str, m: int) -> float:
    """Nanoseconds of checking per byte of the certificate, at about `m` edges."""
    instance, answer, witness = BUILDERS[name](m)
    certificate = {"format": 1, "instance": instance, "answer": answer, "witness": witness}
    return best_time(lambda: check(certificate))[0] * 1e9 / len(json.dumps(certificate))


def _graph(problem: str, n: int, edges: graphs.Edges, **question: object) -> Json:
    return {"problem": problem, "n": n, "edges": edges, **question}


def _empty_paths(m: int) -> _Parts:
    """Slow if each path searches the list of ends, or clears a table of all vertices."""
    ends = list(range(m))
    instance = _graph("menger", m, [], source=ends, target=ends, disjoint="vertex")
    paths = [{"vertices": [v], "edges": []} for v in ends]
    cut = {"side": [], "vertices": ends, "edges": []}
    return instance, {"value": m}, {"paths": paths, "cut": cut}


def _many_denominators(m: int) -> _Parts:
    """Slow if sums of fractions may grow: the common denominator is near its limit."""
    amounts = [f"1/{2 + e // 2 % 2000}" for e in range(m - m % 2)]
    edges = [[0, 2], [2, 0]] * (m // 2)
    instance = _graph("menger", 3, edges, source=0, target=1, capacities=[1] * len(edges))
    flow = {"edges": list(range(len(edges))), "amounts": amounts}
    return instance, {"value": 0}, {"flow": flow, "cut": {"side": [0, 2]}}


def _many_pairs(m: int) -> _Parts:
    """Slow if each path is compared with each other, or an edge is sought among parallel ones."""
    instance = _graph("paths", 2, [[0, 1]] * m, pairs=[[0, 1]] * m, disjoint="vertex")
    paths = [{"vertices": [0, 1], "edges": [e]} for e in range(m)]
    return instance, {"feasible": True}, {"paths": paths}


def _hub_drawing(m: int) -> _Parts:
    """Slow if tracing a face searches the rotation at a node of huge degree."""
    edges = [[4, v] for v in range(m + 1) if v != 4]  # vertex v is node v + 1, and 4 is the hub
    instance = _graph("paths", m + 1, edges, pairs=[[0, 2], [1, 3]], disjoint="vertex")
    rotation = [[4, 3, 2, 1], *[[5, 0]] * 4, [v + 1 for _, v in edges], *[[5]] * (m - 4)]
    drawing = {"classes": list(range(1, m + 2)), "rotation": rotation}
    return instance, {"feasible": False}, {"drawing": drawing}


def _long_component(m: int) -> _Parts:
    """Slow if the odd component is found by a union-find that builds long chains."""
    instance = _graph("t-paths", m + 1, graphs.chain(range(m + 1)), terminals=[0])
    return instance, {"value": 0}, {"paths": [], "regions": [0] + [None] * m}


def _tiny_fans(m: int) -> _Parts:
    """Slow if each fan clears a table of all edges, or scans the hub's edges."""
    instance = _graph("connectivity", m + 1, [[0, v + 1] for v in range(m)])
    fans = {"order": list(range(m + 1)), "each": [[e] for e in range(m)]}
    return instance, {"value": 1}, {"cut": {"side": [1]}, "fans": fans}


def _long_head(m: int) -> _Parts:
    """Slow if each pair of a complete graph's head is sought in the list of edges."""
    n = isqrt(2 * m)
    edges = [[u, v] for v in range(n) for u in range(v)]
    last_fan = list(range(len(edges) - n + 1, len(edges)))
    fans = {"order": list(range(n)), "each": [last_fan], "pairs": []}
    return _graph("connectivity", n, edges, disjoint="vertex"), {"value": n - 1}, {"fans": fans}


def _lopsided_merges(m: int) -> _Parts:
    """Slow if a merge relabels the larger class."""
    merges = [{"pair": [0, e + 1], "edges": [e], "amounts": [1]} for e in range(m)]
    instance = _graph("connectivity", m + 1, graphs.chain(range(m + 1)))
    return instance, {"value": 1}, {"cut": {"side": [0]}, "merges": merges}


def _parallel_pair(m: int) -> _Parts:
    """Slow if the degrees are counted once per path."""
    paths = [{"vertices": [0, 1], "edges": [e]} for e in range(m)]
    instance = _graph("pendant-pair", 2, [[0, 1]] * m, disjoint="edge")
    return instance, {"value": m}, {"pair": [0, 1], "paths": paths}


def _colliding_ids(count: int) -> tuple[list[int], int]:
    """Ids below n, and n. In CPython's set of them, a search for n - 1 meets every one.

    An integer is its own hash, so these are the slots that the search tries, in their order.
    """
    size = 8
    while 5 * count >= 3 * (size - 1):  # as the set's table grows
        size *= 4 if size < 2**17 else 2
    slot, perturbation, found = 2, size + 2, dict[int, None]()
    while len(found) < count:
        found |= dict.fromkeys(range(slot, slot + 10) if slot + 10 <= size else [slot])
        perturbation >>= 5
        slot = (5 * slot + 1 + perturbation) % size
    return list(found), size + 3


def _colliding_terminals(m: int) -> _Parts:
    """Slow if the terminals are kept in a set: every path asks whether the hub is one."""
    leaves, n = _colliding_ids(m)
    hub = n - 1
    instance = _graph("t-paths", n, [[v, hub] for v in leaves], terminals=leaves)
    paths = [
        {"vertices": [leaves[e - 1], hub, leaves[e]], "edges": [e - 1, e]}
        for e in range(1, len(leaves), 2)
    ]
    regions: list[int | None] = [None] * n
    for v in leaves:
        regions[v] = v
    return instance, {"value": len(paths)}, {"paths": paths, "regions": regions}


def _colliding_cut(m: int) -> _Parts:
    """Slow if a cut's vertices are kept in a set: every edge asks whether the hub is one."""
    leaves, n = _colliding_ids(m)
    hub = n - 1
    edges = [[hub, v] for v in leaves]
    instance = _graph("menger", n, edges, source=hub, target=leaves, disjoint="vertex")
    paths = [{"vertices": ends, "edges": [e]} for e, ends in enumerate(edges)]
    cut = {"side": [hub], "vertices": leaves, "edges": []}
    return instance, {"value": len(paths)}, {"paths": paths, "cut": cut}


BUILDERS: dict[str, Callable[[int], _Parts]] = {
    "menger: paths without edges": _empty_paths,
    "menger: 2,000 denominators": _many_denominators,
    "menger: a cut of colliding ids": _colliding_cut,
    "paths: a pair for every edge": _many_pairs,
    "paths: a drawing with a hub": _hub_drawing,
    "t-paths: one long odd component": _long_component,
    "t-paths: colliding terminals": _colliding_terminals,
    "connectivity: fans of one edge": _tiny_fans,
    "connectivity: a head of n - 1": _long_head,
    "connectivity: lopsided merges": _lopsided_merges,
    "pendant-pair: parallel paths": _parallel_pair,
}
