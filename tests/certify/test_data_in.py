"""Users' data as they have it: other libraries' objects, and weights in every form."""

import math
import pickle
import re
from decimal import Decimal
from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
from scipy import sparse

import certify

PIPES = [("well", "tank", 7), ("tank", "town", 4), ("well", "town", 2)]  # 6 reach the town
ENTRIES = np.array([[0, 7, 2], [0, 0, 4], [0, 0, 0]])


def pipes(kind=nx.DiGraph):
    return kind([(u, v, {"litres": c}) for u, v, c in PIPES])


@pytest.mark.parametrize(
    "make",
    [
        np.array,
        np.ma.masked_array,
        sparse.csr_array,
        sparse.coo_matrix,
        sparse.dok_array,
        sparse.csc_matrix,
    ],
)
@pytest.mark.parametrize("dtype", ["int8", "uint64", "float32", "float64"])
def test_a_matrix_is_directed_and_its_entries_are_capacities(make, dtype):
    matrix = make(ENTRIES.astype(dtype))
    assert certify.menger(matrix, 0, 2).flow == {(0, 1): 4, (1, 2): 4, (0, 2): 2}
    assert certify.menger(matrix, 2, 0).value == 0
    assert certify.menger(matrix, 0, 2, "vertex").value == 2


def test_a_matrix_means_what_it_does_in_its_library():
    twice = sparse.coo_array(([2, 3, 0], ([0, 0, 1], [1, 1, 0])), shape=(2, 2))
    assert certify.read_graph(twice).capacities == [5]
    assert twice.nnz == 3
    assert certify.menger(ENTRIES > 0, 0, 2).value == 2
    assert certify.menger(np.ma.masked_equal(ENTRIES, 2), 0, 2).value == 4
    assert certify.menger(np.array([[0, 0.1], [0, 0]], "float32"), 0, 1).value == Fraction(1, 10)
    assert certify.menger(np.array([[0, np.inf], [0, 0]]), 0, 1).value == math.inf
    as_lengths = certify.menger(ENTRIES, 0, 2, length="weight")
    assert (as_lengths.value, as_lengths.length) == (2, 13)


def test_a_symmetric_matrix_can_be_undirected():
    both_ways = ENTRIES + ENTRIES.T
    with pytest.raises(certify.InputError, match=re.escape("read_graph(matrix, directed=False)")):
        certify.t_paths(both_ways, [0, 2])
    graph = certify.read_graph(both_ways, directed=False)
    assert (graph.edges, graph.capacities) == ([(0, 1), (0, 2), (1, 2)], [7, 2, 4])
    assert certify.t_paths(graph, [0, 2]).value == 2


def test_a_list_of_edges_is_undirected_unless_read_otherwise():
    assert certify.menger([edge[:2] for edge in PIPES], "town", "well").value == 2
    assert certify.menger(PIPES, "town", "well").value == 6
    assert certify.menger(PIPES, "town", "well", capacity="capacity").value == 6
    assert (
        certify.menger(list(pipes().edges(data=True)), "well", "town", capacity="litres").value == 6
    )
    assert certify.menger(certify.read_graph(PIPES, directed=True), "town", "well").value == 0
    assert certify.menger([((0, 0), 5), (5, np.int64(9))], (0, 0), 9).paths == [[(0, 0), 5, 9]]


def test_a_pandas_table_is_read_as_its_csv_would_be():
    table = pd.DataFrame(PIPES, columns=["source", "target", "litres"])[
        ["litres", "target", "source"]
    ]
    assert certify.menger(table, "town", "well").value == 2
    assert certify.menger(table, "town", "well", capacity="litres").value == 6
    assert certify.menger(table, "town", "well", capacity=table["litres"] / 2).value == 3
    arcs = certify.read_graph(table, directed=True, capacity="litres")
    assert [certify.menger(arcs, *ends).value for ends in (("well", "town"), ("town", "well"))] == [
        6,
        0,
    ]


def test_pandas_columns_and_numpy_booleans_make_a_graph():
    table = pd.DataFrame({"a": [0, 1], "b": [1, 2], "c": [0.5, 3]})
    graph = certify.Graph(3, table[["a", "b"]], np.True_, table["c"])
    assert (graph.edges, graph.directed, graph.capacities) == ([(0, 1), (1, 2)], True, [0.5, 3])
    assert certify.menger(graph, 0, 2, shortest=np.True_).length == 1


def test_a_rustworkx_graph_keeps_its_indices_and_payloads():
    graph = rustworkx.PyDiGraph()
    graph.add_nodes_from(["gone", "well", "tank", "town"])
    graph.add_edges_from([(1, 2, 7), (2, 3, {"weight": 4}), (1, 3, 2.0)])
    graph.remove_node(0)
    assert certify.menger(graph, 1, 3, capacity="weight").sides == ({1, 2}, {3})
    assert certify.menger(graph, "well", "town", k=1).paths == [["well", "town"]]
    assert certify.menger(graph, 3, 1).value == 0
    assert certify.menger(graph.to_undirected(), "town", "well").value == 2


def test_igraph_vertices_name_themselves():
    graph = igraph.Graph.TupleList(PIPES, directed=True, weights=True)
    result = certify.menger(
        graph, graph.vs.find("well"), graph.vs.select(name="town"), capacity="weight"
    )
    assert result.sides == ({"well", "tank"}, {"town"})


@pytest.mark.parametrize(
    "capacity",
    [
        "litres",
        [7, 2, 4],  # NetworkX lists a vertex's edges together
        np.array([7.0, 2, 4]),
        (Decimal(7), "2", Fraction(4)),
        {(u, v): c for u, v, c in PIPES},
        lambda u, v, data: data["litres"],
        lambda u, v, data: {("well", "tank"): 7, ("tank", "town"): 4}.get((u, v), 2),
    ],
)
def test_capacities_in_every_form(capacity):
    result = certify.menger(pipes(), "well", "town", capacity=capacity)
    assert result.certificate["instance"]["capacities"] == [7, 2, 4]
    assert pickle.loads(pickle.dumps(result)).flow == result.flow


def test_a_gap_is_refused_until_there_is_a_default():
    graph = pipes()
    graph.edges["tank", "town"].clear()
    with pytest.raises(certify.InputError, match=r"edge \('tank', 'town'\).*default_capacity="):
        certify.menger(graph, "well", "town", capacity="litres")
    values = [
        certify.menger(graph, "well", "town", capacity="litres", default_capacity=d).value
        for d in (0, 1, math.inf)
    ]
    assert values == [2, 3, 9]
    assert (
        certify.menger(graph, "well", "town", capacity=[7, np.nan, None], default_capacity=5).value
        == 10
    )
    assert certify.menger(graph, "well", "town", default_capacity=5).value == 10
    with pytest.raises(certify.InputError, match="did you mean 'litres'"):
        certify.menger(graph, "well", "town", capacity="liters", default_capacity=math.inf)


def test_no_large_number_stands_in_for_infinity():
    result = certify.menger(pipes(), "well", "town", capacity=[math.inf, 10**400, 4])
    certificate = result.certificate
    assert (certificate["format"], certificate["instance"]["capacities"]) == (
        2,
        ["inf", 10**400, 4],
    )
    assert result.value == 10**400 + 4
    assert certify.Graph(2, [(0, 1)], capacities=["inf"]).capacities == [math.inf]


def test_an_unbounded_flow_has_its_path_unless_k_stops_it():
    ask = {"capacity": [math.inf, 2, math.inf]}
    result = certify.menger(pipes(), "well", "town", **ask)
    assert (result.value, result.paths, result.amounts) == (
        math.inf,
        [["well", "tank", "town"]],
        [math.inf],
    )
    assert (result.cut, result.sides, result.flow["tank", "town"]) == (None, None, math.inf)
    assert str(result).startswith("An unbounded flow from well to town\n  1. well -> tank -> town")
    assert "carries ∞" in result._repr_svg_()
    assert certify.menger(pipes(), "well", "town", k=10**30, **ask).value == 10**30


@pytest.mark.parametrize(
    "limits",
    [
        "holds",
        {"tank": 1},
        [None, 1, math.inf],
        pd.Series({"tank": 1}),
        lambda v, data: data.get("holds"),
    ],
)
def test_vertex_capacities_in_every_form(limits):
    graph = pipes()
    graph.nodes["tank"]["holds"] = 1
    result = certify.menger(graph, "well", "town", capacity="litres", vertex_capacity=limits)
    assert (result.value, result.cut_vertices, result.cut_edges) == (
        3,
        ["tank"],
        [("well", "town")],
    )
    assert result.sides == ({"well"}, {"town"})


def test_an_end_may_be_the_cut_and_vertex_disjoint_edges_have_no_limit():
    assert certify.menger(PIPES, "well", "town", vertex_capacity={"town": 0.5}).cut == ["town"]
    guards = nx.Graph([(0, "gate"), ("gate", "left"), ("gate", "right"), ("left", 1), ("right", 1)])
    costs = {"gate": 8, "left": 3, "right": 4}
    assert sorted(certify.menger(guards, 0, 1, "vertex", vertex_capacity=costs).cut) == [
        "left",
        "right",
    ]
    assert certify.menger(guards, 0, 1, vertex_capacity=costs).value == 1
    assert (
        certify.menger(guards, 0, "gate", "vertex", vertex_capacity={"left": 1}).value == math.inf
    )


def test_an_instance_may_hold_any_kind_of_number():
    limits = [math.inf, Decimal("0.5"), Fraction(7)]
    instance = {"problem": "menger", "n": 3, "edges": [[0, 1], [1, 2]], "source": 0, "target": 2}
    certificate = certify.solve(instance | {"vertex_capacities": limits}).certificate
    assert certificate["instance"]["vertex_capacities"] == ["inf", "1/2", 7]


def test_a_named_length_asks_for_the_shortest(tmp_path):
    file = tmp_path / "roads.csv"
    file.write_text("from,to,km\na,c,50\na,b,3\nb,c,4\n")
    roads = certify.read_graph(file)
    assert certify.menger(roads, "a", "c", k=1, length="km").paths == [["a", "b", "c"]]
    assert certify.menger(certify.read_graph(file, length="km"), "a", "c", k=1).length == 7
    assert certify.menger(roads, "a", "c", k=1, length="km", algorithm="suurballe").length == 7
    assert certify.menger(roads, "a", "c", length="km", shortest=False).answer == {"value": 2}
    assert certify.menger(roads, "a", "c", length="km", algorithm="push-relabel").answer == {
        "value": 2
    }


def on_pipes(**options):
    return lambda: certify.menger(pipes(), "well", "town", **options)


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (on_pipes(capacity=[1, 2]), "capacity has 2 entries for 3 edges"),
        (on_pipes(capacity=5), "capacity must be the name of an attribute, a list or a function"),
        (on_pipes(capacity=[1, 2, -3]), "edge ('tank', 'town'): capacity: -3 is negative"),
        (
            on_pipes(capacity={("town", "well"): 1}),
            "capacity names ('town', 'well'), which is no edge",
        ),
        (on_pipes(length=[1, math.inf, 1]), "'inf' is not a finite number"),
        (on_pipes(default_capacity="lots"), "default_capacity: 'lots' is not a finite number"),
        (on_pipes(vertex_capacity="holds"), "the vertices have no 'holds'"),
        (on_pipes(vertex_capacity={"tonk": 1}), "no vertex is named 'tonk'"),
        (lambda: certify.menger(pipes()), "no source is given"),
        (lambda: certify.menger(np.zeros((3, 2)), 0, 1), "must be square"),
        (lambda: certify.menger(-ENTRIES, 0, 1), "entry (0, 1): 'weight': -7 is negative"),
        (lambda: certify.menger(ENTRIES.tolist(), 0, 2), "may be a matrix or a list of edges"),
        (lambda: certify.menger([(0, 1), (1,)], 0, 1), "edges[1] must be (u, v)"),
        (lambda: certify.menger([(0, math.nan)], 0, 1), "edges[0] lacks an end"),
        (lambda: certify.menger([(0, 1, 3), (1, 2)], 0, 1), "edge (1, 2)"),
        (lambda: certify.read_graph(ENTRIES, directed=False), "(0, 1) is not (1, 0)"),
        (lambda: certify.read_graph(ENTRIES, delimiter=";"), "delimiter does not apply"),
        (lambda: certify.menger({0: [1]}, 0, 1), "a pandas table or a list of edges, not {0: [1]}"),
    ],
)
def test_bad_data_names_its_cause(ask, cause):
    with pytest.raises(certify.InputError, match=re.escape(cause)):
        ask()
