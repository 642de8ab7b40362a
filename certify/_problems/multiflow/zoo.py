"""Wrong solvers for `multiflow`."""

from fractions import Fraction

from certify._problems.t_paths.zoo import half_the_cuts
from certify._testing.zoo import solved, wrong
from certify_checkers.model import Json


@wrong("multiflow", "Rounds the fractional optimum down to get the whole one.", capacities=True)
def rounded_fractional(instance: Json) -> Json:
    return {"value": int(half_the_cuts(instance))}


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
    return {"value": Fraction(float(half_the_cuts(instance)))}
