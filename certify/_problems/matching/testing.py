"""What a solver of `matching` may be asked."""

from random import Random

from certify._problems import graphs
from certify._testing.scope import Scope, Testing
from certify_checkers.model import Json


def _across(graph: Json) -> list[int]:
    """The edges between an even and an odd level of a search. If that is all, it is bipartite."""
    neighbours: list[list[int]] = [[] for _ in range(graph["n"])]
    for u, v in graph["edges"]:
        neighbours[u].append(v)
        neighbours[v].append(u)
    is_odd: dict[int, bool] = {}
    for root in range(graph["n"]):
        queue = [] if root in is_odd else [root]
        is_odd.setdefault(root, False)
        for u in queue:
            for v in neighbours[u]:
                if v not in is_odd:
                    is_odd[v] = not is_odd[u]
                    queue.append(v)
    return [e for e, (u, v) in enumerate(graph["edges"]) if is_odd[u] != is_odd[v]]


def _ask(graph: Json, scope: Scope, rng: Random) -> Json:
    return graphs.with_edges(graph, _across(graph)) if "bipartite" in scope.variants else graph


def _fits(instance: Json, scope: Scope) -> bool:
    return "bipartite" not in scope.variants or len(_across(instance)) == len(instance["edges"])


def _long_augmenting_path(n: int) -> Json:
    """A path whose first vertex comes last, so that greedy steps leave both of its ends free."""
    return {"n": n, "edges": [*graphs.chain(range(n - 1)), [0, n - 1]]}


TESTING = Testing(
    ask=_ask,
    words={"bipartite-matching": {"variants": ["bipartite"]}, "matching": {}},
    variants=("bipartite",),
    fits=_fits,
    deep=_long_augmenting_path,
)
