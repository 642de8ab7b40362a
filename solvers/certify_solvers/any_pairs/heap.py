"""A binary heap of the numbers below a bound, whose keys can rise while they wait."""

from librt.vecs import vec
from mypy_extensions import i32, i64

from certify_solvers.vectors import filled


class Heap:
    """The largest key comes out first. A number keeps its key while it is out."""

    def __init__(self, bound: i64, key: float) -> None:
        self.key = vec[float]([key] * bound)
        self.size: i64 = 0
        self._at = filled(bound, 0)  # the children of place p are 2p + 1 and 2p + 2
        self._place = filled(bound, -1)

    def push(self, x: i64) -> None:
        """Put `x` in, unless it is in."""
        if self._place[x] < 0:
            self.size += 1
            self._rise(x, self.size - 1)

    def raise_key(self, x: i64, key: float) -> None:
        """Give `x` a larger key, whether it is in or out."""
        self.key[x] = key
        if self._place[x] >= 0:
            self._rise(x, i64(self._place[x]))

    def pop(self) -> i64:
        """Take out the number with the largest key."""
        at, key = self._at, self.key
        self.size -= 1
        top, last = i64(at[0]), i64(at[self.size])
        place: i64 = 0
        while 2 * place + 1 < self.size:
            child = 2 * place + 1
            if child + 1 < self.size and key[i64(at[child + 1])] > key[i64(at[child])]:
                child += 1
            if key[i64(at[child])] <= key[last]:
                break
            self._put(i64(at[child]), place)
            place = child
        self._put(last, place)
        self._place[top] = -1
        return top

    def _rise(self, x: i64, place: i64) -> None:
        while place > 0 and self.key[i64(self._at[(place - 1) >> 1])] < self.key[x]:
            self._put(i64(self._at[(place - 1) >> 1]), place)
            place = (place - 1) >> 1
        self._put(x, place)

    def _put(self, x: i64, place: i64) -> None:
        self._at[place] = i32(x)
        self._place[x] = i32(place)
