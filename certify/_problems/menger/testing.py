"""What a solver of `menger` may be asked."""

from collections.abc import Callable, Mapping
from random import Random

from certify._problems.graphs import Keys, dead_ends
from certify._problems.menger import hard
from certify._testing import edits
from certify._testing.scope import Scope, Testing
from certify_checkers.model import Json

KEYS = Keys(per_vertex={"vertex_capacities": "inf"}, amounts=("capacities", "vertex_capacities"))
_ENDS = ("source", "target")


def _ask(graph: Json, scope: Scope, rng: Random) -> Json:
    instance = _with_lists(graph, rng) if "lists" in scope.variants else _without_lists(graph)
    if "k" in scope.variants:
        instance["k"] = rng.randint(0, 4)
    if "vertex-capacities" in scope.variants:
        limits = scope.some_capacities(instance["n"], rng)
        instance["vertex_capacities"] = [rng.choice((x, x, "inf")) for x in limits]
    if "shortest" in scope.variants:
        choices = rng.choice(((1,), range(3), range(100)))
        instance.setdefault("lengths", scope.numbers(choices, len(instance["edges"]), rng))
        instance["shortest"] = True
    return instance


def _with_lists(instance: Json, rng: Random) -> Json:
    for key in _ENDS:
        if not isinstance(instance[key], list):
            free = sorted(set(range(instance["n"])) - edits.terminals(instance))
            instance[key] = [instance[key], *rng.sample(free, min(len(free), rng.randint(0, 2)))]
    if instance["disjoint"] == "edge":  # then no vertex may be in both
        n, targets = instance["n"], [v for v in instance["target"] if v not in instance["source"]]
        instance |= {"target": targets} if targets else {"target": [n], "n": n + 1}
    return instance


def _without_lists(instance: Json) -> Json:
    """A new vertex stands for a list. Its edges are as wide as any, and have no length."""
    for key in _ENDS:
        if isinstance(instance[key], list):
            n, widest = instance["n"], max(edits.amounts(instance), default=1)
            spokes = [[n, v] if key == "source" else [v, n] for v in instance[key]]
            instance |= {"n": n + 1, "edges": instance["edges"] + spokes, key: n}
            for column, x in (("capacities", int(widest)), ("lengths", 0)):
                if column in instance:
                    instance[column] = instance[column] + [x] * len(spokes)
    return instance


def _objection(scope: Scope) -> str | None:
    if "rational" in scope.variants and not scope.capacities and "shortest" not in scope.variants:
        return "the variant rational needs capacities, or the variant shortest"
    return None


def _fits(instance: Json, scope: Scope) -> bool:
    """A solver of a variant may count on its key, so every instance must have that."""
    keys = {"k": "k", "shortest": "lengths", "vertex-capacities": "vertex_capacities"}
    is_asked = "shortest" not in scope.variants or instance.get("shortest", False)
    return is_asked and all(keys[variant] in instance for variant in keys.keys() & scope.variants)


def _hard(scope: Scope) -> Mapping[str, Callable[[int, Random], Json]]:
    return {"dead ends": dead_ends} | (
        hard.LEAST_LENGTH if "shortest" in scope.variants else hard.MAX_FLOW
    )


_FLOW = {"directed": True, "capacities": True}
_ROUNDING = {  # a full arc keeps a residue of rounding, which a search for the cut then crosses
    "problem": "menger",
    "disjoint": "edge",
    "directed": True,
    "n": 5,
    "source": 0,
    "target": 1,
    "edges": [[0, 2], [0, 3], [2, 3], [2, 4], [3, 1], [3, 2], [4, 1]],
    "capacities": [1.0, 2.0, 2.0, 2.0, 0.1, 0.3, 3.0],
}
TESTING = Testing(
    ask=_ask,
    disjoint=("edge", "vertex"),
    words={
        "max-flow": _FLOW,
        "min-cut": _FLOW,
        "min-cost-max-flow": _FLOW | {"variants": ["shortest"]},
        "edge-disjoint-paths": {"disjoint": "edge"},
        "vertex-disjoint-paths": {"disjoint": "vertex"},
    },
    variants=("lists", "k", "shortest", "rational", "infinite", "vertex-capacities"),
    needs=lambda instance: ["lists" for key in _ENDS if isinstance(instance[key], list)],
    objection=_objection,
    fits=_fits,
    traps=[_ROUNDING],
    hard=_hard,
)
