"""The search for augmenting walks (Procedure 2 of the paper), breadth first.

A *branch* is the part of the forest below one link at a terminal. A link that may be passed
between two ways down closes a blossom if it stays within a branch, and otherwise gives an
augmenting walk.

The paper starts afresh after each walk. Here a walk *spends* its links, which fells the branches
that it ran through, and the search goes on: felled vertices may join other branches. No vertex
looks at an arc more than three times (without a star, with one, and for a new parent), so a whole
search takes nearly linear time. It may overlook walks once it has found one, but a search that
finds none is complete, and its marks are Mader's T-subpartition (Proposition 5.2).

If a terminal hung on one fat edge, it would have one branch, and a search would find one walk. So
branches begin only below the *trunk*: the terminals, and what they reach by edges with room for
several walks, or from there by labelled links. A walk may pass all of that twice.
"""

from collections import Counter
from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.t_paths.forest import Forest
from certify_solvers.t_paths.labelled_graph import LabelledGraph
from certify_solvers.t_paths.packing import Packing, along, backwards
from certify_solvers.vectors import filled, flags

_AMPLE: Final = 4  # spare units: room for two walks, each there and back


class Search:
    """One search of a labelled graph. The caller augments along each walk before the next."""

    def __init__(self, graph: LabelledGraph, packing: Packing, events: Counter[str]) -> None:
        links, terminals = graph.links, packing.terminals
        self.spare = packing.spare  # as it is after the walks so far
        self.graph = graph
        self.forest = Forest(graph, terminals, events)
        self.scanned: i64 = 0  # of the forest's queue

        # A branch is known by its top link, and stands until that is spent. Two made-up links,
        # one never spent and one spent already, serve the trunk and the unreached vertices.
        self.trunk, unreached = links.m, links.m + 1
        self.spent = flags(links.m + 2)
        self.spent[unreached] = 1
        self.branch = filled(links.n, unreached)
        for t in terminals:
            self.branch[t] = i32(self.trunk)

        # How far each vertex has got in its row, for each of its three looks.
        self.plain_slot = vec[i32](links.first)
        self.starred_slot = vec[i32](links.first)
        self.parent_slot = vec[i32](links.first)
        self.untried_loop = vec[i32](graph.first_loop)

    def next_walk(self) -> vec[i32]:
        """The arcs of an augmenting walk that the earlier ones left intact; none at the end."""
        while self.scanned < len(self.forest.queue):
            a = self._scan(i64(self.forest.queue[self.scanned]))
            if a < 0:
                self.scanned += 1
                continue
            near, far = self.forest.walk_up(a), self.forest.walk_up(a ^ 1)
            walk = along(append(backwards(near), i32(a)), far, 0, len(far))
            poll(len(walk))
            is_intact = self._spend(walk)
            self._regrow(near)
            self._regrow(far)
            if is_intact:
                return walk
        return vec[i32]()

    def regions(self) -> list[int | None]:
        """After a search that found nothing: for each vertex, the terminal whose set holds it."""
        regions: list[int | None] = [None] * self.graph.links.n
        for v in self.forest.queue:
            if not self.forest.star[i64(v)]:
                regions[v] = int(self.forest.mark[i64(v)])
        return regions

    def _stands(self, v: i64) -> bool:
        return not self.spent[i64(self.branch[v])]

    def _scan(self, v: i64) -> i64:
        """Grow the forest from `v`. Return an arc that completes an augmenting walk, or -1."""
        if not self._stands(v):
            return -1
        graph, forest, links = self.graph, self.forest, self.graph.links
        poll(1 + links.degree(v))
        loop = self._try_loops(v)
        if loop >= 0:
            return loop
        star = forest.star[v]
        slot = self.starred_slot if star else self.plain_slot
        while i64(slot[v]) < links.end(v) and forest.star[v] == star:  # a new star requeues it
            a, w = i64(links.arc[i64(slot[v])]), i64(links.neighbour[i64(slot[v])])
            slot[v] += 1
            if not forest.may_leave(v, a) or self.spent[a >> 1]:
                continue
            if not self._stands(w):
                self._attach(v, a, w)
            elif i64(forest.stalk[w]) == a:
                if star and graph.is_free(a):
                    forest.inherit_star(w)
            elif i64(forest.stalk[v]) != a ^ 1 and forest.may_join(v, a, w):
                if self.branch[v] != self.branch[w] or self._is_trunk(v):
                    forest.join(v, a, w)
                    return a
                forest.close_blossom(v, a, w)
        return -1

    def _try_loops(self, v: i64) -> i64:
        """A loop without the vertex's mark is a blossom; in the trunk, the arc of a walk."""
        forest = self.forest
        while not forest.star[v] and self.untried_loop[v] >= 0:
            link = i64(self.untried_loop[v])
            self.untried_loop[v] = self.graph.next_loop[link]
            if forest.may_join(v, 2 * link, v) and not self.spent[link]:
                if self._is_trunk(v):
                    return 2 * link
                forest.close_blossom(v, 2 * link, v)
        return -1

    def _is_trunk(self, v: i64) -> bool:
        return i64(self.branch[v]) == self.trunk

    def _room(self, a: i64) -> int:
        """The spare capacity of a free arc's edge."""
        return self.spare[i64(self.graph.free_arc[a >> 1]) >> 1]

    def _attach(self, v: i64, a: i64, w: i64) -> None:
        is_top = self._is_trunk(v) and self.graph.is_free(a) and self._room(a) < _AMPLE
        self.branch[w] = i32(a >> 1) if is_top else self.branch[v]
        self.forest.attach(v, a, w)

    def _spend(self, walk: vec[i32]) -> bool:
        """Spend a walk's links. If it is intact, also those of each path that it will use up."""
        graph, is_intact = self.graph, True
        for a in walk:
            is_intact = is_intact and not self.spent[i64(a) >> 1]
        for a in walk:
            link = i64(a) >> 1
            p = i64(graph.path_of[link])
            if is_intact and p >= 0 and not self.spent[link] and graph.paths[p].amount == 1:
                for other in range(i64(graph.first_link[p]), i64(graph.first_link[p + 1])):
                    self.spent[other] = 1
            if p >= 0 or not self._stays_in_trunk(i64(a)):
                self.spent[link] = 1
        return is_intact

    def _stays_in_trunk(self, a: i64) -> bool:
        """Whether a free arc of the present walk lies in the trunk, and has room for the next."""
        links = self.graph.links
        is_inside = self._is_trunk(links.origin(a)) and self._is_trunk(links.target(a))
        return is_inside and self._room(a) >= _AMPLE

    def _regrow(self, way_up: vec[i32]) -> None:
        """Find new parents along a felled walk, so that many walks can pass through one hub."""
        links = self.graph.links
        for step in range(len(way_up) - 1, -1, -1):
            w = links.origin(i64(way_up[step]))
            while not self._stands(w) and i64(self.parent_slot[w]) < links.end(w):
                i = i64(self.parent_slot[w])
                self.parent_slot[w] += 1
                v, a = i64(links.neighbour[i]), i64(links.arc[i]) ^ 1
                if self._stands(v) and not self.spent[a >> 1] and self.forest.may_leave(v, a):
                    self._attach(v, a, w)
