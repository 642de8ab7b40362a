"""``certify check --graph``: a certificate must be about the graph in the file."""

import json

import pytest

LINKS = "from,to,cap,km\na,b,2,5\nb,c,3,6\na,c,1,7\nc,d,4,8\n"
WEIGHTS = ("--capacity", "cap", "--length", "km")


@pytest.fixture
def prove(cli, tmp_path):
    """Make a certificate from a file, and return a function that checks it against another."""

    def make(content, *question):
        proof = tmp_path / "proof.json"
        assert cli("menger", "-", *question, "--out", proof, stdin=content).code == 0
        return lambda other, *options: cli("check", proof, "--graph", "-", *options, stdin=other)

    return make


@pytest.mark.parametrize("same", [LINKS, "to;from;km;cap\nc;d;8;4\na;c;7;1\nb;a;5;2,0\nc;b;6;3\n"])
def test_the_same_graph_in_any_order_is_accepted(prove, same):
    code, out, _ = prove(LINKS, "a", "d", *WEIGHTS)(same, *WEIGHTS)
    assert code == 0
    assert out.endswith("it is about the graph in standard input\n")


@pytest.mark.parametrize(
    ("other", "options", "reason"),
    [
        (LINKS + "a,b,1,1\n", WEIGHTS, "4 vertices and 4 edges, but the file has 4 vertices and 5"),
        (LINKS.replace("a,c,", "a,d,"), WEIGHTS, "an edge 'a' -- 'c' that the file lacks"),
        (LINKS.replace(",d,", ",e,"), WEIGHTS, "a vertex 'd', which the file lacks"),
        (
            LINKS.replace("c,d", "d,c").replace(",c,", ",x,", 2).replace(",x,", ",d,"),
            WEIGHTS,
            "lacks",
        ),
        (LINKS.replace("3,6", "9,6"), WEIGHTS, "'b' -- 'c' has capacity 3, but the file's has 9"),
        (LINKS.replace("3,6", "3,6.5"), WEIGHTS, "has length 6, but the file's has 13/2"),
        (LINKS.replace("3,6", "9,6"), (), "has these capacities; name one with --capacity"),
        (LINKS.replace("3,6", "3,x"), (), "has these lengths; name one with --length"),
        (LINKS.replace("2,5", "3,5").replace("3,6", "2,6"), (), "capacity 2, but the file's has 3"),
        (LINKS, ("--capacity", "km"), "has capacity 2, but the file's has 5"),
        (LINKS, (*WEIGHTS, "--directed"), "undirected, but the file was read as directed"),
    ],
)
def test_another_graph_is_rejected_with_the_difference(prove, other, options, reason):
    code, out, _ = prove(LINKS, "a", "d", *WEIGHTS)(other, *options)
    assert code == 1
    assert reason in out
    assert "accepted" not in out


def test_columns_that_are_not_named_are_found_by_their_numbers(prove):
    code, out, _ = prove(LINKS, "a", "d", *WEIGHTS)(LINKS)
    assert code == 0
    assert out.endswith("standard input, with capacities from 'cap' and lengths from 'km'\n")


@pytest.mark.parametrize(
    ("table", "options", "words"),
    [
        ("id,from,to,cap\n1,a,b,2\n2,b,c,1\n", WEIGHTS[:2], "capacities from 'cap'"),
        ("id,from,to,km\n1,a,b,2\n2,b,c,1\n", WEIGHTS[2:], "lengths from 'km'"),
        (
            "id,from,to,km,cap\n1,a,b,2,3\n2,a,b,3,1\n3,b,c,1,2\n",
            WEIGHTS,
            "capacities from 'cap' and lengths from 'km'",
        ),
    ],
)
def test_a_column_with_the_numbers_on_other_edges_is_passed_over(prove, table, options, words):
    code, out, _ = prove(table, "a", "c", *options)(table)
    assert code == 0
    assert out.endswith(f"standard input, with {words}\n")


def test_parallel_edges_and_the_way_of_an_arc_count(prove):
    assert prove("a b\na b\nb c\n", "a", "c")("a b\nb c\nb c\n").code == 1
    assert prove("a b\nb c\n", "a", "c", "--directed")("a b\nc b\n", "--directed").code == 1
    assert prove("0 1\n1 2\n", 0, 2)("1 2\n2 3\n").code == 1


def test_a_flow_file_implies_capacities_only_where_they_apply(prove):
    flow = "p max 2 1\na 1 2 5\n"
    assert prove(flow, 1, 2)(flow).code == 0
    assert prove(flow, 1, 2, "--disjoint", "vertex")(flow).code == 0
    check = prove(flow, 1, 2, "--ignore-capacities")
    assert (check(flow).code, check(flow, "--ignore-capacities").code) == (1, 0)


def test_each_certificate_finds_its_graph_among_many(prove):
    check = prove("DQc\nD~{\n", 0, 1)
    code, out, _ = check("D~{\nDQc\n")
    assert code == 0
    assert [line.split("about ")[-1][:7] for line in out.splitlines()] == ["graph 2", "graph 1"]
    assert "about no graph in" in check("DQc\nDQo\n").out


def test_a_forgery_about_the_right_graph_is_still_rejected(prove, tmp_path):
    check = prove(LINKS, "a", "d")
    proof = json.loads((tmp_path / "proof.json").read_text())
    (tmp_path / "proof.json").write_text(json.dumps({**proof, "answer": {"value": 2}}))
    assert check(LINKS).code == 1
    proof["instance"]["labels"] = ["a", "b", "c", "a"]
    (tmp_path / "proof.json").write_text(json.dumps(proof))
    assert "another vertex 'a'" in check(LINKS).out


def test_bad_usage(prove, cli):
    assert prove(LINKS, "a", "d")("p tw 2 5\n").code == 2
    assert "--capacity needs --graph" in cli("check", "-", "--capacity", "cap").err
    assert "only one of the two" in cli("check", "-", "--graph", "-").err
