"""Each format: what its specification allows, and what must be refused."""

import pickle
import re
from fractions import Fraction

import pytest

import certify
from certify._formats import FORMATS, read_graphs, unpacking


def graphml(body, default="undirected", keys=""):
    return f'<graphml>{keys}\n<graph edgedefault="{default}">\n{body}</graph></graphml>\n'


AB = '<node id="a"/><node id="b"/>\n'
EDGE = '<edge source="a" target="b"/>\n'
MTX = "%%MatrixMarket matrix "

# One graph in each format that can tell when it is cut off: a path with the weights 5 and 12.
PATHS = {
    "graphml": graphml(
        '<node id="1"/><node id="2"/><node id="3"/>\n<edge source="1" target="2"/>\n'
        '<edge source="2" target="3"><data key="w">12</data></edge>\n',
        keys='<key id="w" for="edge" attr.name="weight"><default>5</default></key>',
    ),
    "gexf": '<gexf>\n<graph><nodes><node id="1"/><node id="2"/><node id="3"/></nodes><edges>\n'
    '<edge source="1" target="2" weight="5"/>\n<edge source="2" target="3" weight="12"/>\n'
    "</edges></graph></gexf>\n",
    "gml": 'Creator "x [y]"\ngraph [ # a comment ]\nnode [ id 1 note "two\nlines" ] node [ id 2 ]\n'
    "edge [ source 1 target 2 weight 5 ]\nedge [ source 2 target 3 weight 12 a [ b 1 ] ]\n"
    "node [ id 3 ] ]\n",
    "json": '{"links": [{"source": 1, "target": 2, "weight": 5.0, "x": "}, {"},\n'
    '{"source": 2, "target": 3, "weight": 12}],\n"nodes": [{"id": 1}, {"id": 2}, {"id": 3}]}\n',
    "dot": '/* a\nb */ graph "G 1" {\nedge [weight=5] // c d\n1 -- 2 [label=<<b>x y</b>>]\n'
    '2 -- 3 [weight="12", label="a \\" b"]\n}\n',
    "dimacs": "c x\np edge 3 2\ne 1 2 5\ne 2 3 12\n",
    "metis": "% x\n3 2 011 2\n7 7 2 5\n7 7 1 5 3 12\n7 7 2 12\n",
    "matrix-market": MTX + "coordinate integer symmetric\n% x\n3 3 2\n2 1 5\n3 2 12\n",
    "stp": "SECTION Graph\nNodes 3\nEdges 2\nE 1 2 5\nE 2 3 12\nEND\nEOF\n",
    "leda": "LEDA.GRAPH\nvoid\nint\n-2\n3\n|{}|\n|{}|\n|{}|\n2\n1 2 0 |{5}|\n2 3 0 |{12}|\n",
}


@pytest.mark.parametrize("name", PATHS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_content_alone_tells_the_format(read, name, encoding):
    content = PATHS[name].replace("\n", "\r\n").encode(encoding)
    g = read(content, name="misleading.gr", length="weight")
    assert (g.labels, g.lengths, g.capacities, g.directed) == ([1, 2, 3], [5, 12], None, False)
    assert list(map(sorted, g.edges)) == [[0, 1], [1, 2]]
    assert certify.menger(pickle.loads(pickle.dumps(g)), 1, 3, capacity="weight").value == 5


@pytest.mark.parametrize("name", PATHS)
def test_where_chunks_end_does_not_matter(read, refusal, monkeypatch, name):
    expected = refusal(PATHS[name].replace("12", "-3"), length="weight")
    assert ", line " in expected
    for size in (1, 2, 3, 7, 20):
        monkeypatch.setattr(unpacking, "CHUNK", size)
        assert read(PATHS[name], format=name, length="weight").lengths == [5, 12]
        assert refusal(PATHS[name].replace("12", "-3"), format=name, length="weight") == expected


@pytest.mark.parametrize("name", PATHS)
def test_a_file_cut_off_anywhere_is_refused(refusal, name):
    text = PATHS[name].rstrip()
    is_closed = name not in ("dimacs", "matrix-market")  # these cannot miss a last number's end
    for end in range(1, len(text) if is_closed else text.rindex("\n") + 3):
        assert re.match(r"g, line \d+: |g holds no graph", refusal(text[:end], format=name))


@pytest.mark.parametrize(
    "content",
    [
        '<?xml version="1.0" encoding="U',
        '<?xml version="1.0"?><gex',
        "c roads\np sp 3",
        ":I`E",
        "a b {'x': 1}\nb c",
    ],
)
def test_a_stump_is_known_for_what_it_is(refusal, content):
    assert refusal(content).startswith(f"g, line {len(content.splitlines())}: ")


@pytest.mark.parametrize("content", ["p tw 12 1\n3 1", "from,to\na,b", "\n:Fa@x^"])
def test_a_last_line_that_may_be_cut_off_gets_a_warning(read, content):
    assert "line 2 has no line break" in read(content)._origin.note
    assert "line break" not in read(content + "\n")._origin.note
    assert "line break" not in read("graph { a -- b }")._origin.note


@pytest.mark.parametrize("name", PATHS)
def test_no_damage_causes_anything_but_a_graph_or_an_input_error(read, name):
    text, refused = PATHS[name], 0
    for at in range(len(text)):
        for patch in ("", '"0[{<²\n'[at % 7]):
            try:
                read(text[:at] + patch + text[at + 1 :], length="weight")
            except certify.InputError:
                refused += 1
    assert refused > len(text) // 2


@pytest.mark.parametrize("name", FORMATS)
def test_the_wrong_format_is_an_input_error(read, name):
    with pytest.raises(certify.InputError):
        read("{ one ( two\nthree\n[", format=name, length="weight")


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (graphml(EDGE + EDGE + AB, "directed"), "a>b a>b"),
        (graphml(AB + '<edge source="a" target="b" directed="true"/>'), "a>b"),
        ('\n<?xml version="1.0"?>' + graphml(AB + EDGE), "a-b"),
        (graphml(AB + EDGE).replace("<", "<g:").replace("<g:/", "</g:"), "a-b"),
        ('<!DOCTYPE graphml SYSTEM "graphml.dtd">' + graphml(AB + EDGE), "a-b"),
        (graphml((AB + EDGE).replace('"a"', '"&lt;&#252;"')), "<ü-b"),
        (
            'graph [ node [ id 0 label "R&D &#252;&quot;" ] edge [ source 0 target 0 ] ]',
            'R&D ü"-R&D ü"',
        ),
        ("graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] directed 1 ]", "0>1"),
        (
            'graph [ node [ id 0 label "1" ] node [ id 1 label "0" ] edge [ source 0 target 1 ] ]',
            "1-0",
        ),
        ('{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1}]}', "a-b"),
        (
            '{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "b", "target": "a"}]}',
            "b-a",
        ),
        ('{"nodes": [{"id": 1}, {"id": 2}], "edges": [{"from": "1", "to": "2"}]}', "1-2"),
        ('{"edges": [["a", "b"]], "directed": true}', "a>b"),
        ("graph { a -- b -- c; a -- b }", "a-b b-c a-b"),
        ("strict graph { a -- b; b -- a }", "a-b"),
        ("DiGraph { a -> {b c} -> d }", "a>b a>c b>d c>d"),
        ("graph { subgraph s { a } subgraph s { b -- c } -- d; rank=same }", "b-c a-d b-d c-d"),
        ('graph { a:p:n -- "b" + "c":q; "node" -- site-1; -1.5--2 }', "a-bc node-site-1 -1.5-2"),
        ('graph { a [label="Lyon"]; b [label="\\N"]; a, b -- c }', "Lyon-c b-c"),
        ("p edge 2 2\ne 1 2\ne 2 1\n", "1-2"),
        ("p edge 2 1\ne 1 2\ne 2 1\n", "1-2"),
        ("p edge 2 2\ne 1 2\ne 1 2\n", "1-2 1-2"),
        ("p sp 2 2\na 1 2 3\na 2 1 3\n", "1>2 2>1"),
        ("c x\np tw 3 2\n1 2\nc y\n2 3\n", "1-2 2-3"),
        ("3 3\n2 3\n1 3\n1 2\n", "1-2 1-3 2-3"),
        ("3 1\n3\n\n1\n", "1-3"),
        (MTX + "coordinate pattern general\n2 2 2\n1 2\n2 1\n", "1>2 2>1"),
        (MTX + "array real general\n2 2\n0\n1.5\n0.0e+00\n0\n", "2>1"),
        (MTX + "array integer symmetric\n3 3\n0\n1\n0\n0\n1\n0\n", "2-1 3-2"),
        (MTX + "coordinate pattern symmetric\n%2 2 1\n2 1\n", "2-1"),
        ('*Network n\n*Vertices 3\n1 "a b"\n*Arcs\n*Edges\n1 3 2 c Red\n', "a b-3"),
        ("*vertices 3\n*arcslist\n1 2 3\n*Partition p\n*Vertices 3\n1\n1\n2\n", "1>2 1>3"),
        ("*Vertices 2\n*Matrix\n0 1\n0 0\n", "1>2"),
        ("*Vertices 3 1\n*Matrix\n1 1\n", "1-2 1-3"),
        ("33D32945 STP File\nSection Graph\nNodes 2\nArcs 1\nA 1 2 1\nEnd\nEOF\n", "1>2"),
        (">>graph6<<DQc\n", "0-2 1-3 0-4 3-4"),
        (":Fa@x^\n", "0-1 0-2 1-2 5-6"),
        ("&DI?AO?\n", "0>2 0>4 3>1 3>4"),
        (",a,b,c\na,0,1,\nb,1,0,2\nc,,2,0\n", "a-b b-c"),
        ("a b\na 0 1\nb 0 0\n", "a>b"),
        ("0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0\n", "0-1 1-2"),
        ("# a\nb 1.5\nc\n# b\nc\n", "a-b a-c b-c"),
    ],
)
def test_what_the_specifications_allow(links, content, expected):
    assert links(content) == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (graphml(AB + '<edge source="a" target="c"/>'), "line 4: an edge ends at 'c'"),
        (graphml(AB + AB), "line 4: two vertices have the id 'a'"),
        (graphml(AB + '<edge source="a"/>'), "line 4: <edge> lacks its 'target'"),
        (graphml(AB + "<hyperedge/>"), "line 4: hyperedges are not read"),
        (graphml('<node id="R&D"/>'), "line 3: not well-formed XML"),
        (graphml(AB, "sideways"), "line 2: 'sideways' says neither"),
        ('<!DOCTYPE g [<!ENTITY a "aa">]>' + graphml(AB), "line 1: the XML entity 'a' is not read"),
        ("<html><body/></html>", "neither GraphML nor GEXF: it holds 'html'"),
        ("<graphml></graphml>", "holds no graph"),
        ("graph [\nnode [ id 0 ]\nedge [ source 0 target 1 ] ]", "line 3: an edge ends at '1'"),
        ("graph [\nnode [ id 0 id 1 ] ]", "line 2: this node needs one 'id'"),
        ("graph [ directed 2 ]", "'directed' must be 0 or 1"),
        ('{"nodes": [{"id": 0}],\n"links": [{"source": 0, "target": 1}]}', "line 2: an edge ends"),
        ('{"edges": [], "links": []}', "both 'edges' and 'links'"),
        ('{"edges": [{"source": true, "target": 1}]}', "True cannot be the id"),
        ('{"directed": "false", "edges": []}', "not a boolean"),
        ('{"problem": "menger", "n": 3, "edges": []}', "see `certify solve`"),
        ("graph {\na -> b }", "line 2: expected '--', not '->'"),
        ("p edge 2 2\ne 1 2\n", "line 1: the header promises 2 edges, but the file has 1"),
        ("p tw 2 1\n1 2\n1 2\n", "line 1: the header promises 1 edges, but the file has 2"),
        ("p tw 2 1\n0 1\n", "line 2: '0' is not a vertex (the vertices are 1 to 2)"),
        ("p max 2 1\nn 3 t\na 1 2 1\n", "line 2: '3' is not a vertex"),
        ("p max 2 1\na 1 2\n", "line 2: expected two vertices and a number"),
        ("p max 2 1\na 1 2 -1\n", "line 2: 'weight': -1 is negative"),
        ("p cnf 2 1\n1 2 0\n", "the problem 'cnf'"),
        ("3 3\n2\n1 3\n2\n", "line 1: the header promises 3 edges, but the file has 2"),
        ("4 4\n2 3\n1 3\n1 2 4\n", "line 1: the header promises 4 vertices, but the file has 3"),
        ("4 4\n2 3\n1 3\n1 2 4\n1\n", "line 5: vertices 1 and 4 do not list each other alike"),
        (MTX + "coordinate pattern general\n2 3 0\n", "line 2: the matrix is 2 by 3"),
        (MTX + "coordinate complex general\n1 1 0\n", "no complex numbers"),
        ("*Vertices 2\n1 a\n", "line 2: the file ends before any *Edges"),
        ("*Vertices 2\n*Edges\n1 3\n", "line 3: '3' is not a vertex"),
        (PATHS["stp"].replace("Edges 2", "Edges 3"), "line 3: the header promises 3 edges"),
        ("DQc\nDQ\n", "line 2: graph6 on 5 vertices needs 2 characters"),
        ("DQ\n", "line 1: graph6 on 5 vertices needs 2 characters"),
        (",a,b\na,0,1\nb,1\n", "line 3: the matrix should have 2 rows of 2 entries"),
    ],
)
def test_a_broken_file_is_refused_at_its_line(refusal, content, message):
    assert message in refusal(content)


@pytest.mark.parametrize(
    "mixed",
    [
        graphml(AB + EDGE + '<edge source="b" target="a" directed="true"/>'),
        "*Vertices 2\n1 a\n2 b\n*Edges\n1 2\n*Arcs\n2 1\n",
    ],
)
def test_a_mixed_graph_needs_a_decision(links, refusal, mixed):
    assert "mixes directed and undirected edges" in refusal(mixed)
    assert links(mixed, directed=False) == "a-b b-a"
    assert links(mixed, directed=True) == "a>b b>a b>a"


def test_an_edge_without_an_order_becomes_two_arcs(read, links):
    g = read(PATHS["metis"], directed=True, length="weight")
    assert (g.edges, g.lengths) == ([(0, 1), (1, 2), (1, 0), (2, 1)], [5, 12, 5, 12])
    assert links(PATHS["dimacs"], directed=True) == "1>2 2>3"


def test_a_group_is_a_vertex_only_if_it_has_an_edge(read):
    nested = f'<node id="box"><graph>{AB}</graph></node>{EDGE}'
    assert read(graphml(nested)).labels == ["a", "b"]
    assert read(graphml(nested)).edges == [(0, 1)]
    assert read(graphml(nested + '<edge source="box" target="a"/>')).labels == ["box", "a", "b"]


def test_only_a_flow_file_implies_capacities(read):
    flow = "p max 2 1\nn 1 s\nn 2 t\na 1 2 2.5\n"
    assert certify.menger(read(flow), 1, 2).value == Fraction(5, 2)
    assert certify.menger(read(flow), 1, 2, "vertex").value == 1
    assert certify.menger(read(flow, ignore_capacities=True), 1, 2).value == 1
    assert read("p sp 2 1\na 1 2 7\n").lengths is None
    assert read("p sp 2 1\na 1 2 7\n", length="length").lengths == [7]


def test_defaults_in_dot_have_scope_and_strict_edges_take_later_attributes(read):
    text = "strict graph { edge [w=1] { edge [w=2] a -- b } b -- c; c -- d; d -- c [w=3] }"
    assert read(text, length="w").lengths == [2, 1, 3]


YED = '<data key="g"><y:Geometry x="1" y="-2"/><y:NodeLabel>Lyon<y:Model/></y:NodeLabel></data>'


@pytest.mark.parametrize(
    "content",
    [
        graphml(f'<node id="a">{YED}</node><node id="b"/><node id="c">{YED}</node>')
        .replace('x="1" y="-2"', 'x="0" y="0"')
        .replace('x="0" y="0"', 'x="1" y="-2"', 1),
        'graph [ node [ id 5 label "Lyon" Longitude 1 Latitude 2 ] node [ id 6 ] '
        "node [ id 7 graphics [ x 0 y 0 ] ] ]",
        '{"nodes": [{"id": 5, "name": "Lyon", "pos": [1, 2]}, {"id": 6, "x": "?", "y": 1}, '
        '{"id": 7, "x": 0, "y": 0}], "edges": []}',
        'graph { a [label=Lyon pos="1,2!"] b c [pos="0,0"] }',
        "*Vertices 3\n1 Lyon 1 -2\n3 c 0 0\n*Edges\n",
    ],
)
def test_labels_and_coordinates(read, content):
    g = read(content)
    assert g.labels[0] == "Lyon"
    assert list(g._origin.positions) == [(1, 2), None, (0, 0)]


@pytest.mark.parametrize("name", ["gml", "json", "dot", "stp"])
def test_a_file_may_hold_several_graphs(tmp_path, refusal, name):
    assert "holds several graphs" in refusal(PATHS[name] * 3)
    graphs = list(read_graphs(tmp_path / "g"))
    assert [(g._origin.name, g.m) for g in graphs] == [
        ("g", 2),
        ("g, graph 2", 2),
        ("g, graph 3", 2),
    ]


def test_graphs_are_read_only_when_asked_for(tmp_path):
    (tmp_path / "g").write_text("DQc\n" * 100 + "broken line\n")
    graphs = read_graphs(tmp_path / "g")
    assert [next(graphs).m for _ in range(100)] == [4] * 100
    with pytest.raises(certify.InputError, match="line 101"):
        next(graphs)


@pytest.mark.parametrize(
    ("written", "name"),
    [
        (r'"the \"Hub\""', 'the "Hub"'),
        (r'"a\" b"', 'a" b'),
        (r'"C:\\maps\\"', "C:\\maps\\"),
        (r'"C:\maps\"', "C:\\maps\\"),
        ('"the "Hub""', 'the "Hub"'),
    ],
)
def test_a_pajek_name_may_be_escaped_or_not(read, written, name):
    assert list(read(f'*Vertices 2\n1 {written} 0 0\n2 "b" 1 1\n*Edges\n1 2\n').labels) == [
        name,
        "b",
    ]
