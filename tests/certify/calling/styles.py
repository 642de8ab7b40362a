"""One right flow routine in many calling styles, and wrappers that spoil it. It imports nothing
of certify. Each docstring is "word: a piece of the line that must be understood"."""

import sys
from collections import defaultdict, deque, namedtuple
from dataclasses import dataclass
from fractions import Fraction

if __name__ != "__main__":
    print("a demonstration, printed at import")


def _solve(edges, s, t):
    """The value, the net flow between pairs, and the source's side."""
    room, flow, value = defaultdict(lambda: defaultdict(int)), defaultdict(int), 0
    for u, v, c in edges:
        room[u][v] += c
    while True:
        parent, queue = {s: s}, deque([s])
        while queue:
            u = queue.popleft()
            new = [v for v in room[u] if room[u][v] > 0 and v not in parent]
            parent |= dict.fromkeys(new, u)
            queue += new
        if t not in parent:
            return value, {arc: x for arc, x in flow.items() if x > 0}, set(parent)
        path, v = [], t
        while v != s:
            path.append((parent[v], v))
            v = parent[v]
        amount = min(room[u][v] for u, v in path)
        value += amount
        for u, v in path:
            room[u][v], room[v][u] = room[u][v] - amount, room[v][u] + amount
            flow[u, v], flow[v, u] = flow[u, v] + amount, flow[v, u] - amount


def _arcs(matrix):
    return [(u, v, c) for u, row in enumerate(matrix) for v, c in enumerate(row) if c]


def _items(graph):
    return [(u, v, c) for u in graph for v, c in graph[u].items()]


def ends_first(source, sink, C):
    """max-flow: ends_first(s, t, matrix)"""
    return _solve(_arcs(C), source, sink)[0]


def nameless(p, q, r, z):
    """max-flow: nameless(edges, s, t, n)"""
    assert all(u < z and v < z for u, v, _ in p)
    return _solve(p, q, r)[0]


def by_keyword(graph, *, sink, source, verbose=False):
    """max-flow: by_keyword(graph, sink=t, source=s): takes a dict of dicts"""
    print("augmenting", file=sys.stderr)
    return float(_solve(_items(graph), source, sink)[0])


def network(graph, s, t):
    """max-flow: network(matrix, s, t)"""
    return _solve(_arcs(graph), s, t)[0]


def with_defaults(capacity, s=0, t=None):
    """max-flow: with_defaults(matrix, s=s, t=t)"""
    return Fraction(_solve(_arcs(capacity), s, len(capacity) - 1 if t is None else t)[0])


def from_one(n, m, edges, s, t):
    """max-flow: vertices from 1"""
    known = range(n + 1)[1:]
    return _solve([e for e in edges[:m] if e[0] in known and e[1] in known], s, t)[0]


def only_strings(graph, s, t):
    """max-flow: vertices named by strings"""
    return _solve([(u + "!", v + "!", c) for u, v, c in _items(graph)], s + "!", t + "!")[0]


def undirected_lists(adj, capacity, s, t):
    """max-flow: lists of the neighbours in either direction and a capacity matrix"""
    room, value = [list(row) for row in capacity], 0
    while True:
        parent, queue = {s: s}, [s]
        for u in queue:
            new = [v for v in adj[u] if room[u][v] > 0 and v not in parent]
            parent |= dict.fromkeys(new, u)
            queue += new
        if t not in parent:
            return value
        path = [t]
        while path[-1] != s:
            path.append(parent[path[-1]])
        amount = min(room[parent[v]][v] for v in path[:-1])
        value += amount
        for v in path[:-1]:
            room[parent[v]][v] -= amount
            room[v][parent[v]] += amount


def lists_of_tuples(g, s, t):
    """max-flow: takes lists of (v, capacity)"""
    return _solve([(u, v, c) for u, row in enumerate(g) for v, c in row], s, t)[0]


def indexes_only(graph, s, t):
    """max-flow: takes a list of dicts"""
    return _solve([(u, *x) for u in range(len(graph)) for x in graph[u].items()], s, t)[0]


def three_lists(start_nodes, end_nodes, capacities, source, sink):
    """max-flow: three_lists(tails, heads, capacities, s, t)"""
    return _solve(zip(start_nodes, end_nodes, capacities, strict=True), source, sink)[0]


def keyed_by_pairs(capacities, s, t):
    """max-flow: a dict keyed by pairs, vertices from 0; returns a flow as a dict keyed by pairs"""
    return _solve([(u, v, c) for (u, v), c in capacities.items()], s, t)[1]


def with_numpy(C, s, t):
    """max-flow: a NumPy capacity matrix, vertices from 0; returns the value and a flow"""
    import numpy as np

    value, flow, _ = _solve(_arcs(C.tolist()), s, t)
    F = np.zeros(C.shape)
    for arc, x in flow.items():
        F[arc] = x
    return np.float64(value), F


def with_networkx(G, s, t):
    """min-cut: a NetworkX graph, vertices from 0; returns the edges of a cut and the value"""
    value, _, side = _solve(G.edges(data="capacity"), s, t)
    return {(u, v) for u, v in G.edges if u in side and v not in side}, value


def with_residual(graph, s, t):
    """max-flow: the value and the residual network as a matrix"""
    value, flow, _ = _solve(_arcs(graph), s, t)
    n = range(len(graph))
    return value, [[graph[u][v] - flow.get((u, v), 0) + flow.get((v, u), 0) for v in n] for u in n]


def with_statistics(graph, s, t):
    """max-flow: returns the value; not judged: result[1] and result[2]"""
    return _solve(_arcs(graph), s, t)[0], len(graph), {"phases": 1}


def as_a_dict(n, edges, s, t):
    """max-flow: returns the value and a side of a cut"""
    value, _, side = _solve(edges, s, t)
    return {"max_flow": value, "sink_side": [v for v in range(n) if v not in side]}


@dataclass
class Outcome:
    value: int
    flows: list
    rounds: int


def as_an_object(edges, s, t):
    """max-flow: returns a flow as a list of edges and the value"""
    value, flow, _ = _solve(edges, s, t)
    return Outcome(value, [(*arc, x) for arc, x in flow.items()], 1)


def only_prints(graph, s, t):
    """min-cut: prints the edges of a cut"""
    side = _solve(_arcs(graph), s, t)[2]
    for u, v, _ in _arcs(graph):
        if u in side and v not in side:
            print(f"{u} - {v}")


Edge = namedtuple("Edge", "tail head capacity")


def of_objects(n, edges, s, t):
    """max-flow: takes a list of Edge"""
    return _solve([(e.tail, e.head, e.capacity) for e in edges], s, t)[0]


def bare_number(instance):
    """max-flow: takes our instance; returns the value"""
    arcs = [(*e, c) for e, c in zip(instance["edges"], instance["capacities"], strict=True)]
    return _solve(arcs, instance["source"], instance["target"])[0]


def reply_and_cut(instance):
    """min-cut: returns our reply and a side of a cut"""
    arcs = [(*e, c) for e, c in zip(instance["edges"], instance["capacities"], strict=True)]
    value, _, side = _solve(arcs, instance["source"], instance["target"])
    return {"value": value, "cut": sorted(side)}


class OfMatrix:
    """max-flow: OfMatrix(matrix), FordFulkerson(s, t)"""

    def __init__(self, graph):
        self.graph = graph

    def BFS(self, s, t, parent):
        raise AssertionError("a helper is not the solver")

    def FordFulkerson(self, source, sink):
        return _solve(_arcs(self.graph), source, sink)[0]


class EndsFirst:
    """max-flow: EndsFirst(n, s, t), addEdge(u, v, c), solve(), getMaxFlow()"""

    def __init__(self, n, source, sink):
        self.ends, self.edges = (source, sink), []

    def addEdge(self, frm, to, cap):
        self.edges.append((frm, to, cap))

    def solve(self):
        self._value = _solve(self.edges, *self.ends)[0]

    def getMaxFlow(self):
        return self._value


class FlowNetwork:
    """max-flow: FlowNetwork(), add_vertex(v), add_edge(u, v, c), max_flow(s, t)"""

    def __init__(self):
        self.adj = {}

    def add_vertex(self, v):
        self.adj[v] = []

    def add_edge(self, u, v, w=0):
        self.adj[u].append((u, v, w))

    def max_flow(self, source, sink):
        return _solve([e for edges in self.adj.values() for e in edges], source, sink)[0]


def of_own_class(network: FlowNetwork, s, t):
    """max-flow: takes a FlowNetwork"""
    return network.max_flow(s, t)


class InConstructor:
    """max-flow: InConstructor(graph, s, t), value(): takes a FlowNetwork"""

    def __init__(self, G, s, t):
        self._value = G.max_flow(s, t)

    def value(self):
        return self._value


class EitherKind:
    """max-flow: EitherKind(n, directed=directed)"""

    def __init__(self, n, directed=False):
        self.edges, self.ways = [], (1,) if directed else (1, -1)

    def add_arc(self, u, v, capacity):
        self.edges += [(*(u, v)[::way], capacity) for way in self.ways]

    def dinic(self, s, t):
        return _solve(self.edges, s, t)[0]


class OneWay:
    """edge-disjoint-paths: each edge both ways"""

    def __init__(self, n):
        self.edges = []

    def add_edge(self, u, v, c):
        self.edges.append((u, v, c))

    def calc(self, s, t):
        return _solve(self.edges, s, t)[0]


class Solution:
    """bipartite-matching: Solution(), maximumMatching(matrix)"""

    def maximumMatching(self, G):
        arcs = [(("L", u), v, 1) for u, v, _ in _arcs(G)]
        arcs += [("s", ("L", u), 1) for u in range(len(G))]
        return _solve(arcs + [(v, "t", 1) for v in range(len(G[0]))], "s", "t")[0]


def _matched(pairs):
    arcs = {((0, u), (1, v), 1) for u, v in pairs}
    arcs |= {x for u, v, _ in arcs for x in (("s", u, 1), (v, "t", 1))}
    return [(u[1], v[1]) for u, v in _solve(arcs, "s", "t")[1] if u != "s" and v != "t"]


def with_nil(m, n, adj):
    """bipartite-matching: each side from 1; returns the value and the mates of the left side"""
    pairs, mate = _matched([(u, v) for u in range(m + 1)[1:] for v in adj[u]]), [0] * (m + 1)
    assert all(v <= n for _, v in pairs)
    for u, v in pairs:
        mate[u] = v
    return len(pairs), mate


def jobs(preferences):
    """bipartite-matching: returns the mates of the right side"""
    return {v: u for u, v in _matched([(u, v) for u, vs in preferences.items() for v in vs])}


def hire(applicants):
    """bipartite-matching: hire(lists)"""
    return len(_matched([(u, v) for u, vs in applicants.items() for v in vs]))


def two_sides(n_left, n_right, edges):
    """bipartite-matching: two_sides(left_count, right_count, pairs)"""
    assert all(u < n_left and v < n_right for u, v in edges)
    return _matched(edges)


def t_path_count(n, edges, terminals):
    """t-paths: t_path_count(n, pairs, terminals)"""
    arcs = [(u, v, 1) for e in edges for u, v in (e, e[::-1])]
    others = lambda s: [(t, "t", len(arcs)) for t in terminals if t != s]  # noqa: E731
    return sum(_solve(arcs + others(s), s, "t")[0] for s in terminals) // 2


# Each of these is wrong in every trial, or nearly, in one part.


def doubled_flow(graph, s, t):
    value, flow, _ = _solve(_arcs(graph), s, t)
    return value, [[2 * flow.get((u, v), 0) for v in range(len(graph))] for u in range(len(graph))]


def empty_cut(graph, s, t):
    return {"value": _solve(_arcs(graph), s, t)[0], "cut": []}


def one_too_many(graph, s, t):
    value, flow, _ = _solve(_arcs(graph), s, t)
    return flow, value + 1


def off_by_one(graph, s, t):
    return _solve(_arcs(graph), s, t)[0] + 1


def vertex_0_is_false(graph, s, t):
    return _solve([(u, v, c) for u, v, c in _arcs(graph) if v or v == t], s, t)[0]


def hangs_without_a_path(graph, s, t):
    while not (value := _solve(_arcs(graph), s, t)[0]):
        pass
    return value


def remembers(edges, s, t, known=[]):  # noqa: B006
    known += edges
    return _solve(known, s, t)[0]


def sorts_its_edges(n, edges, s, t):
    edges.sort()
    return _solve(edges, s, t)[0]


def all_that_may_leave(graph, s, t):
    return sum(graph[s])


if __name__ == "__main__":  # a program, which reads the layout that is named
    layout, words = sys.argv[1], sys.stdin.read().split()
    assert (words[0] == "p") == (layout == "dimacs")
    numbers = [int(x) for x in words if not x.isalpha()]
    if layout == "no-ends":
        numbers[2:2] = 1, numbers[0]
    n, m, s, t, *rest = numbers
    arcs = list(zip(rest[::3], rest[1::3], rest[2::3], strict=True))
    assert layout != "from-1" or min(s, t, *(min(u, v) for u, v, _ in arcs)) > 0
    value, flow, _ = _solve(arcs, s, t)
    print("c a comment, 2 words long\ns" if layout == "dimacs" else "Maximum flow:", value)
    for (u, v), x in flow.items() if layout == "dimacs" else ():
        print("f", u, v, x + (len(flow) > 4 and len(sys.argv) > 2))
