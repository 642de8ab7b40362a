"""The problem as nogoods: what no disjoint paths can do.

An *item* is vertex v, edge n + e or group n + m + x. These rules do not yet make a path arrive,
since its edges could close a cycle elsewhere or, at a wide vertex, just stop. `connection` does.
"""

from itertools import combinations
from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_checkers.paths.question import Paths
from certify_solvers.any_pairs.proof import Proof
from certify_solvers.graph import Graph

_WIDE: Final = 8  # a vertex with more edges would need too many degree rules
_WIDE_END: Final = 100  # a path has but two ends, and their rules are short


class Facts:
    """Numbers the facts: all items for the first pair, then all for the second, and so on."""

    def __init__(self, instance: Paths) -> None:
        self.n: i64 = instance.graph.n
        self.items: i64 = self.n + instance.graph.m + len(instance.groups)
        self.count: i64 = self.items * len(instance.pairs)

    def uses(self, pair: i64, item: i64) -> i64:
        """The literal that says that this pair's path uses the item."""
        return 2 * (pair * self.items + item)

    def avoids_edge(self, pair: i64, e: i64) -> i64:
        """The literal that says that it does not use edge `e`."""
        return self.uses(pair, self.n + e) ^ 1


def is_step(g: Graph, a: i64, way: i64) -> bool:
    """Whether a path can take arc `a`, when it is read from s (way 0) or back from t (way 1)."""
    return not g.directed or a & 1 == way


def write(instance: Paths, g: Graph, facts: Facts, proof: Proof) -> None:
    """Add the rules to the proof. There are O(k^2) for each item."""
    for pair, (s, t) in enumerate(instance.pairs):
        for end in (s, t):
            proof.add(vec[i32]([i32(facts.uses(pair, end) ^ 1)]), ("end", None))
        _touches(instance, g, facts, proof, pair)
        _degrees(g, facts, proof, pair, 0, s, t)
        if g.directed:
            _degrees(g, facts, proof, pair, 1, t, s)
        for other in range(pair):
            _clashes(instance, g, facts, proof, other, pair)


def _touches(instance: Paths, g: Graph, facts: Facts, proof: Proof, pair: i64) -> None:
    """A path cannot use an edge without its ends and its groups."""
    rule: object = ("touch", None)
    for e in range(g.m):
        edge = facts.uses(pair, g.n + e)
        proof.add(_two(edge, facts.uses(pair, i64(g.tail[e])) ^ 1), rule)
        proof.add(_two(edge, facts.uses(pair, i64(g.head[e])) ^ 1), rule)
    for x, group in enumerate(instance.groups):
        for member in group:
            edge = facts.uses(pair, g.n + member)
            proof.add(_two(edge, facts.uses(pair, g.n + g.m + x) ^ 1), rule)


def _degrees(
    g: Graph, facts: Facts, proof: Proof, pair: i64, way: i64, start: i64, goal: i64
) -> None:
    """A path that uses a vertex has just `need` edges there: one to go on, and one to come."""
    for v in range(g.n):
        rule: object = ("degree", [pair, way, v])
        need = int(v != goal) + int(v != start and not g.directed)
        unused = vec[i32]()
        for i in range(g.begin(v), g.end(v)):
            if is_step(g, i64(g.arc[i]), way):
                unused = append(unused, i32(facts.avoids_edge(pair, i64(g.arc[i]) >> 1)))
        is_narrow = len(unused) <= (_WIDE_END if v in (start, goal) else _WIDE)
        if need == 1 or (need == 2 and is_narrow):
            for too_many in _subsets(unused, max(0, len(unused) - need + 1)):
                proof.add(append(too_many, i32(facts.uses(pair, v))), rule)
        if is_narrow:
            for too_many in _subsets(vec[i32]([x ^ 1 for x in unused]), need + 1):
                proof.add(too_many, rule)


def _subsets(literals: vec[i32], size: i64) -> list[vec[i32]]:
    return [vec[i32](some) for some in combinations(literals, size)]


def _clashes(instance: Paths, g: Graph, facts: Facts, proof: Proof, i: i64, j: i64) -> None:
    """Two paths cannot use one item. Where they may not share an end, that guards the edge too."""
    rule: object = ("clash", None)
    by_edge = instance.disjoint == "edge"
    common_ends = [v for v in instance.pairs[i] if v in instance.pairs[j]]
    for item in range(facts.items):
        if item < g.n:
            is_private = not by_edge and item not in common_ends
        elif item < g.n + g.m:
            e = item - g.n
            is_private = by_edge or (g.tail[e] in common_ends and g.head[e] in common_ends)
        else:
            is_private = True
        if is_private:
            proof.add(_two(facts.uses(i, item), facts.uses(j, item)), rule)


def _two(x: i64, y: i64) -> vec[i32]:
    return vec[i32]([i32(x), i32(y)])
