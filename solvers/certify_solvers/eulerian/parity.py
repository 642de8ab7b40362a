"""What parity gives for free.

Deleting one pair's path leaves an Eulerian instance. A component cannot hold a single odd vertex,
so the last pair is always connected, and two connected pairs can be routed greedily.
"""

from collections.abc import Callable

from librt.vecs import vec
from mypy_extensions import i32, i64, u8

from certify_checkers.paths.question import Paths
from certify_solvers.graph import Graph, Search, Solution, from_model
from certify_solvers.vectors import flagged, flags

Pair = tuple[int, int]


def objection(instance: Paths) -> str | None:
    """Why the instance is not an Eulerian one with one to three pairs; None if it is."""
    if instance.graph.directed or instance.disjoint != "edge":
        return "needs edge-disjoint paths in an undirected graph"
    if not 1 <= len(instance.pairs) <= 3:
        return f"needs one to three pairs, not {len(instance.pairs)}"
    is_odd = flags(instance.graph.n)
    terminals = [end for pair in instance.pairs for end in pair]
    for ends in (instance.graph.tail, instance.graph.head, terminals):
        for v in vec[i32](ends):
            is_odd[i64(v)] ^= 1
    odd = len(flagged(is_odd))
    if odd:
        return (
            f"needs an Eulerian instance, but with the pairs joined {odd} vertices have odd degree"
        )
    return None


def solve(
    instance: Paths, three_pairs: Callable[[Graph, list[Pair], vec[i32]], Solution]
) -> Solution:
    """Settle the easy cases. `three_pairs` gets three connected pairs and a path for the first."""
    g, pairs = from_model(instance.graph), list(instance.pairs)
    search = around_first = Search(g, [pairs[0][0]], flags(g.m))
    for s, t in pairs:
        if not search.reached[s]:
            search = Search(g, [s], flags(g.m))
        if not search.reached[t]:
            return infeasible(search.reached)
    first = around_first.arcs_to(pairs[0][1])
    if len(pairs) < 3:
        return route_the_rest(g, pairs, first, edges_of(g, first))
    return three_pairs(g, pairs, first)


def edges_of(g: Graph, path: vec[i32]) -> vec[u8]:
    """Flag the edges of a path."""
    on_path = flags(g.m)
    for a in path:
        on_path[i64(a) >> 1] = 1
    return on_path


def take_path(g: Graph, pair: Pair, removed: vec[u8]) -> vec[i32]:
    """Find a path for a pair that is connected without the `removed` edges, and remove it too."""
    search = Search(g, [pair[0]], removed, pair[1])
    if not search.reached[pair[1]]:
        raise RuntimeError(f"parity should have left a path from {pair[0]} to {pair[1]}")
    path = search.arcs_to(pair[1])
    for a in path:
        removed[i64(a) >> 1] = 1
    return path


def route_the_rest(g: Graph, pairs: list[Pair], first: vec[i32], removed: vec[u8]) -> Solution:
    """A "yes", given the first path, where the other pairs are connected without `removed`."""
    return feasible(g, pairs, [first, *[take_path(g, pair, removed) for pair in pairs[1:]]])


def feasible(g: Graph, pairs: list[Pair], paths: list[vec[i32]]) -> Solution:
    """A "yes", given the arcs of each pair's path."""
    listed = [g.path_json(pairs[i][0], paths[i]) for i in range(len(pairs))]
    return {"feasible": True}, {"paths": listed}


def infeasible(side: vec[u8]) -> Solution:
    """A "no", given one side of a violated cut."""
    return {"feasible": False}, {"cut": {"side": flagged(side)}}
