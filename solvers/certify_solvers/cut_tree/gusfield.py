"""A Gomory-Hu tree from n - 1 least cuts.

Gomory and Hu, "Multi-terminal network flows"; Gusfield, "Very simple methods for all pairs network
flow analysis". Every vertex starts as a child of the root. In its turn, a vertex s is cut from its
parent t, and takes over those of t's neighbours in the tree that fall on its side.

Three things keep the flows short. Vertices go by falling degree, so that the cut is most often the
edges at s, and no search has to find it. A flow may end at any vertex that is known to be tied to t
by as much as the degree of s, since no smaller cut parts those two. And where it pays, as on a
ring, we start again on each side of a cut with the other contracted, as Gomory and Hu always do.
"""

from heapq import heappop, heappush
from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.connectivity.cuts import Cut, degrees
from certify_solvers.connectivity.fan_order import shuffled
from certify_solvers.connectivity.local_flow import LocalFlow
from certify_solvers.cut_tree.classes import Classes
from certify_solvers.graph import Graph
from certify_solvers.vectors import filled, flags_at, to_list

TreeEdge = tuple[int, int, int]  # its weight and its ends

_REBUILDING: Final = 8  # what it costs to build two pieces, in scans of each vertex and edge


def tree_edges(g: Graph, capacities: list[int]) -> list[TreeEdge]:
    """The tree. A contracted side has a negative name, and passes its edge on to its parent."""
    edges: list[TreeEdge] = []
    parent_of_side: dict[int, int] = {}
    pieces = [_Piece(g, capacities, list(range(g.n)))]
    while pieces:
        piece = pieces.pop()
        cut, names = piece.grow_tree(), piece.names
        if cut is not None:
            near, far = -2 * len(edges) - 1, -2 * len(edges) - 2
            edges.append((cut.size, near, far))
            pieces += [piece.keeping(cut.inside, 1, far), piece.keeping(cut.inside, 0, near)]
            continue
        for v in range(piece.g.n):
            parent = names[i64(piece.parent[v])]
            if names[v] < 0:
                parent_of_side[names[v]] = parent
            elif names[v] != parent:
                edges.append((piece.weight[v], names[v], parent))
    return [(w, parent_of_side.get(u, u), parent_of_side.get(v, v)) for w, u, v in edges]


class _Piece:
    """Some of the vertices, with the rest contracted. A contracted side never has a turn."""

    def __init__(self, g: Graph, capacities: list[int], names: list[int]) -> None:
        self.g = g
        self.capacities = capacities
        self.names = names
        self.parent = filled(g.n, 0)  # the root is its own
        self.weight: list[int] = [0] * g.n  # of the edge to the parent

    def grow_tree(self) -> Cut | None:
        """Fill in `parent` and `weight`, or give up and return a cut at which to split."""
        n, degree = self.g.n, degrees(self.g, self.capacities)
        order = [v for v in to_list(shuffled(n)) if self.names[v] >= 0]
        order.sort(key=lambda v: -degree[v])
        parent = self.parent = filled(n, order[0])
        weight, flow = self.weight, LocalFlow(self.g, self.capacities)
        tied = Classes(n)  # no cut below the degree of s splits a class
        waiting: list[tuple[int, int, int]] = []  # (-least cut, s, t) of the pairs not yet tied
        for s in order[1:]:
            while waiting and -waiting[0][0] >= degree[s]:
                _, u, v = heappop(waiting)
                tied.join(u, v)
            t, before = i64(parent[s]), flow.work
            value = weight[s] = tied.send(flow, s, t, degree[s])
            heappush(waiting, (-value, s, int(t)))
            side = flow.source_side() if value < degree[s] else [s]
            # Each vertex of the smaller side would cost about as much as s did.
            saving = (min(len(side), n - len(side)) - 1) * (flow.work - before)
            if saving > 2 * flow.work + _REBUILDING * (n + self.g.m):
                return Cut(value, side, False)
            for v in side:
                if v != s and i64(parent[v]) == t:
                    parent[v] = i32(s)
            if int(parent[t]) in side:
                parent[s], weight[s] = parent[t], weight[t]
                parent[t], weight[t] = i32(s), value
        return None

    def keeping(self, side: list[int], is_inside: i64, name: int) -> "_Piece":
        """The inside or the outside of a cut. The rest becomes vertex 0, with this name."""
        g, flag = self.g, flags_at(self.g.n, side)
        renamed, names = filled(g.n, 0), [name]
        for v in range(g.n):
            if i64(flag[v]) == is_inside:
                renamed[v] = i32(len(names))
                names.append(self.names[v])
        tail, head = vec[i32](), vec[i32]()
        capacities: list[int] = []
        for e in range(g.m):
            one, other = renamed[i64(g.tail[e])], renamed[i64(g.head[e])]
            if one != other:
                tail, head = append(tail, one), append(head, other)
                capacities.append(self.capacities[e])
        return _Piece(Graph(len(names), tail, head), capacities, names)
