"""Wrong solvers for `t-paths`."""

from fractions import Fraction

from certify._problems.menger.zoo import most_paths
from certify._testing.zoo import route, solved, wrong
from certify_checkers.model import Json


@wrong("t-paths", "Removes one shortest path between terminals after another.")
def greedy_t_paths(instance: Json) -> Json:
    used: set[int] = set()
    terminals, found = set(instance["terminals"]), 0
    while True:
        paths = [
            path for t in sorted(terminals) if (path := route(instance, used, t, terminals - {t}))
        ]
        if not paths:
            return {"value": found}
        shortest = min(paths, key=len)
        used.update(shortest)
        found += 1


@wrong("t-paths", "Halves the sum of the terminals' cuts, and overlooks odd components.")
def no_odd_components(instance: Json) -> Json:
    return {"value": int(half_the_cuts(instance))}


@wrong("t-paths", "Takes the best flow from one terminal to all the others.")
def best_single_terminal(instance: Json) -> Json:
    return {"value": max(_cuts(instance))}


@wrong("t-paths", "Keeps the paths off each other's edges, but not vertices.", disjoint="vertex")
def edge_disjoint_t_paths(instance: Json) -> Json:
    return {
        "value": min(solved(instance, disjoint="edge")["value"], len(instance["terminals"]) // 2)
    }


def _cuts(instance: Json) -> list[int | Fraction]:
    """For each terminal, the least cut between it and the others."""
    terminals = instance["terminals"]
    return [most_paths(instance, t, [u for u in terminals if u != t]) for t in terminals]


def half_the_cuts(instance: Json) -> Fraction:
    """The most that a fractional multiflow can carry."""
    return Fraction(sum(_cuts(instance)), 2)
