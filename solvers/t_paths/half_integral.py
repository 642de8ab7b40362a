"""A maximum fractional multiflow, which is half-integral, from O(log |T|) rounds of maximum flows.

Ibaraki, Karzanov and Nagamochi, "A fast algorithm for finding a maximum free multiflow in an inner
Eulerian network and some generalizations", as Section 7.1 of Iwata and Yokoi uses it. By the
theorem of Lovász and Cherkassky, a multiflow is maximum when each terminal s sends or receives all
of λ(s), the capacity of a least cut between s and the other terminals.

Amounts here are in half units. Capacities of None mean 1 everywhere.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64, u8

from solvers.flow import Flow, decompose
from solvers.graph import Graph
from solvers.max_flow import maximize
from solvers.t_paths.packing import Path, along
from solvers.vectors import filled


def maximum(g: Graph, terminals: list[int], capacities: list[int] | None) -> list[Path]:
    """The paths of a maximum multiflow. Each call halves the terminals, so few are nested."""
    if len(terminals) < 2:
        return []
    if len(terminals) == g.n:
        return _single_edges(g, capacities)
    if len(terminals) == 3:
        return _three_terminals(g, terminals[0], terminals[1], terminals[2], capacities)
    near, far = terminals[: len(terminals) // 2], terminals[len(terminals) // 2 :]
    flow = Flow(g, near, far, capacities)
    maximize(flow)
    if len(terminals) == 2:
        return _paths(g, [2 * amount for amount in flow.amount], near, far)
    side = flow.source_side()
    return _glued(
        _Side(g, side, 1, capacities).solve(near), _Side(g, side, 0, capacities).solve(far)
    )


def _single_edges(g: Graph, capacities: list[int] | None) -> list[Path]:
    paths = []
    for e in range(g.m):
        amount = 2 if capacities is None else 2 * capacities[e]
        if g.tail[e] != g.head[e] and amount > 0:
            paths.append(Path(i64(g.tail[e]), i64(g.head[e]), filled(1, 2 * e), amount))
    return paths


def _three_terminals(g: Graph, a: int, b: int, c: int, capacities: list[int] | None) -> list[Path]:
    """Find two flows that both send λ(a) from a. One brings λ(b) to b, the other λ(c) to c.

    Half their sum leaves a, and half their difference runs between b and c. The two fit together,
    since |x + y| + |x - y| is twice the larger of |x| and |y|.
    """
    from_a = Flow(g, [a], [b, c], capacities)
    maximize(from_a)
    to_b = _continued(from_a, Flow(g, [c], [b], capacities))
    to_c = _continued(from_a, Flow(g, [b], [c], capacities))
    total = [to_c[e] + to_b[e] for e in range(g.m)]
    difference = [to_c[e] - to_b[e] for e in range(g.m)]
    return _paths(g, total, [a], [b, c]) + _paths(g, difference, [b], [c])


def _continued(first: Flow, second: Flow) -> list[int]:
    """The amounts after sending as much of `second` as fits on top of `first`."""
    for e in range(first.g.m):
        if first.amount[e] != 0:
            second.push(2 * e if first.amount[e] > 0 else 2 * e + 1, abs(first.amount[e]))
    second.limit += first.value  # its source may pass on what it has received
    maximize(second)
    return second.amount


def _paths(g: Graph, amounts: list[int], sources: list[int], targets: list[int]) -> list[Path]:
    return [
        Path(g.origin(i64(arcs[0])), g.target(i64(arcs[-1])), arcs, amount)
        for arcs, amount in decompose(g, amounts, sources, targets)
    ]


class _Side:
    """One side of a least cut, with the other side contracted to a new terminal: vertex 0.

    That changes no λ(s), and the new terminal fills every edge of the cut.
    """

    def __init__(self, whole: Graph, side: vec[u8], which: u8, given: list[int] | None) -> None:
        self.whole = whole
        self.vertex = filled(whole.n, 0)  # for each vertex of the whole, its number here
        n: i64 = 1
        for v in range(whole.n):
            if side[v] == which:
                self.vertex[v] = i32(n)
                n += 1
        self.edge = vec[i32]()  # for each edge here, its id in the whole
        tail, head = vec[i32](), vec[i32]()
        for e in range(whole.m):
            u, w = self.vertex[i64(whole.tail[e])], self.vertex[i64(whole.head[e])]
            if u != w:
                self.edge, tail, head = append(self.edge, i32(e)), append(tail, u), append(head, w)
        self.g = Graph(n, tail, head)
        self.capacities = None if given is None else [given[e] for e in self.edge]
        self.inside: list[Path] = []
        self.leaving: dict[int, list[Path]] = {}  # by the edge of the cut with which they end

    def solve(self, terminals: list[int]) -> "_Side":
        """Fill `inside` and `leaving`, with paths in the terms of the whole graph."""
        here: list[int] = [int(self.vertex[t]) for t in terminals]
        for found in maximum(self.g, [*here, 0], self.capacities):
            path = found.reversed() if found.start == 0 else found
            arcs, leaves = path.arcs, path.finish == 0
            for i in range(len(arcs)):
                arcs[i] = 2 * self.edge[i64(arcs[i]) >> 1] + (arcs[i] & 1)
            path.start, path.finish = (
                self.whole.origin(i64(arcs[0])),
                self.whole.target(i64(arcs[-1])),
            )
            (self.leaving.setdefault(int(arcs[-1] >> 1), []) if leaves else self.inside).append(
                path
            )
        return self


def _glued(near: _Side, far: _Side) -> list[Path]:
    """Pair up the paths that end with each edge of the cut, splitting amounts where they differ."""
    paths = near.inside + far.inside
    for e, outward in near.leaving.items():
        inward = far.leaving[e]
        while outward:
            one, other = outward[-1], inward[-1]
            amount = min(one.amount, other.amount)
            arcs = along(vec[i32](one.arcs), other.arcs, len(other.arcs) - 1, 0)
            paths.append(Path(one.start, other.start, arcs, amount))
            for waiting in (outward, inward):
                waiting[-1].amount -= amount
                if waiting[-1].amount == 0:
                    waiting.pop()
    return paths
