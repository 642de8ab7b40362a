"""Three Eulerian pairs by way of a critical instance. O(n + m).

Babenko, Kolesnichenko and Razenshteyn, "A linear time algorithm for finding three edge-disjoint
paths in Eulerian networks". Move the first terminal along any path to its partner, deleting the
edges behind it, for as long as the instance stays feasible. If it gets stuck, the instance is
*critical*: a connected set U with two terminals has just two edges leaving it. Those terminals'
paths must take these edges, which leaves a flow outside U and two pairs inside.

The six terminals are slots, not a set of vertices: any of them may coincide.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64, u8

from certify_checkers.paths.question import Paths
from certify_solvers.eulerian import parity
from certify_solvers.eulerian.parity import Pair
from certify_solvers.eulerian.slot_flow import SlotFlow
from certify_solvers.flow import augmenting_paths
from certify_solvers.flow.network import Flow
from certify_solvers.graph import Graph, Search, Solution
from certify_solvers.vectors import filled, flags


def solve(instance: Paths) -> Solution:
    """The paths, or a violated cut."""
    return parity.solve(instance, _three_pairs)


def _three_pairs(g: Graph, pairs: list[Pair], first: vec[i32]) -> Solution:
    moves, side = feasible_moves(g, pairs, first)
    if moves < 0:
        return parity.infeasible(side)
    if moves == len(first):
        return parity.route_the_rest(g, pairs, first, parity.edges_of(g, first))

    owner = filled(g.m, -1)  # the pair whose walk has each edge
    _give(owner, first[:moves], 0)
    slots: list[int] = [g.origin(i64(first[moves])), pairs[0][1], *pairs[1], *pairs[2]]
    _solve_critical(g, slots, owner)
    # A walk may revisit a vertex, so each path is found anew among its walk's edges.
    paths = [parity.take_path(g, pairs[i], _all_but(owner, i)) for i in range(3)]
    return parity.feasible(g, pairs, paths)


def feasible_moves(g: Graph, pairs: list[Pair], path: vec[i32]) -> tuple[int, vec[u8]]:
    """How many moves along `path` keep the instance feasible; or -1 and a violated cut's side.

    An instance is feasible if three units can flow however the pairs are oriented (Lemma 5; by
    parity, the signatures that split all three pairs are enough). Undoing a move never lowers
    such a flow, so we start from the end of the path and walk back until it is complete.
    """
    removed = parity.edges_of(g, path)
    moves: i64 = len(path)
    (_, t1), (s2, t2), (s3, t3) = pairs
    for start2, stop2 in ((s2, t2), (t2, s2)):
        for start3, stop3 in ((s3, t3), (t3, s3)):
            start1 = g.origin(i64(path[moves])) if moves < len(path) else i64(t1)
            flow = SlotFlow(g, [start1, start2, start3], [t1, stop2, stop3], removed)
            while not flow.is_complete():
                if moves == 0:
                    return -1, flow.in_tree
                moves -= 1
                removed[i64(path[moves]) >> 1] = 0
                flow.move_first_start_back(i64(path[moves]))
    return moves, flags(0)


def _solve_critical(g: Graph, slots: list[int], owner: vec[i32]) -> None:
    """Give each pair a walk of edges that had no owner. Slots `p` and `p ^ 1` are a pair."""
    gone = _all_but(owner, -1)
    p, q, inside = _tight_set(g, slots, gone)
    not_outer, not_inner = vec[u8](gone), vec[u8](gone)
    exits: list[int] = []  # the ends in U of the two edges that leave it
    for e in range(g.m):
        u, v = i64(g.tail[e]), i64(g.head[e])
        if inside[u] and inside[v]:
            not_outer[e] = 1  # or the flow might take an edge that is needed inside
        else:
            not_inner[e] = 1
            if inside[u] != inside[v] and not gone[e]:
                exits.append(u if inside[u] else v)

    amount = SlotFlow(g, exits, [slots[p ^ 1], slots[q ^ 1]], not_outer).flow.amount
    waiting = [p, q]
    for exit_vertex in exits:
        partners = [slots[slot ^ 1] for slot in waiting]
        trail = _take_trail(g, amount, exit_vertex, partners)
        slot = waiting.pop(partners.index(g.target(i64(trail[-1]))))
        _give(owner, trail, slot >> 1)
        _give(owner, parity.take_path(g, (slots[slot], exit_vertex), not_inner), slot >> 1)
    last = 3 - (p >> 1) - (q >> 1)
    pair = slots[2 * last], slots[2 * last + 1]
    _give(owner, parity.take_path(g, pair, _all_but(owner, -1)), last)


def _tight_set(g: Graph, slots: list[int], gone: vec[u8]) -> tuple[int, int, vec[u8]]:
    """Two slots of different pairs, and a connected set U around them with two edges out.

    Lemma 8: if some such set has these slots, then so does the largest minimum cut's side.
    """
    for p in range(4):
        for q in range((p | 1) + 1, 6):
            these = {slots[p], slots[q]}
            others = {slots[r] for r in range(6) if r not in (p, q)}
            if these & others:
                continue
            flow = Flow(g, sorted(these), sorted(others), None, 3)
            flow.avoid(gone)
            augmenting_paths.maximize(flow)
            if flow.is_full():
                continue
            far, outside = flow.target_side(), vec[u8](gone)
            for e in range(g.m):
                outside[e] |= far[i64(g.tail[e])] | far[i64(g.head[e])]
            inside = Search(g, [slots[p]], outside).reached
            if inside[slots[q]]:
                return p, q, inside
    raise RuntimeError("a critical instance should have a tight set (Lemma 7)")


def _take_trail(g: Graph, amount: list[int], v: i64, stops: list[int]) -> vec[i32]:
    """Follow a unit flow from `v` to the first of the `stops`, and erase it on the way."""
    trail = vec[i32]()
    while v not in stops:
        i = g.begin(v)
        while amount[i64(g.arc[i]) >> 1] != (-1 if g.arc[i] & 1 else 1):
            i += 1
        amount[i64(g.arc[i]) >> 1] = 0
        trail = append(trail, g.arc[i])
        v = i64(g.neighbour[i])
    return trail


def _give(owner: vec[i32], arcs: vec[i32], pair: i64) -> None:
    for a in arcs:
        owner[i64(a) >> 1] = i32(pair)


def _all_but(owner: vec[i32], pair: i64) -> vec[u8]:
    """Flag the edges whose owner is not `pair`."""
    return vec[u8]([u8(i64(owner[e]) != pair) for e in range(len(owner))])
