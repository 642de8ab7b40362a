"""Answers in the user's terms: sides, flows, edges, numbers and tables."""

import math
import pickle
from fractions import Fraction
from itertools import pairwise
from random import Random

import networkx as nx
import pytest

import certify
from certify._problems import PROBLEMS, applicable, graphs
from certify_checkers.instance import read_instance

LINKS = "from,to,gbps,km\nhub,=cmd(),2.5,9\nrim,=cmd(),inf,1\nhub,rim,1/3,90\n"


def test_edges_are_named_in_the_direction_of_the_flow():
    result = certify.menger([("b", "a", 2), ("c", "b", 9)], "a", "c")
    assert result.flow == {("a", "b"): 2, ("b", "c"): 2}
    assert result.path_edges == [[("a", "b"), ("b", "c")]]
    assert (result.cut_edges, result.cut, result.cut_vertices) == ([("a", "b")], [("b", "a")], [])
    assert result.sides == ({"a"}, {"b", "c"})


def test_a_multigraph_tells_its_parallel_edges_apart():
    graph = nx.MultiGraph()
    graph.add_edges_from(
        ("x", "y", key, {"km": km}) for key, km in (("sea", 5), ("air", 1), ("rail", 3))
    )
    result = certify.menger(graph, "y", "x", k=2, length="km")
    assert sorted(result.path_edges) == [[("y", "x", "air")], [("y", "x", "rail")]]
    assert result.flow == {("y", "x", "air"): 1, ("y", "x", "rail"): 1}
    assert pickle.loads(pickle.dumps(result)).flow == result.flow


def test_parallel_edges_without_keys_have_ids_and_add_up():
    result = certify.menger(certify.Graph(2, [(0, 1)] * 3, capacities=[2, 0, 5]), 0, 1)
    assert result.flow == {(0, 1): 7}
    carried = {path[0].id: x for path, x in zip(result.path_edges, result.amounts, strict=True)}
    assert carried == {0: 2, 2: 5}


def test_what_an_answer_lacks_is_none():
    cut = certify.connectivity(nx.barbell_graph(4, 0))
    assert sorted(map(sorted, cut.sides)) == [[0, 1, 2, 3], [4, 5, 6, 7]]
    assert (cut.flow, cut.path_edges) == (None, [])
    stopped = certify.menger(nx.cycle_graph(4), 0, 2, k=1)
    assert (stopped.sides, stopped.cut_edges, stopped.cut_vertices) == (None, None, None)
    assert certify.menger(nx.empty_graph(2), 0, 1).flow == {}


def two_way_streets(rng):
    n = rng.randint(4, 14)
    links = graphs.multigraph(n, 2 * n, rng)
    edges = links + [link[::-1] for link in links]
    instance = {
        "problem": "menger",
        "directed": True,
        "n": n,
        "edges": edges,
        "source": 0,
        "target": 1,
    }
    return instance | rng.choice(
        [
            {},
            {"capacities": [rng.randint(1, 5) for _ in edges]},
            {"shortest": True, "lengths": [0] * len(edges)},
        ]
    )


@pytest.mark.parametrize("seed", range(4))
def test_no_flow_or_system_of_paths_has_a_cycle(seed):
    rng, families = Random(seed), list(PROBLEMS["menger"].families.values())
    for i in range(80):
        instance = two_way_streets(rng) if i % 2 else rng.choice(families)(rng).instance
        for algorithm in applicable(read_instance(instance)):
            result = certify.solve(instance, algorithm.name)
            for arcs in (result.flow, [arc for path in result.paths for arc in pairwise(path)]):
                assert nx.is_directed_acyclic_graph(nx.DiGraph(list(arcs))), instance


@pytest.mark.parametrize(
    ("spec", "text"),
    [
        (".2f", "1234.12"),
        (",.1f", "1,234.1"),
        ("f", "1234.125000"),
        (">8.0f", "    1234"),
        (".1e", "1.2e+03"),
        (".3g", "1.23e+03"),
        (".1%", "123412.5%"),
        ("", "9873/8"),
    ],
)
def test_an_exact_value_formats_as_a_float_does(spec, text):
    result = certify.menger([(0, 1, 1234.125)], 0, 1)
    assert format(result.value, spec) == format(sum(result.flow.values()) * 2 / 2, spec) == text
    assert (result.value, repr(result.value)) == (Fraction(9873, 8), "Fraction(9873, 8)")
    assert pickle.loads(pickle.dumps(result.value)) == result.value


def test_formatting_is_exact_beyond_floats():
    value = certify.menger([(0, 1, Fraction(10**30 + 1, 3))], 0, 1).value
    assert f"{value:.2f}" == "3" * 30 + ".67"
    assert math.isfinite(value)


def test_tables_are_shown_or_saved(cli, tmp_path):
    ask = "menger", "-", "hub", "rim", "--capacity", "gbps"
    code, out, err = cli(*ask, "--flow", "-", "--sides", tmp_path / "sides.csv", stdin=LINKS)
    assert (code, "A flow of 17/6" in err) == (0, True)
    assert out.splitlines() == [
        "from,to,flow,capacity,edge",
        "hub,'=cmd(),2.5,2.5,0",
        "'=cmd(),rim,2.5,inf,1",
        "hub,rim,1/3,1/3,2",
    ]
    assert (tmp_path / "sides.csv").read_text() == "vertex,side\nhub,1\n'=cmd(),2\nrim,2\n"


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--k", 1, "--sides", "s.csv", "--flow", "f.csv"), "--sides: this answer has no cut"),
        (("--json", "--flow", "-"), "--flow needs a file"),
        (("--flow", "x", "--sides", "x"), "--flow and --sides both name x"),
    ],
)
def test_a_table_that_cannot_be_is_refused_with_nothing_written(
    cli, tmp_path, monkeypatch, options, cause
):
    monkeypatch.chdir(tmp_path)
    code, _, err = cli("menger", "-", "hub", "rim", *options, stdin=LINKS)
    assert (code, cause in err, list(tmp_path.iterdir())) == (2, True, [])


def test_length_asks_for_the_shortest_on_the_command_line(cli):
    ask = "menger", "-", "hub", "rim", "--k", 1, "--length", "km"
    assert "of least total length 10\n" in cli(*ask, stdin=LINKS).out
    assert "length" not in cli(*ask, "--no-shortest", stdin=LINKS).out


def test_a_problem_without_lengths_says_that_it_did_not_use_them(cli):
    assert "lengths play no part" in cli("matching", "-", "--length", "km", stdin=LINKS).out
    assert "lengths" not in cli("matching", "-", stdin=LINKS).out


def test_the_ends_that_a_file_names_are_the_default(cli):
    dimacs = "p max 3 2\nn 3 s\nn 1 t\na 3 2 8\na 2 1 6\n"
    out = cli("menger", "-", stdin=dimacs).out
    assert out.startswith("A flow of 6 from 3 to 1")
    assert "The file names the source and target." in out
    assert "The file names" not in cli("menger", "-", 3, 2, stdin=dimacs).out
    code, _, err = cli("menger", "-", stdin=LINKS)
    assert (code, "no source is given" in err) == (2, True)
