"""Give each edge a length and each vertex a toll: the paths need more than the network has.

Each pair has a height for each vertex, and no step climbs more than its edge's length plus the
toll of the vertex that it leaves, which is free at the pair's own start. So the pair's path costs
at least height(t) - height(s). But disjoint paths pay for each edge once at most, and for each
vertex no more often than it has *room* for a path to pass.
"""

from collections.abc import Sequence
from operator import mul

from certify_checkers.errors import Rejected
from certify_checkers.paths.allowance import Allowance
from certify_checkers.paths.question import Paths
from certify_checkers.tally import counts, flags
from certify_checkers.witness import fields, ids, items

_BOUND = 2**62


def check(instance: Paths, given: object, unused: Sequence[Sequence[int]]) -> tuple[int, int]:
    """What the paths need and what there is, if path i keeps off the edges `unused[i]`."""
    g, k = instance.graph, len(instance.pairs)
    found = fields(given, "the lengths", ("edges", "tolls", "heights"))
    length = ids(found["edges"], _BOUND, "the list of lengths", g.m)
    toll = ids(found["tolls"], _BOUND, "the list of tolls", g.n)
    rows = items(found["heights"], "the list of heights", k)
    heights = [ids(row, _BOUND, "a row of heights", g.n) for row in rows]
    Allowance(g.m).spend(k * g.n, k * g.m)
    need = 0
    for i, ((s, t), height) in enumerate(zip(instance.pairs, heights, strict=True)):
        is_unused = flags(unused[i], g.m)
        for tails, heads in [(g.tail, g.head), (g.head, g.tail)][: 1 if g.directed else 2]:
            for e, (u, v) in enumerate(zip(tails, heads, strict=True)):
                if height[v] - height[u] > length[e] + toll[u] * (u != s) and not is_unused[e]:
                    raise Rejected(f"edge {e} is too steep for pair {i}")
        need += height[t] - height[s]
    supply = sum(length) + sum(map(mul, toll, room(instance)))
    if need <= supply:
        raise Rejected(f"the paths need a length of {need}, and there is {supply}")
    return need, supply


def room(instance: Paths) -> list[int]:
    """How many paths can pass through each vertex. Each takes two edges there, and an end one."""
    g = instance.graph
    if instance.disjoint == "vertex":
        return [1 - is_end for is_end in flags(instance.named, g.n)]
    degree = counts((v for e in zip(g.tail, g.head, strict=True) if e[0] != e[1] for v in e), g.n)
    ends = counts((v for s, t in instance.pairs if s != t for v in (s, t)), g.n)
    return [max(0, degree[v] - ends[v]) // 2 for v in range(g.n)]
