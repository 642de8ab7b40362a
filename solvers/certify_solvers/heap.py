"""A binary heap of 32-bit items under 64-bit keys, several times as fast as `heapq` if compiled."""

from librt.vecs import append, vec
from mypy_extensions import i32, i64


class Heap:
    """The least key comes out first. An item may be in it more than once."""

    def __init__(self) -> None:
        self.keys = vec[i64]()
        self.items = vec[i32]()
        self.size: i64 = 0

    def least_key(self) -> i64:
        """The key of the item that `pop` would return."""
        return self.keys[0]

    def push(self, key: i64, item: i64) -> None:
        """Add an item."""
        if self.size == len(self.keys):
            self.keys, self.items = append(self.keys, key), append(self.items, i32(item))
        self.size += 1
        self._rise(self.size - 1, key, item)

    def pop(self) -> i64:
        """Remove and return an item of least key."""
        keys, items = self.keys, self.items
        top = i64(items[0])
        self.size -= 1
        hole: i64 = 0
        child: i64 = 1
        while child < self.size:  # the hole sinks to a leaf, and the last item rises from there
            child += i64(keys[child + 1] < keys[child])
            if child == self.size:
                break
            keys[hole], items[hole] = keys[child], items[child]
            hole, child = child, 2 * child + 1
        self._rise(hole, keys[self.size], i64(items[self.size]))
        return top

    def _rise(self, hole: i64, key: i64, item: i64) -> None:
        keys, items = self.keys, self.items
        while hole > 0 and keys[(hole - 1) >> 1] > key:
            keys[hole], items[hole] = keys[(hole - 1) >> 1], items[(hole - 1) >> 1]
            hole = (hole - 1) >> 1
        keys[hole], items[hole] = key, i32(item)
