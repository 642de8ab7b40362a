"""Other libraries' calls for connectivity and the global minimum cut."""

from functools import partial

from certify._testing.calling.tables import BEYOND_FLOATS, EXACT_IN_FLOATS, SUMS, Row, scopes

_BOTH = [False, True]
_any = partial(scopes, "connectivity", directed=_BOTH)
_simple = partial(_any, parallels=False)
_multiple = partial(_any, directed=False, loops=False)
_in_floats = partial(_any, capacities=_BOTH, max_capacity=EXACT_IN_FLOATS)
_MULTIGRAPH = "networkx-multigraph"

CALLS = [
    Row.of(
        "networkx",
        "stoer_wagner(G)",
        "value side=[1][0] side=[1][1]",
        _any(directed=False, capacities=_BOTH),
        marks=SUMS,
    ),
    Row.of(
        "networkx",
        "node_connectivity(G)",
        "value",
        _simple(disjoint="vertex", directed=True),
        label="node_connectivity(DiGraph)",
    ),
    Row.of(
        "networkx",
        "node_connectivity(G)",
        "value",
        _simple(disjoint="vertex", directed=False),
        label="node_connectivity(Graph)",
    ),
    Row.of(
        "networkx",
        "node_connectivity(G)",
        "value",
        _multiple(disjoint="vertex"),
        label="node_connectivity(MultiGraph)",
        takes=_MULTIGRAPH,
    ),
    Row.of("networkx", "edge_connectivity(G)", "value", _simple()),
    Row.of(
        "networkx",
        "edge_connectivity(G)",
        "value",
        _multiple(),
        label="edge_connectivity(MultiGraph)",
        takes=_MULTIGRAPH,
    ),
    Row.of(
        "networkx",
        "minimum_node_cut(G)",
        "cut-vertices",
        _simple(disjoint="vertex"),
        declines="not q.value",
    ),
    Row.of(
        "networkx", "approximation.node_connectivity(G)", "lower-bound", _simple(disjoint="vertex")
    ),
    Row.of("igraph", "edge_connectivity()", "value", _any()),
    Row.of("igraph", "vertex_connectivity()", "value", _any(disjoint="vertex")),
    Row.of(
        "igraph",
        "mincut_value(capacity='capacity')",
        "value",
        _in_floats(),
        label="mincut_value()",
        declines=BEYOND_FLOATS,
    ),
    Row.of(
        "igraph",
        "mincut(capacity='capacity')",
        "value=.value cut-ids=.cut flags=.membership",
        _in_floats(),
        label="mincut()",
        declines=BEYOND_FLOATS,
    ),
    Row.of(
        "rustworkx",
        "stoer_wagner_min_cut(G, float)",
        "value side",
        _in_floats(directed=False),
        label="stoer_wagner_min_cut(graph)",
        declines=BEYOND_FLOATS,
    ),
]
