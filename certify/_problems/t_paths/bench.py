"""The benchmark's jobs for `t-paths`."""

from random import Random

import certify
from certify._bench.peers import SEARCH
from certify._bench.races import Race, against
from certify._problems import shapes
from certify._problems.shapes import Shape
from certify._problems.t_paths import hard
from certify._problems.t_paths.generators import matching_reduction
from certify_checkers.model import Json


def on_shape(shape: Shape, disjoint: str) -> Json:
    """The question to ask about one of the shapes that hurt."""
    return shape.asked("t-paths", terminals=shape.terminals, disjoint=disjoint)


SHAPES_DISJOINT = ("edge", "vertex")


def _ours(graph: certify.Graph, instance: Json) -> certify.Result:
    return certify.t_paths(graph, instance["terminals"], instance.get("disjoint", "edge"))


def _cubic(m: int, rng: Random) -> Json:
    return on_shape(shapes.regular(m, rng, degree=3), "edge")


def _matching(m: int, rng: Random) -> Json:
    return matching_reduction(m, rng).instance


def _by_vertex(name: str) -> Race:
    """The layers have no target. They are the slowest family that we know."""
    run = against([SEARCH], hard.FAMILIES[name], _ours)
    return Race("vertex-t-paths", name, 10**5, None if name == "layers" else 1000, run)


RACES = (
    Race("t-paths", "cubic", 10**6, 200, against([SEARCH], _cubic, _ours)),
    Race("t-paths", "matching", 10**6, 400, against([SEARCH], _matching, _ours)),
    *map(_by_vertex, hard.FAMILIES),
)
