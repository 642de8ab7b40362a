"""T-paths with whole amounts that fit the capacities. Edge-disjoint paths have capacities of 1."""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.graph import Graph
from certify_solvers.vectors import filled


class Path:
    """The arcs from terminal `start` to terminal `finish`. Position i lies after i of them."""

    def __init__(self, start: i64, finish: i64, arcs: vec[i32], amount: int) -> None:
        self.start = start
        self.finish = finish
        self.arcs = arcs
        self.amount = amount

    def reversed(self) -> "Path":
        """A copy that runs the other way."""
        return Path(self.finish, self.start, backwards(self.arcs), self.amount)


def along(walk: vec[i32], arcs: vec[i32], begin: i64, end: i64) -> vec[i32]:
    """Extend `walk` along `arcs` from position `begin` to position `end`, in either direction."""
    for i in range(begin, end):
        walk = append(walk, arcs[i])
    for i in range(begin - 1, end - 1, -1):
        walk = append(walk, arcs[i] ^ 1)
    return walk


def backwards(arcs: vec[i32]) -> vec[i32]:
    """The same walk, from its end to its start."""
    return along(vec[i32](capacity=len(arcs)), arcs, len(arcs), 0)


class Packing:
    """Starts empty. `spare[e]` is the capacity of edge `e` that no path uses."""

    def __init__(self, g: Graph, terminals: list[int], capacities: list[int]) -> None:
        self.g = g
        self.terminals = terminals
        self.spare = capacities.copy()
        self.paths: list[Path] = []  # simple ones; until `prune`, some may have amount 0
        self.value = 0
        self._last_visit = filled(g.n, 0)

    def add(self, trail: Path) -> None:
        """Take over a path that fits, and erase any cycles in it."""
        trail.arcs = self._without_cycles(trail.arcs)
        self.paths.append(trail)
        self._load(trail, trail.amount)

    def peel(self, path: Path) -> Path:
        """Take one unit of a path out of the packing, and return it."""
        path.amount -= 1
        self._load(path, -1)
        return Path(path.start, path.finish, path.arcs, 1)

    def prune(self) -> None:
        """Forget the paths that have been peeled away."""
        self.paths = [path for path in self.paths if path.amount > 0]

    def _load(self, path: Path, amount: int) -> None:
        poll(len(path.arcs))
        self.value += amount
        for a in path.arcs:
            self.spare[i64(a) >> 1] -= amount

    def _without_cycles(self, arcs: vec[i32]) -> vec[i32]:
        """Leave each vertex as on the last visit to it. The time does not depend on n."""
        g, last_visit = self.g, self._last_visit
        for i in range(len(arcs)):
            last_visit[g.origin(i64(arcs[i]))] = i32(i)
        simple = vec[i32](capacity=len(arcs))
        at: i64 = 0
        while at < len(arcs):
            at = i64(last_visit[g.origin(i64(arcs[at]))])
            simple = append(simple, arcs[at])
            at += 1
        return simple
