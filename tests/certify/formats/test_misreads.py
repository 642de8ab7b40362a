"""Files that look like a table of edges and are something else, or have rows that are no edges."""

import json
import warnings

import networkx as nx
import pandas as pd
import pytest

import certify

RING = "Lyon,Bern\nBern,Ulm\nUlm,Lyon\n"
LINKS = "Lyon-Bern Bern-Ulm Ulm-Lyon"
AS_EDGES, AS_MATRIX = {"format": "edge-list"}, {"format": "adjacency-matrix"}


def columns(u, v):
    return {"from_column": u, "to_column": v}


def widened(header, *before):
    """The ring, after some other columns."""
    rows = (f"{cells},{edge}\n" for cells, edge in zip(before, RING.split(), strict=True))
    return f"{header}\n{''.join(rows)}"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (widened("from,to,u,v", *["2020-01-05,2024-12-31"] * 3), LINKS),
        (widened("Start,End,node1,node2", *["08:00,17:30"] * 3), LINKS),
        (widened("source,target,from_name,to_name", "1,2", "2,3", "3,1"), "1-2 2-3 3-1"),
        ("route,from_stop_id,to_stop_id\n1,1,2\n1,2,3\n2,3,1\n", "1-2 2-3 3-1"),
        ("to_zone,from_zone\n1,2\n2,3\n", "2-1 3-2"),
        ("ToZone FromZone\nb a\nc b\n", "a-b b-c"),
        ("here,there,src_port,dst_port\na,b,80,22\nb,c,22,80\n", "a-b b-c"),
        ("parent child\nann bob\nbob cy\n", "ann-bob bob-cy"),
        ("source,sink,1\nsource,a,2\na,sink,3\n", "source-sink source-a a-sink"),
        ("source,target,capacity\nsource,a,2\na,target,3\n", "source-a a-target"),
        ("from,to,2020,2021\na,b,1,2\nb,c,3,4\n", "a-b b-c"),
        ("from,to\n" + RING + "\x1a", LINKS),
        (" src | dst\n-----+-----\n a   | b\n b   | c\n(2 rows)\n", "a-b b-c"),
        ("+---+---+\n| from | to |\n+---+---+\n| a | b |\n+---+---+\n", "a-b"),
        ("from to\n---- --\na b\n", "a-b"),
        (f'from,to,shape\na,b,"{"1 2, " * 60_000}"\nb,c,x\n', "a-b b-c"),
        ("1\t\t2\n2\t\t3\n", "1-2 2-3"),
        ("% asym unweighted\n1 2\n2 3\n", "1>2 2>3"),
        ("% sym unweighted\n1 2\n2 3\n", "1-2 2-3"),
        ("% bip\n1\t1\t5\n2\t1\t3\n", "L1-R1 L2-R1"),
        ('{"edges": [{"source": 1, "target": 2, "type": "Directed"}]}', "1>2"),
        ("% bip\n1 1\n1 2\n", "L1-R1 L1-R2"),
        ("# Directed graph (each pair once): x.txt\n# FromNodeId\tToNodeId\n1\t2\n", "1>2"),
        ("# Undirected graph\n1 2\n", "1-2"),
        ("# directed: false\n1 2\n", "1-2"),
        ("from,to,directed\na,b,True\nb,c,True\n", "a>b b>c"),
        ("from,to,type\na,b,fibre\n", "a-b"),
        ("0 5 2 0\n5 3 0 1\n2 0 0 0\n0 1 0 0\n", "0-1 0-2 1-1 1-3"),
        ("a,b,c,d\n0,1,0,0\n0,0,1,0\n0,0,0,1\n0,0,0,0\n", "a>b b>c c>d"),
        (",a,b,c\nc,0,0,0\na,0,1,0\nb,0,0,1\n", "a>b b>c"),
        (",a,b,\na,0,1,\nb,0,0,\n", "a>b"),
        (",5,2,7\n5,,0,0\n2,0,,0\n7,0,0,\n", "0-1 0-2 0-3"),
        ("0,1,0,0\r0,0,1,0\r0,0,0,0\r0,0,0,0\r", "0>1 1>2"),
        ("#x\n# GMT x\n# \n0;1;2\n1\n2\n", "0-1 0-2"),
        ("#x\n# GMT x\n# \nNew York,1\nBoston,{}\nBoston,0\n", "New York-Boston"),
        ('[{"to": "b", "from": "a"}, {"from": "b", "to": "c", "km": 1}]', "a-b b-c"),
        ('{"src": 1, "dst": 2}\n{"src": 2, "dst": 3}\n', "1-2 2-3"),
        (
            '{"nodes": {"a": {}, "b": {}}, "edges": [["a", "b"]], "graph": {"directed": true}}',
            "a>b",
        ),
        ('{"edges": [{"source": 1, "target": 2, "directed": true}]}', "1>2"),
        ('{"options": {"type": "mixed"}, "edges": [{"source": 1, "target": 2}]}', "1>2"),
        ('{"directed": false, "multigraph": false, "edges": [[1, 2, {"directed": true}]]}', "1-2"),
        ('{"nodes": [{"key": "1"}, {"key": "0"}], "edges": [["0", "1"]]}', "0-1"),
        ('{"nodes": [{"name": 1}, {"name": 2}, {"name": 0}], "links": [[0, 1]]}', "0-1"),
        ("graph { a -- b [key=1]; b -- a [key=1]; a -- b [key=2] }", "a-b a-b"),
        ("*Partition p\n*Vertices 2\n1\n1\n*Network n\n*Vertices 2\n*Arcs\n1: 1 2\n", "1>2"),
        ("LEDA.GRAPH\nvoid\nvoid\n2\n|{a}|\n|{b}|\n1\n1 2 0 |{}|\n", "a>b"),
        ("NODES (\n A\n B ( 1 2 )\n)\nLINKS (\n L ( A B ) 0 0 0 0 ( 9 1 )\n)\n", "A-B"),
        (
            '<gexf><graph defaultedgetype="Directed"><nodes><node id="a"/></nodes>'
            '<edges><edge source="a" target="a" type="fibre"/></edges></graph></gexf>',
            "a>a",
        ),
    ],
    ids=lambda value: ascii(value[:40]),
)
def test_what_has_one_reading_gets_it(links, content, expected):
    assert links(content) == expected


@pytest.mark.parametrize(
    ("content", "cause", "options", "expected"),
    [
        (widened("Start,End,Site A,Site B", *["2019,2029"] * 3), "'Site A'", columns(3, 4), LINKS),
        (
            widened("From,To,Site A,Site B", "0,9", "9,20", "20,31"),
            "'Site A'",
            columns(3, 4),
            LINKS,
        ),
        (widened("from,to,x,y", *["1/2/2020,3/4/2021"] * 3), "which columns", columns(3, 4), LINKS),
        ("year,p,q\n2020,4,8\n2020,8,4\n", "'year' seems to hold no", columns(2, 3), "4-8 8-4"),
        ("k,p,q\n7,4,8\n7,8,9\n5,9,4\n5,4,9\n", "'p' and 'q'", columns(2, 3), "4-8 8-9 9-4 4-9"),
        ("2020 4 8\n2020 8 4\n", "column 2 and column 3", columns(2, 3), "4-8 8-4"),
        ("layer,p,q\n1,1,2\n1,2,3\n", "'layer' seems to hold no", columns(2, 3), "1-2 2-3"),
        ("k,p,q\n1,1,2\n1,2,3\n2,3,1\n", "'p' and 'q'", columns(2, 3), "1-2 2-3 3-1"),
        ("from,to,p,q\n2019,2020,1,2\n2019,2021,2,3\n", "'p' and 'q'", columns(3, 4), "1-2 2-3"),
        ("from,to\na,b\n\ntown,land\na,FR\n", "another table", AS_EDGES, "a-b town-land a-FR"),
        ("u,v\na,b\nSite A,Site B\nb,c\n", "another table", AS_EDGES, "a-b Site A-Site B b-c"),
        ("1-2 5\n2-3 4\n", "'1-2' seems to hold both ends", AS_EDGES, "1-2-5 2-3-4"),
        ("1 -> 2\n2 -> 3\n", "'->' seems to be no vertex", columns(1, 3), "1-2 2-3"),
        ("a - b\nb - c\n", "'-' seems to be no vertex", columns(1, 3), "a-b b-c"),
        ("1 pp 2\n3 pp 4\n", "'pp' in column 2", columns(1, 3), "1-2 3-4"),
        ("1 pp 2\n2 pd 3\n3 pp 4\n4 pd 1\n", "in column 2", columns(1, 3), "1-2 2-3 3-4 4-1"),
        ("a 1 2 5\na 2 3 6\n", "'a' in column 1", columns(2, 3), "1-2 2-3"),
        ("(1, 2)\n(2, 3)\n", "half a pair of brackets", AS_EDGES, "(1-2) (2-3)"),
        ("1 2;\n2 3;\n", "stray mark", AS_EDGES, "1-2; 2-3;"),
        ("1: 2\n2: 3\n", "neighbours", {"format": "adjacency-list"}, "1-2 2-3"),
        ("1 2 4\n2 1 3\n3 2 4\n4 1 3\n", "--format adjacency-list", AS_EDGES, "1-2 2-1 3-2 4-1"),
        ("0 5 0\n0 3 1\n2 0 0\n", "a matrix", AS_MATRIX, "0>1 1>1 1>2 2>0"),
        ("a,b,c\n0,1,0\n0,0,1\n0,0,0\n", "a matrix", AS_MATRIX, "a>b b>c"),
        ("a,0,1,0\nb,0,0,1\nc,0,0,0\n", "a matrix", AS_MATRIX, "a>b b>c"),
        ("4,5,6\n0,1,0\n0,0,1\n0,0,0\n", "--header", AS_MATRIX | {"header": True}, "4>5 5>6"),
        ("who,p,q,r\nann,1,0,0\nbob,0,1,1\n", "two-mode", columns(1, 2), "ann-1 bob-0"),
        ("0 1 0 0 1\n1 1 0 1 0\n0 0 1 1 0\n", "two-mode", AS_EDGES, "0-1 1-1 0-0"),
        ("id,name\n1,Lyon\n2,Bern\n", "list vertices", AS_EDGES, "1-Lyon 2-Bern"),
        ("from,to\na,NULL\nb,NULL\n", "line 2: 'NULL' stands for", AS_EDGES, "a-NULL b-NULL"),
        ("1,2\n2,3\n3,4\n4,NA\n", "line 4: 'NA' stands for", AS_EDGES, "1-2 2-3 3-4 4-NA"),
        ("boss worker\n" + RING.replace(",", " "), "--header", {"header": True}, LINKS),
        ("source,sink,1\na,b,2\n", "--no-header", {"header": False}, "source-sink a-b"),
        ("from,to\na,b\nb,c\nTotal,2\n", "line 4: 'Total, 2'", AS_EDGES, "a-b b-c Total-2"),
        ("from,to,km\na,b,1\nb,c,2\nAll,links,3\n", "totals", AS_EDGES, "a-b b-c All-links"),
        ("from,to\n1,2\n\nnr,town\n1,Ulm\n", "another table", AS_EDGES, "1-2 nr-town 1-Ulm"),
        ("from,to\na,b\nid,label\na,Ulm\n", "another table", AS_EDGES, "a-b id-label a-Ulm"),
        ("id,label\n1,x\n2,y\n3,z\nfrom,to\n1,2\n", "another table", {"header": True}, "1-2"),
        ("# 2023\n1 2\n# 2024\n2 3\n", "could be LGL", AS_EDGES, "1-2 2-3"),
        ("from,to,type\na,b,Directed\nb,c,Both\n", "'both' says", {"directed": True}, "a>b b>c"),
        ('[{"p": 1, "q": 2}]', "record 1: no two of the keys", columns("q", "p"), "2-1"),
        (
            "#x\n# GMT x\n# \n0/1\n1\n",
            "but no edge",
            {"delimiter": "/", "format": "adjacency-list"},
            "0-1",
        ),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_a_sign_against_is_refused_until_an_option_settles_it(
    links, refusal, content, cause, options, expected
):
    assert cause in refusal(content)
    assert links(content, **options) == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("from,to\na,#N/A\n", "line 2: '#N/A' stands for a missing end"),
        (";1;1;1\n1\n1\n1\n", "line 1"),
        ("#REF!,2\n2,3\n", "line 1: this could be a comment or an edge"),
        ("id,from,to\n1,1,2\n2,2,3\nTotal,3,5\n", "line 4: '3, 5' seems to be a row of totals"),
        (",a,b,c\na,0,?,0\nb,0,0,1\nc,0,0,0\n", "line 2: the entry '?' is not a number"),
        ("1\t2\t5\n2\t\t7\n", "line 2: an edge needs two ends"),
        (",a,b,c\nA,0,1,0\nb,0,0,1\nc,0,0,0\n", "could be a matrix"),
        (",a,b,c\na,0,1,0\nb,0,0,1\nC,0,0,0\n", "line 4: the row 'C' is not among the names"),
        ('{"vertices": 3, "edges": [[0, 1]]}', "'vertices' is 3, but the edges name 2"),
        ('{"edges": [{"source": 1, "target": 2, "directed": "one way"}]}', "not a boolean"),
        ('[{"source": 1, "target": 2}, {"source": 1}]', "record 2: an edge needs two ends"),
        ("source,target,cost,reverse_cost\n1,2,1,\n", "line 2: 'reverse_cost' is ''"),
        ("1 Lyon\n2 Bern\n#\n1 2\n", "the format TGF"),
        ("1\n2\n#\n1 2 road\n", "the format TGF"),
        ("# x\n@nodes\nlabel\n0\n@arcs\n", "LEMON"),
        ("dl n=3 format=edgelist1\ndata:\n1 2\n", "UCINET"),
        ("DL\nN=3\nDATA:\n", "UCINET"),
        ("<NUMBER OF ZONES> 2\n~ init term\n1 2 ;\n", "TNTP"),
        ("*node data\nID\na\n*tie data\nfrom to\na a\n", "VNA"),
        ("nodedef>name VARCHAR\na\nedgedef>node1,node2\na,a\n", "GDF"),
        ("NAME : x\nTYPE : TSP\nDIMENSION : 2\n", "TSPLIB"),
        ("graph TD\n a --> b\n", "Mermaid"),
        ("edges:\n- [1, 2]\n", "YAML"),
    ],
    ids=lambda value: ascii(value[:40]),
)
def test_what_is_no_table_of_edges_is_named(refusal, content, message):
    assert message in refusal(content)


def warnings_from(tmp_path, content, **options):
    (tmp_path / "g").write_text(content)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        graph = certify.read_graph(tmp_path / "g", **options)
    return graph, caught


@pytest.mark.parametrize(
    ("content", "m", "doubt"),
    [
        (
            "0,1,2\n5,6,9\n6,7,9\n",
            3,
            "line 1: this was read as an edge; if it is a header, give --header",
        ),
        ("DEP,ARR\nLYS,OSL\nOSL,FRA\n", 3, "give --header"),
        ("from,to\nZA,NA\nNA,AO\n", 2, "line 2: 'NA' was read as a vertex"),
        ("source,sink\nsource,a\n", 1, "give --no-header"),
        ("1 2 5 6\n2 3 7 8\n3 4 9 9\n4 1 2 7\n", 4, "--format adjacency-matrix"),
        ("# Nodes: 5 Edges: 1\n1 2\n", 1, "counts 5 vertices, but the edges name 2"),
        ("# bipartite\n1 2\n2 5\n3 5\n", 3, "a name on both is one vertex"),
        ("1 2\n2 3\n0 0\n", 3, "line 3: this was read as a loop"),
        (",5,2,7\n5,0,1,0\n2,1,0,0\n7,0,0,0\n", 1, "were read as names, not as entries"),
        ("from,to,oneway\na,b,yes\n", 1, "'oneway' is not used"),
        ("a b\nb a\nb c\n", 3, "1 pair of vertices joined in both orders"),
        ("a b\nb #c\n#c a\n", 2, "'#c' is a vertex"),
        ("source,target,Site A,Site B\n1,2,x,y\n2,3,x,z\n", 2, "'Site A' and 'Site B' could be"),
        ("id,source,target,cost\n1,1,2,-1\n", 1, "pgRouting"),
        ('{"sites": ["a", "b", "c"], "edges": [["a", "b"]]}', 1, "the list 'sites' is not read"),
    ],
)
def test_of_two_readings_one_is_kept_and_the_caller_warned(tmp_path, content, m, doubt):
    graph, (warning,) = warnings_from(tmp_path, content)
    assert (graph.m, warning.category, warning.filename) == (m, certify.ReadingWarning, __file__)
    assert doubt in str(warning.message)


@pytest.mark.parametrize(
    "content",
    [
        "0 1\n1 2\n2 0\n",
        "1 2 5\n2 3 4\n1 3 7\n",
        "s 1 5\ns 2 4\n1 t 3\n2 t 9\n",
        "from,to,km\n" + RING.replace("\n", ",5\n"),
        "user,item,rating\n1,101,2\n2,101,1\n2,102,3\n3,102,3\n",
        "ann cook 4\nann drive 2\nbob cook 3\n",
        RING,
    ],
)
def test_an_ordinary_table_is_read_without_a_word(tmp_path, content):
    assert warnings_from(tmp_path, content)[1] == []


def test_pgrouting_has_a_cost_for_each_way(read, links):
    table = (
        "id,source,target,cost,reverse_cost,capacity,reverse_capacity\n"
        "1,1,2,1.5,2,10,20\n2,2,3,-1,3,-1,30\n3,1,3,0,-1,40,-1\n4,3,4,-1,-1,1,1\n"
    )
    g = read(table, capacity="capacity", length="cost")
    assert links(table) == "1>2 2>1 3>2 1>3"
    assert (g.n, g.lengths, g.capacities) == (4, [1.5, 2, 3, 0], [10, 20, 30, 40])
    assert links(table, directed=False) == "1-2 3-2 1-3"
    assert links(table, directed=False, mirrored="keep") == "1-2 2-1 3-2 1-3"


def test_an_edge_that_is_spelt_as_the_header_is_kept(links):
    assert links("0,1\n5,0\n0,1\n", header=True) == "5-0 0-1"
    assert links("source,sink\nsource,a\nsource,sink\n") == "source-a source-sink"


def test_a_data_frame_has_no_comments_and_may_be_a_matrix():
    frame = pd.DataFrame({"u": ["#1", "# b", "u"], "v": ["x", "#1", "v"]})
    assert certify.read_graph(frame).labels == ["#1", "x", "# b", "u", "v"]
    assert certify.read_graph(pd.DataFrame([(0, 1, 5), (1, 2, 4), (2, 0, 7)])).m == 3
    for names in (range(5), "abc"):
        g = certify.read_graph(nx.to_pandas_adjacency(nx.path_graph(names)))
        assert (g.labels, g.m) == (list(names), len(names) - 1)
    with pytest.raises(certify.InputError, match="the table has one column"):
        certify.read_graph(frame[["u"]])


def test_an_empty_cell_between_tabs_keeps_its_place(read, refusal):
    table = "1\t2\t\t7\n2\t3\t5\t8\n"
    assert read(table, capacity="4").capacities == [7, 8]
    assert "line 1: 'weight': this edge has no value" in refusal(table, capacity="3")


def test_vertices_without_an_edge_are_kept_under_any_usual_key(read):
    for key, nodes in (("vertices", [1, 2, 3]), ("Nodes", {"1": {}, "2": {}, "3": None})):
        assert read(json.dumps({"edges": [[1, 2]], key: nodes})).n == 3


def test_a_subgraph_that_is_opened_again_keeps_its_defaults(read):
    text = "graph { edge [w=1]; subgraph s { edge [w=5]; a -- b } c -- d; subgraph s { b -- c } }"
    assert read(text, length="w").lengths == [5, 1, 5]


def test_the_known_misreads(shared):
    folder = shared / "failing" / "files"
    for case in map(json.loads, (folder / "INDEX.jsonl").read_text().splitlines()):
        try:
            with warnings.catch_warnings(action="ignore"):
                g = certify.read_graph(folder / case["file"], capacity=case.get("capacity"))
        except certify.InputError:
            assert case["may_refuse"], case
            continue
        ends = [[str(g.labels[u]), str(g.labels[v])] for u, v in g.edges]
        found = {
            "n": g.n,
            "m": g.m,
            "directed": g.directed,
            "edges": sorted(ends if g.directed else map(sorted, ends)),
            "capacities": sorted(map(str, g.capacities or ())),
        }
        assert case["graph"].items() <= found.items(), case
