"""What a solver of `matching` may be asked."""

from collections.abc import Callable, Mapping
from random import Random

from certify._problems import graphs
from certify._problems.matching import hard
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
    """A path on which each low vertex first meets the wrong mate, and the last has no other."""
    half = n // 2
    wrong = [[v, 2 * half - 2 - v] for v in range(half - 1)]
    return {"n": n, "edges": wrong + [[v, 2 * half - 1 - v] for v in range(half)]}


def _hard(scope: Scope) -> Mapping[str, Callable[[int, Random], Json]]:
    names = ["bipartite random", "bipartite grid"]
    names += [] if "bipartite" in scope.variants else ["cubic", "odd cycles", "chain of triangles"]
    return {"dead ends": _dead_ends} | {name: hard.FAMILIES[name] for name in names}


def _dead_ends(m: int, rng: Random) -> Json:
    """Layers of two matched edges, each wholly joined to the next. The first has a free vertex."""
    half = 2 * (layers := m // 7) + 1
    edges = [[v, half + v] for v in range(half - 1)]
    for v in range(2 * layers - 2):
        edges += [[v, half + v // 2 * 2 + step] for step in (2, 3)]
    return {"n": 2 * half, "edges": [*edges, [half - 1, half], [half - 1, half + 1]]}


TESTING = Testing(
    ask=_ask,
    words={"bipartite-matching": {"variants": ["bipartite"]}, "matching": {}},
    variants=("bipartite",),
    fits=_fits,
    takes_graph=_fits,
    hard=_hard,
    deep=_long_augmenting_path,
)
