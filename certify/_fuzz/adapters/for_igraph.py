"""igraph as a solver. It computes flows in floats, so it gets only sums that they hold exactly."""

from typing import Any

import igraph

from certify._fuzz.adapters import EXACT_IN_FLOATS, capacities, ends_are_adjacent
from certify_checkers.model import Json


def edge_connectivity(instance: Json) -> Json:
    """Between two vertices, or of the whole graph."""
    return {"value": _graph(instance).edge_connectivity(*_ends(instance))}


def vertex_connectivity(instance: Json) -> Json | None:
    """Between two vertices that are not adjacent, or of the whole graph."""
    if "source" in instance and ends_are_adjacent(instance):
        return None
    return {"value": _graph(instance).vertex_connectivity(*_ends(instance))}


def maxflow(instance: Json) -> Json | None:
    """Between two vertices."""
    if sum(capacities(instance)) > EXACT_IN_FLOATS:
        return None
    return {"value": _graph(instance).maxflow_value(*_ends(instance), capacities(instance))}


def mincut(instance: Json) -> Json | None:
    """Of the whole graph."""
    if sum(capacities(instance)) > EXACT_IN_FLOATS:
        return None
    return {"value": _graph(instance).mincut_value(capacity=capacities(instance))}


def _graph(instance: Json) -> Any:
    return igraph.Graph(instance["n"], instance["edges"], directed=instance.get("directed", False))


def _ends(instance: Json) -> list[int]:
    return [instance[end] for end in ("source", "target") if end in instance]
