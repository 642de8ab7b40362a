"""Mader's vertex theorem, constructively: augment until a search fails, and read off the bound.

A vertex on which the last search's rows spread one colour lies in that colour's region. One on
which they spread several is *wild*, and lies in none. Any other vertex is offered its own colour,
and those of such neighbours. It is removed if it cannot lie in the regions of them all.
"""

from mypy_extensions import i32, i64

from certify_checkers.model import Json
from certify_checkers.t_paths.question import TPaths
from certify_solvers.graph import Solution, from_model
from certify_solvers.t_paths.packing import backwards
from certify_solvers.t_paths.renumbering import renumbered_if_large
from certify_solvers.vectors import filled
from certify_solvers.vertex_t_paths.colours import NONE, Colouring
from certify_solvers.vertex_t_paths.ledger import WILD
from certify_solvers.vertex_t_paths.packing import Packing
from certify_solvers.vertex_t_paths.rerouting import afresh
from certify_solvers.vertex_t_paths.search import Search


def solve(instance: TPaths) -> Solution:
    """Solve `t-paths` where no two paths may share an inner vertex."""
    return renumbered_if_large(instance, _solve_as_numbered)


def _solve_as_numbered(instance: TPaths) -> tuple[Json, Json]:
    colouring = Colouring(from_model(instance.graph), list(instance.terminals))
    last_search, _ = maximize(Packing(colouring.g, colouring.colour))
    return solution(instance, colouring, last_search)


def maximize(packing: Packing) -> tuple[Search, int]:
    """Augment as far as possible. Return the search that failed, and the number of searches."""
    searches, last_gain = 0, packing.g.n
    tried: set[int] = set()
    while True:
        search, searches = Search(packing), searches + 1
        if not search.run():
            return search, searches
        packing.fill_greedily()
        if 2 * search.gained > last_gain:  # as a rule, each gains far less than the last
            packing = afresh(packing, tried)
        last_gain = search.gained


def solution(instance: TPaths, colouring: Colouring, search: Search) -> tuple[Json, Json]:
    """The answer and its witness, after a search that failed."""
    given, paths = colouring.given, []
    longer = [colouring.t_path(arcs) for arcs in search.packing.straightened()]
    for arcs in colouring.short_paths + longer:
        start, finish = given.origin(i64(arcs[0])), given.target(i64(arcs[-1]))
        route = arcs if start < finish else backwards(arcs)
        paths.append(given.path_json(min(start, finish), route))
    regions, removed = _bound(search)
    for t in instance.terminals:
        regions[t] = t
    witness = {"paths": paths, "regions": regions, "removed": sorted(colouring.taken + removed)}
    return {"value": len(paths)}, witness


def _bound(search: Search) -> tuple[list[int | None], list[int]]:
    """Each vertex's region, and the removed vertices."""
    g = search.packing.g
    reach = filled(g.n, NONE)
    for p in range(g.n):
        reach[i64(search.matrix.vertex[p])] = i32(search.ledger.reach(p))
    regions: list[int | None] = [None] * g.n
    removed: list[int] = []
    for v in range(g.n):
        region = i64(reach[v])
        if region == NONE:
            region = i64(search.packing.colour[v])
            for i in range(g.begin(v), g.end(v)):
                offer = i64(reach[i64(g.neighbour[i])])
                if offer != NONE and offer != region:
                    region = offer if region == NONE else WILD
            if region == WILD:
                removed.append(v)
        if region >= 0:
            regions[v] = region
    return regions, removed
