"""NetworkX and igraph: the files that they write, and their graphs themselves."""

import json
import pickle
import subprocess
import sys
from collections import Counter
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import certify
from certify._formats import read_graphs
from certify._formats.objects import as_graph

KINDS = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]


def edges(triples, directed):
    return Counter(
        ((str(u), str(v)) if directed else frozenset((str(u), str(v))), w) for u, v, w in triples
    )


def ours(g):
    names, lengths = g.labels, g.lengths or [None] * g.m
    triples = ((names[u], names[v], w) for (u, v), w in zip(g.edges, lengths, strict=True))
    return edges(triples, g.directed)


def as_json(convert):
    return lambda graph, path: path.write_text(json.dumps(convert(graph)))


WRITERS = {  # each with whether it keeps: the direction, weights, lone vertices, blanks in names
    "graphml": (nx.write_graphml, True, True, True, True),
    "gexf": (nx.write_gexf, True, True, True, True),
    "gml": (lambda g, path: nx.write_gml(g, path, str), True, True, True, True),
    "pajek": (nx.write_pajek, True, True, True, True),
    "node-link": (as_json(nx.node_link_data), True, True, True, True),
    "links": (as_json(lambda g: nx.node_link_data(g, edges="links")), True, True, True, True),
    "adjacency": (as_json(nx.adjacency_data), True, True, True, True),
    "cytoscape": (as_json(nx.cytoscape_data), True, True, True, True),
    "edgelist": (nx.write_edgelist, False, True, False, False),
    "bare": (lambda g, path: nx.write_edgelist(g, path, data=False), False, False, False, False),
    "weighted": (nx.write_weighted_edgelist, False, True, False, False),
    "adjlist": (nx.write_adjlist, False, False, True, False),
    "multiline": (nx.write_multiline_adjlist, False, True, True, True),
}


@pytest.mark.parametrize("writer", WRITERS)
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("names", [[3, 1, 0, 2, 4], ["Zürich", "R&D", "007", "New York", "7"]])
def test_what_networkx_writes(tmp_path, writer, kind, names):
    write, has_direction, has_weights, has_lone, has_blanks = WRITERS[writer]
    if not has_blanks:
        names = [name.replace(" ", "_") if isinstance(name, str) else name for name in names]
    graph = kind()
    graph.add_nodes_from(names)
    for u, v, w in [(0, 1, 0.1), (1, 0, 2), (1, 2, 1e-7), (2, 3, 3), (3, 3, 4), (2, 3, 5.5)]:
        graph.add_edge(names[u], names[v], weight=w)
    write(graph, tmp_path / "g")
    g = certify.read_graph(
        tmp_path / "g",
        directed=None if has_direction else graph.is_directed(),
        length="weight" if has_weights else None,
    )
    triples = graph.edges(data="weight")
    expected = [(u, v, Fraction(str(w)) if has_weights else None) for u, v, w in triples]
    assert (g.directed, g.n) == (graph.is_directed(), 4 + has_lone)
    assert ours(g) == edges(expected, g.directed)


@pytest.mark.parametrize("n", [1, 2, 4, 8, 16, 28, 60, 63, 70])
def test_graph6_and_sparse6_agree_with_networkx(tmp_path, n):
    graphs = [nx.gnp_random_graph(n, p, seed=n) for p in (0.5, 0, 0.1, 0.3)]
    for write in (nx.to_graph6_bytes, nx.to_sparse6_bytes):
        (tmp_path / "g").write_bytes(b"".join(write(g, header=False) for g in graphs).strip())
        for g, graph in zip(read_graphs(tmp_path / "g"), graphs, strict=True):
            assert (g.n, sorted(g.edges)) == (n, sorted(graph.edges))


@pytest.mark.parametrize(
    "format", ["graphml", "graphmlz", "gml", "pajek", "dot", "leda", "ncol", "lgl", "edgelist"]
)
@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("names", [["a", "b", "c", "d"], None])
@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_what_igraph_writes(tmp_path, format, directed, names):
    igraph = pytest.importorskip("igraph")
    pairs, weights = [(0, 1), (1, 2), (0, 1), (3, 1), (3, 3)], ["1", "2.5", "1e-9", "4", "5"]
    graph = igraph.Graph(4, pairs, directed, edge_attrs={"weight": list(map(float, weights))})
    if names:
        graph.vs["name"] = names
    graph.write(str(tmp_path / "g"), format=format)
    g = certify.read_graph(
        tmp_path / "g",
        directed=directed if format in ("ncol", "lgl", "edgelist") else None,
        length=None if format == "edgelist" else "weight",
    )
    called = names if names and format != "edgelist" else sorted(g.labels)
    lengths = [None] * 5 if format == "edgelist" else map(Fraction, weights)
    expected = [(called[u], called[v], w) for (u, v), w in zip(pairs, lengths, strict=True)]
    assert (g.directed, ours(g)) == (directed, edges(expected, directed))


def test_a_networkx_graph_answers_in_its_own_nodes():
    s, t = frozenset({1}), object()
    graph = nx.MultiGraph([(s, (0, 1)), (s, (0, 1)), ((0, 1), 1), ((0, 1), "1"), (1, t), ("1", t)])
    result = certify.menger(graph, s, t)
    assert {tuple(path) for path in result.paths} == {(s, (0, 1), 1, t), (s, (0, 1), "1", t)}
    assert certify.menger(graph, 1, "1").terminals == [1, "1"]
    assert certify.check(json.loads(json.dumps(result.certificate)))


def test_weights_of_other_libraries_are_exact_and_count_only_when_named():
    graph = nx.MultiDiGraph()
    for value in (0.1, np.float32(0.2), np.int64(1), Fraction(1, 5)):
        graph.add_edge(np.int64(5), np.int64(7), capacity=value)
    assert certify.menger(graph, 5, 7).value == 4
    result = pickle.loads(pickle.dumps(certify.menger(graph, 5, 7, capacity="capacity")))
    assert (result.value, result.certificate["instance"]["labels"]) == (Fraction(3, 2), [5, 7])


@pytest.mark.parametrize("value", [float("nan"), -float("inf"), -1, None, True, "x"])
def test_a_bad_weight_names_its_edge(value):
    graph = nx.Graph([("a", "b", {"cap": 1}), ("b", "c", {"cap": value})])
    with pytest.raises(certify.InputError, match=r"edge \('b', 'c'\): 'cap': "):
        certify.menger(graph, "a", "c", capacity="cap")
    with pytest.raises(certify.InputError, match="did you mean 'cap'"):
        certify.menger(graph, "a", "c", capacity="caps")


def test_an_igraph_graph_goes_by_index_or_name():
    igraph = pytest.importorskip("igraph")
    graph = igraph.Graph(3, [(0, 1), (0, 1), (1, 2)], edge_attrs={"w": [1.5, 1, 9]})
    graph.vs["name"], graph.vs["x"], graph.vs["y"] = ["2", "b", "0"], [0, 1, 2], [5, 5, 5]
    assert certify.menger(graph, 0, 2).paths == [[0, 1, 2]]
    assert certify.menger(graph, "0", "2").paths == [["0", "b", "2"]]
    assert certify.menger(graph, 0, 2, capacity="w").value == Fraction(5, 2)
    assert as_graph(graph)._origin.positions == [(0, 5), (1, 5), (2, 5)]


def test_anything_else_is_refused_without_importing_a_library():
    code = (
        "import sys, certify\n"
        "try: certify.menger('net.csv', 0, 1)\n"
        "except certify.InputError as e: print(e, {'networkx', 'igraph'} & set(sys.modules))"
    )
    out = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout
    assert out.endswith("read a file with certify.read_graph set()\n")
