"""Wrong solvers for `cut-tree`."""

from certify._problems.menger.zoo import most_paths
from certify._testing.zoo import wrong
from certify_checkers.model import Json


@wrong("cut-tree", "Hangs every vertex from the first, and never moves one to a new parent.")
def star_of_flows(instance: Json) -> Json:
    return {"weights": sorted(most_paths(instance, 0, v) for v in range(1, instance["n"]))}


@wrong("cut-tree", "Joins each vertex to the one before it.")
def path_of_flows(instance: Json) -> Json:
    return {"weights": sorted(most_paths(instance, v - 1, v) for v in range(1, instance["n"]))}
