"""NetworkX as a solver."""

from typing import Any

import networkx as nx

import certify
from certify._fuzz.adapters import ends_are_adjacent, summed
from certify_checkers.model import Json


def edge_disjoint_paths(instance: Json) -> Json:
    """How many paths it lists."""
    return _counted(nx.edge_disjoint_paths, instance)


def node_disjoint_paths(instance: Json) -> Json:
    """How many paths it lists."""
    return _counted(nx.node_disjoint_paths, instance)


def maximum_flow(instance: Json) -> Json:
    """Parallel edges become one, of their total capacity."""
    g = _graph(instance)
    return {"value": nx.maximum_flow_value(g, instance["source"], instance["target"])}


def stoer_wagner(instance: Json) -> Json | None:
    """It needs a connected graph."""
    g = _graph(instance)
    return {"value": nx.stoer_wagner(g, weight="capacity")[0]} if nx.is_connected(g) else None


def edge_connectivity(instance: Json) -> Json:
    """Of the whole graph."""
    return {"value": nx.edge_connectivity(_graph(instance))}


def node_connectivity(instance: Json) -> Json:
    """Of the whole graph."""
    return {"value": nx.node_connectivity(_graph(instance))}


def minimum_node_cut(instance: Json) -> Json | None:
    """The size of the cut, where there is something to disconnect and a set that does it."""
    g = _graph(instance)
    is_complete = all(g.has_edge(u, v) for u in g for v in g if u != v)
    if is_complete or not nx.is_strongly_connected(g.to_directed()):
        return None
    return {"value": len(nx.minimum_node_cut(g))}


def minimum_st_node_cut(instance: Json) -> Json | None:
    """The size of the cut, where one exists."""
    if ends_are_adjacent(instance):
        return None
    cut = nx.minimum_node_cut(_graph(instance), instance["source"], instance["target"])
    return {"value": len(cut)}


def lower_bound(instance: Json) -> Json:
    """It promises a lower bound, so its number is passed on only if that exceeds the value."""
    bound = nx.approximation.node_connectivity(_graph(instance))
    return {"value": max(bound, certify.solve(instance).value)}


def _graph(instance: Json) -> Any:
    g = nx.empty_graph(instance["n"], nx.DiGraph if instance.get("directed") else nx.Graph)
    g.add_edges_from(instance["edges"])
    nx.set_edge_attributes(g, summed(instance), "capacity")
    return g


def _counted(paths: Any, instance: Json) -> Json:
    try:
        return {"value": len(list(paths(_graph(instance), instance["source"], instance["target"])))}
    except nx.NetworkXNoPath:
        return {"value": 0}
