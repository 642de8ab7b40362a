"""A pendant pair: two vertices, and as many disjoint paths as the smaller of their degrees.

Each path takes one edge at either end, so there can be no more. For vertex-disjoint paths the
graph is read without parallel edges: a degree counts neighbours, and one path at most is direct.
"""

from certify_checkers.errors import Rejected
from certify_checkers.pendant_pair.question import PendantPair
from certify_checkers.tally import Tally
from certify_checkers.witness import fields, ids, items, number, simple_paths, used_once


def check(instance: PendantPair, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
    g = instance.graph
    value = number(fields(answer, "the answer", ("value",))["value"], "the value")
    proof = fields(witness, "the witness", ("pair", "paths"))
    s, t = ids(proof["pair"], g.n, "the pair", 2)
    if s == t:
        raise Rejected(f"the pair is vertex {s} twice")
    paths, edge_lists = simple_paths(g, items(proof["paths"], "paths"))
    if len(paths) != value:
        raise Rejected(f"the value is {value}, but the number of paths is {len(paths)}")
    for i, vertices in enumerate(paths):
        if (vertices[0], vertices[-1]) != (s, t):
            raise Rejected(f"path {i} does not run from vertex {s} to vertex {t}")
    used_once(edge_lists, g.m, "edge")
    if instance.disjoint == "vertex":
        used_once((vertices[1:-1] for vertices in paths), g.n, "vertex")
        if sum(len(edges) == 1 for edges in edge_lists) > 1:
            raise Rejected("two paths are parallel edges, which count once")
    degree = _smaller_degree(instance, s, t)
    if degree != value:
        raise Rejected(f"the value is {value}, but the smaller degree of the pair is {degree}")
    return (
        f"vertices {s} and {t} are a pendant pair: their smaller degree is {value}, "
        f"and that many {instance.disjoint}-disjoint paths join them"
    )


def _smaller_degree(instance: PendantPair, s: int, t: int) -> int:
    g = instance.graph
    of_s, of_t = [], []  # the far end of each edge that is not a loop
    for near, far in ((g.tail, g.head), (g.head, g.tail)):
        for u, v in zip(near, far, strict=True):
            if u == s and v != s:
                of_s.append(v)
            elif u == t and v != t:
                of_t.append(v)
    count = Tally(g.n).distinct if instance.disjoint == "vertex" else len
    return min(count(of_s), count(of_t))
