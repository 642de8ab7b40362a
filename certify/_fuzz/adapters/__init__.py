"""Other libraries as solvers. Each call gets only the instances that its docs say it supports."""

from collections.abc import Iterable
from itertools import product
from typing import NamedTuple

from certify._fuzz.scope import Scope
from certify_checkers.model import Json

EXACT_IN_FLOATS = 2**53
_BOTH = (False, True)


class Call(NamedTuple):
    """One way to ask a library."""

    label: str
    function: str  # in the module `for_<library>`
    scopes: list[Scope]


def _scopes(
    problem: str,
    disjoint: str = "edge",
    directed: Iterable[bool] = _BOTH,
    capacities: Iterable[bool] = (False,),
    parallels: bool = True,
    most: int | None = None,
) -> list[Scope]:
    return [
        Scope(problem, disjoint, arcs, parallels, True, weighted, most if weighted else None)
        for arcs, weighted in product(directed, capacities)
    ]


def _nx(problem: str, disjoint: str = "edge", directed: Iterable[bool] = _BOTH) -> list[Scope]:
    """`Graph` and `DiGraph` allow loops. No connectivity function promises to take multigraphs."""
    return _scopes(problem, disjoint, directed, parallels=False)


_FLOATS = EXACT_IN_FLOATS // 256  # so that the capacities of a drawn instance sum exactly
_UNDIRECTED = (False,)

CALLS = {
    "networkx": (
        Call("edge_disjoint_paths(G, s, t)", "edge_disjoint_paths", _nx("menger")),
        Call("node_disjoint_paths(G, s, t)", "node_disjoint_paths", _nx("menger", "vertex")),
        Call("maximum_flow_value(G, s, t)", "maximum_flow", _scopes("menger", capacities=_BOTH)),
        Call(
            "stoer_wagner(G)",
            "stoer_wagner",
            _scopes("connectivity", directed=_UNDIRECTED, capacities=_BOTH),
        ),
        Call(
            "node_connectivity(DiGraph)",
            "node_connectivity",
            _nx("connectivity", "vertex", (True,)),
        ),
        Call(
            "node_connectivity(Graph)",
            "node_connectivity",
            _nx("connectivity", "vertex", _UNDIRECTED),
        ),
        Call("edge_connectivity(G)", "edge_connectivity", _nx("connectivity")),
        Call("minimum_node_cut(G)", "minimum_node_cut", _nx("connectivity", "vertex")),
        Call("minimum_node_cut(G, s, t)", "minimum_st_node_cut", _nx("menger", "vertex")),
        Call("approximation.node_connectivity(G)", "lower_bound", _nx("connectivity", "vertex")),
    ),
    "igraph": (
        Call("edge_connectivity(s, t)", "edge_connectivity", _scopes("menger")),
        Call("vertex_connectivity(s, t)", "vertex_connectivity", _scopes("menger", "vertex")),
        Call("maxflow_value(s, t)", "maxflow", _scopes("menger", capacities=_BOTH, most=_FLOATS)),
        Call("edge_connectivity()", "edge_connectivity", _scopes("connectivity")),
        Call("vertex_connectivity()", "vertex_connectivity", _scopes("connectivity", "vertex")),
        Call("mincut_value()", "mincut", _scopes("connectivity", capacities=_BOTH, most=_FLOATS)),
    ),
    "scipy": (
        Call(
            "maximum_flow on int64",
            "flow_in_64_bits",
            _scopes("menger", capacities=(True,), most=2**63 - 1),
        ),
        Call(
            "maximum_flow on int32",
            "flow_in_32_bits",
            _scopes("menger", capacities=(True,), parallels=False, most=2**31 - 1),
        ),
        Call("maximum_flow on edge counts", "flow_in_32_bits", _scopes("menger")),
    ),
    "rustworkx": (
        Call(
            "stoer_wagner_min_cut(graph)",
            "stoer_wagner",
            _scopes("connectivity", directed=_UNDIRECTED, capacities=_BOTH, most=_FLOATS),
        ),
    ),
}


def capacities(instance: Json) -> list[int]:
    """One for each edge."""
    return list(instance.get("capacities") or [1] * len(instance["edges"]))


def summed(instance: Json) -> dict[tuple[int, int], int]:
    """The capacity from each vertex to each other, for a library that has no parallel edges."""
    total: dict[tuple[int, int], int] = {}
    for (u, v), capacity in zip(instance["edges"], capacities(instance), strict=True):
        for arc in {(u, v)} if instance.get("directed") else {(u, v), (v, u)}:
            total[arc] = total.get(arc, 0) + capacity
    return total


def ends_are_adjacent(instance: Json) -> bool:
    """Whether an edge leads from source to target, so that no set of vertices separates them."""
    return (instance["source"], instance["target"]) in summed(instance)
