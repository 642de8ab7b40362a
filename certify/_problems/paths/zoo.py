"""Wrong solvers for `paths` between two pairs."""

from certify._problems.menger.zoo import most_paths
from certify._testing.zoo import route, solved, wrong
from certify_checkers.model import Json


@wrong("paths", "Gives one pair a shortest path and the other what is left, in either order.")
def one_pair_first(instance: Json) -> Json:
    for (s1, t1), (s2, t2) in (instance["pairs"], instance["pairs"][::-1]):
        first = route(instance, (), s1, [t1])
        if first is not None and route(instance, first, s2, [t2]) is not None:
            return {"feasible": True}
    return {"feasible": False}


@wrong("paths", "Sends a flow of two from both sources, which may reach the wrong targets.")
def unpaired_flow(instance: Json) -> Json:
    return {"feasible": _two_paths(instance, *instance["pairs"])}


@wrong("paths", "Says yes whenever no cut is violated, though the paths may have to cross.")
def cut_condition(instance: Json) -> Json:
    one, other = instance["pairs"]
    return {"feasible": _two_paths(instance, one, other) and _two_paths(instance, one, other[::-1])}


@wrong("paths", "Keeps the paths off each other's edges, but not vertices.", disjoint="vertex")
def shared_vertices(instance: Json) -> Json:
    return solved(instance, disjoint="edge")


@wrong("paths", "Routes the pairs with no regard for the groups.", variants=("groups",))
def shared_groups(instance: Json) -> Json:
    return solved(instance, groups=[])


def _two_paths(instance: Json, one: list[int], other: list[int]) -> bool:
    """Whether two edge-disjoint paths join the sources to the targets, in any order."""
    source, target = instance["n"], instance["n"] + 1
    spokes = [edge for s, t in (one, other) for edge in ([source, s], [t, target])]
    wider = instance | {"n": target + 1, "edges": instance["edges"] + spokes}
    return most_paths(wider, source, target) == 2
