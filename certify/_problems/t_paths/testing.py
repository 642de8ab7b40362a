"""What a solver of `t-paths` may be asked."""

from random import Random

from certify._testing.scope import Scope, Testing
from certify_checkers.model import Json


def ask(graph: Json, scope: Scope, rng: Random) -> Json:
    """The graph's own terminals, or its two ends and perhaps some more."""
    if len(graph.get("terminals", ())) >= 2:
        return graph
    ends = [graph["source"], graph["target"]]
    others = [v for v in range(graph["n"]) if v not in ends]
    more = rng.randint(0, len(others)) if len(others) < 25 else 0  # a long path stays long
    return graph | {"terminals": ends + rng.sample(others, more)}


TESTING = Testing(ask=ask, disjoint=("edge", "vertex"))
