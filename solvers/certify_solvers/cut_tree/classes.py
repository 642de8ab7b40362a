"""Classes of vertices, at any of which a flow may end."""

from mypy_extensions import i64

from certify_solvers.connectivity.local_flow import LocalFlow
from certify_solvers.vectors import filled, identity


class Classes:
    """A partition in which every vertex bears the label of its class. O(n log n) in all."""

    def __init__(self, n: i64) -> None:
        self.label = identity(n)
        self._size = filled(n, 1)  # by label
        self._next = identity(n)  # each class is a ring

    def are_apart(self, u: i64, v: i64) -> bool:
        """Whether two vertices are in different classes."""
        return self.label[u] != self.label[v]

    def smaller_first(self, u: i64, v: i64) -> tuple[i64, i64]:
        """The two vertices, by the sizes of their classes."""
        is_larger = self._size[i64(self.label[u])] > self._size[i64(self.label[v])]
        return (v, u) if is_larger else (u, v)

    def join(self, u: i64, v: i64) -> None:
        """Make two different classes one."""
        u, v = self.smaller_first(u, v)
        label = self.label[v]
        self._size[i64(label)] += self._size[i64(self.label[u])]
        while self.label[u] != label:
            self.label[u] = label
            u = i64(self._next[u])
        self._next[u], self._next[v] = self._next[v], self._next[u]

    def send(self, flow: LocalFlow, s: i64, t: i64, wanted: int) -> int:
        """Send from `s` to the class of `t`."""
        flow.role, flow.sink = self.label, i64(self.label[t])
        return flow.send(s, wanted)
