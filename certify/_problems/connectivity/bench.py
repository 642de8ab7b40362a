"""The benchmark's jobs for `connectivity`."""

import certify
from certify._bench.peers import Call, igraph_of
from certify._bench.races import Maker, Race, against, in_python
from certify._problems import shapes
from certify._problems.shapes import Shape
from certify_checkers.model import Json


def on_shape(shape: Shape, disjoint: str) -> Json:
    """The question to ask about one of the shapes that hurt."""
    return shape.asked("connectivity", disjoint=disjoint)


SHAPES_DISJOINT = ("edge", "vertex")


def _ours(graph: certify.Graph, instance: Json) -> certify.Result:
    return certify.connectivity(graph, instance.get("disjoint", "edge"))


def _regular(disjoint: str) -> Maker:
    return lambda m, rng: on_shape(shapes.simple_regular(m, rng), disjoint)


def _igraph_min_cut(instance: Json) -> Call:
    """`igraph.Graph.mincut_value`."""
    graph = igraph_of(instance)
    return lambda: int(graph.mincut_value())


def _networkx_connectivity(instance: Json) -> Call:
    """`networkx.node_connectivity`."""
    import networkx

    graph = networkx.Graph(instance["edges"])
    return lambda: networkx.node_connectivity(graph)


_IGRAPH = in_python("igraph mincut_value", _igraph_min_cut)
_NETWORKX = in_python("NetworkX node_connectivity", _networkx_connectivity)

RACES = (
    Race(
        "edge-connectivity", "8-regular", 40_000, 0.1, against([_IGRAPH], _regular("edge"), _ours)
    ),
    Race(
        "vertex-connectivity",
        "8-regular",
        2000,
        0.05,
        against([_NETWORKX], _regular("vertex"), _ours),
    ),
)
