"""Where the scanned elements lie, so that the next one finds its neighbours among them quickly.

A row of a path has a neighbour at nearly every edge that leaves the path. To list them all would
take quadratic time on long paths. But a search needs only the earliest neighbour in each class.

Each stretch has a segment tree over its positions. A row's spread is constant on up to four
intervals, and is *booked* at the O(log n) nodes that make up each. A column is booked at the nodes
above its ends. Neighbours then share a node, at which their pairs are not parallel. A node lists
its rows, and its columns, in the order of scanning. Reading a list jumps over each run of parallel
pairs, and over each run of one class. The runs that it reports are then merged by blossoms.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.vectors import filled
from certify_solvers.vertex_t_paths.colours import NONE
from certify_solvers.vertex_t_paths.forest import Forest
from certify_solvers.vertex_t_paths.pairs import colour_of, cross

WILD: Final = -2
_ROWS: Final = 0
_COLUMNS: Final = 1


class Ledger:
    """Node k of the stretch that begins at b has its two lists at 2(2b + k) and the next.

    If the stretch has s positions, its leaves are s to 2s - 1, and node k is above 2k and 2k + 1.
    """

    def __init__(self, forest: Forest) -> None:
        self.matrix = matrix = forest.matrix
        self.forest = forest
        self.found: list[int] = []  # the neighbours that booking has come upon
        self._first = filled(4 * matrix.g.n, NONE)  # booking of each list
        self._last = filled(4 * matrix.g.n, NONE)
        # For each booking:
        self._element = vec[i32]()
        self._pair = vec[i64]()
        self._next = vec[i32]()
        self._parallel_until = vec[i32]()  # the last booking of its run, as far as is known
        self._one_class_until = vec[i32]()

    def book_row(self, x: i64, y: i64, low: i64, high: i64) -> None:
        """Element `x` spreads the pair `y` over `range(low, high)`, which lies in one stretch."""
        begin = i64(self.matrix.begin[low])
        low, high = self._leaf(low), self._leaf(low) + high - low
        while low < high:
            if low & 1:
                self._book(2 * (2 * begin + low) + _ROWS, x, y)
            if high & 1:
                self._book(2 * (2 * begin + high - 1) + _ROWS, x, y)
            low, high = (low + 1) >> 1, high >> 1

    def book_column(self, x: i64, y: i64, p: i64) -> None:
        """Element `x` has a term with the pair `y` and an end at position `p`."""
        begin, node = i64(self.matrix.begin[p]), self._leaf(p)
        self._book(2 * (2 * begin + node) + _COLUMNS, x, y)
        while node > 3:  # no interval is a whole path, so the top node has no rows
            node >>= 1
            self._book(2 * (2 * begin + node) + _COLUMNS, x, y)

    def reach(self, p: i64) -> i64:
        """The one colour that rows spread on position `p`; or `NONE`, or `WILD` for several."""
        begin, node = i64(self.matrix.begin[p]), self._leaf(p)
        y: i64 = 0
        while node > 0:
            b = i64(self._first[2 * (2 * begin + node) + _ROWS])
            if b != NONE:
                if cross(y, self._pair[b]) or self._after_parallel(b) != NONE:
                    return WILD
                y = self._pair[b]
            node >>= 1
        poll(1)
        return colour_of(y) if y else NONE

    def _leaf(self, p: i64) -> i64:
        return i64(self.matrix.end[p]) + p - 2 * i64(self.matrix.begin[p])

    def _book(self, place: i64, x: i64, y: i64) -> None:
        if self._first[place ^ 1] != NONE:
            self._read(i64(self._first[place ^ 1]), x, y)
        b = i32(len(self._element))
        self._element = append(self._element, i32(x))
        self._pair = append(self._pair, y)
        self._next = append(self._next, NONE)
        self._parallel_until = append(self._parallel_until, b)
        self._one_class_until = append(self._one_class_until, b)
        if self._last[place] == NONE:
            self._first[place] = b
        else:
            self._next[i64(self._last[place])] = b
        self._last[place] = b

    def _read(self, b: i64, x: i64, y: i64) -> None:
        """From `b` on, note the first neighbour of `x` in each run of another standing class."""
        own = self.forest.find(x)
        while b != NONE:
            poll(1)
            if not cross(y, self._pair[b]):
                b = self._after_parallel(b)
                continue
            z, its = i64(self._element[b]), self._class(b)
            if its != NONE and its != own:
                if self._cancel(x, z):
                    b = i64(self._next[b])
                    continue
                self.found.append(z)
            b = self._after_class(b, its)

    def _cancel(self, x: i64, z: i64) -> bool:
        """Paths have no chords, so only a transform can meet an element at more than one node."""
        forest = self.forest
        may_cancel = forest.is_transform(x) or forest.is_transform(z)
        return may_cancel and not forest.are_neighbours(x, z)

    def _class(self, b: i64) -> i64:
        """All felled trees count as one class, `NONE`."""
        x = i64(self._element[b])
        return self.forest.find(x) if self.forest.stands(x) else NONE

    def _after_parallel(self, b: i64) -> i64:
        until = self._parallel_until
        after = i64(self._next[i64(until[b])])
        while after != NONE and not cross(self._pair[b], self._pair[after]):
            until[b] = until[after]
            after = i64(self._next[i64(until[b])])
        return after

    def _after_class(self, b: i64, own: i64) -> i64:
        until = self._one_class_until
        after = i64(self._next[i64(until[b])])
        while after != NONE and self._class(after) == own:
            until[b] = until[after]
            after = i64(self._next[i64(until[b])])
        return after
