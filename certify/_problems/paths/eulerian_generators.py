"""Eulerian instances, most of them built so that a shortest or a greedy first path fails."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations_with_replacement, permutations
from math import isqrt
from random import Random

from certify._problems import graphs
from certify._problems.row import Case, Family
from certify_checkers.model import Graph, Json

SMALL_SCOPE = "every Eulerian instance of three pairs on up to 4 vertices, with up to double edges"


def every_small() -> Iterator[Json]:
    """Every instance in `SMALL_SCOPE`. The graphs are labelled, so the pairs need not be."""
    for n in range(1, 5):
        by_parity: dict[frozenset[int], list[graphs.Edges]] = {}
        for edges in graphs.every_graph(n, copies=2):
            by_parity.setdefault(frozenset(_odd(edges)), []).append(edges)
        any_pair = [list(pair) for pair in combinations_with_replacement(range(n), 2)]
        for pairs in combinations_with_replacement(any_pair, 3):
            if _is_first_labelling(pairs, n):
                for edges in by_parity[frozenset(_odd(list(pairs)))]:
                    yield _instance(n, edges, list(pairs))


def on_network(g: Graph, rng: Random) -> Iterator[Json]:
    """Three pairs that make the network Eulerian, if it has at most six odd vertices."""
    ends = _odd([[*g.tail], [*g.head]])
    if g.n and not g.directed and len(ends) <= 6:
        ends += 2 * [rng.randrange(g.n) for _ in range(3 - len(ends) // 2)]
        rng.shuffle(ends)
        yield {"problem": "paths", "pairs": [ends[0:2], ends[2:4], ends[4:6]]}


def large_chain(m: int, rng: Random) -> Json:
    """A feasible chain of about `m` edges, on which every shortest path is a dead end."""
    blobs = max(4, isqrt(m) // 2)
    return graphs.shuffled(_chain_of(blobs, max(1, m // (2 * blobs) - 4), 0, rng), rng)


def _is_first_labelling(pairs: tuple[list[int], ...], n: int) -> bool:
    """Whether no renumbering of the vertices makes these sorted pairs come earlier."""
    return all(
        sorted(sorted((new[s], new[t])) for s, t in pairs) >= list(pairs)
        for new in permutations(range(n))
    )


def _instance(n: int, edges: graphs.Edges, pairs: graphs.Edges) -> Json:
    return {"problem": "paths", "n": n, "edges": edges, "pairs": pairs}


def _odd(edges: graphs.Edges) -> list[int]:
    degree = Counter(v for edge in edges for v in edge)
    return sorted(v for v in degree if degree[v] % 2)


def _blob(p: int, q: int, fresh: int, width: int, rng: Random) -> graphs.Edges:
    """A closed walk through the far-apart ports `p` and `q`, on `width` + 4 fresh vertices."""
    a, b, c, d, *middle = range(fresh, fresh + width + 4)
    there, back = rng.sample(middle, width), rng.sample(middle, width)
    return graphs.chain([p, a, *there, b, q, c, *back, d, p])


def _chain_of(blobs: int, width: int, gap_before: int, rng: Random) -> Json:
    """A spine with overlapping blobs as bypasses, so every cut across it has three edges.

    A shortest path follows the spine and takes all three edges of some cut. If `gap_before` is
    not 0, that blob and the later ones move along, which leaves a bridge.
    """
    spine = 2 * blobs + (4 if gap_before else 2)
    edges = graphs.chain(range(spine))
    n = spine + blobs * (width + 4)
    for i in range(blobs):
        port = 2 * i + (2 if 0 < gap_before <= i else 0)
        edges += _blob(port, port + 3, spine + i * (width + 4), width, rng)
    pairs = [[spine + rng.randrange(width + 4), n - 1 - rng.randrange(width + 4)] for _ in range(3)]
    for s, t in pairs:
        edges += [[s, 0], [t, spine - 1]]
    return _instance(n, edges, pairs)


def _case(instance: Json, feasible: bool | None, rng: Random) -> Case:
    pairs = [pair[:: rng.choice((1, -1))] for pair in instance["pairs"]]
    rng.shuffle(pairs)
    shuffled = graphs.shuffled({**instance, "pairs": pairs}, rng)
    return Case(shuffled, None if feasible is None else {"feasible": feasible})


def _random(rng: Random) -> Case:
    """A random multigraph, made Eulerian by pairing up its odd vertices."""
    n = rng.randint(1, 12)
    pairs = graphs.multigraph(n, rng.choice((1, 2, 3, 3, 3, 3)), rng)
    edges = graphs.multigraph(n, rng.randint(0, 2 * n), rng)
    odd = _odd(edges + pairs)
    rng.shuffle(odd)
    edges += [odd[i : i + 2] for i in range(0, len(odd), 2)]
    return _case(_instance(n, edges, pairs), None, rng)


def _ring(rng: Random) -> Case:
    """Three blobs in a ring. Each pair's short way round exhausts the third blob's tight cut."""
    width, seed = rng.randint(1, 3), rng.random()
    edges = [[1, 2], [3, 4], [5, 0]]
    for i in range(3):
        edges += _blob(2 * i, 2 * i + 1, 6 + i * (width + 4), width, Random(seed))
    return _case(_instance(6 + 3 * (width + 4), edges, [[0, 3], [2, 5], [4, 1]]), True, rng)


def _chain(rng: Random) -> Case:
    return _case(_chain_of(4, rng.randint(1, 2), 0, rng), True, rng)


def _gap(rng: Random) -> Case:
    return _case(_chain_of(4, rng.randint(1, 2), rng.randint(1, 3), rng), False, rng)


def _twin(rng: Random) -> Case:
    """A ring of pieces X, Z, Y, Z'. The x-y path must avoid the one that holds the terminal z."""
    edges, doors, n = [], [], 0
    for _ in range(4):
        piece = range(n, n + rng.randint(1, 4))
        edges += graphs.chain([*piece, piece[0]])
        doors.append(rng.sample(piece, len(piece)))
        n = piece.stop
    for i, piece_vertices in enumerate(doors):
        edges.append([piece_vertices[-1], doors[(i + 1) % 4][0]])
        edges += graphs.chain(piece_vertices)
    x, y, z = rng.choice(doors[0]), rng.choice(doors[2]), rng.choice(doors[rng.choice((1, 3))])
    return _case(_instance(n, edges, [[x, y], [x, z], [z, y]]), True, rng)


FAMILIES: dict[str, Family] = {
    "Eulerian random": _random,
    "Eulerian ring": _ring,
    "Eulerian chain": _chain,
    "Eulerian gap": _gap,
    "Eulerian twin": _twin,
}

_CLIQUE_AND_BRIDGE = [[0, 1], [1, 2], [2, 0], [0, 3], [1, 3], [2, 3], [3, 4]]
SHOWCASES = {
    "The cut condition for three Eulerian pairs": _instance(
        8,
        [*_CLIQUE_AND_BRIDGE, [4, 5], [4, 6], [4, 7], [5, 6], [6, 7], [7, 5]],
        [[0, 5], [1, 6], [2, 7]],
    )
}
