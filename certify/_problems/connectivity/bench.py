"""The benchmark's jobs for `connectivity`."""

import certify
from certify._bench.lemon import lemon
from certify._bench.peers import Call, igraph_of
from certify._bench.races import Maker, Race, against, in_python
from certify._problems import shapes
from certify._problems.connectivity import hard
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


def _igraph_connectivity(instance: Json) -> Call:
    """`igraph.Graph.vertex_connectivity` of the whole graph."""
    graph = igraph_of(instance)
    return lambda: graph.vertex_connectivity()


_MIN_CUT = in_python("igraph mincut_value", _igraph_min_cut)
_NETWORKX = in_python("NetworkX node_connectivity", _networkx_connectivity)
_IGRAPH = in_python("igraph vertex_connectivity", _igraph_connectivity)
_CONTRACTIONS, _PREFLOW = lemon("NagamochiIbaraki"), lemon("HaoOrlin")

RACES = tuple(
    Race(job, name, m, at_most, against([peer], make, _ours))
    for job, name, make, m, peer, at_most in (
        ("edge-connectivity", "8-regular", _regular("edge"), 40_000, _MIN_CUT, 0.1),
        ("vertex-connectivity", "8-regular", _regular("vertex"), 2000, _NETWORKX, 0.05),
        ("vertex-connectivity", "dense", hard.dense, 2500, _IGRAPH, 0.02),
        ("min-cut", "NOI clusters", hard.clusters, 10**5, _CONTRACTIONS, 8),
        ("min-cut", "power-law cores", hard.power_law_cores, 10**5, _CONTRACTIONS, 7),
        ("min-cut", "weighted cycle", hard.weighted_cycle, 10**5, _CONTRACTIONS, 25),
        ("min-cut", "lopsided torus", hard.lopsided_torus, 10**4, _CONTRACTIONS, 8),
        ("min-cut", "bicycle wheel", hard.bicycle_wheel, 10**4, _PREFLOW, 1),
        ("min-cut", "heavy cycle", hard.heavy_cycle, 10**4, _PREFLOW, 0.5),
        ("min-cut", "directed weighted", hard.directed_weighted, 10**5, _PREFLOW, 0.8),
        ("min-cut", "regular", hard.regular, 10**5, _PREFLOW, 0.7),
    )
)
