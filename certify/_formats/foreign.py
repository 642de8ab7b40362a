"""Other libraries' graphs."""

from certify._graph import Graph
from checkers.errors import InputError, show


def as_graph(graph: object) -> Graph:
    """The graph itself, if it is ours."""
    if not isinstance(graph, Graph):
        raise InputError(f"expected a graph, not {show(graph)}")
    return graph
