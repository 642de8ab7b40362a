"""The rules of a refutation: six reasons why some claims about disjoint paths cannot all hold.

An *item* is vertex v, edge n + e or group n + m + x. A path uses the vertices and edges on it,
and the groups of those edges. Its *way* is 0 if it is read from s to t, and 1 if backwards.
"""

from typing import Any, NamedTuple

from certify_checkers.paths import lengths
from certify_checkers.paths.allowance import Allowance
from certify_checkers.paths.question import Paths
from certify_checkers.tally import Tally
from certify_checkers.witness import ids


class Claim(NamedTuple):
    """That a pair's path uses an item, or that it does not."""

    pair: int
    item: int
    used: bool


class Rules:
    """The rules for one instance."""

    def __init__(self, instance: Paths, size: int, allowance: Allowance) -> None:
        self.instance, self.allowance, g = instance, allowance, instance.graph
        self.touches: list[list[int]] = [[] for _ in range(size)]  # an edge's ends and groups
        # For each way and vertex, the steps (edge's item, far end) from it. A loop is no step.
        self.steps: list[list[list[tuple[int, int]]]] = [[[] for _ in range(g.n)] for _ in (0, 1)]
        for x, (a, b) in enumerate(zip(g.tail, g.head, strict=True), g.n):
            self.touches[x] += a, b
            for u, v in [] if a == b else [(a, b)] if g.directed else [(a, b), (b, a)]:
                self.steps[0][u].append((x, v))
                self.steps[1][v].append((x, u))
        for x, group in enumerate(instance.groups, g.n + g.m):
            for e in group:
                self.touches[g.n + e].append(x)
        self.tally = Tally(size)
        self.side_of: list[object] = [None] * g.n  # the latest side that held each vertex

    def forbid(self, name: object, claims: list[Claim], details: Any) -> bool:
        """Whether the named rule shows that the claims cannot all hold."""
        pairs = self.instance.pairs
        match name, claims, details:
            case "end", [Claim(i, v, False)], None:
                return v in pairs[i]
            case "touch", [Claim(i, x, True), Claim(j, y, False)], None:
                self.allowance.spend(len(claims), len(self.touches[x]))
                return i == j and y in self.touches[x]
            case "clash", [Claim(i, x, True), Claim(j, y, True)], None:
                may_share = self.instance.disjoint == "edge" or (x in pairs[i] and x in pairs[j])
                return i != j and x == y and not (x < self.instance.graph.n and may_share)
            case "degree", _, [pair, way, v]:
                return self._degree(claims, pair, way, v)
            case "cut", _, [pair, way, side]:
                return self._cut(claims, pair, way, side)
            case "lengths", _, _:
                return self._lengths(claims, details)
        return False

    def _degree(self, claims: list[Claim], pair: int, way: int, v: int) -> bool:
        """The path has too many edges at v; or it uses v, and too few are left for it."""
        start, goal, exits = self._leaving(pair, way, [v])
        need = (v != goal) + (v != start and not self.instance.graph.directed)
        used, unused = _said(claims, pair, True), _said(claims, pair, False)
        too_many = len(exits) - self._not_among(exits, used) > need
        return too_many or (v in used and self._not_among(exits, unused) < need)

    def _cut(self, claims: list[Claim], pair: int, way: int, side: list[int]) -> bool:
        """The path must leave the side, and uses no edge that does."""
        start, goal, exits = self._leaving(pair, way, side)
        is_shut = self._not_among(exits, _said(claims, pair, False)) == 0
        return start in side and goal not in side and is_shut

    def _lengths(self, claims: list[Claim], given: object) -> bool:
        """Without the edges that they are said not to use, the paths need too much length."""
        g = self.instance.graph
        unused: list[list[int]] = [[] for _ in self.instance.pairs]
        for pair, x, used in claims:
            if used or not g.n <= x < g.n + g.m:
                return False
            unused[pair].append(x - g.n)
        lengths.check(self.instance, given, unused)
        return True

    def _leaving(self, pair: int, way: int, side: list[int]) -> tuple[int, int, list[int]]:
        """Where the path starts and stops if read this way, and the edges that leave the side."""
        ids([pair], len(self.instance.pairs), "a rule's pair")
        ids([way], 2, "a rule's way")
        ids(side, self.instance.graph.n, "a rule's side")
        steps, now = self.steps[way], object()
        self.allowance.spend(len(side), sum(len(steps[v]) for v in side))
        for v in side:
            self.side_of[v] = now
        exits = [x for v in side for x, w in steps[v] if self.side_of[w] is not now]
        return self.instance.pairs[pair][way], self.instance.pairs[pair][1 - way], exits

    def _not_among(self, these: list[int], those: list[int]) -> int:
        return self.tally.distinct(these + those) - self.tally.distinct(those)


def _said(claims: list[Claim], pair: int, used: bool) -> list[int]:
    return [claim.item for claim in claims if claim.pair == pair and claim.used == used]
