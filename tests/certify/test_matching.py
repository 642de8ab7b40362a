"""The `matching` row, its two solvers, and what users see of them."""

from random import Random

import networkx
import pytest

import certify
from certify import matching
from certify._problems import PROBLEMS, applicable
from certify._problems.matching import generators, hard
from certify._problems.row import Mismatch
from certify_checkers.certificate import check_answer
from certify_checkers.instance import read_instance
from certify_solvers.graph import from_model
from certify_solvers.matching import edmonds
from certify_solvers.vectors import filled

ROW = PROBLEMS["matching"]


@pytest.mark.parametrize("family", ROW.families)
def test_each_family_agrees_with_the_oracle_and_resists_forgery(family):
    rng = Random(family)
    for _ in range(12):
        case = ROW.families[family](rng)
        instance = read_instance(case.instance)
        known = ROW.oracle(instance, 10)
        assert case.answer in (None, known)
        for algorithm in applicable(instance):
            result = certify.solve(case.instance, algorithm.name)
            assert result.answer == known
            for _, forged in ROW.forge(result.certificate, rng):
                with pytest.raises(certify.Rejected):
                    certify.check(forged)
        for cross_check in ROW.cross_checks.values():
            cross_check(instance, (known, {}))


def test_small_graphs_agree_with_networkx():
    for data in ROW.every_small():
        g, result = networkx.Graph(data["edges"]), certify.solve(data)
        assert result.value == len(networkx.max_weight_matching(g))
        assert (result.algorithm == "hopcroft-karp") == networkx.is_bipartite(g)


def test_blossoms_from_any_start():
    rng = Random(0)
    for _ in range(400):
        data = rng.choice(list(ROW.families.values()))(rng).instance
        instance, mate = read_instance(data), filled(data["n"], -1)
        for u, v in data["edges"]:
            if u != v and mate[u] == mate[v] == -1:
                mate[u], mate[v] = v, u
        check_answer(instance, *edmonds.maximize(from_model(instance.graph), mate))


@pytest.mark.parametrize("family", hard.FAMILIES)
def test_hard_families_are_solved_with_and_without_a_start(family):
    data = hard.FAMILIES[family](4000, Random(0))
    result = certify.solve(data)
    assert 3000 < len(data["edges"]) < 5000
    assert (result.cover is not None) >= family.startswith("bipartite")
    assert ROW.cross_checks["from the empty matching"](read_instance(data), (result.answer, {}))


@pytest.mark.parametrize("name", ROW.cross_checks)
def test_each_cross_check_notices_a_wrong_value(name):
    instance = read_instance(generators.instance(4, [[1, 2], [0, 1], [2, 3]]))
    with pytest.raises(Mismatch, match=r"the value is 1, but .* is 2"):
        ROW.cross_checks[name](instance, ({"value": 1}, {}))


def test_pairs_and_cover_have_the_callers_names():
    result = matching(networkx.Graph([("Ann", "cook"), ("Bo", "cook"), ("Cy", "drive")]))
    assert result.matching == [("Ann", "cook"), ("Cy", "drive")]
    assert result.cover == ["cook", "Cy"]
    assert str(result).splitlines()[:-1] == [
        "A matching of 2 edges, on 4 of 5 vertices",
        "  Ann -- cook, Cy -- drive",
        "No more: every edge touches a set of 2 vertices (cook, Cy), and each of those is matched "
        "only once.",
    ]


def test_the_bound_is_explained_in_words():
    result = certify.solve(ROW.showcases["The Tutte–Berge formula"])
    lines = str(result).splitlines()
    assert result.cover is None
    assert lines[2] == (
        "No more: every edge touches a set of 1 vertex (0) or lies within one of these parts."
    )
    assert [line.partition("}")[2] for line in lines[3:6]] == [", with room for 1"] * 3
    assert lines[6] == "So the bound is 1 + 3 = 4."
    assert "No more: each edge takes two vertices." in str(matching(networkx.petersen_graph()))
    assert "No edge joins two vertices." in str(matching(certify.Graph(1, [(0, 0)])))


def test_hopcroft_karp_refuses_an_odd_cycle():
    with pytest.raises(
        certify.InputError, match="needs a bipartite graph, but this one has an odd"
    ):
        matching(networkx.cycle_graph(5), algorithm="hopcroft-karp")


def test_the_command(cli):
    code, out, _ = cli("matching", "examples/backbone.graphml")
    assert code == 0
    assert out.startswith("A matching of 7 edges")
    _, table, _ = cli("matching", "examples/backbone.graphml", "--flow", "-")
    assert len({city for row in table.splitlines()[1:] for city in row.split(",")[:2]}) == 14
