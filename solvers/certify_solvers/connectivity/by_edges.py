"""What the algorithms for edge connectivity share: whole numbers, `k`, infinity, and the answer."""

from collections.abc import Callable

from certify_checkers.connectivity.question import Connectivity
from certify_checkers.exact import INF
from certify_checkers.model import Json
from certify_solvers.connectivity.cuts import Cut, answer, least_degree
from certify_solvers.graph import Graph, Solution, from_model
from certify_solvers.scaling import has_infinity, scaled, unscaled

# Given a graph, its capacities (None: all 1) and their scale, lower the cut until it is the least,
# and return the keys of the witness that prove it so. They are ignored if its size is 0.
Prover = Callable[[Graph, list[int] | None, int, Cut], Json]


def solve(instance: Connectivity, prove: Prover) -> Solution:
    """Find the edge connectivity."""
    g, given, k = from_model(instance.graph), instance.graph.capacities, instance.k
    capacities: list[int] | None = None
    scale = 1
    if given is not None:
        capacities, scale = scaled(given, k or 0)
    cut = least_degree(g, capacities)
    if k is not None:
        cut.lower(k * scale, [], False)
    lower = prove(g, capacities, scale, cut)

    if given and capacities and has_infinity(given):
        # So far a large number has stood for infinity. The witness is found anew, without it.
        unlimited = [int(c is INF) for c in given]
        if cut.size >= capacities[unlimited.index(1)]:
            return answer(instance, "inf", "inf"), prove(g, unlimited, 1, Cut(1, [], False))
        enough = [cut.size if unlimited[e] else capacities[e] for e in range(len(given))]
        lower = prove(g, enough, scale, cut)
    value = unscaled(cut.size, scale)
    upper = {} if value == k else {"cut": {"side": cut.side(g.n)}}
    return answer(instance, value, value), {**upper, **(lower if cut.size > 0 else {})}
