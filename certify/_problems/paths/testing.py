"""What a solver of `paths` may be asked."""

from random import Random

from certify._problems.graphs import Keys
from certify._problems.paths.hard import ducts
from certify._testing.scope import Scope, Testing
from certify_checkers.model import Json

KEYS = Keys(edge_sets=("groups",))


def _ask(graph: Json, scope: Scope, rng: Random) -> Json:
    vertices, ends = range(graph["n"]), [graph["source"], graph["target"]]
    others = rng.sample([v for v in vertices if v not in ends], graph["n"] - 2)[:6]
    pairs = graph.get("pairs") or [ends, *map(list, zip(others[::2], others[1::2], strict=False))]
    wanted = len(pairs) if "any-pairs" in scope.variants else 2
    instance = graph | {"pairs": [*pairs, rng.sample(vertices, 2)][:wanted]}
    if "groups" in scope.variants:
        edges = graph["edges"]
        instance["groups"] = ducts(edges, rng.randint(1, len(edges) // 3 + 1), rng) if edges else []
    return instance


TESTING = Testing(
    ask=_ask,
    disjoint=("edge", "vertex"),
    variants=("any-pairs", "groups"),
    plain=("group_names",),
    needs=lambda instance: ["any-pairs"] * (len(instance["pairs"]) != 2),
)
