"""What a file holds beside its edges: limits, gaps, attributes of vertices, and a question."""

import json
import pickle
from fractions import Fraction
from math import inf, nan

import pytest

import certify
from certify._formats import read_table
from certify_checkers import exact

GEXF = '<gexf><graph>{}<nodes><node id="1">{}</node><node id="2"/></nodes>{}</graph></gexf>'
ONE_EDGE = [  # with its weight in place of the @
    "1 2 @\n",
    "from,to,weight\n1,2,@\n",
    "a,b,weight\nx,y,@\n",
    "1 2 {'weight': '@'}\n",
    "# x\ny @\n# y\n",
    "p max 2 1\na 1 2 @\n",
    "*Vertices 2\n*Edges\n1 2 @\n",
    "*Vertices 2\n*Matrix\n0 @\n0 0\n",
    "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 @\n",
    "%%MatrixMarket matrix array real general\n2 2\n0\n@\n0\n0\n",
    ",x,y\nx,0,@\ny,0,0\n",
    "SECTION Graph\nNodes 2\nE 1 2 @\nEND\nEOF\n",
    "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight @ ] ]",
    'graph { 1 -- 2 [weight="@"] }',
    '{"edges": [{"source": 1, "target": 2, "weight": "@"}]}',
    GEXF.format("", "", '<edges><edge source="1" target="2" weight="@"/></edges>'),
    "LEDA.GRAPH\nvoid\nint\n-2\n2\n|{}|\n|{}|\n1\n1 2 0 |{@}|\n",
]


@pytest.mark.parametrize("content", ONE_EDGE)
def test_infinity_is_a_capacity_and_what_is_unreadable_is_never_a_default(read, refusal, content):
    for word in ("inf", "Inf", "+INF", "Infinity", "∞"):
        assert read(content.replace("@", word), capacity="weight").capacities == [inf]
    assert "not a finite number" in refusal(content.replace("@", "Inf"), length="weight")
    for word in ("-inf", "NaN"):
        assert word in refusal(content.replace("@", word), capacity="weight", default_capacity=1)


def test_a_gap_takes_the_default_that_the_user_gives(read, refusal, cli):
    table = "from,to,gbps\ns,a,\na,t,3\n"
    assert "line 2: 'gbps': this edge has no value" in refusal(table, capacity="gbps")
    assert "--default-capacity" in refusal(table, capacity="gbps")
    assert read(table, capacity="gbps", default_capacity=inf).capacities == [inf, 3]
    assert read(table, capacity="gbps", default_capacity=0.1).capacities == [Fraction(1, 10), 3]
    assert "-1 is negative" in refusal(table, capacity="gbps", default_capacity=-1)
    options = ("--capacity", "gbps", "--default-capacity", "2", "--json")
    assert json.loads(cli("menger", "-", "s", "t", *options, stdin=table).out)["answer"] == {
        "value": 2
    }
    pajek = "*Vertices 2\n*Edges\n1 2\n1 2 c Red\n1 2 7/2 c Red\n"
    assert read(pajek, capacity="weight").capacities == [1, 1, 3.5]
    assert read(pajek, capacity="weight", default_capacity=9).capacities == [9, 9, 3.5]


@pytest.mark.parametrize(
    "content",
    [
        '<graphml><key id="k" for="node" attr.name="weight"/><graph><edge source="2" target="1"/>'
        '<node id="1"><data key="k">2.5</data></node><node id="2"/></graph></graphml>',
        GEXF.format(
            '<attributes class="node"><attribute id="0" title="Weight"/></attributes>',
            '<attvalues><attvalue for="0" value="2.5"/></attvalues>',
            "",
        ),
        "graph [ node [ id 1 weight 2.5 ] node [ id 2 ] ]",
        '{"edges": [[2, 1]], "nodes": [{"id": 1, "weight": 2.5}, {"id": 2}]}',
        '{"links": [], "nodes": [{"id": 1, "data": {"weight": "2.5"}}, {"id": 2, "data": null}]}',
        "graph { 2; node [weight=1]; 1 -- 2; 1 [weight=2.5] }",
        "p edge 2 0\nn 1 2.5\n",
        "*Vertices 2\n1 a 0.0 0.0 ellipse weight 2.5\n*Edges\n",
        "*Vertices 2\n1 a weight 2.5\n*Edges\n",
        "*Vertices 2\n*Edges\n*Vector weight\n*Vertices 2\n2.5\n",
        "LEDA.GRAPH\nint\nvoid\n-2\n2\n|{2.5}|\n|{}|\n0\n",
        "SECTION Graph\nNodes 2\nEND\nSECTION NodeWeights\nNW 2.5\nEND\nEOF\n",
    ],
)
def test_vertices_keep_their_attributes(read, content):
    vertices = pickle.loads(pickle.dumps(read(content)))._origin.vertices
    assert vertices.numbers("weight", exact.capacity, exact.INF) == (2.5, exact.INF)
    assert 2.5 in next(vertices.records()).values()
    with pytest.raises(certify.InputError, match="this vertex has no value"):
        vertices.numbers("weight", exact.weight)
    with pytest.raises(certify.InputError, match="the vertices have no 'weigth'; did you mean"):
        vertices.values("weigth")


def test_a_bad_value_names_its_vertex_and_line(read):
    vertices = read("3 1 010\n4 2\n-1 1\n6\n")._origin.vertices
    assert vertices.numbers("weight", exact.signed) == (4, -1, 6)
    with pytest.raises(certify.InputError, match="line 3: vertex 2: 'weight': -1 is negative"):
        vertices.numbers("weight", exact.weight)


def test_a_file_may_state_its_question(read):
    flow = "p max 3 1\nn 1 s\nn 3 t\n{}a 1 2 4\n"
    assert read(flow.format(""))._origin.question == {"source": 0, "target": 2}
    assert read(flow.format("n 2 t\n"))._origin.question == {"source": 0, "target": [2, 1]}
    stp = "SECTION Graph\nNodes 3\nEND\nSECTION Terminals\nTerminals {}\nRoot 3\nT 1\nEND\nEOF\n"
    for count in (1, 2):  # writers differ on whether the root counts
        assert read(stp.format(count))._origin.question == {"terminals": [2, 0]}
    assert read("1 2\n")._origin.question is None


def test_minimum_cost_flow_in_dimacs(read, refusal):
    g = read("p min 3 2\nn 1 4\nn 3 -4\na 1 2 1 5 -2\na 2 3 0 6 3\n")
    origin = g._origin
    assert (g.directed, g.capacities, origin.implied_capacities) == (True, [5, 6], True)
    assert origin.vertices.numbers(origin.question["supply"], exact.signed) == (4, 0, -4)
    assert origin.edges.numbers(origin.question["cost"], exact.signed) == (-2, 3)
    assert origin.edges.numbers(origin.question["lower_bound"], exact.weight) == (1, 0)
    assert "line 2: expected two vertices, a lower bound" in refusal("p min 2 1\na 1 2 5\n")


def test_rustworkx_puts_attributes_under_data(read):
    link = {"source": 0, "target": 2, "id": 0, "data": {"w": "1.5", "source": "survey"}}
    nodes = [{"id": 0, "data": {"name": "Lyon"}}, {"id": 2, "data": None}]
    g = read(json.dumps({"directed": True, "nodes": nodes, "links": [link]}), capacity="w")
    assert (g.labels, g.edges, g.capacities) == (["Lyon", "2"], [(0, 1)], [1.5])


def test_a_table_in_memory_is_read_as_its_csv_would_be():
    columns = [["a, b", "c"], ["c", 'd "e"'], [0.1, nan]]
    g = read_table(["to", "from", "w"], columns, capacity="w", default_capacity=inf, directed=True)
    assert (g.labels, g.edges) == (["c", "a, b", 'd "e"'], [(0, 1), (2, 0)])
    assert g.capacities == [Fraction(1, 10), inf]
    assert read_table([0, 1], [[5, 6], [6, 7]]).edges == [(0, 1), (1, 2)]
    with pytest.raises(certify.InputError, match="the table, row 1: an edge needs two ends"):
        read_table(["u", "v"], [[1, 2], [2, None]])


def test_the_note_does_not_call_unused_what_the_command_uses(cli):
    table = "from,to,km,duct\na,b,1,x\n"
    err = cli("paths", "-", "--pair", "a", "b", "--groups", "Duct", stdin=table).err
    assert err.rstrip().endswith("not used: 'km'")
