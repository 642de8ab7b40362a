"""The benchmark's jobs for `pendant-pair`."""

from random import Random

import certify
from certify._bench.peers import SEARCH
from certify._bench.races import Race, against
from certify._problems import shapes
from certify._problems.shapes import Shape
from certify_checkers.model import Json


def on_shape(shape: Shape, disjoint: str) -> Json:
    """The question to ask about one of the shapes that hurt."""
    return shape.asked("pendant-pair", disjoint=disjoint)


SHAPES_DISJOINT = ("edge", "vertex")


def _regular(m: int, rng: Random) -> Json:
    return on_shape(shapes.regular(m, rng), "vertex")


def _ours(graph: certify.Graph, instance: Json) -> certify.Result:
    return certify.pendant_pair(graph)


RACES = (Race("pendant-pair", "8-regular", 10**6, 25, against([SEARCH], _regular, _ours)),)
