"""Small graphs that any problem can be asked about. Vertices 0 and 1 make telling ends."""

from itertools import combinations
from random import Random

from certify._problems import graphs

Shape = tuple[int, graphs.Edges]  # the number of vertices, and the edges


def _dense(rng: Random) -> Shape:
    """From no edges to nearly all."""
    n = rng.randint(2, 8)
    return n, [rng.sample(range(n), 2) for _ in range(rng.randint(0, min(30, n * (n - 1))))]


def _complete(rng: Random) -> Shape:
    """No set of vertices splits it, so conventions matter."""
    n = rng.randint(2, 5)
    edges = [[u, v] for u, v in combinations(range(n), 2)]
    return n, edges + [edge[::-1] for edge in edges] * rng.randint(0, 1)


def _ring(rng: Random) -> Shape:
    """A cycle with a few chords, where paths have to cross or to go the long way round."""
    n = rng.randint(3, 8)
    order = rng.sample(range(n), n)
    return n, graphs.chain([*order, order[0]]) + graphs.multigraph(n, rng.randint(0, 3), rng)


def _clusters(rng: Random) -> Shape:
    """Groups held together by parallel edges, so that the least cut is not around a vertex."""
    groups, share = rng.choice((2, 2, 3)), rng.choice((0.2, 0.5, 0.8))
    n = 2 * groups + rng.choice((0, 0, 1, 2))
    edges = []
    for u, v in combinations(range(n), 2):
        copies = rng.randint(2, 7) if (u - v) % groups == 0 else rng.random() < share
        edges += [rng.sample((u, v), 2) for _ in range(copies)]
    return n, edges


def _hinged(rng: Random) -> Shape:
    """Two cliques that meet only through one or two vertices, whose degree is low."""
    hinges, size = rng.choice((1, 1, 2)), rng.randint(4, 6)
    n, edges = 2 * size + hinges, []
    for clique in (range(0, 2 * size, 2), range(1, 2 * size, 2)):
        edges += [rng.sample(pair, 2) for pair in combinations(clique, 2)]
        for hinge in range(2 * size, n):
            edges += [rng.sample((hinge, v), 2) for v in rng.sample(clique, 2)]
    return n, edges


def _zigzag(rng: Random) -> Shape:
    """The short path 0 2 3 1, whose middle edge the most paths leave alone or take backwards."""
    n, edges = 4, graphs.chain([0, 2, 3, 1])
    for u, v in [(0, 3), (2, 1)] * rng.randint(1, 3):
        inner = rng.randint(1, 3)
        edges += graphs.chain([u, *range(n, n + inner), v])
        n += inner
    return n, edges


SHAPES = (
    _dense,
    _dense,
    _dense,
    _complete,
    _ring,
    _ring,
    _clusters,
    _clusters,
    _hinged,
    _zigzag,
    _zigzag,
)
