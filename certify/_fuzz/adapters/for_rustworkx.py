"""rustworkx as a solver. Its weights are floats, so it gets only sums that they hold exactly."""

import rustworkx

from certify._fuzz.adapters import EXACT_IN_FLOATS, capacities
from certify_checkers.model import Json


def stoer_wagner(instance: Json) -> Json | None:
    """The least cut of an undirected graph."""
    if sum(capacities(instance)) > EXACT_IN_FLOATS:
        return None
    graph = rustworkx.PyGraph()
    graph.add_nodes_from(range(instance["n"]))
    for (u, v), capacity in zip(instance["edges"], capacities(instance), strict=True):
        graph.add_edge(u, v, capacity)
    return {"value": rustworkx.stoer_wagner_min_cut(graph, weight_fn=float)[0]}
