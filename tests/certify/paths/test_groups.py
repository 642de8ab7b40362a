"""Routes that share no risk, from data as planners keep it."""

import pickle
from pathlib import Path
from random import Random

import networkx as nx
import numpy as np
import pytest

import certify
from certify._problems import applicable
from certify._problems.paths import hard
from certify_checkers.instance import read_instance

DUCTS = Path(__file__).parents[3] / "examples" / "ducts.csv"
RING = certify.Graph(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
TWICE = [(0, 2)] * 2


def groups_of(given, graph=RING):
    instance = certify.disjoint_paths(graph, TWICE, groups=given).certificate["instance"]
    names = instance.get("group_names", range(len(instance["groups"])))
    return dict(zip(names, instance["groups"], strict=True))


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (["a", None, "a", ""], {"a": [0, 2]}),
        (["a; b", "b,a|a", " old bridge ", ";"], {"a": [0, 1], "b": [0, 1], "old bridge": [2]}),
        ([["a,b", "c"], ("c",), {"c"}, []], {"a,b": [0], "c": [0, 1, 2]}),
        (["['a', 'b']", '["b"]', "{a}", "[]"], {"a": [0, 2], "b": [0, 1]}),
        ([7, 7.0, "7.0;8", float("nan")], {"7": [0, 1, 2], "8": [2]}),
        ([[101, 102], [101], [], []], {"101": [0, 1], "102": [0]}),
        (np.array([5, 6, 5, 6]), {"5": [0, 2], "6": [1, 3]}),
        (lambda u, v, attributes: "at 0" if 0 in (u, v) else None, {"at 0": [0, 3]}),
        ({(1, 0): "a", (2, 3): ["a", "b"]}, {"a": [0, 2], "b": [2]}),
        ({"a": [2, 0], 7: {1}}, {"a": [0, 2], "7": [1]}),
        ([[0, 2], np.array([1, 3])], {0: [0, 2], 1: [1, 3]}),
        ([], {}),
    ],
)
def test_the_ways_to_give_groups(given, expected):
    assert groups_of(given) == expected


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ([[0], [1], [2], [0]], "could be each edge's groups or each group's edges"),
        ([[0, 4]], r"groups\[0\]: 4 is not the id of one of the 4 edges"),
        ({"a": "b"}, "'b' is not a list of edge ids"),
        (["a", "b"], "groups has 2 entries for 4 edges"),
        (["a", "b", True, "c"], "edge 2 has True, which is not the name of a group"),
        ("duct", "the graph has no edge attribute 'duct'"),
        (3, "groups must be the name of an attribute, a list or a function"),
    ],
)
def test_groups_that_cannot_be_read(given, message):
    with pytest.raises(certify.InputError, match=message):
        groups_of(given)


def test_an_attribute_of_another_librarys_graph():
    graph = nx.MultiGraph([(0, 2, {"duct": "a"}), (0, 2, {"duct": ["a", "b"]}), (0, 2)])
    result = certify.disjoint_paths(graph, TWICE, groups="duct")
    assert [(0, 2, 2)] in result.path_edges
    assert result.conflicting_groups is None
    result = pickle.loads(pickle.dumps(certify.disjoint_paths(graph, [(0, 2)] * 3, groups="duct")))
    assert (result.feasible, result.conflicting_groups) == (False, ["a"])


def test_a_data_frame_with_gaps():
    pandas = pytest.importorskip("pandas")
    table = {"from": [0, 1, 2, 3], "to": [1, 2, 3, 0], "srlg": [4, None, 4, None]}
    assert groups_of("srlg", pandas.DataFrame(table)) == {"4": [0, 2]}


def test_graphs_in_other_forms():
    sparse = pytest.importorskip("scipy.sparse")
    matrix = np.array([[0, 5, 9], [0, 0, 5], [0, 0, 0]])
    capacities = nx.DiGraph([(0, 1, {"capacity": np.inf}), (1, 2), (0, 2)])
    for graph in (matrix, sparse.csr_array(matrix), [(0, 1), (1, 2), (0, 2)], capacities):
        assert sorted(certify.disjoint_paths(graph, TWICE).paths) == [[0, 1, 2], [0, 2]]


@pytest.mark.parametrize("capacity", [2, np.inf])
def test_capacities_are_refused(capacity):
    graph = certify.Graph(3, [(0, 2)], capacities=[capacity])
    with pytest.raises(certify.InputError, match="capacities do not apply to edge-disjoint paths"):
        certify.disjoint_paths(graph, TWICE)


def test_only_the_searches_take_groups():
    instance = {"problem": "paths", "n": 2, "edges": [[0, 1]] * 2, "pairs": [[0, 1]] * 2}
    names = [a.name for a in applicable(read_instance({**instance, "groups": [[0, 1]]}))]
    assert names == ["clause-learning", "cp-sat"]
    with pytest.raises(certify.InputError, match=r"^two-paths cannot keep paths out of each"):
        certify.solve({**instance, "groups": [[0, 1]]}, "two-paths")


def test_a_no_names_just_the_groups_that_it_needs():
    rng, sizes = Random(3), set()
    for _ in range(60):
        data = hard.FAMILIES[rng.choice(("shared risks", "formula"))](rng).instance
        result = certify.solve(data)
        if not result.feasible:
            named = [data["groups"][int(x)] for x in result.conflicting_groups]
            assert not certify.solve({**data, "groups": named}).feasible
            for i in range(len(named)):
                assert certify.solve({**data, "groups": named[:i] + named[i + 1 :]}).feasible
            sizes.add(min(len(named), 2))
    assert sizes == {0, 1, 2}


def test_the_command(cli, tmp_path):
    pair, proof, picture = (
        ("--pair", "Exchange", "Hospital"),
        tmp_path / "p.json",
        tmp_path / "p.svg",
    )
    code, out, _ = cli(
        "paths", DUCTS, *pair * 3, "--groups", "duct", "--out", proof, "--draw", picture
    )
    assert code == 0
    assert "It rests on 2 groups: Old Bridge, Ring road." in out
    assert "Group Old Bridge" in picture.read_text()
    assert cli("check", proof).code == 0


def test_a_groups_name_stays_text():
    result = certify.disjoint_paths(RING, TWICE, groups={"<b>\x1b[2J": [0, 2]})
    assert "<b>\\x1b[2J" in str(result)
    assert "<b>" not in result._repr_svg_()


@pytest.mark.parametrize("feasible", [False, True])
def test_many_groups_are_drawn_by_name(feasible):
    clauses = [[x, -(x + 1)] for x in range(1, 8)] + [[8], [1 if feasible else -1]]
    result = certify.solve(hard.formula(clauses))
    assert result.feasible == feasible
    assert len(result._view.highlights) == (not feasible)
    assert len(set(result._view.edge_texts.values())) > 6
