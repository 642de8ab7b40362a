"""A Gomory-Hu tree from n - 1 least cuts, with no contraction.

Gomory and Hu, "Multi-terminal network flows"; Gusfield, "Very simple methods for all pairs network
flow analysis". Every vertex starts as a child of the root. In its turn, a vertex s is cut from its
parent t, and takes over those of t's neighbours in the tree that fall on its side.

The flows stay short. Vertices go by falling degree, so that the cut is most often the edges at s,
and no search has to find it. And the flow may end at any vertex that is already known to be tied
to t by as much as the degree of s, since no smaller cut parts those two.

The pairs that were cut are not the final tree's edges. So a second round finds the witness's
flows, from the heaviest tree edge down, and in the same way.
"""

from heapq import heappop, heappush

from mypy_extensions import i32, i64

from certify_checkers.cut_tree.question import CutTree
from certify_checkers.exact import INF
from certify_checkers.model import Json
from certify_solvers.connectivity.cuts import degrees
from certify_solvers.connectivity.fan_order import shuffled
from certify_solvers.connectivity.local_flow import LocalFlow
from certify_solvers.graph import Solution, from_model
from certify_solvers.scaling import scaled, unscaled
from certify_solvers.vectors import filled, identity, to_list


def solve(instance: CutTree) -> Solution:
    """Find the tree, and a flow for each of its edges."""
    g, given = from_model(instance.graph), instance.graph.capacities or (1,) * instance.graph.m
    capacities, scale = scaled(given)
    unlimited = [int(capacity is INF) for capacity in given]
    finite_total = sum(
        c for c, is_unlimited in zip(capacities, unlimited, strict=True) if not is_unlimited
    )
    degree = degrees(g, capacities)
    order = sorted(to_list(shuffled(g.n)), key=lambda v: -degree[v])
    parent, weight = _tree(LocalFlow(g, capacities), order, degree)

    classes, flow = _Classes(g.n), LocalFlow(g, capacities)
    unlimited_flow = LocalFlow(g, unlimited) if any(unlimited) else flow
    tree: list[Json] = []
    for v in sorted(order[1:], key=lambda v: -weight[v]):
        if weight[v] > finite_total:
            tree.append({**_merge(unlimited_flow, classes, v, parent[v], 1, 1), "weight": "inf"})
        else:
            tree.append(_merge(flow, classes, v, parent[v], weight[v], scale))
    tree.reverse()
    return {"weights": [edge["weight"] for edge in tree]}, {"tree": tree}


class _Classes:
    """A partition in which every vertex bears the label of its class. O(n log n) in all."""

    def __init__(self, n: i64) -> None:
        self.label = identity(n)
        self._size = filled(n, 1)  # by label
        self._next = identity(n)  # each class is a ring

    def smaller_first(self, u: i64, v: i64) -> tuple[i64, i64]:
        """The two vertices, by the sizes of their classes."""
        is_larger = self._size[i64(self.label[u])] > self._size[i64(self.label[v])]
        return (v, u) if is_larger else (u, v)

    def join(self, u: i64, v: i64) -> None:
        """Make two different classes one."""
        u, v = self.smaller_first(u, v)
        label = self.label[v]
        self._size[i64(label)] += self._size[i64(self.label[u])]
        while self.label[u] != label:
            self.label[u] = label
            u = i64(self._next[u])
        self._next[u], self._next[v] = self._next[v], self._next[u]

    def send(self, flow: LocalFlow, s: i64, t: i64, wanted: int) -> int:
        """Send from `s` to the class of `t`."""
        flow.role, flow.sink = self.label, i64(self.label[t])
        return flow.send(s, wanted)


def _tree(flow: LocalFlow, order: list[int], degree: list[int]) -> tuple[list[int], list[int]]:
    """The parent of each vertex but the first, and the weight of the edge to it."""
    n = flow.g.n
    parent, weight = filled(n, order[0]), [0] * int(n)
    tied = _Classes(n)  # no cut below the degree of s splits a class
    waiting: list[tuple[int, int, int]] = []  # (-least cut, s, t) of the pairs not yet tied
    for s in order[1:]:
        while waiting and -waiting[0][0] >= degree[s]:
            _, u, v = heappop(waiting)
            tied.join(u, v)
        t = i64(parent[s])
        value = weight[s] = tied.send(flow, s, t, degree[s])
        heappush(waiting, (-value, s, int(t)))
        side = flow.source_side() if value < degree[s] else [s]
        for v in side:
            if v != s and i64(parent[v]) == t:
                parent[v] = i32(s)
        if int(parent[t]) in side:
            parent[s], weight[s] = parent[t], weight[t]
            parent[t], weight[t] = i32(s), value
    return to_list(parent), weight


def _merge(flow: LocalFlow, classes: _Classes, u: i64, v: i64, value: int, scale: int) -> Json:
    """Join two classes, and show a flow between them. It need not list the edges within a class."""
    g = flow.g
    s, t = classes.smaller_first(u, v)
    classes.send(flow, s, t, value)
    edges: list[int] = []
    amounts: list[int | str] = []
    for e, amount in zip(*flow.amounts(), strict=True):
        if classes.label[i64(g.tail[e])] != classes.label[i64(g.head[e])]:
            edges.append(e)
            amounts.append(unscaled(amount, scale))
    classes.join(s, t)
    return {"pair": [s, t], "weight": unscaled(value, scale), "edges": edges, "amounts": amounts}
