"""The benchmark's jobs for `matching`."""

import certify
from certify._bench.lemon import lemon
from certify._bench.races import Race, against
from certify._problems.matching import hard
from certify._problems.shapes import Shape
from certify_checkers.model import Json


def on_shape(shape: Shape, disjoint: str) -> Json:
    """The question to ask about one of the shapes that hurt."""
    return shape.asked("matching")


SHAPES_DISJOINT = ("vertex",)


def _race(name: str) -> Race:
    """The random graphs have a target. The others are there to show what else can happen."""
    run = against([lemon("MaxMatching")], hard.FAMILIES[name], lambda g, _: certify.matching(g))
    edges, at_most = (10**6, 3) if "random" in name else (10**5, None)
    return Race("matching", name, edges, at_most, run)


RACES = tuple(map(_race, hard.FAMILIES))
