"""Wrong solvers for `t-paths` and `multiflow`."""

from fractions import Fraction

from certify._fuzz.zoo.parts import most_paths, route, solved, wrong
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
    return {"value": int(_half_the_cuts(instance))}


@wrong("t-paths", "Takes the best flow from one terminal to all the others.")
def best_single_terminal(instance: Json) -> Json:
    return {"value": max(_cuts(instance))}


@wrong("multiflow", "Rounds the fractional optimum down to get the whole one.", capacities=True)
def rounded_fractional(instance: Json) -> Json:
    return {"value": int(_half_the_cuts(instance))}


@wrong("multiflow", "Sends whole amounts where halves would carry more.", variants=("fractional",))
def no_halves(instance: Json) -> Json:
    return solved(instance, fractional=False)


@wrong(
    "multiflow",
    "Halves the sum of the cuts in floats, which round beyond 2^53.",
    capacities=True,
    variants=("fractional",),
)
def float_halves(instance: Json) -> Json:
    return {"value": Fraction(float(_half_the_cuts(instance)))}


def _cuts(instance: Json) -> list[int | Fraction]:
    """For each terminal, the least cut between it and the others."""
    terminals = instance["terminals"]
    return [most_paths(instance, t, [u for u in terminals if u != t]) for t in terminals]


def _half_the_cuts(instance: Json) -> Fraction:
    return Fraction(sum(_cuts(instance)), 2)
