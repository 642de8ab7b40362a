"""What can be read off a checked cut tree."""

from certify._core.numbers import from_json
from certify_checkers.model import Json


class Tree:
    """The edges go by their places in the witness, so a lower number is a lighter edge."""

    def __init__(self, witness: Json) -> None:
        self.weights = [from_json(edge["weight"]) for edge in witness["tree"]]
        self.pairs: list[list[int]] = [edge["pair"] for edge in witness["tree"]]
        n = len(self.pairs) + 1
        self._edges_at: list[list[tuple[int, int]]] = [[] for _ in range(n)]
        for i, (u, v) in enumerate(self.pairs):
            self._edges_at[u].append((i, v))
            self._edges_at[v].append((i, u))
        self._depth, self._up = [0] * n, [(-1, 0)] * n  # the edge to each one's parent, and that
        queue = [0]
        for v in queue:
            for i, w in self._edges_at[v]:
                if i != self._up[v][0]:
                    self._depth[w], self._up[w] = self._depth[v] + 1, (i, v)
                    queue.append(w)

    def lightest_between(self, u: int, v: int) -> int:
        """The lightest edge on the path between two different vertices."""
        lightest = len(self.pairs)
        while u != v:
            if self._depth[u] < self._depth[v]:
                u, v = v, u
            i, u = self._up[u]
            lightest = min(lightest, i)
        return lightest

    def reach(self, start: int, first: int, avoided: int = -1) -> list[int]:
        """What `start` reaches by the edges from number `first` on, but for an `avoided` one."""
        queue = [(avoided, start)]
        for came_by, v in queue:
            queue += [(i, w) for i, w in self._edges_at[v] if i >= first and i != came_by]
        return sorted(v for _, v in queue)

    def parts(self, first: int) -> list[list[int]]:
        """What is left without the edges before number `first`, the largest part first."""
        found, seen = [], set[int]()
        for v in range(len(self._edges_at)):
            if v not in seen:
                found.append(self.reach(v, first))
                seen.update(found[-1])
        return sorted(found, key=len, reverse=True)
