"""A maximum multiflow where the capacities at each inner vertex have an even sum.

Ibaraki, Karzanov and Nagamochi, "A fast algorithm for finding a maximum free multiflow in an inner
Eulerian network and some generalizations". In such a network, whole amounts can make each terminal
s the end of λ(s), the capacity of a least cut between s and the other terminals (Lovász;
Cherkassky). Halving the terminals finds them in O(log |T|) rounds of maximum flows.

These are blocking flows, which follow shortest routes. Push-relabel leaves detours and cycles in a
flow, and under large capacities those can make the paths a hundred times as long in all.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64, u8

from certify_solvers.clock import poll
from certify_solvers.flow.blocking_flows import maximize
from certify_solvers.flow.network import Flow, decompose
from certify_solvers.graph import Graph
from certify_solvers.t_paths.packing import Path, along
from certify_solvers.vectors import filled, identity


class _Network:
    """Part of the given network, in which each terminal with a negative name stands for more.

    `name[v]` and `edge[e]` are what the given network calls them, and paths are in those terms.
    """

    def __init__(self, g: Graph, capacities: list[int], name: vec[i32], edge: vec[i32]) -> None:
        self.g = g
        self.capacities = capacities
        self.name = name
        self.edge = edge

    def flow(self, sources: list[int], targets: list[int]) -> Flow:
        return Flow(self.g, sources, targets, self.capacities)

    def paths(self, amounts: list[int], sources: list[int], targets: list[int]) -> list[Path]:
        pieces = decompose(self.g, amounts, sources, targets)
        return [self.path(arcs, amount) for arcs, amount in pieces]

    def path(self, arcs: vec[i32], amount: int) -> Path:
        start, finish = self.g.origin(i64(arcs[0])), self.g.target(i64(arcs[-1]))
        poll(len(arcs))
        given = vec[i32]([2 * self.edge[i64(a) >> 1] + (a & 1) for a in arcs])
        return Path(i64(self.name[start]), i64(self.name[finish]), given, amount)


def maximum(g: Graph, terminals: list[int], capacities: list[int]) -> list[Path]:
    """The simple paths of a maximum multiflow in an inner Eulerian network."""
    return _solve(_Network(g, capacities, identity(g.n), identity(g.m)), terminals, -1)


def _solve(network: _Network, terminals: list[int], unused_name: i64) -> list[Path]:
    """Each call halves the terminals, so calls nest only log2 |T| deep."""
    g, capacities = network.g, network.capacities
    if len(terminals) < 2:
        return []
    if len(terminals) == g.n:
        usable = [e for e in range(g.m) if g.tail[e] != g.head[e] and capacities[e] > 0]
        return [network.path(filled(1, 2 * e), capacities[e]) for e in usable]
    if len(terminals) == 3:
        return _three_terminals(network, terminals[0], terminals[1], terminals[2])
    near, far = terminals[: len(terminals) // 2], terminals[len(terminals) // 2 :]
    flow = network.flow(near, far)
    maximize(flow)
    if len(terminals) == 2:
        return network.paths(flow.amount, near, far)
    side = flow.source_side()
    return _glued(
        _solve_side(network, side, near, unused_name),
        _solve_side(network, side, far, unused_name),
        unused_name,
    )


def _solve_side(whole: _Network, side: vec[u8], terminals: list[int], other: i64) -> list[Path]:
    """Contract the other side of a least cut to a terminal named `other`, and solve the rest.

    That changes no λ(s), and the new terminal's paths fill every edge of the cut.
    """
    g, ours = whole.g, side[terminals[0]]
    number, name = filled(g.n, 0), filled(1, other)
    for v in range(g.n):
        if side[v] == ours:
            number[v] = i32(len(name))
            name = append(name, whole.name[v])
    tail, head, edge = vec[i32](), vec[i32](), vec[i32]()
    capacities: list[int] = []
    for e in range(g.m):
        u, w = number[i64(g.tail[e])], number[i64(g.head[e])]
        if u != w and whole.capacities[e] > 0:
            tail, head, edge = append(tail, u), append(head, w), append(edge, whole.edge[e])
            capacities.append(whole.capacities[e])
    part = _Network(Graph(len(name), tail, head), capacities, name, edge)
    return _solve(part, [*[int(number[t]) for t in terminals], 0], other - 1)


def _glued(near: list[Path], far: list[Path], other: i64) -> list[Path]:
    """Pair up the two sides' paths at each edge of the cut, splitting amounts that differ."""
    paths: list[Path] = []
    waiting: dict[int, list[Path]] = {}  # the far side's, by the edge of the cut that ends them
    for path in _towards(far, other, paths):
        waiting.setdefault(int(path.arcs[-1] >> 1), []).append(path)
    for path in _towards(near, other, paths):
        partners = waiting[int(path.arcs[-1] >> 1)]
        while path.amount > 0:
            partner = partners[-1]
            amount = min(path.amount, partner.amount)
            arcs = along(path.arcs[:-1], partner.arcs, len(partner.arcs), 0)
            poll(len(arcs))
            paths.append(Path(path.start, partner.start, arcs, amount))
            path.amount -= amount
            partner.amount -= amount
            if partner.amount == 0:
                partners.pop()
    return paths


def _towards(paths: list[Path], end: i64, others: list[Path]) -> list[Path]:
    """The paths with this end, turned to finish there. The rest are added to `others`."""
    found = []
    for path in paths:
        if path.start == end:
            found.append(path.reversed())
        elif path.finish == end:
            found.append(path)
        else:
            others.append(path)
    return found


def _three_terminals(network: _Network, a: int, b: int, c: int) -> list[Path]:
    """Find two flows that both send λ(a) from a. One brings λ(b) to b, the other λ(c) to c.

    Half their sum leaves a, and half their difference runs between b and c. The two fit together,
    since |x + y| + |x - y| is twice the larger of |x| and |y|.
    """
    from_a = network.flow([a], [b, c])
    maximize(from_a)
    to_b = _continued(from_a, network.flow([c], [b]))
    to_c = _continued(from_a, network.flow([b], [c]))
    half_sum = [(to_c[e] + to_b[e]) // 2 for e in range(network.g.m)]
    half_difference = [to_c[e] - half_sum[e] for e in range(network.g.m)]
    return network.paths(half_sum, [a], [b, c]) + network.paths(half_difference, [b], [c])


def _continued(first: Flow, second: Flow) -> list[int]:
    """Send all of `second` that fits on top of `first`. Each amount has its capacity's parity."""
    g = first.g
    for e in range(g.m):
        if first.amount[e] != 0:
            second.push(2 * e if first.amount[e] > 0 else 2 * e + 1, abs(first.amount[e]))
    second.limit += first.value  # its source may pass on what it has received
    maximize(second)

    # Each vertex has an even number of edges with odd room, so they form cycles. Send 1 round each.
    next_slot = vec[i32](g.first)
    for start in range(g.n):
        v = start
        poll(g.degree(v))
        while i64(next_slot[v]) < g.end(v):
            i = i64(next_slot[v])
            next_slot[v] += 1
            if second.room(i64(g.arc[i])) & 1:
                second.push(i64(g.arc[i]), 1)
                v = i64(g.neighbour[i])
    return second.amount
