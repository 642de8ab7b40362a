"""Tests for the classes of graphs that the algorithms need. Loops never count."""

from random import Random

from mypy_extensions import i32, i64

from certify_checkers.paths.question import Paths
from certify_solvers.clock import poll
from certify_solvers.graph import Graph, Search, from_model
from certify_solvers.two_paths.dag_classes import topological_order
from certify_solvers.two_paths.drawing import simple_edges
from certify_solvers.two_paths.embedding import embed
from certify_solvers.two_paths.fans import Fans, Remnant
from certify_solvers.two_paths.perl_shiloach import three_paths
from certify_solvers.two_paths.reductions import Reduction
from certify_solvers.two_paths.shrinking import random_order
from certify_solvers.vectors import filled, flags


def is_acyclic(instance: Paths) -> bool:
    """Whether a digraph is a DAG."""
    return len(topological_order(from_model(instance.graph))) == instance.graph.n


def is_planar(instance: Paths) -> bool:
    """Whether an undirected graph, which has a vertex, is planar."""
    return embed(_simple(instance))[0]


def is_three_connected(instance: Paths) -> bool:
    """Even's test: no two vertices separate three chosen ones, and the rest have fans to those."""
    edges = simple_edges(from_model(instance.graph))
    simple = Reduction(instance.graph.n, edges, False, [0, 1, 2, 3])
    g = simple.g
    if g.n < 4 or any(g.degree(v) < 3 for v in range(g.n)):
        return False
    if any(len(three_paths(simple.instance("vertex"), v, (v + 1) % 3)) < 3 for v in range(3)):
        return False
    fans = Fans(Remnant(g), [0, 1, 2], flags(g.n))
    for w in random_order(g):
        if not fans.good[i64(w)] and not fans.find(i64(w), 3):
            return False
        fans.good[i64(w)] = 1
    return True


def is_chordal(instance: Paths) -> bool:
    """Tarjan and Yannakakis's test, in O(n + m): visit the vertex with most visited neighbours.

    In a chordal graph those form a clique, so the last of them is adjacent to the others.
    """
    g = _simple(instance)
    visited, count = flags(g.n), filled(g.n, 0)
    earlier: list[list[int]] = [[] for _ in range(g.n)]  # neighbours, in the order of their visits
    by_count: list[list[int]] = [list(range(g.n))]  # a vertex stays in the lists that it outgrows
    while by_count:
        if not by_count[-1]:
            by_count.pop()
            continue
        v = by_count[-1].pop()
        if not visited[v]:
            visited[v] = 1
            poll(g.degree(v))
            for i in range(g.begin(v), g.end(v)):
                w = i64(g.neighbour[i])
                if not visited[w]:
                    earlier[w].append(v)
                    count[w] += i32(1)
                    if count[w] == len(by_count):
                        by_count.append([])
                    by_count[count[w]].append(w)
    sets = [set(row) for row in earlier]
    return all(sets[row[-1]].issuperset(row[:-1]) for row in earlier if row)


def is_three_edge_connected(instance: Paths) -> bool:
    """Pritchard and Thurimella's test, in O(n + m), on a random sum of cycles in each of 128 bits.

    A cycle crosses a cut evenly: so a bridge gets 0, and two edges that form a cut get the same
    number. Other edges do with a chance of 2^-128, and so a "yes" is never wrong.
    """
    g, rng = from_model(instance.graph), Random(0)
    tree = Search(g, [0], flags(g.m))
    if g.n < 2 or len(tree.order) < g.n:
        return False
    numbers: list[int] = []
    below: list[int] = [0] * g.n  # the sum over the other edges at a vertex, then at its subtree
    for e in range(g.m):
        u, v = i64(g.tail[e]), i64(g.head[e])
        if i64(tree.parent_arc[u]) >> 1 != e and i64(tree.parent_arc[v]) >> 1 != e:
            poll(1)
            numbers.append(rng.getrandbits(128))
            below[u] ^= numbers[-1]
            below[v] ^= numbers[-1]
    for position in range(g.n - 1, 0, -1):
        v = i64(tree.order[position])
        numbers.append(below[v])
        below[g.origin(i64(tree.parent_arc[v]))] ^= below[v]
    return len({0, *numbers}) == len(numbers) + 1


def _simple(instance: Paths) -> Graph:
    return simple_edges(from_model(instance.graph)).graph(instance.graph.n)
