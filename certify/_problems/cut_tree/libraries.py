"""Other libraries' calls for cut trees."""

from certify._testing.calling.tables import BEYOND_FLOATS, EXACT_IN_FLOATS, Row, scopes

_ANY = scopes("cut-tree", capacities=True)
_FLOATS = scopes("cut-tree", capacities=True, max_capacity=EXACT_IN_FLOATS)

CALLS = [
    Row.of("networkx", "gomory_hu_tree(G)", "tree-networkx", _ANY),
    Row.of("igraph", "gomory_hu_tree('capacity')", "tree-igraph", _FLOATS, declines=BEYOND_FLOATS),
]
