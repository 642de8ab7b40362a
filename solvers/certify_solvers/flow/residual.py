"""A flow's residual network in 64-bit vectors, for the algorithms that push most often.

Amounts that do not fit are solved by their leading bits first. That leaves a cut with less than
one unit on each arc, so the rest fits in a much finer unit (Gabow, "Scaling algorithms for network
problems"). The result is exact, and one round is enough unless the sources can send 2^61.
"""

from collections.abc import Callable
from typing import Final

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.flow.network import SOURCE, TARGET, Flow
from certify_solvers.vectors import filled, positions

_BITS: Final = 61


class Residual:
    """What a flow leaves free, without its last `shift` bits and up to `bound` on any arc.

    `room[i]` belongs to the arc in slot `i` of the graph's rows, and `back[i]` is the slot of the
    opposite arc. No arc into a source has room.
    """

    def __init__(self, flow: Flow, bound: int, shift: int) -> None:
        self.g = g = flow.g
        self.flow = flow
        self.shift = shift
        self.value: i64 = 0  # what has reached the targets since
        self.limit = i64(bound >> shift)
        self.room = room = vec[i64]([0] * len(g.arc))
        self.back = back = filled(len(g.arc), 0)
        self._slot = slot = positions(g.arc, 2 * g.m)  # of each arc
        for e in range(g.m):
            i, j = i64(slot[2 * e]), i64(slot[2 * e + 1])
            if i >= 0:
                back[i], back[j] = i32(j), i32(i)
                capacity, amount = 1 if flow.is_unit else flow.capacities[e], flow.amount[e]
                ahead = min(capacity - amount, bound)
                behind = min(amount if g.directed else capacity + amount, bound)
                room[i] = ahead >> shift if flow.is_open[2 * e] else 0
                room[j] = behind >> shift if flow.is_open[2 * e + 1] else 0
        for s in flow.sources:
            for i in range(g.begin(s), g.end(s)):
                room[i64(back[i])] = 0
        self._at_first = room[:]
        poll(g.m)

    def push(self, i: i64, extra: i64) -> None:
        """Send more along the arc in slot `i`."""
        self.room[i] -= extra
        self.room[i64(self.back[i])] += extra

    def flood(self) -> vec[i64]:
        """Fill the arcs out of the sources, and return the excess at each vertex."""
        g = self.g
        excess = vec[i64]([0] * g.n)
        for s in self.flow.sources:
            for i in range(g.begin(s), g.end(s)):
                w, extra = i64(g.neighbour[i]), self.room[i]
                if self.flow.role[w] == TARGET:
                    extra = min(extra, self.limit - self.value)
                    self.value += extra
                else:
                    excess[w] += extra
                self.push(i, extra)
        return excess

    def write_back(self) -> None:
        """Add to the flow what has been pushed here."""
        for e in range(self.g.m):
            i = i64(self._slot[2 * e])
            if i >= 0 and self.room[i] != self._at_first[i]:
                change = self._at_first[i] - self.room[i]
                self.flow.push(2 * e + i64(change < 0), int(max(change, -change)) << self.shift)
        self.flow.value += int(self.value) << self.shift


def maximize(flow: Flow, algorithm: Callable[[Residual], object]) -> None:
    """Raise the flow until it is maximum or full, with an algorithm that does so in 64 bits."""
    g = flow.g
    bound = flow.limit - flow.value  # on what is still to be gained
    while bound > 0:
        flood = bound
        for s in flow.sources:
            for i in range(g.begin(s), g.end(s)):
                if flow.role[i64(g.neighbour[i])] != SOURCE:
                    flood += min(flow.room(i64(g.arc[i])), bound)
        shift = max(0, flood.bit_length() - _BITS)
        residual = Residual(flow, bound, shift)
        algorithm(residual)
        residual.write_back()
        bound = min(flow.limit - flow.value, int(g.m) * ((1 << shift) - 1))
