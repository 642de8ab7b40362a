"""Mader's theorem, constructively: augment until a search fails (Algorithms 1 and 2 of the paper).

Edge-disjoint paths start from nothing. Under capacities the start is the half-integral optimum,
rounded down. That loses less than one unit a path, so the number of augmentations does not depend
on the capacities. A fractional multiflow is an integer one in half units, where that start is
already optimal and the search only finds the cuts.
"""

from collections import Counter
from typing import Final

from certify_checkers.model import Json
from certify_checkers.t_paths.question import TPaths
from certify_solvers.clock import poll
from certify_solvers.graph import Solution, from_model
from certify_solvers.scaling import scaled, unscaled
from certify_solvers.t_paths import half_integral
from certify_solvers.t_paths.augmentation import augment
from certify_solvers.t_paths.labelled_graph import LabelledGraph
from certify_solvers.t_paths.packing import Packing, Path
from certify_solvers.t_paths.renumbering import Renumbering
from certify_solvers.t_paths.search import Search

_FITS_IN_CACHE: Final = 50_000  # edges


def solve(instance: TPaths, events: Counter[str] | None = None) -> Solution:
    """Solve `t-paths` or `multiflow`. `events` counts the algorithm's cases, for tests."""
    if instance.graph.m <= _FITS_IN_CACHE:
        return _solve_as_numbered(instance, events)
    renumbering = Renumbering(instance)
    answer, witness = _solve_as_numbered(renumbering.instance, events)
    renumbering.restore(witness)
    return answer, witness


def _solve_as_numbered(instance: TPaths, events: Counter[str] | None) -> tuple[Json, Json]:
    packing, scale = _start(instance)
    regions = maximize(packing, Counter() if events is None else events)
    return solution(instance, packing, regions, scale)


def maximize(packing: Packing, events: Counter[str]) -> list[int | None]:
    """Augment as far as possible, and return the T-subpartition that shows it."""
    while True:
        events["search"] += 1
        graph = LabelledGraph(packing)
        search = Search(graph, packing.terminals, events)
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
    if instance.problem == "t-paths":
        paths = [packing.g.path_json(path.start, path.arcs) for path in packing.paths]
    else:
        for path in _merged(packing.paths):
            paths.append(packing.g.path_json(path.start, path.arcs))
            paths[-1]["amount"] = unscaled(path.amount, scale)
    return {"value": unscaled(packing.value, scale)}, {"paths": paths, "regions": regions}


def _start(instance: TPaths) -> tuple[Packing, int]:
    g = from_model(instance.graph)
    terminals = sorted(instance.terminals)  # so that a search reads their entries in memory order
    given = instance.graph.capacities
    capacities, scale = scaled(given or (1,) * instance.graph.m)
    if instance.fractional:
        packing = Packing(g, terminals, [2 * capacity for capacity in capacities])
        half_integral.fill_even(packing)
        return packing, 2 * scale
    packing = Packing(g, terminals, capacities)
    if given is not None:
        half_integral.fill_rounded(packing)
    return packing, scale


def _merged(paths: list[Path]) -> list[Path]:
    """One path for each route, from its lower terminal to its higher."""
    by_route: dict[bytes, Path] = {}
    for given in paths:
        poll(len(given.arcs))
        path = given if given.start < given.finish else given.reversed()
        kept = by_route.setdefault(bytes(memoryview(path.arcs)), path)
        if kept is not path:
            kept.amount += path.amount
    return list(by_route.values())
