"""A list that takes insertions anywhere, and says in O(1) which of two items comes first.

Dietz and Sleator, "Two algorithms for maintaining order in a list": items carry increasing tags,
and where there is no room, a short run of them is spread out. O(log n) amortised per insertion.
"""

from typing import Final

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_solvers.vectors import filled

_TAGS: Final = 1 << 61  # they lie on a circle, counted from the first item's


class OrderedList:
    """Holds items from 0 to `size` - 1, and starts with the two given."""

    def __init__(self, size: i64, first: i64, second: i64) -> None:
        self.first = first
        self.following = filled(size, first)  # the last item is followed by the first
        self.following[first] = i32(second)
        self.tag = vec[i64]([0] * size)
        self.tag[second] = _TAGS // 2

    def key(self, item: i64) -> i64:
        """A number that orders the items, until the next insertion."""
        return (self.tag[item] - self.tag[self.first]) & (_TAGS - 1)

    def insert_after(self, old: i64, new: i64) -> None:
        """Put `new` right after `old`."""
        run, end = i64(1), i64(self.following[old])
        while self._gap(old, end) <= run * run:
            run, end = run + 1, i64(self.following[end])
        step, item = self._gap(old, end) // run, i64(self.following[old])
        for i in range(1, run):
            self.tag[item] = (self.tag[old] + i * step) & (_TAGS - 1)
            item = i64(self.following[item])
        self.tag[new] = (self.tag[old] + step // 2) & (_TAGS - 1)
        self.following[new], self.following[old] = self.following[old], i32(new)

    def ranks(self) -> vec[i32]:
        """The position of each item, and -1 for those that are not in the list."""
        rank, item, position = filled(len(self.tag), -1), self.first, i32(0)
        while rank[item] < 0:
            rank[item] = position
            item, position = i64(self.following[item]), position + 1
        return rank

    def _gap(self, start: i64, end: i64) -> i64:
        return _TAGS if start == end else (self.tag[end] - self.tag[start]) & (_TAGS - 1)
