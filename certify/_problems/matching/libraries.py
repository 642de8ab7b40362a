"""Other libraries' calls for maximum matching."""

from certify._problems.matching.calling import APART_0
from certify._testing.calling.tables import Row, scopes

_ANY = scopes("matching", disjoint="vertex", parallels=False)
_SIDES = scopes("matching", disjoint="vertex", variants=("bipartite",))
_SCIPY = "from scipy.sparse.csgraph import maximum_bipartite_matching\n"

CALLS = [
    Row.of("networkx", "max_weight_matching(G, maxcardinality=True)", "pairs", _ANY),
    Row.of("networkx", "bipartite.hopcroft_karp_matching(G, left)", "mates", _SIDES),
    Row.of("networkx", "bipartite.eppstein_matching(G, left)", "mates", _SIDES),
    Row.of(
        "networkx",
        "bipartite.to_vertex_cover(G, nx.bipartite.maximum_matching(G, left), left)",
        "cover",
        _SIDES,
        label="bipartite.to_vertex_cover(G, matching, left)",
    ),
    Row.of(
        "igraph",
        "maximum_bipartite_matching([v >= len(left) for v in vertices]).matching",
        "mates",
        _SIDES,
        label="maximum_bipartite_matching(types)",
    ),
    Row(
        "scipy",
        "maximum_bipartite_matching(matrix)",
        f"{_SCIPY}maximum_bipartite_matching(matrix)",
        "right-mates",
        _SIDES,
        takes="sparse-biadjacency",
        numbering=APART_0,
    ),
    Row.of("rustworkx", "max_weight_matching(G, max_cardinality=True)", "pairs", _ANY),
]
