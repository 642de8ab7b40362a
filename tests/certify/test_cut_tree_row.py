"""The cut tree, as a user and the harness meet it."""

import json
import math
import pickle
from fractions import Fraction
from itertools import combinations, islice
from random import Random

import igraph
import networkx as nx
import pytest

import certify
from certify._problems import PROBLEMS
from certify._problems.row import Mismatch
from certify_checkers.instance import read_instance
from certify_solvers import deadline

ROW = PROBLEMS["cut-tree"]
LINKS = [("a", "b", 5), ("b", "c", 4), ("c", "a", 3), ("c", "d", 2), ("d", "e", 0.5)]


def network(links=LINKS):
    g = nx.Graph()
    g.add_weighted_edges_from(links)
    return g


def test_the_result_answers_in_the_caller_s_names():
    result = certify.cut_tree(network(), capacity="weight")
    assert result.weights == [Fraction(1, 2), 2, 7, 8]
    assert [result.between(*pair) for pair in ("ab", "ca", "ad", "ea")] == [8, 7, 2, 0.5]
    assert [result.parts(k) for k in (0.5, 2, 7.5)] == [
        [set("abcde")],
        [set("abcd"), {"e"}],
        [{"a", "b"}, {"c"}, {"d"}, {"e"}],
    ]
    assert [(sorted(ends), weight) for *ends, weight in result.tree[:2]] == [
        (["d", "e"], 0.5),
        (["c", "d"], 2),
    ]
    assert pickle.loads(pickle.dumps(result)).between("a", "b") == 8
    assert repr(result) == "<certify.Result: cut-tree with weights from 1/2 to 8, certified>"


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda result: result.between("a", "a"), "no cut parts vertex 'a' from itself"),
        (lambda result: result.between("a", "z"), "'z'"),
        (lambda result: result.parts(-1), "k: -1 is negative"),
        (lambda result: certify.cut_tree(nx.DiGraph([(0, 1)])), "needs an undirected graph"),
    ],
)
def test_bad_questions_are_refused(ask, message):
    with pytest.raises(certify.InputError, match=message):
        ask(certify.cut_tree(network()))


def test_edges_without_a_limit():
    result = certify.cut_tree(network([("a", "b", math.inf), *LINKS[1:]]), capacity="weight")
    assert (result.between("a", "b"), result.between("a", "c")) == (math.inf, 7)
    assert result.parts(math.inf)[0] == {"a", "b"}
    tree = result.certificate["witness"]["tree"]
    assert max(abs(Fraction(x)) for edge in tree for x in edge["amounts"]) <= 7


def test_the_command_prints_the_weakest_cuts_first(cli, tmp_path):
    table, proof = tmp_path / "links.csv", tmp_path / "proof.json"
    rows = [*LINKS, ("x", "y", 9)]
    table.write_text("from,to,gbps\n" + "".join(f"{u},{v},{c}\n" for u, v, c in rows))
    code, out, _ = cli("cut-tree", table, "--capacity", "gbps", "--out", proof)
    assert code == 0
    assert out.splitlines()[:5] == [
        "Cut tree of 7 vertices: the least cut of a pair is from 0 to 9",
        "Already in 2 parts: nothing can flow from the largest to x, y.",
        "The weakest cuts:",
        "  1. Removing 1 edge (d -- e), of total capacity 1/2 (0.5), cuts off e",
        "  2. Removing 1 edge (c -- d), of total capacity 2, cuts off d, e",
    ]
    assert cli("check", proof).code == 0


def test_a_long_list_of_cuts_is_cut_short():
    assert "  and 3 more cuts of at least 1, in the certificate" in str(
        certify.cut_tree(nx.path_graph(14))
    )


@pytest.mark.parametrize("family", ROW.families)
def test_the_oracle_and_the_cross_checks_agree(family):
    rng = Random(family)
    for _ in range(8):
        case = ROW.families[family](rng)
        instance, result = read_instance(case.instance), certify.solve(case.instance)
        assert result.answer == ROW.oracle(instance, 20)
        assert case.answer in (None, result.answer)
        solution = result.answer, result.certificate["witness"]
        assert all(agrees(instance, solution) for agrees in ROW.cross_checks.values())


def test_every_small_instance_is_certified():
    assert all(certify.solve(instance).certified for instance in ROW.every_small())


@pytest.mark.parametrize("name", ROW.cross_checks)
def test_a_cross_check_notices_the_tree_of_another_graph(name):
    path, triangle = (
        certify.cut_tree(g).certificate for g in (nx.path_graph(3), nx.cycle_graph(3))
    )
    with pytest.raises(Mismatch):
        ROW.cross_checks[name](
            read_instance(path["instance"]), (triangle["answer"], triangle["witness"])
        )


@pytest.mark.parametrize(
    "g",
    [
        nx.cycle_graph(150),
        nx.circular_ladder_graph(70),
        nx.ring_of_cliques(20, 5),
        nx.watts_strogatz_graph(160, 4, 0.03, seed=1),
        nx.gnm_random_graph(120, 150, seed=1),
    ],
    ids=["ring", "ladder", "cliques", "small world", "scattered"],
)
@pytest.mark.parametrize("most", [3, 1000])
def test_pairs_have_igraph_s_flows_where_the_solver_contracts(g, most):
    rng, edges = Random(most), list(g.edges)
    capacities = [rng.randint(1, most) for _ in edges]
    result = certify.cut_tree(certify.Graph(len(g), edges, capacities=capacities))
    peer = igraph.Graph(len(g), edges)
    for u, v in islice(combinations(range(len(g)), 2), 0, None, 211):
        assert result.between(u, v) == peer.maxflow_value(u, v, capacities)


def test_one_flow_round_a_long_ring_serves_every_tree_edge():
    n, rng = 1200, Random(1)
    result = certify.cut_tree(nx.cycle_graph(n), capacity=lambda *_: rng.randint(1, 1000))
    certificate = json.loads(json.dumps(result.certificate))
    assert sum(len(edge["edges"]) for edge in certificate["witness"]["tree"]) < 5 * n
    assert certify.check(certificate)


def test_a_long_solve_looks_at_the_deadline():
    instance = read_instance(ROW.large(20_000, Random(1)))
    with deadline.within(1e-9), pytest.raises(certify.TimeLimitError):
        ROW.algorithms[0].solve(instance)
