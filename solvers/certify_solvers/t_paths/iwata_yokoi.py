"""Mader's theorem, constructively: augment until a search fails (Algorithms 1 and 2 of the paper).

Edge-disjoint paths start from nothing. Under capacities the start is the half-integral optimum,
rounded down. That loses less than one unit a path, so the number of augmentations does not depend
on the capacities. A fractional multiflow is an integer one in half units, where that start is
already optimal and the search only finds the cuts.
"""

from collections import Counter

from librt.vecs import append
from mypy_extensions import i32, i64

from certify_checkers.exact import INF
from certify_checkers.model import Json
from certify_checkers.t_paths.question import TPaths
from certify_solvers.graph import Search as BreadthFirst
from certify_solvers.graph import Solution, from_model
from certify_solvers.scaling import has_infinity, scaled, unscaled
from certify_solvers.t_paths import half_integral
from certify_solvers.t_paths.augmentation import augment
from certify_solvers.t_paths.commodities import without_cycles
from certify_solvers.t_paths.labelled_graph import LabelledGraph
from certify_solvers.t_paths.packing import Packing, along
from certify_solvers.t_paths.renumbering import renumbered_if_large
from certify_solvers.t_paths.search import Search
from certify_solvers.vectors import flags_at, identity


def solve(instance: TPaths, events: Counter[str] | None = None) -> Solution:
    """Solve `t-paths` or `multiflow`. `events` counts the algorithm's cases, for tests."""
    unlimited = _unlimited_path(instance)
    if unlimited is not None:
        return {"value": "inf"}, {"paths": [unlimited]}
    return renumbered_if_large(instance, lambda same: _solve_as_numbered(same, events))


def _solve_as_numbered(instance: TPaths, events: Counter[str] | None) -> tuple[Json, Json]:
    packing, scale = _start(instance)
    regions = maximize(packing, Counter() if events is None else events)
    return solution(instance, packing, regions, scale)


def maximize(packing: Packing, events: Counter[str]) -> list[int | None]:
    """Augment as far as possible, and return the T-subpartition that shows it."""
    while True:
        events["search"] += 1
        graph = LabelledGraph(packing)
        search = Search(graph, packing, events)
        walk = search.next_walk()
        if len(walk) == 0:
            return search.regions()
        while len(walk) > 0:
            augment(packing, graph, walk, events)
            walk = search.next_walk()
        packing.prune()


def solution(
    instance: TPaths, packing: Packing, regions: list[int | None], scale: int
) -> tuple[Json, Json]:
    """The answer and its witness, where `scale` units of the packing make one."""
    paths: list[Json] = []
    for path in without_cycles(packing.g, packing.paths):
        paths.append(packing.g.path_json(path.start, path.arcs))
        if instance.problem == "multiflow":
            paths[-1]["amount"] = unscaled(path.amount, scale)
    return {"value": unscaled(packing.value, scale)}, {"paths": paths, "regions": regions}


def _start(instance: TPaths) -> tuple[Packing, int]:
    g = from_model(instance.graph)
    terminals = sorted(instance.terminals)  # so that a search reads their entries in memory order
    given = instance.graph.capacities
    # An edge without a limit gets two units more than any flow needs, so it is in no tight cut.
    capacities, scale = scaled(given or (1,) * instance.graph.m, beyond=1)
    if instance.fractional:
        packing = Packing(g, terminals, [2 * capacity for capacity in capacities])
        half_integral.fill_even(packing)
        return packing, 2 * scale
    packing = Packing(g, terminals, capacities)
    if given is not None:
        half_integral.fill_rounded(packing)
    return packing, scale


def _unlimited_path(instance: TPaths) -> Json | None:
    """A path between two terminals on which no edge has a limit."""
    capacities = instance.graph.capacities
    if capacities is None or not has_infinity(capacities):
        return None
    g = from_model(instance.graph)
    limited = flags_at(g.m, [e for e, capacity in enumerate(capacities) if capacity is not INF])
    search, owner = BreadthFirst(g, list(instance.terminals), limited), identity(g.n)
    for v in search.order:
        if search.parent_arc[i64(v)] >= 0:
            owner[i64(v)] = owner[g.origin(i64(search.parent_arc[i64(v)]))]
    for e in range(g.m):
        u, w = i64(g.tail[e]), i64(g.head[e])
        if not limited[e] and search.reached[u] and owner[u] != owner[w]:
            near, far = append(search.arcs_to(u), i32(2 * e)), search.arcs_to(w)
            return g.path_json(i64(owner[u]), along(near, far, len(far), 0))
    return None
