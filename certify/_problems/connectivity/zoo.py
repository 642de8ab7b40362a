"""Wrong solvers for `connectivity`."""

from certify._problems.menger.zoo import most_paths
from certify._testing.edits import without_parallels
from certify._testing.zoo import degrees, route, solved, wrong
from certify_checkers.model import Json


@wrong("connectivity", "Assumes that a connected graph is cut most cheaply around one vertex.")
def least_degree(instance: Json) -> Json:
    return {"value": min(degrees(instance)) if _is_connected(instance) else 0}


@wrong("connectivity", "Tries only a dominating set, which is enough only in a simple graph.")
def dominating_set(instance: Json) -> Json:
    dominated: set[int] = set()
    chosen = []
    for v in range(instance["n"]):
        if v not in dominated:
            chosen.append(v)
            dominated.update(*(edge for edge in instance["edges"] if v in edge))
    return {"value": min([*degrees(instance), *(most_paths(instance, 0, v) for v in chosen[1:])])}


@wrong("connectivity", "Sends flows out of one vertex, but none into it.", directed=True)
def outwards_only(instance: Json) -> Json:
    return {"value": min(most_paths(instance, 0, v) for v in range(1, instance["n"]))}


@wrong("connectivity", "Fixes one source, which may lie in every least cut.", disjoint="vertex")
def one_source(instance: Json) -> Json:
    simple = without_parallels(instance)
    return {"value": min(most_paths(simple, 0, v) for v in range(1, instance["n"]))}


@wrong(
    "connectivity",
    "Starts from a vertex of least degree, but skips the pairs of its neighbours.",
    disjoint="vertex",
)
def least_degree_source(instance: Json) -> Json:
    simple = without_parallels(instance)
    degree = degrees(simple)
    s = degree.index(min(degree))
    return {"value": min(most_paths(simple, s, v) for v in range(instance["n"]) if v != s)}


@wrong("connectivity", "Overwrites a parallel edge's capacity instead of adding.", capacities=True)
def overwritten_capacity(instance: Json) -> Json:
    ends = (tuple(sorted(edge)) for edge in instance["edges"])
    capacity = dict(zip(ends, instance["capacities"], strict=True))
    return solved(instance, edges=list(capacity), capacities=list(capacity.values()))


@wrong("connectivity", "Takes half the least degree for a lower bound.", variants=("approximate",))
def half_the_degree(instance: Json) -> Json:
    least = min(degrees(instance)) if _is_connected(instance) else 0
    return {"at_least": (least + 1) // 2, "at_most": least}


def _is_connected(instance: Json) -> bool:
    return all(route(instance, (), 0, [v]) for v in range(1, instance["n"]))
