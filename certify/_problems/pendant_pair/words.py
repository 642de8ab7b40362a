"""What a pendant pair's witness shows, and how to say it."""

from certify._core.words import Namer, count, path_lines
from certify._problems.row import View
from certify_checkers.model import Json
from certify_checkers.pendant_pair.question import PendantPair


def view(instance: PendantPair, witness: Json) -> View:
    """The pair and its paths."""
    return View(terminals=witness["pair"], paths=witness["paths"])


def explain(instance: PendantPair, answer: Json, witness: Json, name: Namer) -> list[str]:
    """The pair, its paths, and why there are no more."""
    s, t = map(name, witness["pair"])
    value = answer["value"]
    degree = count(value, "neighbour" if instance.disjoint == "vertex" else "edge")
    return [
        f"Pendant pair {s} and {t}: {count(value, f'{instance.disjoint}-disjoint path')}",
        *path_lines(instance.graph, witness["paths"], name),
        f"No more: one of the two has {degree}.",
    ]
