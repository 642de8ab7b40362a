"""The cut rule: a path cannot avoid every edge that leaves a set around its start.

There is one such rule for every set, so each is written only once it is broken. To notice that,
a pair keeps a route along edges that it may still use, and looks for another when one is denied.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.any_pairs.rules import Facts, is_step
from certify_solvers.any_pairs.trail import NONE, Trail
from certify_solvers.clock import poll
from certify_solvers.graph import Graph
from certify_solvers.vectors import filled, to_list


class Side:
    """What a pair's path can reach from one of its ends: `vertices[:size]`."""

    def __init__(self, g: Graph, facts: Facts, trail: Trail, way: i64) -> None:
        self.g, self.facts, self.trail, self.way = g, facts, trail, way
        self.vertices = filled(g.n, 0)
        self.size: i64 = 0
        self.parent_arc = filled(g.n, NONE)
        self._reached_in = filled(g.n, 0)  # the latest search that reached each vertex
        self._searches: i64 = 0

    def reaches(self, pair: i64, start: i64, goal: i64) -> bool:
        """Search breadth first, until the goal is met."""
        g, holds, queue, reached_in = self.g, self.trail.holds, self.vertices, self._reached_in
        self._searches += 1
        now = i32(self._searches)
        queue[0], reached_in[start], self.parent_arc[start] = i32(start), now, NONE
        scanned: i64 = 0
        size: i64 = 1
        while scanned < size and reached_in[goal] != now:
            v = i64(queue[scanned])
            scanned += 1
            for i in range(g.begin(v), g.end(v)):
                a, w = i64(g.arc[i]), i64(g.neighbour[i])
                is_new = reached_in[w] != now and is_step(g, a, self.way)
                if is_new and not holds[self.facts.avoids_edge(pair, a >> 1)]:
                    queue[size], reached_in[w], self.parent_arc[w] = i32(w), now, i32(a)
                    size += 1
        self.size = size
        poll(size)
        return reached_in[goal] == now

    def border(self, pair: i64) -> vec[i32]:
        """After a search in vain, the literals that deny the edges out of the side."""
        g, denials = self.g, vec[i32]()
        for j in range(self.size):
            v = i64(self.vertices[j])
            for i in range(g.begin(v), g.end(v)):
                a, w = i64(g.arc[i]), i64(g.neighbour[i])
                if i64(self._reached_in[w]) != self._searches and is_step(g, a, self.way):
                    denials = append(denials, i32(self.facts.avoids_edge(pair, a >> 1)))
        return denials


class Connection:
    """Keeps a route for each pair."""

    def __init__(self, pairs: list[tuple[int, int]], g: Graph, facts: Facts, trail: Trail) -> None:
        self.pairs, self.g, self.facts, self.trail = pairs, g, facts, trail
        self.routes = vec[vec[i32]]([vec[i32]() for _ in pairs])  # arcs; at first, none is found
        self._from_s, self._from_t = Side(g, facts, trail, 0), Side(g, facts, trail, 1)

    def conflict(self) -> i64:
        """Mend the routes. If one cannot be, return the cut rule that is broken; else `NONE`."""
        for pair in range(len(self.routes)):
            if not self._is_intact(pair):
                s, t = self.pairs[pair]
                if not self._from_t.reaches(pair, t, s):
                    self._from_s.reaches(pair, s, t)
                    return self._cut_rule(pair)
                self.routes[pair] = self.g.arcs_back(s, self._from_t.parent_arc)
        return NONE

    def _is_intact(self, pair: i64) -> bool:
        route, holds = self.routes[pair], self.trail.holds
        poll(len(route))
        for a in route:
            if holds[self.facts.avoids_edge(pair, i64(a) >> 1)]:
                return False
        return len(route) > 0

    def _cut_rule(self, pair: i64) -> i64:
        """Either end's side gives a rule. The shorter says more."""
        side, nogood, other = self._from_s, self._from_s.border(pair), self._from_t.border(pair)
        if len(other) < len(nogood):
            side, nogood = self._from_t, other
        self.trail.proof.spend(2 * side.size)
        details = [pair, side.way, to_list(side.vertices[: side.size])]
        return self.trail.proof.add(nogood, ("cut", details))
