"""Hard instances of vertex-disjoint T-paths, with about m edges."""

from collections.abc import Callable
from math import isqrt
from random import Random

from certify._problems import graphs
from certify._problems.t_paths.vertex_generators import coloured, odd_pieces, scattered
from certify_checkers.model import Json


def _matching(m: int, rng: Random) -> Json:
    """A random graph of average degree 3, in which each vertex has a colour of its own."""
    n = m * 2 // 5
    return coloured(n, graphs.multigraph(n, m - n, rng), {v: v for v in range(n)})


def _odd_pieces(m: int, rng: Random) -> Json:
    return graphs.shuffled(coloured(*odd_pieces(m * 3 // 5, 4, rng)), rng)


def _cubic(m: int, rng: Random) -> Json:
    """A third of the vertices have one of three colours."""
    n = m * 3 // 11 * 2
    return coloured(n, graphs.regular(n, 3, rng), scattered(n, n // 3, 3, rng))


def _holed_grid(m: int, rng: Random) -> Json:
    """A tenth of the vertices have one of three colours."""
    side = isqrt(m * 5 // 9)
    n, edges = side * side, [edge for edge in graphs.grid(side, side) if rng.random() < 0.85]
    return coloured(n, edges, scattered(n, n // 10, 3, rng))


def _top_to_bottom(m: int, rng: Random) -> Json:
    """Long paths fill a grid, and a third colour lies in the middle."""
    side = isqrt(m // 2)
    n, middle = side * side, side // 2 * (side + 1)
    colours = dict.fromkeys(range(side), 0) | dict.fromkeys(range(n - side, n), 1)
    return coloured(n, graphs.grid(side, side), colours | {middle: 2})


def _four_sides(m: int, rng: Random) -> Json:
    """Each side of a grid has a colour. Paths nest around the corners, and come a few a search."""
    side = isqrt(m // 2)
    n = side * side
    sides = range(side), range(n - side, n), range(0, n, side), range(side - 1, n, side)
    return coloured(n, graphs.grid(side, side), {v: c for c in range(4) for v in sides[c]})


def _layers(m: int, rng: Random) -> Json:
    """Long crowded paths through random layers, from two colours at one end to a third."""
    depth = isqrt(m) // 9 + 1
    width = m // (3 * depth + 2)
    tails = (layer * width + rng.randrange(width) for layer in list(range(depth)) * 3 * width)
    edges = [[v, (v // width + 1) * width + rng.randrange(width)] for v in tails]
    colours = {v: v % 2 for v in range(width)} | {depth * width + v: 2 for v in range(width)}
    return coloured((depth + 1) * width, edges, colours)


def _complete_bipartite(m: int, rng: Random) -> Json:
    """Each side has a colour. The first root to be scanned takes every edge's other end."""
    k = isqrt(m)
    edges = [[u, k + v] for u in range(k) for v in range(k)]
    return coloured(2 * k, edges, {v: v // k for v in range(2 * k)})


def _claw(m: int, rng: Random) -> Json:
    """Three long legs: the one path has two thirds of all edges."""
    legs = [range(1 + i * (m // 3), 1 + (i + 1) * (m // 3)) for i in range(3)]
    edges = [edge for leg in legs for edge in graphs.chain([0, *leg])]
    return coloured(legs[2].stop, edges, {leg[-1]: i for i, leg in enumerate(legs)})


def _ladder(m: int, rng: Random) -> Json:
    """Two long paths with rungs between them, and a fifth colour that comes upon their middle."""
    k = m // 3
    ends = (0, k - 1, k, 2 * k - 1, 2 * k)
    edges = [*graphs.grid(2, k), [k // 2, 2 * k]]
    return coloured(2 * k + 1, edges, dict(zip(ends, (0, 1, 0, 1, 2), strict=True)))


FAMILIES: dict[str, Callable[[int, Random], Json]] = {
    "matching": _matching,
    "odd pieces": _odd_pieces,
    "cubic": _cubic,
    "holed grid": _holed_grid,
    "grid, top to bottom": _top_to_bottom,
    "grid, four sides": _four_sides,
    "layers": _layers,
    "complete bipartite": _complete_bipartite,
    "claw": _claw,
    "ladder": _ladder,
}
