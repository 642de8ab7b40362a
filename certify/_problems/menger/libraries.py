"""Other libraries' calls for flows, cuts and disjoint paths between two vertices."""

from functools import partial

from certify._testing.calling.tables import BEYOND_FLOATS, EXACT_IN_FLOATS, SUMS, WHOLE, Row, scopes

_BOTH = [False, True]
_any = partial(scopes, "menger", directed=_BOTH)
_SIMPLE, _SIMPLE_VERTEX = _any(parallels=False), _any(parallels=False, disjoint="vertex")
_FLOWS = _any(capacities=_BOTH)
_IN_FLOATS = _any(capacities=_BOTH, max_capacity=EXACT_IN_FLOATS)
_FLOATS = _any(directed=True, parallels=False, capacities=True, max_capacity=100, floats=True)
_COSTS = _any(directed=True, parallels=False, capacities=True, variants=("shortest",))
_SCIPY = "from scipy.sparse.csgraph import maximum_flow\nmaximum_flow(G.astype('int{}'), s, t)"
_SCIPY_PARTS = "value=.flow_value flow-sparse=.flow"


def _beyond(bits: int) -> str:
    return f"any(c >= 2**{bits - 1} for u, v, c in q.network)"


CALLS = [
    Row.of("networkx", "edge_disjoint_paths(G, s, t)", "paths", _SIMPLE),
    Row.of("networkx", "node_disjoint_paths(G, s, t)", "paths", _SIMPLE_VERTEX),
    Row.of("networkx", "maximum_flow_value(G, s, t)", "value", _FLOWS, marks=SUMS),
    Row.of("networkx", "maximum_flow(G, s, t)", "value flow-dicts", _FLOWS, marks=SUMS),
    Row.of("networkx", "minimum_cut(G, s, t)", "value side=[1][0] side=[1][1]", _FLOWS, marks=SUMS),
    Row.of(
        "networkx",
        "minimum_cut(G, s, t)",
        "value side=[1][0] side=[1][1]",
        _FLOATS,
        label="minimum_cut on floats",
    ),
    Row.of("networkx", "minimum_edge_cut(G, s, t)", "cut-edges", _SIMPLE),
    Row.of("networkx", "minimum_node_cut(G, s, t)", "cut-vertices", _SIMPLE_VERTEX),
    Row.of(
        "networkx",
        "edge_disjoint_paths(G, s, t)",
        "paths",
        _any(loops=False),
        label="edge_disjoint_paths(MultiGraph, s, t)",
        takes="networkx-multigraph",
    ),
    Row.of("networkx", "max_flow_min_cost(G, s, t)", "flow-dicts", _COSTS, marks=WHOLE),
    Row.of("igraph", "edge_connectivity(s, t)", "value", _any()),
    Row.of(
        "igraph",
        "vertex_connectivity(s, t)",
        "value",
        _any(disjoint="vertex"),
        declines="q.is_adjacent",
    ),
    Row.of(
        "igraph",
        "maxflow_value(s, t, 'capacity')",
        "value",
        _IN_FLOATS,
        label="maxflow_value(s, t)",
        declines=BEYOND_FLOATS,
    ),
    Row.of(
        "igraph",
        "maxflow(s, t, 'capacity')",
        "value=.value flow-by-edge=.flow cut-ids=.cut flags=.membership",
        _any(directed=True, capacities=True, max_capacity=EXACT_IN_FLOATS),
        label="maxflow(s, t)",
        declines=BEYOND_FLOATS,
    ),
    Row(
        "scipy",
        "maximum_flow on int64",
        _SCIPY.format(64),
        _SCIPY_PARTS,
        _any(capacities=True, max_capacity=2**63 - 1),
        _beyond(64),
        marks=WHOLE,
    ),
    Row(
        "scipy",
        "maximum_flow on int32",
        _SCIPY.format(32),
        _SCIPY_PARTS,
        _any(capacities=True, parallels=False, max_capacity=2**31 - 1),
        _beyond(32),
        marks=WHOLE,
    ),
    Row(
        "scipy", "maximum_flow on edge counts", _SCIPY.format(32), _SCIPY_PARTS, _any(), marks=WHOLE
    ),
]
