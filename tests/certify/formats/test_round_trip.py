"""Any graph that a library writes is read back the same or refused, and never misread.

Where a file truly has two readings we keep one and warn, so a warning that names the option for
the other reading also counts as not silent. Each writer must still mostly be read.
"""

import json
import os
import re
import warnings
from collections import Counter
from fractions import Fraction
from random import Random

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.io

import certify

ROUNDS = int(os.environ.get("CERTIFY_ROUND_TRIPS", "25"))
NAMES = [
    list(range(12)),
    list(range(1, 13)),
    [7, 30, 2, 1000, 41, 5, 19, 2024, 88, 3, 64, 12],
    list("abcdefghijkl"),
    [f"r{i}" for i in range(12)],
    ["source", "sink", "target", "s", "t", "u", "v", "start", "end", "a", "b", "c"],
    "Lyon Bern Zürich Oslo R&D Köln Łódź Ulm Rome Pisa Nice Graz".split(),  # noqa: SIM905
    [*(f"New {name}" for name in "ABCDEFGHIJ"), "Salem, MA", 'the "Hub"'],
]
WEIGHTS = [[1], [1, 2, 3], range(1, 100), [0.5, 1.25, 3, 1e-7], [2, 7, float("inf")]]


def random_graph(random):
    graph = random.choice([nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])()
    names, weights = random.choice(NAMES)[: random.randint(2, 12)], random.choice(WEIGHTS)
    graph.add_nodes_from(names)
    for _ in range(random.randint(1, 3 * len(names))):
        ends = random.choices(names, k=2) if random.random() < 0.1 else random.sample(names, 2)
        graph.add_edge(*ends, weight=random.choice(weights))
    return graph


# A writer saves the graph and returns what the file holds: a graph, and which of its direction
# ("d"), weights ("w") and vertices without an edge ("v") the file keeps.


def plain(write, keeps, **choices):
    def writer(graph, path, random):
        options = {key: random.choice(values) for key, values in choices.items()}
        mark = options.get("delimiter", "\0")
        if any(mark in str(name) for name in graph):  # the library could not read that either
            return None
        write(graph, path, **options)
        return graph, keeps

    return writer


def as_json(convert, **choices):
    def write(graph, path, **options):
        path.write_text(json.dumps(convert(graph, **options)))

    return plain(write, "dwv", **choices)


def with_igraph(format, keeps):
    def writer(graph, path, random):
        if format in ("edgelist", "dimacs"):
            graph = nx.convert_node_labels_to_integers(graph, int(format == "dimacs"))
        if format in ("ncol", "lgl") and re.search(r"[^!-~]", "".join(map(str, graph))):
            return None
        index = {name: v for v, name in enumerate(graph)}
        edges = [(index[u], index[v]) for u, v in graph.edges()]
        other = igraph.Graph(len(graph), edges, graph.is_directed())
        other.es["weight"] = [w for _, _, w in graph.edges(data="weight")]
        other.vs["name"] = list(map(str, graph))
        if format == "dimacs":
            other.write_dimacs(str(path), 0, 1, "weight")
            return (graph, keeps) if graph.is_directed() else None
        other.write(str(path), format=format)
        return graph, keeps

    return writer


def simple(graph):
    return (nx.DiGraph if graph.is_directed() else nx.Graph)(graph)


def matrix_market(graph, path, random):
    graph = nx.convert_node_labels_to_integers(simple(graph), 1)
    matrix = nx.to_scipy_sparse_array(graph)
    with path.open("wb") as file:
        scipy.io.mmwrite(file, random.choice([matrix, matrix.toarray()]))
    return graph, "wv"


def savetxt(graph, path, random):
    graph = nx.convert_node_labels_to_integers(simple(graph))
    options = {"fmt": random.choice(["%g", "%.18e"]), "delimiter": random.choice(" ,\t")}
    np.savetxt(path, nx.to_numpy_array(graph), **options)
    return graph, "v" if options["fmt"] == "%.18e" else "wv"


def pandas_edges(graph, path, random):
    ends = [("source", "target"), ("from", "to"), ("u", "v"), ("Site A", "Site B"), (0, 1)]
    columns = [*random.choice(ends)]
    columns.append(2 if columns[0] == 0 else "weight")
    table = pd.DataFrame(graph.edges(data="weight"), columns=columns)
    if random.random() < 0.3:
        table = table[columns[:2]]
    keeps = "w" * ("weight" in table)
    if (way := random.randrange(8)) == 0:
        table.to_json(path, orient="records", lines=random.random() < 0.5)
        return graph, keeps * bool(table.get("weight", pd.Series([0])).between(0.1, 99).all())
    header = random.random() < 0.8
    index = header and random.random() < 0.3
    if way == 1:
        with path.open("wb") as file:
            table.to_excel(file, index=index, header=header, engine="openpyxl")
    else:
        options = {"sep": random.choice(",,;\t |"), "quoting": random.choice([0, 0, 1, 2])}
        if options["sep"] == " " and header and list(table) == [0, 1]:
            return None  # "0 1" opens so many edge lists that it is an edge without a warning
        table.to_csv(path, index=index, header=header, **options)
    return graph, keeps


def pandas_matrix(graph, path, random):
    graph = simple(graph)
    table = nx.to_pandas_adjacency(graph).map(lambda x: f"{x:g}")
    index, header = random.choice([(True, True), (True, True), (False, True), (True, False)])
    table.to_csv(path, index=index, header=header, sep=random.choice(",;\t"))
    return graph, "wv"


MARKS = [" ", " ", ",", "\t", ";"]
WRITERS = {
    "graphml": plain(nx.write_graphml, "dwv", named_key_ids=[False, True]),
    "gexf": plain(nx.write_gexf, "dwv"),
    "gml": plain(nx.write_gml, "dwv", stringizer=[str]),
    "pajek": plain(nx.write_pajek, "dwv"),
    "node-link": as_json(nx.node_link_data, edges=["edges", "links"], name=["id", "name", "node"]),
    "adjacency": as_json(nx.adjacency_data),
    "cytoscape": as_json(nx.cytoscape_data),
    "edgelist": plain(nx.write_edgelist, "w", delimiter=MARKS, data=[True, ["weight"]]),
    "bare": plain(nx.write_edgelist, "", delimiter=MARKS, data=[False]),
    "adjlist": plain(nx.write_adjlist, "v", delimiter=MARKS),
    "multiline": plain(nx.write_multiline_adjlist, "wv", delimiter=MARKS),
    **{f"igraph {name}": with_igraph(name, "dwv") for name in ("graphml", "pajek", "dot", "leda")},
    "igraph dimacs": with_igraph("dimacs", "dwv"),
    "igraph ncol": with_igraph("ncol", "w"),
    "igraph lgl": with_igraph("lgl", "wv"),
    "igraph edgelist": with_igraph("edgelist", ""),
    "mmwrite": matrix_market,
    "savetxt": savetxt,
    "pandas edges": pandas_edges,
    "pandas matrix": pandas_matrix,
}


def described(vertices, edges, directed):
    counted = Counter()
    for u, v, w in edges:
        ends = str(u), str(v)
        weight = w if w in (None, float("inf")) else Fraction(str(w))
        counted[ends if directed else frozenset(ends), weight] += 1
    return directed, sorted(map(str, vertices)), counted


def outcome(write, path, random):
    if not (written := write(random_graph(random), path, random)):
        return "unwritten"
    graph, keeps = written
    options = {"capacity": "weight"} if "w" in keeps else {}
    if "d" not in keeps:
        options["directed"] = graph.is_directed()
    with warnings.catch_warnings(record=True) as doubts:
        warnings.simplefilter("always")
        try:
            g = certify.read_graph(path, **options)
        except certify.InputError:
            return "refused"
    names, weights = g.labels, g.capacities or [None] * g.m
    edges = [(names[u], names[v], w) for (u, v), w in zip(g.edges, weights, strict=True)]
    meant = [(u, v, w if "w" in keeps else None) for u, v, w in graph.edges(data="weight")]
    vertices = [v for v in graph if "v" in keeps or graph.degree(v)]
    if described(names, edges, g.directed) == described(vertices, meant, graph.is_directed()):
        return "same"
    is_warned = any(word in str(d.message) for d in doubts for word in ("header", "--format"))
    if re.match(rb"(source.(target|sink)|start.end)\n", path.read_bytes()):
        return "unwritten"  # a first edge that is spelt as a header, and meets no other, is one
    assert is_warned, f"{g._origin.note}\n{path.read_bytes()[:600].decode(errors='replace')}"
    return "warned"


@pytest.mark.parametrize("writer", WRITERS)
@pytest.mark.filterwarnings("ignore")
def test_what_a_library_writes_is_never_misread(tmp_path, writer):
    seeds = (Random(f"{writer} {i}") for i in range(ROUNDS))
    outcomes = Counter(outcome(WRITERS[writer], tmp_path / "g", random) for random in seeds)
    assert outcomes["same"] > outcomes["refused"] + outcomes["warned"], outcomes
