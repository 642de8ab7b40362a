"""Wrong solvers for `matching`."""

from certify._testing.zoo import solved, wrong
from certify_checkers.model import Json


@wrong("bipartite-matching", "Takes every edge whose ends are free, and never augments.")
def maximal_matching(instance: Json) -> Json:
    matched: set[int] = set()
    for u, v in instance["edges"]:
        if u != v and matched.isdisjoint((u, v)):
            matched |= {u, v}
    return {"value": len(matched) // 2}


@wrong("matching", "Halves a matching of the bipartite double, which an odd cycle inflates.")
def bipartite_double(instance: Json) -> Json:
    n, arcs = instance["n"], [e for u, v in instance["edges"] if u != v for e in ((u, v), (v, u))]
    return {"value": solved(instance, n=2 * n, edges=[[u, n + v] for u, v in arcs])["value"] // 2}


@wrong("matching", "Searches for augmenting paths as in a bipartite graph, without blossoms.")
def no_blossoms(instance: Json) -> Json:
    arcs = [arc for u, v in instance["edges"] if u != v for arc in ((u, v), (v, u))]
    mate: dict[int, int] = {}
    for root in range(instance["n"]):
        seen, paths = {root}, [] if root in mate else [[root]]
        for path in ([*path, v] for path in paths for u, v in arcs if u == path[-1]):
            if (v := path[-1]) in seen:
                continue
            if v not in mate:
                mate |= {x: path[i ^ 1] for i, x in enumerate(path)}
                break
            seen |= {v, mate[v]}
            paths.append([*path, mate[v]])
    return {"value": len(mate) // 2}
