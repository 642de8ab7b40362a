"""Disjoint paths between vertices of different colours, with no coloured vertex inside."""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.graph import Graph
from certify_solvers.vectors import filled, flags
from certify_solvers.vertex_t_paths.colours import NONE

_GREEDY_PASSES: Final = 32  # over the graph, which is about what a search costs


class Packing:
    """Starts empty. The paths are the `used` edges, and their vertices are `covered`."""

    def __init__(self, g: Graph, colour: vec[i32]) -> None:
        self.g = g
        self.colour = colour
        self.used = flags(g.m)
        self.covered = flags(g.n)
        self.size: i64 = 0  # the number of paths
        self._changed = flags(g.n)  # has joined or left a path since `straightened`
        self._seen = flags(g.n)  # all 0 between calls
        self._parent_arc = filled(g.n, NONE)
        self._steps: i64 = 0

    def straightened(self) -> list[vec[i32]]:
        """Cut every path short at its chords, and return the arcs of each."""
        g, paths = self.g, list[vec[i32]]()
        rank = filled(g.n, NONE)  # rises along each path, and from one path to the next
        ranked: i64 = 0
        for start in range(g.n):
            if self.covered[start] and self.colour[start] != NONE and rank[start] == NONE:
                vertices = self._component(filled(1, start))
                self._release(vertices, 1)
                for v in vertices:
                    rank[i64(v)], ranked = i32(ranked), ranked + 1
                paths.append(self._climb(start, i64(vertices[-1]), rank))
                self.add(paths[-1])
        self._changed = flags(g.n)
        return paths

    def add(self, arcs: vec[i32]) -> None:
        """Take a path whose vertices are not covered."""
        self.size += 1
        for a in arcs:
            u, v = self.g.origin(i64(a)), self.g.target(i64(a))
            self.used[i64(a) >> 1] = self.covered[u] = self.covered[v] = 1
            self._changed[u] = self._changed[v] = 1

    def flip(self, edges: vec[i32]) -> bool:
        """Exchange used and unused among these edges, if that gains a path and meets no new one.

        What comes of a search's edges is a forest. Each of its trees with two colours holds a path.
        """
        ends = vec[i32]()
        for e in edges:
            ends = append(append(ends, self.g.tail[i64(e)]), self.g.head[i64(e)])
        if any(self._changed[i64(v)] for v in ends):
            return False
        vertices = self._component(ends)
        coloured = [i64(v) for v in vertices if self.colour[i64(v)] != NONE]
        self._toggle(edges)
        routes = [self._route(v, True) for v in coloured if not self._seen[v]]
        paths = [arcs for arcs in routes if len(arcs) > 0]
        self._forget(vertices)
        old = len([v for v in coloured if self.covered[v]]) // 2
        if len(paths) <= old:
            self._toggle(edges)
            return False
        self._release(vertices, old)
        for arcs in paths:
            self.add(arcs)
        return True

    def fill_greedily(self) -> None:
        """Add shortest paths through what is not covered, for O(n + m) steps. For speed alone."""
        g = self.g
        self._steps = 0
        for v in range(g.n):
            is_spare = self.colour[v] != NONE and not self.covered[v] and not self._seen[v]
            if is_spare and self._steps < _GREEDY_PASSES * (g.n + g.m):
                arcs = self._route(v, False)
                if len(arcs) > 0:
                    self.add(arcs)
        self._seen = flags(g.n)

    def _route(self, start: i64, in_forest: bool) -> vec[i32]:
        """A shortest path from another colour to `start`: of used edges, or of uncovered vertices.

        What a search of the forest has seen stays seen, and so does all that leads nowhere.
        """
        g, colour, seen = self.g, self.colour, self._seen
        queue, seen[start], self._parent_arc[start] = filled(1, start), 1, NONE
        scanned: i64 = 0
        while scanned < len(queue):
            v = i64(queue[scanned])
            scanned += 1
            self._steps += g.degree(v)
            poll(g.degree(v))
            for i in range(g.begin(v), g.end(v)):
                a, w = i64(g.arc[i]), i64(g.neighbour[i])
                is_open = self.used[a >> 1] != 0 if in_forest else self.covered[w] == 0
                if is_open and not seen[w] and colour[w] != colour[start]:
                    queue, seen[w], self._parent_arc[w] = append(queue, i32(w)), 1, i32(a)
                    if colour[w] != NONE:
                        if not in_forest:
                            self._forget(queue)
                        return vec[i32]([back ^ 1 for back in g.arcs_back(w, self._parent_arc)])
        return vec[i32]()

    def _component(self, starts: vec[i32]) -> vec[i32]:
        """These vertices and the rest of their paths, breadth first."""
        g, seen, found = self.g, self._seen, vec[i32]()
        for start in starts:
            if not seen[i64(start)]:
                found, seen[i64(start)] = append(found, start), 1
        scanned: i64 = 0
        while scanned < len(found):
            v = i64(found[scanned])
            scanned += 1
            poll(g.degree(v))
            for i in range(g.begin(v), g.end(v)):
                w = i64(g.neighbour[i])
                if self.used[i64(g.arc[i]) >> 1] and not seen[w]:
                    found, seen[w] = append(found, i32(w)), 1
        self._forget(found)
        return found

    def _climb(self, v: i64, top: i64, rank: vec[i32]) -> vec[i32]:
        """The arcs that lead from `v` to `top`, always to the neighbour of highest rank."""
        g, arcs = self.g, vec[i32]()
        while v != top:
            best = g.begin(v)
            for i in range(best + 1, g.end(v)):
                if rank[i64(g.neighbour[i])] > rank[i64(g.neighbour[best])]:
                    best = i
            arcs, v = append(arcs, g.arc[best]), i64(g.neighbour[best])
        return arcs

    def _release(self, vertices: vec[i32], paths: i64) -> None:
        g = self.g
        self.size -= paths
        for vertex in vertices:
            v = i64(vertex)
            self._changed[v] |= self.covered[v]
            self.covered[v] = 0
            for i in range(g.begin(v), g.end(v)):
                self.used[i64(g.arc[i]) >> 1] = 0

    def _toggle(self, edges: vec[i32]) -> None:
        for e in edges:
            self.used[i64(e)] ^= 1

    def _forget(self, vertices: vec[i32]) -> None:
        for v in vertices:
            self._seen[i64(v)] = 0
