"""Instances beyond the polynomial classes: many pairs, digraphs with cycles, and groups."""

from collections.abc import Iterator
from itertools import product
from random import Random

from certify._problems import graphs
from certify._problems.paths.grids import instance
from certify._problems.row import Case, Family
from certify_checkers.model import Graph, Json

_MOST_EDGES = 100


def _spread(n: int, k: int, rng: Random) -> graphs.Edges:
    ends = rng.sample(range(n), 2 * k)
    return [ends[i : i + 2] for i in range(0, 2 * k, 2)]


def regular(n: int, disjoint: str, rng: Random) -> Json:
    """About as many pairs as a random simple graph of degree 3 (by edge) or 4 can carry."""
    degree, extra = (3, rng.randint(3, 5)) if disjoint == "edge" else (4, rng.randint(2, 4))
    edges = graphs.regular(n, degree, rng)
    while len({frozenset(edge) for edge in edges if edge[0] != edge[1]}) < len(edges):
        edges = graphs.regular(n, degree, rng)
    return instance(n, edges, _spread(n, min(n // 2, n // 10 + extra), rng), disjoint=disjoint)


def grid(side: int, disjoint: str, rng: Random) -> Json:
    """Likewise in a square grid."""
    n = side * side
    k = rng.randint(3, side) if disjoint == "vertex" else rng.randint(side + 1, min(12, n // 2))
    return instance(n, graphs.grid(side, side), _spread(n, k, rng), disjoint=disjoint)


def pigeons(k: int, side: int = 0) -> Json:
    """A "no" by counting: k pairs, and k - 1 hubs to pass.

    With a `side`, a grid is one more way through, but one more pair must cross it. From a side of
    4, no cut, drawing or lengths show the answer, and lemmas alone need exponentially many steps.
    """
    n, pairs = 3 * k - 1, [[i, k + i] for i in range(k)]
    edges = [arc for hub in range(2 * k, n) for s, t in pairs for arc in ([s, hub], [hub, t])]
    if side:
        last = n + side * side - 1
        edges += [[n + u, n + v] for edge in graphs.grid(side, side) for u, v in (edge, edge[::-1])]
        edges += [arc for s, t in pairs for arc in ([s, n], [last, t])]
        n, pairs = last + 1, [*pairs, [n + side - 1, last - side + 1]]
    return instance(n, edges, pairs, disjoint="vertex", directed=True)


def formula(clauses: list[list[int]]) -> Json:
    """Two routes that share no group, if the clauses (lists of ±1, ±2, ...) can be satisfied.

    One route takes an edge for each variable, which blocks the literal that is false. The other
    takes an edge for each clause, which needs one of its literals.
    """
    count = max(abs(x) for clause in clauses for x in clause)
    first, second = [0, *range(2, count + 1), 1], [0, *range(count + 1, count + len(clauses)), 1]
    edges = [edge for edge in graphs.chain(first) for _ in range(2)]
    groups = [[e] for e in range(2 * count)]
    for edge, clause in zip(graphs.chain(second), clauses, strict=True):
        for x in clause:
            groups[2 * abs(x) - 1 - (x < 0)].append(len(edges))
            edges.append(edge)
    return instance(count + len(clauses), edges, [[0, 1]] * 2, disjoint="vertex", groups=groups)


def ducts(edges: graphs.Edges, count: int, rng: Random) -> list[list[int]]:
    """So many groups, each of a few edges that lie close together."""
    at: dict[int, list[int]] = {}
    for e, ends in enumerate(edges):
        for v in ends:
            at.setdefault(v, []).append(e)
    groups = [[rng.randrange(len(edges))] for _ in range(count)]
    for group in groups:
        for _ in range(rng.randint(1, 3)):
            group.append(rng.choice(at[rng.choice(edges[rng.choice(group)])]))
    return [sorted(set(group)) for group in groups]


def on_network(g: Graph, rng: Random) -> Iterator[Json]:
    """Where the oracle can follow: four pairs, and two routes among ducts that are made up."""
    if g.n >= 8 and 0 < g.m <= _MOST_EDGES:
        question = {"problem": "paths", "disjoint": rng.choice(("edge", "vertex"))}
        yield {**question, "pairs": _spread(g.n, 4, rng)}
        edges = [[u, v] for u, v in zip(g.tail, g.head, strict=True)]
        yield {**question, "pairs": _spread(g.n, 1, rng) * 2, "groups": ducts(edges, g.m // 3, rng)}


def _many_pairs(rng: Random) -> Case:
    disjoint = rng.choice(("edge", "vertex"))
    build, size = rng.choice(((regular, rng.choice((10, 12, 14))), (grid, 4)))
    return Case(build(size, disjoint, rng))


def _streets(rng: Random) -> Case:
    """Two pairs in a town where most streets are one-way."""
    side, edges = rng.randint(3, 4), []
    for u, v in graphs.grid(side, side):
        edges += rng.sample([[u, v], [v, u]], 1 + (rng.random() < 0.5))
    pairs, disjoint = _spread(side * side, 2, rng), rng.choice(("edge", "vertex"))
    return Case(instance(side * side, edges, pairs, disjoint=disjoint, directed=True))


def _pigeons(rng: Random) -> Case:
    built = pigeons(rng.randint(2, 3), rng.choice((0, 3, 4)))
    return Case(graphs.shuffled(built, rng), {"feasible": False})


def _shared_risks(rng: Random) -> Case:
    """Mostly routes between the same two places."""
    n, directed, k = rng.randint(3, 9), rng.random() < 0.3, rng.randint(2, 3)
    edges = graphs.multigraph(n, rng.randint(2 * n, (4 if directed else 3) * n), rng)
    pairs = [rng.sample(range(n), 2)] * k if rng.random() < 0.7 else graphs.multigraph(n, k, rng)
    more = {"directed": directed, "disjoint": rng.choice(("edge", "vertex"))}
    return Case(instance(n, edges, pairs, groups=ducts(edges, rng.randint(1, n), rng), **more))


def _formula(rng: Random) -> Case:
    """Two or three variables, whose answer comes from trying every assignment."""
    count = rng.randint(2, 3)
    clauses = [
        [x * rng.choice((1, -1)) for x in rng.sample(range(1, count + 1), 2)]
        for _ in range(rng.randint(count + 1, 3 * count))
    ]
    assignments = product(*((x, -x) for x in range(1, count + 1)))
    feasible = any(all(set(true) & set(clause) for clause in clauses) for true in assignments)
    return Case(graphs.shuffled(formula(clauses), rng), {"feasible": feasible})


FAMILIES: dict[str, Family] = {
    "many pairs": _many_pairs,
    "streets with cycles": _streets,
    "pigeons": _pigeons,
    "shared risks": _shared_risks,
    "formula": _formula,
}

SHOWCASES = {
    "Lengths that the paths cannot afford": instance(  # K(2,3), where no cut is too small
        5, [[u, v] for u in (0, 1) for v in (2, 3, 4)], [[0, 1], [2, 3], [3, 4], [4, 2]]
    ),
    "Two routes that would share a risk": instance(
        6, graphs.chain([0, 1, 2, 3, 4, 5, 0]), [[0, 3]] * 2, groups=[[1, 4], [0, 2]]
    ),
}
