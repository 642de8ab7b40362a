"""A solver of `pendant-pair` takes our instance. It may choose any pendant pair."""

from collections import Counter
from itertools import combinations

import certify
from certify_checkers.model import Json


def against_another_answer(instance: Json, claim: Json) -> str | None:
    """A value is right if it is the smaller degree of two vertices that so many paths join."""
    disjoint, value = instance.get("disjoint", "vertex"), claim["value"]
    edges = [(min(u, v), max(u, v)) for u, v in instance["edges"] if u != v]
    if disjoint == "vertex":
        edges = sorted(set(edges))
    degree = Counter(v for edge in edges for v in edge)
    graph = certify.Graph(instance["n"], edges)
    for s, t in combinations(range(instance["n"]), 2):
        if min(degree[s], degree[t]) == value == certify.menger(graph, s, t, disjoint).value:
            return None
    return "no pendant pair has that value: each candidate has a smaller, certified cut"
