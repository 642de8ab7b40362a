"""A priority queue for small whole keys that go up and down, in O(1) for each change."""

from librt.vecs import append
from mypy_extensions import i32, i64

from certify_solvers.vectors import filled, identity


class Buckets:
    """It starts with every vertex, at key 0. Of equal keys, the one that was set last is first.

    Each key has a linked stack of entries. An entry that is out of date waits to be skipped.
    """

    def __init__(self, n: i64, greatest: i64) -> None:
        self.key = filled(n, 0)  # -1 once a vertex is out
        self._vertex, self._below = identity(n), identity(n + 1)[1:]  # by entry
        self._top = filled(greatest + 1, -1)  # by key
        self._top[0] = 0
        self._highest: i64 = 0

    def set(self, v: i64, key: i64) -> None:
        """Change the key of a vertex."""
        if key != i64(self.key[v]):
            self.key[v] = i32(key)
            self._below = append(self._below, self._top[key])
            self._top[key] = i32(len(self._vertex))
            self._vertex = append(self._vertex, i32(v))
            if key > self._highest:
                self._highest = key

    def first(self) -> i64:
        """A vertex of the greatest key. There must be one left."""
        while True:
            entry = i64(self._top[self._highest])
            if entry < 0:
                self._highest -= 1
            elif i64(self.key[i64(self._vertex[entry])]) == self._highest:
                return i64(self._vertex[entry])
            else:
                self._top[self._highest] = self._below[entry]
