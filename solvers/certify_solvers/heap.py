"""The queue of Dijkstra's algorithm, for distances of any size."""

from mypy_extensions import i32, i64

from certify_solvers.vectors import filled


class Heap:
    """A binary heap of vertices, the nearest first."""

    def __init__(self, n: i64) -> None:
        self.distance: list[int] = [0] * n
        self.size: i64 = 0
        self._at = filled(n, 0)  # the children of place p are 2p + 1 and 2p + 2
        self._place = filled(n, -1)

    def offer(self, v: i64, distance: int) -> bool:
        """Put `v` in or move it up, if this distance is its best so far. Return whether it is."""
        if self._place[v] < 0:
            self._place[v] = i32(self.size)
            self.size += 1
        elif distance >= self.distance[v]:
            return False
        self.distance[v] = distance
        self._rise(v, i64(self._place[v]))
        return True

    def pop(self) -> i64:
        """Remove and return a nearest vertex. Later offers for it must not be better."""
        at, distance = self._at, self.distance
        nearest = i64(at[0])
        self.size -= 1
        hole: i64 = 0
        child: i64 = 1
        while child < self.size:  # the hole sinks to a leaf, and the last vertex rises from there
            if child + 1 < self.size:
                child += i64(distance[i64(at[child + 1])] < distance[i64(at[child])])
            at[hole], self._place[i64(at[child])] = at[child], i32(hole)
            hole, child = child, 2 * child + 1
        self._rise(i64(at[self.size]), hole)
        return nearest

    def _rise(self, v: i64, hole: i64) -> None:
        own = self.distance[v]
        while hole > 0 and self.distance[i64(self._at[(hole - 1) >> 1])] > own:
            above = self._at[(hole - 1) >> 1]
            self._at[hole], self._place[i64(above)] = above, i32(hole)
            hole = (hole - 1) >> 1
        self._at[hole], self._place[v] = i32(v), i32(hole)
