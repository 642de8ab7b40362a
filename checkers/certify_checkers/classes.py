"""Union-find, by rank and with path halving: all but linear time."""

from array import array


class Classes:
    """A partition of the vertices, in which each starts as a class of its own."""

    def __init__(self, n: int) -> None:
        self._parent = array("i", range(n))
        self._rank = bytearray(n)

    def leader(self, v: int) -> int:
        """The vertex that stands for the class of `v`."""
        parent = self._parent
        while (above := parent[v]) != v:
            parent[v] = parent[above]
            v = above
        return v

    def join(self, u: int, v: int) -> None:
        """Make the classes of two vertices one."""
        u, v, rank = self.leader(u), self.leader(v), self._rank
        if rank[u] < rank[v]:
            self._parent[u] = v
        elif u != v:
            self._parent[v] = u
            rank[u] += rank[u] == rank[v]
