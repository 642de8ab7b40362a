"""The half-integral optimum, and the integer start made from it (Section 7.1 of the paper).

Doubled capacities are inner Eulerian, so their integer optimum is the fractional one in half
units. Rounding its O(m log |T|) paths down loses at most half a unit each, whatever the capacities.

The paper wins that loss back by augmenting, one unit at a time. Here most of it is won back at
once: the halves that were dropped are rounded to a second inner Eulerian network, which is solved
in the same way.
"""

from collections import deque

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.t_paths import inner_eulerian
from certify_solvers.t_paths.packing import Packing
from certify_solvers.vectors import flags, flags_at


def fill_even(packing: Packing) -> None:
    """Make an empty packing with even capacities maximum."""
    _fill(packing, packing.spare)


def fill_rounded(packing: Packing) -> None:
    """Bring an empty packing within O(m log |T|) of its maximum."""
    dropped = [0] * packing.g.m  # half units
    doubled = [2 * capacity for capacity in packing.spare]
    for path in inner_eulerian.maximum(packing.g, packing.terminals, doubled):
        if path.amount & 1:
            for a in path.arcs:
                dropped[i64(a) >> 1] += 1
        path.amount //= 2
        if path.amount > 0:
            packing.add(path)
    if any(dropped):
        wanted = [(halves + 1) // 2 for halves in dropped]
        _make_inner_eulerian(packing, wanted)
        _fill(packing, wanted)


def _fill(packing: Packing, capacities: list[int]) -> None:
    for path in inner_eulerian.maximum(packing.g, packing.terminals, capacities):
        packing.add(path)


def _make_inner_eulerian(packing: Packing, wanted: list[int]) -> None:
    """Pass each inner vertex's oddness up a forest, changing its edge by 1: up if that fits."""
    g = packing.g
    is_odd = flags(g.n)
    for e in range(g.m):
        if wanted[e] & 1:
            is_odd[i64(g.tail[e])] ^= 1
            is_odd[i64(g.head[e])] ^= 1
    forest = _roomy_forest(packing, wanted)
    for i in range(len(forest) - 1, -1, -1):
        a = i64(forest[i])
        if is_odd[g.target(a)]:
            is_odd[g.origin(a)] ^= 1
            wanted[a >> 1] += 1 if wanted[a >> 1] < packing.spare[a >> 1] else -1


def _roomy_forest(packing: Packing, wanted: list[int]) -> vec[i32]:
    """Arcs with spare capacity that grow a forest from the terminals, parents first.

    It takes an edge whose whole spare capacity is wanted only when nothing else leads on.
    """
    g = packing.g
    reached = flags_at(g.n, packing.terminals)
    forest = vec[i32]()
    roomy: deque[int] = deque()
    tight: deque[int] = deque()
    unscanned = packing.terminals.copy()
    while unscanned or roomy or tight:
        if unscanned:
            v = i64(unscanned.pop())
            poll(g.degree(v))
            for i in range(g.begin(v), g.end(v)):
                e = i64(g.arc[i]) >> 1
                if not reached[i64(g.neighbour[i])] and packing.spare[e] > 0:
                    (roomy if wanted[e] < packing.spare[e] else tight).append(int(g.arc[i]))
        else:
            a = i64((roomy or tight).popleft())
            if not reached[g.target(a)]:
                reached[g.target(a)] = 1
                forest = append(forest, i32(a))
                unscanned.append(g.target(a))
    return forest
