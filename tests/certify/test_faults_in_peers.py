"""Inputs on which NetworkX 3.6, SciPy 1.17 or igraph 1.0 is wrong or raises, with right values."""

from fractions import Fraction

import networkx as nx
import pytest

import certify

LOOPED = nx.Graph([(0, 1), (0, 0), (1, 1)])
DOUBLED = nx.MultiGraph([(0, 1), (0, 1)])


@pytest.mark.parametrize(
    ("graph", "disjoint", "value"),
    [
        (nx.DiGraph([(0, 1)]), "vertex", 0),
        (nx.DiGraph([(0, 1), (0, 2), (1, 0), (2, 1)]), "vertex", 1),
        (nx.DiGraph([(0, 1), (1, 0)]), "vertex", 1),
        (LOOPED, "edge", 1),
        (LOOPED, "vertex", 1),
        (DOUBLED, "vertex", 1),
        (nx.MultiGraph([(0, 1), (0, 1), (0, 2), (0, 2)]), "edge", 2),
    ],
)
def test_connectivity_with_arcs_loops_and_parallel_edges(graph, disjoint, value):
    assert certify.connectivity(graph, disjoint).value == value
    bounds = certify.connectivity(graph, disjoint, approximate=True)
    assert (bounds.at_least, bounds.at_most) == (value, value)


def test_one_vertex_cuts_a_directed_triangle():
    assert len(certify.connectivity(nx.DiGraph([(0, 1), (1, 2), (2, 0)]), "vertex").cut) == 1
    assert certify.menger(nx.DiGraph([(0, 2), (2, 1), (1, 0)]), 0, 1, "vertex").cut == [2]


def test_parallel_edges_are_two_paths():
    assert certify.menger(DOUBLED, 0, 1).paths == [[0, 1], [0, 1]]


@pytest.mark.parametrize("capacity", [2**31, 2**32 + 5, 2**53 + 1])
def test_a_capacity_is_neither_truncated_nor_rounded(capacity):
    assert certify.menger(certify.Graph(2, [(0, 1)], True, [capacity]), 0, 1).value == capacity
    assert certify.connectivity(certify.Graph(2, [(0, 1)], False, [capacity])).value == capacity


FLOW_ALGORITHMS = ["augmenting-paths", "blocking-flows", "push-relabel"]


@pytest.mark.parametrize("algorithm", FLOW_ALGORITHMS)
def test_opposite_arcs_whose_capacities_sum_beyond_32_bits(algorithm):
    arcs = zip([0, 2, 3, 0, 4, 2, 5, 3], [2, 3, 1, 4, 3, 5, 1, 2], strict=True)
    g = certify.Graph(6, arcs, directed=True, capacities=[1] * 7 + [2**31 - 1])
    assert certify.menger(g, 0, 1, algorithm=algorithm).value == 2


@pytest.mark.parametrize("algorithm", FLOW_ALGORITHMS)
def test_the_cut_matches_the_value_under_float_capacities(algorithm):
    g = nx.empty_graph(5, nx.DiGraph)
    arcs = [(0, 2), (0, 3), (2, 3), (2, 4), (3, 1), (3, 2), (4, 1)]
    for arc, capacity in zip(arcs, [1.0, 2.0, 2.0, 2.0, 0.1, 0.3, 3.0], strict=True):
        g.add_edge(*arc, capacity=capacity)
    result = certify.menger(g, 0, 1, capacity="capacity", algorithm=algorithm)
    assert (result.value, sorted(result.cut)) == (Fraction(7, 5), [(0, 2), (3, 1), (3, 2)])


@pytest.mark.parametrize("algorithm", FLOW_ALGORITHMS)
def test_no_path_repeats_a_vertex(algorithm):
    edges = [(0, 2), (0, 4), (0, 5), (1, 2), (1, 5), (2, 3), (2, 4), (3, 4), (4, 5)]
    paths = certify.menger(certify.Graph(6, edges), 0, 1, algorithm=algorithm).paths
    assert [len(set(path)) == len(path) for path in paths] == [True, True]


@pytest.mark.parametrize("algorithm", FLOW_ALGORITHMS)
def test_adjacent_ends_no_path_and_a_limit_are_ordinary(algorithm):
    def paths(graph, *more, **options):
        return certify.menger(graph, 0, 1, *more, algorithm=algorithm, **options).paths

    assert paths(nx.Graph([(0, 1)]), "vertex") == [[0, 1]]
    assert paths(nx.empty_graph(2)) == []
    assert len(paths(nx.complete_graph(5), k=2)) == 2


def test_parallel_links_of_a_real_network_count(shared):
    file = shared / "graphs" / "Palmetto.graphml"
    for graph in (certify.read_graph(file), nx.read_graphml(file)):
        assert certify.connectivity(graph).value == 2
    assert certify.connectivity(certify.read_graph(file.with_name("Internetmci.gml"))).value == 2
