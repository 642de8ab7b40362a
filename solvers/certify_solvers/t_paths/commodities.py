"""The paths that start at one terminal are a flow, its *commodity*, which should have no cycle.

Each path is simple, but two may cross twice, or take an edge in opposite directions. The value
stays the same if such cycles are cancelled and the flow is split into paths again.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.flow.cycles import cancel_cycles
from certify_solvers.flow.network import decompose
from certify_solvers.graph import Graph
from certify_solvers.t_paths.packing import Path
from certify_solvers.vectors import filled


def without_cycles(g: Graph, paths: list[Path]) -> list[Path]:
    """Paths from the lower terminal to the higher, one for each route, in acyclic commodities."""
    by_start: dict[int, list[Path]] = {}
    for given in paths:
        path = given if given.start < given.finish else given.reversed()
        by_start.setdefault(path.start, []).append(path)
    untangler = _Untangler(g)
    return [path for commodity in by_start.values() for path in untangler.untangled(commodity)]


class _Untangler:
    """It copies out the part of the graph that one commodity uses, so as to pay only for that."""

    def __init__(self, g: Graph) -> None:
        self.g = g
        self.vertex_copy = filled(g.n, -1)  # both are all -1 between calls
        self.edge_copy = filled(g.m, -1)
        self.last_start = filled(g.n, -1)  # of a path that has left this vertex
        self.last_first_step = filled(g.m, -1)  # the start of a path that began with this edge

    def untangled(self, commodity: list[Path]) -> list[Path]:
        if not self._meet(commodity):
            return commodity
        g = self.g
        vertices, edges, amount = vec[i32](), vec[i32](), list[int]()
        for path in commodity:
            for a in path.arcs:
                e = i64(a) >> 1
                if self.edge_copy[e] < 0:
                    self.edge_copy[e], edges = i32(len(edges)), append(edges, i32(e))
                    amount.append(0)
                    for v in (i64(g.tail[e]), i64(g.head[e])):
                        if self.vertex_copy[v] < 0:
                            self.vertex_copy[v] = i32(len(vertices))
                            vertices = append(vertices, i32(v))
                amount[self.edge_copy[e]] += -path.amount if a & 1 else path.amount
        tail = vec[i32]([self.vertex_copy[i64(g.tail[i64(old)])] for old in edges])
        head = vec[i32]([self.vertex_copy[i64(g.head[i64(old)])] for old in edges])
        part, start = Graph(len(vertices), tail, head), commodity[0].start
        cancel_cycles(part, amount)
        targets = [int(self.vertex_copy[path.finish]) for path in commodity]
        paths = []
        for copy, carried in decompose(part, amount, [int(self.vertex_copy[start])], targets):
            arcs = vec[i32]([2 * edges[i64(a) >> 1] + (a & 1) for a in copy])
            paths.append(Path(start, g.target(i64(arcs[-1])), arcs, carried))
        for old in vertices:
            self.vertex_copy[i64(old)] = -1
        for old in edges:
            self.edge_copy[i64(old)] = -1
        return paths

    def _meet(self, commodity: list[Path]) -> bool:
        """Whether a first edge is shared, as by equal routes, or two vertices, as on a cycle."""
        met = False
        shared: i64 = -1
        for path in commodity:
            poll(len(path.arcs))
            start, first = i32(path.start), i64(path.arcs[0]) >> 1
            met = met or self.last_first_step[first] == start
            self.last_first_step[first] = start
            for i in range(1, len(path.arcs)):
                v = self.g.origin(i64(path.arcs[i]))
                if self.last_start[v] == start:
                    met, shared = met or (shared >= 0 and shared != v), v
                self.last_start[v] = start
        return met
