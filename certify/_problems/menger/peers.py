"""Other libraries' flows, for the benchmark."""

import time
from typing import Any

from certify._bench.lemon import lemon
from certify._bench.peers import Call, igraph_of, matrix_of
from certify._bench.races import Absent, Peer, in_python
from certify_checkers.model import Json


def _scipy_flow(instance: Json) -> Call:
    from scipy.sparse.csgraph import maximum_flow

    matrix = matrix_of(instance["n"], instance["edges"], "int32")
    return lambda: int(maximum_flow(matrix, instance["source"], instance["target"]).flow_value)


def _igraph_vertex_paths(instance: Json) -> Call:
    graph = igraph_of(instance)
    return lambda: graph.vertex_connectivity(instance["source"], instance["target"])


def _igraph_flow(instance: Json) -> Call:
    graph, ends = igraph_of(instance), (instance["source"], instance["target"])
    capacities = list(map(float, instance["capacities"]))
    return lambda: round(graph.maxflow_value(*ends, capacities))


def _arcs(instance: Json, *columns: str) -> list[Any]:
    """Tails, heads and these columns as NumPy's arrays. An undirected edge is two arcs."""
    import numpy as np

    tail, head = np.array(instance["edges"]).T
    numbers = [np.array(instance.get(key) or [1] * len(tail)) for key in columns]
    if instance.get("directed"):
        return [tail, head, *numbers]
    return [np.r_[tail, head], np.r_[head, tail], *(np.tile(column, 2) for column in numbers)]


def _ortools_flow(instance: Json) -> Call:
    from ortools.graph.python.max_flow import SimpleMaxFlow

    network = SimpleMaxFlow()
    network.add_arcs_with_capacity(*_arcs(instance, "capacities"))

    def call() -> object:
        network.solve(instance["source"], instance["target"])
        return network.optimal_flow()

    return call


def _ortools_least_cost(instance: Json) -> Call:
    """Of the supplies, or else of a maximum flow."""
    from ortools.graph.python.min_cost_flow import SimpleMinCostFlow

    network, supplies = SimpleMinCostFlow(), instance.get("supplies")
    arcs = _arcs(instance, "capacities", "costs" if supplies else "lengths")
    network.add_arcs_with_capacity_and_unit_cost(*arcs)
    if supplies:
        network.set_nodes_supplies(range(instance["n"]), supplies)
    else:
        plenty = int(arcs[2].sum())
        network.set_nodes_supplies([instance["source"], instance["target"]], [plenty, -plenty])

    def call() -> object:
        (network.solve if supplies else network.solve_max_flow_with_min_cost)()
        return network.optimal_cost()

    return call


def _pymaxflow_graph(instance: Json) -> Any:
    """Edges out of the source and into the target are its terminal edges."""
    try:
        from maxflow import GraphInt
    except ModuleNotFoundError:
        raise Absent("PyMaxflow is not installed: pip install PyMaxflow") from None

    network, s, t = GraphInt(), instance["source"], instance["target"]
    network.add_nodes(instance["n"])
    for (u, v), capacity in zip(instance["edges"], instance["capacities"], strict=True):
        if u == s or v == t:
            network.add_tedge(v if u == s else u, capacity * (u == s), capacity * (v == t))
        else:
            network.add_edge(u, v, capacity, 0 if instance["directed"] else capacity)
    return network


def _pymaxflow(instance: Json) -> tuple[float, object]:
    """A run uses up its graph, so each gets a new one."""
    laps: list[float] = []
    while len(laps) < 5 and sum(laps) < 3:
        network = _pymaxflow_graph(instance)
        start = time.process_time()
        value = network.maxflow()
        laps.append(time.process_time() - start)
    return min(laps), value


SCIPY = in_python("SciPy maximum_flow", _scipy_flow)
IGRAPH_PATHS = in_python("igraph vertex_connectivity", _igraph_vertex_paths)
IGRAPH = in_python("igraph maxflow_value", _igraph_flow)
OR_TOOLS = in_python("OR-Tools SimpleMaxFlow", _ortools_flow)
LEAST_COST = (
    lemon("NetworkSimplex"),
    lemon("CostScaling"),
    in_python("OR-Tools SimpleMinCostFlow", _ortools_least_cost),
)
PYMAXFLOW = Peer("PyMaxflow", _pymaxflow)
