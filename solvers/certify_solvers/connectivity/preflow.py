"""The preflow of a sweep: placed vertices flood their arcs, and the others pull excess to them.

A pull grows a tree backwards from the vertex in need, and then empties it from the leaves to the
root. Most pulls are short, and take only what is needed. One that has to go far, or to be repeated,
is *greedy*: it grows a larger tree and brings all its excess closer, for the pulls to come.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.buckets import Buckets
from certify_solvers.clock import poll
from certify_solvers.connectivity.cuts import rooms
from certify_solvers.graph import Graph
from certify_solvers.vectors import filled, flags, to_list

_GRADES: Final = 64  # of excess, from some to k
_FAR: Final = 8  # arcs
_PATIENCE: Final = 3  # pulls
_GROWTH: Final = 4  # once a tree has found excess, it looks for more until it is so much larger


class Preflow:
    """`k` is what a vertex should gather, and may fall. Amounts are ints of any size."""

    def __init__(self, g: Graph, capacities: list[int] | None, k: int) -> None:
        self.g = g
        self.k = k
        self.excess: list[int] = [0] * g.n
        self.unplaced = Buckets(g.n, _GRADES)  # by the grade of their excess; 0 is none
        self._unplaced_count = g.n
        self.arcs = vec[i32]()  # the moves so far
        self.amounts: list[int] = []
        self._room = rooms(g, capacities)
        self._width = filled(2 * g.m, 0)  # the bits of each room: all that most searches need
        for a in range(2 * g.m):
            self._width[a] = i32(self._room[a].bit_length())

        # The tree of a pull, in tables by vertex.
        self._queue = filled(g.n, 0)  # begins with its `_size` vertices, from the root outwards
        self._size: i64 = 0
        self._depth = filled(g.n, -1)  # -1 outside it, and n for a placed vertex
        self._up = filled(g.n, 0)  # the arc to the parent
        self._branch = filled(g.n, 0)  # the ancestor that is a child of the root
        self._wanted: list[int] = [0] * g.n  # how much more a branch can bring
        self._is_sated = flags(g.n)  # whether that is nothing
        self._gives = flags(g.n)
        self._is_greedy = False
        self._narrow: i64 = 0  # the greatest width of an arc that the tree has passed over

    def place(self, v: i64) -> None:
        """Send all that fits from `v` to the unplaced vertices."""
        g = self.g
        self._depth[v], self.unplaced.key[v] = i32(g.n), -1
        self._unplaced_count -= 1
        for i in range(g.begin(v), g.end(v)):
            w, a = i64(g.neighbour[i]), i64(g.arc[i])
            if self._depth[w] < 0 and self._width[a] > 0:
                self.excess[w] += self._room[a]
                self._grade(w)
        poll(1 + g.degree(v))

    def gather(self, v: i64) -> bool:
        """Raise the excess of `v` to `k`, or as near as it can come. Return whether it is there.

        Wide arcs go first: flow that is sent through the light spokes of a wheel blocks every
        later pull.
        """
        width = i64(self.k.bit_length())
        pulls: i64 = 0
        failures: i64 = 0
        while self.excess[v] < self.k and width > 0:
            need = self.k - self.excess[v]
            width = min(width, i64(((need + 1) >> 1).bit_length()))
            if self._grow(v, need, width, pulls >= _PATIENCE):
                self._pull(width)
                pulls += 1
            else:
                failures += 1
                width = max(self._narrow - failures, min(self._narrow, i64(1)))
            for i in range(self._size):
                self._depth[i64(self._queue[i])] = -1
        return self.excess[v] >= self.k

    def shut_out(self) -> list[int]:
        """If a vertex could not gather enough: a set around it, which only its excess can enter."""
        return to_list(self._queue[: self._size])

    def _grow(self, root: i64, need: int, width: i64, is_impatient: bool) -> bool:
        """Search backwards along arcs of at least this width. Return whether excess was found."""
        g, depth, queue, is_sated = self.g, self._depth, self._queue, self._is_sated
        queue[0], depth[root] = i32(root), 0
        size: i64 = 1
        scanned: i64 = 0
        narrow: i64 = 0
        most, lacking, is_greedy = g.n, need, False
        while scanned < size and size <= most and size < self._unplaced_count:
            v = i64(queue[scanned])
            scanned += 1
            branch = i64(self._branch[v])
            if v != root and ((is_sated[branch] and not is_greedy) or self._fills_its_arc(v)):
                continue
            for i in range(g.begin(v), g.end(v)):
                w, a = i64(g.neighbour[i]), i64(g.arc[i]) ^ 1
                if depth[w] >= 0:
                    continue
                if i64(self._width[a]) < width:
                    narrow = max(narrow, i64(self._width[a]))
                    continue
                if v == root:
                    branch, self._wanted[w], is_sated[w] = w, self._room[a], 0
                queue[size], depth[w] = i32(w), depth[v] + 1
                size += 1
                self._up[w], self._branch[w] = i32(a), i32(branch)
                self._gives[w] = 1 if self.unplaced.key[w] > 0 else 0
                if self._gives[w] and lacking > 0:
                    lacking -= self._take(branch, min(self._room[a], self.excess[w]))
                    is_greedy = lacking <= 0 and (is_impatient or depth[w] > _FAR)
                    most = _GROWTH * size + 16 if lacking > 0 or is_greedy else 0
                    if most == 0 or (is_sated[branch] and v != root):
                        break
            poll(g.degree(v))
        self._size, self._narrow, self._is_greedy = size, narrow, is_greedy or is_impatient
        return lacking < need

    def _fills_its_arc(self, v: i64) -> bool:
        return self._gives[v] != 0 and self.excess[v] >= self._room[i64(self._up[v])]

    def _take(self, branch: i64, offer: int) -> int:
        taken = min(self._wanted[branch], offer)
        self._wanted[branch] -= taken
        self._is_sated[branch] = 1 if self._wanted[branch] == 0 else 0
        return taken

    def _pull(self, width: i64) -> None:
        """Each vertex passes all it can to its parent. If greedy, the rest takes any way up."""
        g, depth = self.g, self._depth
        for place in range(self._size - 1, 0, -1):
            v = i64(self._queue[place])
            if not self._gives[v]:
                continue
            self._move(v, i64(self._up[v]), g.target(i64(self._up[v])))
            i = g.begin(v)
            while self._is_greedy and i < g.end(v) and self.excess[v] > 0:
                w, a = i64(g.neighbour[i]), i64(g.arc[i])
                if 0 <= depth[w] < depth[v] and i64(self._width[a]) >= width:
                    self._move(v, a, w)
                i += 1
            self._grade(v)

    def _move(self, v: i64, a: i64, w: i64) -> None:
        amount = min(self.excess[v], self._room[a])
        self._set_room(a, self._room[a] - amount)
        self._set_room(a ^ 1, self._room[a ^ 1] + amount)
        self.excess[v] -= amount
        self.excess[w] += amount
        self._gives[w] = 1
        self.arcs = append(self.arcs, i32(a))
        self.amounts.append(amount)

    def _set_room(self, a: i64, room: int) -> None:
        self._room[a], self._width[a] = room, i32(room.bit_length())

    def _grade(self, v: i64) -> None:
        excess = self.excess[v]
        if excess >= self.k:
            self.unplaced.set(v, _GRADES)
        else:
            self.unplaced.set(v, 1 + i64(excess * (_GRADES - 1) // self.k) if excess else 0)
