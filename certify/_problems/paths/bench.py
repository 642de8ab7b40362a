"""The benchmark's jobs for `paths`."""

from random import Random

import certify
from certify._bench.peers import SEARCH, Call
from certify._bench.races import Race, against, in_python, ourselves
from certify._problems import shapes
from certify._problems.paths.eulerian_generators import large_chain
from certify._problems.shapes import Shape
from certify_checkers.model import Json


def on_shape(shape: Shape, disjoint: str) -> Json:
    """The question to ask about one of the shapes that hurt."""
    return shape.asked(
        "paths", pairs=[shape.terminals[0:2], shape.terminals[2:4]], disjoint=disjoint
    )


SHAPES_DISJOINT = ("edge", "vertex")


def _ours(graph: certify.Graph, instance: Json) -> certify.Result:
    return certify.disjoint_paths(graph, instance["pairs"], instance.get("disjoint", "edge"))


def _corners(m: int, rng: Random) -> Json:
    return on_shape(shapes.grid(m, rng), "vertex")


def _networkx_planarity(instance: Json) -> Call:
    """`networkx.check_planarity`, which answers a different and easier question."""
    import networkx

    graph = networkx.Graph(instance["edges"])

    def call() -> None:
        networkx.check_planarity(graph)

    return call


_PLANARITY = in_python("NetworkX check_planarity", _networkx_planarity)
_TENTH = ourselves(
    "ours at a tenth the size", _ours, lambda i: _corners(len(i["edges"]) // 10, Random(0))
)

RACES = (
    Race("eulerian", "chain", 10**6, 30, against([SEARCH], large_chain, _ours)),
    Race("two-pairs", "grid corners", 10**5, 0.5, against([_PLANARITY], _corners, _ours)),
    Race("two-pairs", "grid corners", 10**6, 20, against([_TENTH], _corners, _ours)),
)
