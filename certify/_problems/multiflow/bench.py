"""The benchmark's jobs for `multiflow`."""

from random import Random

import certify
from certify._bench.peers import SEARCH
from certify._bench.races import Race, against, ourselves
from certify._problems.multiflow import generators
from certify._problems.shapes import Shape
from certify_checkers.model import Json


def on_shape(shape: Shape, disjoint: str) -> Json:
    """The question to ask about one of the shapes that hurt."""
    return shape.asked("multiflow", terminals=shape.terminals, disjoint=disjoint)


SHAPES_DISJOINT = ("edge",)


def _ours(graph: certify.Graph, instance: Json) -> certify.Result:
    return certify.multiflow(graph, instance["terminals"])


def _fat_edges(m: int, rng: Random) -> Json:
    return generators.hung(generators.three_hubs(m, rng), [10**9] * 3)


def _without_fat_edges(instance: Json) -> Json:
    """The hubs themselves as terminals, which gives the same value."""
    edges, capacities = instance["edges"], instance["capacities"]
    hubs = [hub for _, hub in edges[-3:]]
    return {**instance, "edges": edges[:-3], "capacities": capacities[:-3], "terminals": hubs}


_HUBS = ourselves("hubs as terminals", _ours, _without_fat_edges)

RACES = (
    Race("multiflow", "cubic", 10**5, None, against([SEARCH], generators.large, _ours)),
    Race("multiflow", "terminals on fat edges", 10**5, 2, against([_HUBS], _fat_edges, _ours)),
)
