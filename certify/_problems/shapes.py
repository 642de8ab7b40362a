"""Large seeded graphs that several problems share: friendly ones, and ones that hurt."""

from collections.abc import Callable
from itertools import combinations
from math import isqrt
from random import Random
from typing import NamedTuple

from certify._problems import graphs
from certify_checkers.model import Json


class Shape(NamedTuple):
    """A graph, two far-apart ends (vertices, or lists of them), and some terminals."""

    n: int
    edges: graphs.Edges
    source: int | list[int]
    target: int | list[int]
    terminals: list[int]

    def asked(self, problem: str, **question: object) -> Json:
        """An instance on this graph."""
        return {"problem": problem, "n": self.n, "edges": self.edges, **question}


def grid(m: int, rng: Random) -> Shape:
    """A square grid. The ends lie a quarter of the way in from opposite corners."""
    side = max(4, isqrt(m // 2) + 1)
    n, inset = side * side, side // 4 * (side + 1)
    corners = [0, n - 1, side - 1, n - side]
    return Shape(n, graphs.grid(side, side), inset, n - 1 - inset, corners)


def regular(m: int, rng: Random, degree: int = 8) -> Shape:
    """A random regular graph whose ends are not adjacent."""
    n = max(20, m // degree * 2)
    edges = graphs.regular(n, degree, rng)
    near = {v for edge in edges if 0 in edge for v in edge}
    return Shape(n, edges, 0, next(v for v in range(n) if v not in near), list(range(8)))


def simple_regular(m: int, rng: Random) -> Shape:
    """A random 8-regular graph without loops or parallel edges, which not every peer takes."""
    from networkx import random_regular_graph

    n = max(10, m // 4)
    edges = [list(edge) for edge in random_regular_graph(8, n, seed=rng).edges]
    return Shape(n, edges, 0, 1, [])


def halves(m: int, rng: Random) -> Shape:
    """Two random 8-regular graphs joined by five edges, with an end in each."""
    n = max(10, m // 8)
    edges = graphs.regular(n, 8, rng) + [[n + u, n + v] for u, v in graphs.regular(n, 8, rng)]
    edges += [[v, n + v] for v in range(1, 6)]
    return Shape(2 * n, edges, 0, n, [])


def _path(m: int, rng: Random) -> Shape:
    return Shape(m + 1, graphs.chain(range(m + 1)), 0, m, [0, m // 3, m // 2, m])


def _star(m: int, rng: Random) -> Shape:
    """Every leaf is a terminal."""
    leaves = list(range(1, m + 1))
    return Shape(m + 1, [[0, v] for v in leaves], leaves[: m // 2], leaves[m // 2 :], leaves)


def _dense(m: int, rng: Random) -> Shape:
    """Half of all possible edges."""
    n = 2 * isqrt(m)
    edges = [[u, v] for u, v in combinations(range(n), 2) if rng.random() < 0.5]
    return Shape(n, edges, 0, 1, list(range(8)))


def _lanes(m: int, rng: Random) -> Shape:
    """m / 100 disjoint paths between two vertices, of 2 to 200 edges each."""
    n, edges = 2, []
    for lane in range(max(2, m // 100)):
        inner = range(n, n + 1 + lane * 37 % 199)
        edges += graphs.chain([0, *inner, 1])
        n = inner.stop
    return Shape(n, edges, 0, 1, [0, 2, 1, n - 1])


HURTFUL: dict[str, Callable[[int, Random], Shape]] = {
    "path": _path,
    "star": _star,
    "dense": _dense,
    "lanes": _lanes,
}
