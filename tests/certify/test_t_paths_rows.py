"""The `t-paths` and `multiflow` rows, and what users see of them."""

import json
import math
from fractions import Fraction
from itertools import islice
from random import Random

import networkx
import pytest

import certify
from certify._problems import PROBLEMS
from certify._problems.multiflow.generators import three_hubs
from certify._problems.row import Mismatch
from certify._problems.t_paths.oracle import try_every_subpartition
from certify_checkers.instance import read_instance

ROWS = [PROBLEMS["t-paths"], PROBLEMS["multiflow"]]
CLAW = [(0, 3), (1, 3), (2, 3)]


@pytest.mark.parametrize(
    ("name", "family"), [(row.name, family) for row in ROWS for family in row.families]
)
def test_each_family_agrees_with_the_oracle_and_resists_forgery(name, family):
    row, rng = PROBLEMS[name], Random(family)
    for _ in range(12):
        case = row.families[family](rng)
        instance, result = read_instance(case.instance), certify.solve(case.instance)
        assert {str(known) for known in (case.answer, row.oracle(instance, 10)) if known} == {
            str(result.answer)
        }
        for cross_check in row.cross_checks.values():
            cross_check(instance, (result.answer, result.certificate["witness"]))
        for _, forged in row.forge(result.certificate, rng):
            with pytest.raises(certify.Rejected):
                certify.check(forged)


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row.name)
def test_small_instances_agree_with_brute_force(row):
    for data in islice(row.every_small(), 0, None, 7):
        instance = read_instance(data)
        by_edge = instance.disjoint == "edge"
        known = try_every_subpartition(instance) if by_edge else row.oracle(instance, 10)
        assert certify.solve(data).answer == known


def test_known_answers(shared):
    for line in (shared / "cases" / "t-paths.jsonl").read_text().splitlines():
        case = json.loads(line)
        assert certify.solve(case["instance"]).answer == case["answer"]


@pytest.mark.parametrize("name", ROWS[0].cross_checks | ROWS[1].cross_checks)
def test_each_cross_check_notices_a_wrong_value(name):
    row = ROWS[name in ROWS[1].cross_checks]
    question = {"problem": row.name, "n": 4, "edges": CLAW, "terminals": [0, 1]}
    more = {"disjoint": "vertex"} if row is ROWS[0] else {"capacities": [1, 2, 3]}
    instance, cross_check = read_instance(question | more), row.cross_checks[name]
    assert cross_check(instance, ({"value": 1}, {}))
    with pytest.raises(Mismatch, match=r"the value is 2, but .* is 1"):
        cross_check(instance, ({"value": 2}, {}))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row.name)
def test_questions_about_networks_are_valid(row):
    rng = Random(0)
    data = row.large(300, rng)
    graph = {key: data[key] for key in data.keys() & {"n", "edges", "capacities"}}
    questions = list(row.on_network(read_instance(data).graph, rng))
    assert len(questions) >= 2
    assert all(certify.solve(graph | question).value > 0 for question in questions)


def test_the_bound_is_explained_in_words():
    g = certify.Graph(5, [(0, 4), (0, 4), (4, 3), (1, 3), (2, 3)], labels=list("abcxy"))
    lines = str(certify.t_paths(g, list("abc"))).splitlines()
    assert lines[0] == "1 edge-disjoint path between 3 terminals"
    assert lines[2:-1] == [
        "No more: each path leaves two of these regions, one around each of its ends.",
        "  a: {a, y}, with a cut of 1 edge",
        "  b: {b}, with a cut of 1 edge",
        "  c: {c}, with a cut of 1 edge",
        "A path that enters a component outside them also leaves it, so an odd cut wastes an edge.",
        "  odd component: {x}",
        "The cuts sum to 3, so with 1 odd component the bound is (3 - 1) / 2 = 1.",
    ]


def test_a_long_explanation_is_cut_short():
    claws = [(3 * i + leg, 60 + i) for i in range(20) for leg in range(3)]
    text = str(certify.t_paths(certify.Graph(80, claws), range(60)))
    assert "  and 48 more\n" in text
    assert "  and 8 more\nThe cuts sum to 60, so with 20 odd components" in text


def test_a_fractional_multiflow_halves_its_units():
    g = certify.Graph(4, CLAW, capacities=["1/3"] * 3)
    result = certify.multiflow(g, [0, 1, 2], fractional=True)
    assert sorted(result.paths) == [[0, 3, 1], [0, 3, 2], [1, 3, 2]]
    assert result.amounts == [Fraction(1, 6)] * 3
    assert "The cuts sum to 1, so the bound is 1 / 2 = 1/2." in str(result)


@pytest.mark.parametrize("terminals", [[], [1]])
@pytest.mark.parametrize("ask", [certify.t_paths, certify.multiflow])
def test_fewer_than_two_terminals_have_no_path(ask, terminals):
    result = ask(certify.Graph(4, CLAW), terminals)
    assert (result.value, result.paths) == (0, [])
    assert "A path needs two terminals." in str(result)


@pytest.mark.parametrize(
    ("options", "terminals", "message"),
    [
        ({"directed": True}, [0, 1], "needs an undirected graph"),
        ({}, [0, 1, 0], "vertex 0 is repeated"),
        ({"capacities": [1, 0.5, 1]}, [0, 1], r"capacities\[1\] is 1/2, but an integer multiflow"),
    ],
)
def test_bad_input_says_why(options, terminals, message):
    with pytest.raises(certify.InputError, match=message):
        certify.multiflow(certify.Graph(4, CLAW, **options), terminals)


def test_the_vertex_bound_is_explained_in_words():
    result = certify.solve(ROWS[0].showcases["Mader's vertex theorem"])
    lines = str(result).splitlines()
    assert lines[0] == "3 vertex-disjoint paths between 3 terminals"
    assert lines[4:-1] == [
        "No more: each path needs to itself an edge between two terminals (there is 1), or a "
        "vertex of {7}, or two vertices of one of these borders, to get from one terminal's "
        "region to another's.",
        "  {3, 4, 5}, with room for 1",
        "So the bound is 1 + 1 + 1 = 3.",
    ]
    assert result.certificate["format"] == 2
    assert "Removed: 1 vertex" in result._repr_svg_()
    apart = certify.t_paths(certify.Graph(3, [(0, 2)]), [0, 1], "vertex")
    assert "No path joins two of them." in str(apart)


def test_each_algorithm_keeps_to_its_kind_of_paths():
    with pytest.raises(certify.InputError, match="iwata-yokoi finds only edge-disjoint paths"):
        certify.t_paths(CLAW, [0, 1], "vertex", algorithm="iwata-yokoi")
    with pytest.raises(certify.InputError, match="disjoint must be 'edge' or 'vertex'"):
        certify.t_paths(CLAW, [0, 1], "node")


STP = """33D32945 STP File, STP Format Version 1.0
SECTION Graph
Nodes 5
Edges 4
E 1 5 1
E 2 5 1
E 3 5 1
E 4 5 1
END
SECTION Terminals
Terminals 4
T 1
T 2
T 3
T 4
END
EOF
"""


@pytest.mark.parametrize(
    ("command", "first_line"),
    [
        (["t-paths"], "2 edge-disjoint paths between 4 terminals"),
        (["t-paths", "--disjoint", "vertex"], "1 vertex-disjoint path between 4 terminals"),
        (["multiflow"], "An integer multiflow of 2 between 4 terminals"),
    ],
)
def test_a_file_may_name_the_terminals(cli, tmp_path, command, first_line):
    (star := tmp_path / "star.stp").write_text(STP)
    code, out, _ = cli(*command, star)
    assert (code, out.splitlines()[0]) == (0, first_line)
    assert "The file names the terminals." in out
    _, out, _ = cli(*command, star, 1, 2)
    assert "between 2 terminals" in out
    assert "The file names" not in out
    code, _, err = cli(*command, "examples/links.csv")
    assert code == 2
    assert "no terminals are given, and the graph does not come from a file that names any" in err


def test_edges_without_a_limit():
    g = networkx.Graph([("a", "x"), ("b", "x", {"gbps": 2}), ("c", "x", {"gbps": 3})])
    result = certify.multiflow(g, list("abc"), capacity="gbps", default_capacity=math.inf)
    assert (result.value, result.flow) == (5, {("a", "x"): 5, ("x", "b"): 2, ("x", "c"): 3})
    assert result.certificate["instance"]["capacities"] == ["inf", 2, 3]
    assert result.certificate["format"] == 2

    result = certify.multiflow(
        g, list("abc"), capacity=lambda u, v, _: 1 if "b" in u + v else "inf"
    )
    assert (result.value, result.paths, result.amounts) == (math.inf, [list("axc")], [math.inf])
    assert str(result).startswith("An unbounded multiflow between 3 terminals")
    assert "carries ∞" in result._repr_svg_()


def test_what_one_terminal_sends_has_no_cycle():
    rng = Random(0)
    networks = [three_hubs(200, rng) for _ in range(20)]
    for data in networks + [family(rng).instance for family in ROWS[0].families.values()]:
        result = certify.solve(data)
        sent = {t: networkx.DiGraph() for t in result.terminals}
        for path, edges in zip(result.paths, result.path_edges, strict=True):
            assert path[0] < path[-1]
            sent[path[0]].add_edges_from(edges)
        assert all(map(networkx.is_directed_acyclic_graph, sent.values()))
