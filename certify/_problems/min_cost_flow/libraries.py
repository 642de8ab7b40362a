"""Other libraries' calls for minimum-cost flow. Of the four, only NetworkX has any."""

from certify._testing.calling.tables import WHOLE, Row, scopes

_ANY = scopes(
    "min-cost-flow", directed=True, capacities=True, variants=[(), ("negative-costs", "infinite")]
)
_MULTI = "networkx-multigraph"

CALLS = [
    Row.of("networkx", "network_simplex(G)", "cost flow-by-key", _ANY, takes=_MULTI, marks=WHOLE),
    Row.of("networkx", "capacity_scaling(G)", "cost flow-by-key", _ANY, takes=_MULTI, marks=WHOLE),
]
