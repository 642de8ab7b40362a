"""Any number of pairs in any graph, with a witness for "no" too.

The witnesses that a person can read are tried first: a cut, a drawing of two of the pairs, lengths.
Then comes the search, which ends in paths or a refutation. It is exponential, so it has limits on
its time and on its proof's size, and past them CP-SAT answers.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, cycle, islice, product

from certify._core.errors import TimeLimitError
from certify._problems.paths import conflict, fallback
from certify._problems.paths.lengths import Program
from certify_checkers.model import Json
from certify_checkers.paths.allowance import PACE
from certify_checkers.paths.question import Paths
from certify_solvers import deadline
from certify_solvers.any_pairs import refutation
from certify_solvers.any_pairs.proof import TooLarge
from certify_solvers.any_pairs.search import Search
from certify_solvers.graph import Graph, Solution, from_model
from certify_solvers.two_paths import cuts, general, graph_classes, routing

SECONDS = 30.0  # before CP-SAT is asked; less if that is over half of the caller's limit
MOST_NUMBERS = 40_000_000  # that the search may store, of four bytes each

_FEW_PAIRS = 4  # for which every cut is tried, in 40 flows at most
_SOME_PAIRS, _MOST_FLOWS = 6, 400  # for which every cut is tried once lengths are known to exist
_FIRST_RUN = 4000  # conflicts, before the search first tries to count
_DOUBTS = 10  # that take about as long as a conflict, since most meet none
_MOST_GROUPS = 40  # of which a refutation tries to spare some
_SPARING = 500  # conflicts, to do without a group


def solve(instance: Paths) -> Solution:
    """Paths, or a witness that there are none; or, past the limits, whatever CP-SAT says."""
    g = from_model(instance.graph)
    routes = routing.attempt(instance, g)
    if routes is not None:
        return routing.yes(instance, g, routes)
    try:
        with suppress(TimeLimitError), deadline.within(min(SECONDS, deadline.check() / 2)):
            return _prove(instance, g)
    except TooLarge:
        return fallback.solve(instance)
    solution = fallback.solve(instance)
    if solution[1] is None and deadline.is_set():  # the caller's time may yet buy a proof
        with suppress(TimeLimitError, TooLarge):
            return _prove(instance, g)
    return solution


def _prove(instance: Paths, g: Graph) -> Solution:
    witness = readable(instance, g)
    return by_search(instance, g) if witness is None else ({"feasible": False}, witness)


def readable(instance: Paths, g: Graph) -> Json | None:
    """A cut, a drawing of two of the pairs, or lengths. None of them looks at the groups."""
    stuck = routing.stuck(instance, g)
    rivals = sorted({(min(i, j), max(i, j)) for i in stuck for j in routing.stuck(instance, g, i)})
    every, likely = cuts.crossings(instance), cuts.likely(instance, stuck, rivals)
    if cut := _cut(instance, every if len(instance.pairs) <= _FEW_PAIRS else likely):
        return cut
    for i, j in rivals:
        if i != j and (drawing := _drawing(instance, i, j)):
            return {"two": {"pairs": [i, j], "drawing": drawing}}
    lengths = Program(instance, g).lengths()
    if lengths is None:
        return None
    # A cut is a kind of lengths, so only now is it worth trying the choices that were left out.
    contours = cuts.along_contours(instance, lengths["heights"])
    rest = islice(every, _MOST_FLOWS if len(instance.pairs) <= _SOME_PAIRS else 0)
    return _cut(instance, chain(contours, rest)) or {"lengths": lengths}


def _cut(instance: Paths, crossings: Iterator[cuts.Crossing]) -> Json | None:
    found = (cuts.violated(instance, crossing) for crossing in crossings)
    return next(({"cut": cut} for cut in found if cut), None)


def _drawing(instance: Paths, i: int, j: int) -> Json | None:
    """Directions are kept only where two pairs are easy with them: in a DAG."""
    two = instance.only(i, j, keep_directions=True)
    if two.graph.directed and not graph_classes.is_acyclic(two):
        two = instance.only(i, j, keep_directions=False)
    return (general.solve(two)[1] or {}).get("drawing")


def by_search(instance: Paths, g: Graph) -> Solution:
    """Paths or a refutation, from runs of growing length with attempts to count between them."""
    search, conflicts = Search(instance, g, MOST_NUMBERS), _FIRST_RUN
    doubts = cycle(product(range(len(instance.pairs)), range(g.m)))
    search.run(conflicts)
    while not search.is_over():
        _count(instance, g, search, doubts, conflicts // 2)
        conflicts *= 2
        search.run(conflicts)
    if search.routes is not None:
        return routing.yes(instance, g, routing.shortened(instance, g, search.routes))
    witness = refutation.witness(search, instance, g, PACE)
    return {"feasible": False}, _on_fewer_groups(instance, g, witness)


def _on_fewer_groups(instance: Paths, g: Graph, witness: Json) -> Json:
    """A planner would mend the groups that a "no" names. So try to do without each, briefly."""
    needed = conflict.groups(instance, witness)
    with suppress(TimeLimitError, TooLarge):
        for spared in needed if len(needed) <= _MOST_GROUPS else ():
            if spared in needed:
                kept = set(needed) - {spared}
                groups = tuple(es if x in kept else () for x, es in enumerate(instance.groups))
                search = Search(replace(instance, groups=groups), g, MOST_NUMBERS)
                search.run(_SPARING)
                if search.is_over() and search.routes is None:
                    witness = refutation.witness(search, instance, g, PACE)
                    needed = conflict.groups(instance, witness)
    return witness


def _count(
    instance: Paths, g: Graph, search: Search, doubts: Iterator[tuple[int, int]], effort: int
) -> None:
    """Lemmas cannot count: k paths through k - 1 vertices take exponentially many. Lengths can.

    So find edges that a pair must avoid, and look for lengths that hold without them.
    """
    stop = search.conflicts + effort
    for pair, e in islice(doubts, min(len(instance.pairs) * g.m, _DOUBTS * effort)):
        search.doubt(pair, e, effort // 4)
        if search.conflicts >= stop:
            break
    if not search.is_over():
        program = Program(instance, g, [search.unused(i, g.m) for i in range(len(instance.pairs))])
        if lengths := program.lengths():
            search.refute(program.too_steep(lengths), lengths)
