"""Every query is checked before it returns, so a query that returns has found disjoint paths."""

import pickle
from copy import deepcopy
from itertools import combinations, permutations
from random import Random

import networkx as nx
import pytest

import certify
from certify import AdjacencyOrdering
from certify._problems import graphs

DIAMOND = certify.Graph(4, [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)])


def random_orderings(count, disjoint="vertex"):
    rng = Random(disjoint)
    for _ in range(count):
        n = rng.randint(2, 13)
        g = certify.Graph(n, graphs.multigraph(n, rng.randint(n - 1, 6 * n), rng))
        yield g, AdjacencyOrdering(g, disjoint), rng


def trees(g, ordering):
    """For each forest, the tree of each vertex, as a set."""
    edges, found = g.edges, []
    for ids in ordering.forests:
        forest = nx.empty_graph(g.n, nx.MultiGraph)
        forest.add_edges_from(edges[e] for e in ids)
        assert nx.is_forest(forest)
        found.append({v: tree for tree in nx.connected_components(forest) for v in tree})
    return found


@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
def test_a_pair_gets_a_path_for_each_tree_that_it_shares(disjoint):
    for g, ordering, _ in random_orderings(40, disjoint):
        tree_of = trees(g, ordering)
        links = [frozenset(edge) for edge in g.edges if edge[0] != edge[1]]
        ids = [e for forest in ordering.forests for e in forest]
        assert len(ids) == len(set(ids)) == len(links if disjoint == "edge" else set(links))
        for s, t in permutations(range(g.n), 2):
            shared = sum(t in tree[s] for tree in tree_of)
            assert ordering.guaranteed(s, t) == ordering.paths(s, t).value == shared


def test_loose_ends_reach_the_roots():
    for g, ordering, rng in random_orderings(60):
        order, tree_of = ordering.order, trees(g, ordering)
        for s in order:
            roots = [min(tree[s], key=order.index) for tree in tree_of]
            roots = [root for root in roots if root != s]
            if roots:
                k = rng.randint(1, len(roots))
                assert [path[-1] for path in ordering.loose_ends(s).paths] == roots
                assert [path[-1] for path in ordering.loose_ends(s, k).paths] == roots[:k]


def test_fans_and_sets_get_what_the_theorem_promises():
    for g, ordering, rng in random_orderings(60):
        order, tree_of = ordering.order, trees(g, ordering)
        for p, s in enumerate(order):
            starts = [min(map(order.index, tree[s])) for tree in tree_of]
            starts = [start for start in starts if start < p]
            one, other = set(), set()  # a vertex of each tree, before s
            for start in reversed(starts):
                for chosen in (one, other):
                    chosen.add(rng.choice([v for v in order[start:p] if v not in chosen]))
            if starts:
                for ends in ((s, one), (one, s), (one, other)):
                    assert ordering.paths(*ends).value == len(starts)


def test_any_sets_get_what_is_guaranteed():
    for g, ordering, rng in random_orderings(100):
        for _ in range(8):
            one, other = (rng.sample(range(g.n), rng.randint(1, g.n - 1)) for _ in range(2))
            alone = rng.choice([v for v in range(g.n) if v not in one])
            for ends in ((one, other), (one, alone), (alone, one)):
                most = ordering.guaranteed(*ends)
                k = rng.randint(0, most)
                assert (ordering.paths(*ends).value, ordering.paths(*ends, k).value) == (most, k)


def test_a_result_is_a_menger_certificate_with_k():
    result = AdjacencyOrdering(DIAMOND).paths(1, 3)
    certificate = result.certificate
    assert (certificate["instance"]["problem"], certificate["instance"]["k"]) == ("menger", 2)
    assert certify.check(certificate) == "2 vertex-disjoint paths join source to target"
    assert (result.algorithm, result.cut) == ("matching-ends", None)


def test_vertices_keep_their_names():
    ordering = AdjacencyOrdering(nx.Graph(combinations(["Lyon", "Bern", (1, 2)], 2)))
    assert set(ordering.order) == {"Lyon", "Bern", (1, 2)}
    first, second, last = ordering.order
    assert ordering.paths(last, second).paths == [[last, first, second], [last, second]]
    assert repr(ordering) == "<certify.AdjacencyOrdering: 3 vertices, vertex-disjoint>"


def test_capacities_that_a_format_implies_are_ignored(tmp_path):
    file = tmp_path / "network.max"
    file.write_text("p max 2 1\nn 1 s\nn 2 t\na 1 2 7\n")
    g = certify.read_graph(file, directed=False)
    assert g.capacities == [7]
    assert AdjacencyOrdering(g, "edge").paths(1, 2).paths == [[1, 2]]


@pytest.mark.parametrize(
    ("disjoint", "ask", "message"),
    [
        ("vertex", lambda o: o.paths(1, 3, 3), "k is 3, .* guarantees 2 .*`certify.menger`"),
        ("edge", lambda o: o.paths(0, 1, 2), "k is 2, .* guarantees 1 .*`certify.menger`"),
        ("vertex", lambda o: o.loose_ends(1, 3), "guarantees 2 from 1 .*`certify.menger`"),
        ("vertex", lambda o: o.loose_ends(0), "0 has no earlier neighbour"),
        ("vertex", lambda o: o.loose_ends(1, 0), "k must be at least 1"),
        ("vertex", lambda o: o.paths(1, 3, -1), "k must be a non-negative integer, not -1"),
        ("vertex", lambda o: o.paths(1, 3, True), "k must be a non-negative integer, not True"),
        ("vertex", lambda o: o.guaranteed(1, [1, 2]), "vertex 1 is both a source and a target"),
        ("vertex", lambda o: o.guaranteed(1, []), "target is an empty list"),
        ("vertex", lambda o: o.paths(1, 9), "no vertex is named 9"),
        ("edge", lambda o: o.paths(1, [2, 3]), "pairs only"),
        ("edge", lambda o: o.loose_ends(1), "disjoint='vertex'"),
    ],
)
def test_a_bad_query_is_refused(disjoint, ask, message):
    with pytest.raises(certify.InputError, match=message):
        ask(AdjacencyOrdering(DIAMOND, disjoint))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((certify.Graph(2, [(0, 1)], directed=True),), "undirected"),
        ((certify.Graph(2, [(0, 1)], capacities=[2]),), "capacities do not apply"),
        ((certify.Graph(1, []),), "at least two vertices"),
        ((DIAMOND, "node"), "disjoint must be 'edge' or 'vertex', not 'node'"),
    ],
)
def test_a_bad_graph_is_refused(arguments, message):
    with pytest.raises(certify.InputError, match=message):
        AdjacencyOrdering(*arguments)


@pytest.mark.parametrize("disjoint", ["edge", "vertex"])
def test_an_ordering_can_be_pickled_and_copied(disjoint):
    ordering = AdjacencyOrdering(nx.MultiGraph(["ab", "ab", "bc", "ca"]), disjoint)
    for copy in (pickle.loads(pickle.dumps(ordering)), deepcopy(ordering)):
        assert (copy.order, copy.forests) == (ordering.order, ordering.forests)
        assert copy.paths("a", "b").paths == ordering.paths("a", "b").paths
