"""What a solver of `connectivity` may be asked."""

from random import Random

from certify._testing.scope import Scope, Testing
from certify_checkers.model import Json


def _ask(graph: Json, scope: Scope, rng: Random) -> Json:
    if "k" in scope.variants:
        return graph | {"k": rng.randint(0, 4)}
    return graph | ({"approximate": True} if "approximate" in scope.variants else {})


def _objection(scope: Scope) -> str | None:
    if "rational" in scope.variants and not scope.capacities:
        return "the variant rational needs capacities"
    if {"k", "approximate"} <= set(scope.variants):
        return "the variants k and approximate do not go together"
    return None


TESTING = Testing(
    ask=_ask,
    disjoint=("edge", "vertex"),
    words={
        "edge-connectivity": {"disjoint": "edge"},
        "vertex-connectivity": {"disjoint": "vertex"},
        "global-min-cut": {"capacities": True},
    },
    variants=("approximate", "k", "rational", "infinite"),
    objection=_objection,
)
