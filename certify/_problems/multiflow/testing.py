"""What a solver of `multiflow` may be asked."""

from random import Random

from certify._problems.t_paths.testing import ask
from certify._testing.scope import Scope, Testing
from certify_checkers.model import Json


def _ask(graph: Json, scope: Scope, rng: Random) -> Json:
    return ask(graph, scope, rng) | ({"fractional": True} if "fractional" in scope.variants else {})


def _objection(scope: Scope) -> str | None:
    if "rational" in scope.variants and not (scope.capacities and "fractional" in scope.variants):
        return "the variant rational needs capacities, and the variant fractional too"
    return None


TESTING = Testing(ask=_ask, variants=("fractional", "rational", "infinite"), objection=_objection)
