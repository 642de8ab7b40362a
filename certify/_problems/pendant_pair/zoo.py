"""Wrong solvers for `pendant-pair`."""

from certify._testing.edits import without_parallels
from certify._testing.zoo import degrees, solved, wrong
from certify_checkers.model import Json


@wrong("pendant-pair", "Takes the two vertices of highest degree for a pendant pair.")
def highest_degrees(instance: Json) -> Json:
    return {"value": sorted(degrees(without_parallels(instance)))[-2]}


@wrong("pendant-pair", "Counts parallel edges in a degree, where only neighbours count.")
def parallel_neighbours(instance: Json) -> Json:
    return solved(instance, disjoint="edge")
