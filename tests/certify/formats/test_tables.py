"""Edge lists and spreadsheets, as people save them."""

from fractions import Fraction

import pytest

CLEAN = "from,to,km\nLyon,Zürich,410.5\nZürich,Bad Ems,55\nLyon,Bad Ems,1270.75\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
ROWS = CLEAN.splitlines()


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        *(CLEAN.encode(e) for e in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.rstrip(),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "|"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",,\n,,,,\n\n"),
        CLEAN.replace("Lyon", '"Lyon"').replace("1270", '"1,270').replace(".75", '.75"'),
        CLEAN.replace("ü", "u\u0308", 1),
        CLEAN.replace("from,to,km", "SOURCE,Target, KM"),
        CLEAN.replace("from,to", "From site,To site"),
        CLEAN.replace("from,to", "Site A,Site B"),
        CLEAN.replace("from,to", "node_1,node_2"),
        CLEAN.replace("from,to", "here,there"),
        CLEAN.replace(",", " ").replace("Bad Ems", '"Bad Ems"'),
        "# " + CLEAN,
        "# exported today, by us\n" + CLEAN + "# the end\n",
        "Links from Lyon to Ems\n\n" + CLEAN,
        "Backbone,,\nExported,2026-01-05,\n,,\n" + CLEAN,
        "Backbone\n" + CLEAN.replace("from,to", "here,there"),
        "\n".join([*ROWS[:2], ROWS[0], *ROWS[2:]]),
        "\n".join(f"{i or 'id'},{row}" for i, row in enumerate(ROWS)),
        "\n".join(f"#{i or ''},{row}" for i, row in enumerate(ROWS)),
        "\n".join(f",{row}" for row in ROWS),
        "\n".join(f'{row},"two\nlines, ""quoted"""' for row in ROWS),
        "\n".join(",".join(row.split(",")[::-1]) for row in ROWS),
        "\n".join([*ROWS[:2], "\ufeff" + ROWS[0], *ROWS[2:]]),
        CLEAN.replace("Lyon", "Lyon\u200b", 1),
        "\n".join(f"| {row.replace(',', ' | ')} |" for row in [ROWS[0], "--,:-:,--", *ROWS[1:]]),
        SEMICOLONS,
        "sep=;\n" + SEMICOLONS,
        SEMICOLONS.replace("1270", "1.270"),
        SEMICOLONS.replace("1270", "1\u00a0270"),
        ("Netz, Stand 2026;;\n" + SEMICOLONS).encode("cp1252"),
    ],
)
def test_a_saved_table_is_the_clean_one(read, content):
    g = read(content, length="km")
    assert g.labels == ["Lyon", "Zürich", "Bad Ems"]
    assert g.edges == [(0, 1), (1, 2), (0, 2)]
    assert g.lengths == [Fraction("410.5"), 55, Fraction("1270.75")]
    assert g.capacities is None


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("a b\nb c\n", "a-b b-c"),
        ("a b\nc d\n", "a-b c-d"),
        ("a,b\nc,d\n", "a-b c-d"),
        ("a|b\nb|c\n", "a-b b-c"),
        ("u v\nv w\n", "u-v v-w"),
        ("u v\n1 2\n", "1-2"),
        ("s 1\n1 2\n2 t\n", "s-1 1-2 2-t"),
        ("c d\np q\nq c\n", "c-d p-q q-c"),
        ("source a\na target\nsource target\n", "source-a a-target source-target"),
        ("start end\n1 2\n", "1-2"),
        ("1\t2 5\n2  3\t6\n", "1-2 2-3"),
        ("1 2 # first\n% no\n2 3\n", "1-2 2-3"),
        ("1 2 0,5\n2 3 1,5\n", "1-2 2-3"),
        ("1 2\n2 3 7\n3 4\n", "1-2 2-3 3-4"),
        ("1 2 3\n2 3 2\n3 4 3\n4 1 2\n", "1-2 2-3 3-4 4-1"),
        ("1 0 5\n2 0 7\n", "1-0 2-0"),
        ("1 2 fibre\n3 4 radio\n", "1-2 3-4"),
        ("1 2\n2 1\n", "1-2 2-1"),
        ("0 1\n0 1\n1 1\n", "0-1 0-1 1-1"),
        ("007 7\n7 8\n", "007-7 7-8"),
        ("NA,null\nnull,None\n", "NA-null null-None"),
        ("New York\tBoston\nBoston\tSalem, MA\n", "New York-Boston Boston-Salem, MA"),
        ("a,b,fibre\nb,c,radio\n", "a-b b-c"),
        ("(0, 0) (0, 1) {}\n", "(0, 0)-(0, 1)"),
        ("a b {'x': 1, 'y': [1, 2]}\nb c {}\n", "a-b b-c"),
        ("New York,Boston\nBoston,Salem\n", "New York-Boston Boston-Salem"),
        ("0 1 3\n1 2 1\n2 3 4\n3 0 2\n", "0-1 1-2 2-3 3-0"),
        ("1 0 70\n2 0 15\n3 0 40\n4 0 25\n", "1-0 2-0 3-0 4-0"),
        ("4 2\n1 2 9\n2 4 9\n", "1-2 2-4"),
        ("Source,Target,Type\na,b,Directed\nb,c,Directed\n", "a>b b>c"),
        ("source_port,source,target_port,target\n1,a,2,b\n", "a-b"),
        ("# FromNodeId\tToNodeId\n1\t2\n", "1-2"),
        ("#comment\n1 2\n2 3\n", "1-2 2-3"),
    ],
)
def test_rows_are_edges_and_nothing_else_is(links, content, expected):
    assert links(content) == expected


MIRRORED = "1 2\n2 1\n2 3\n3 2\n"
AFTER_THE_ID = {"from_column": 2, "to_column": 3}
DOUBTS = [  # a file, the option that the refusal names, that option, and the edges then
    ("here,there\nLyon,Bern\nBern,Oslo\n", "--header", {"header": True}, "Lyon-Bern Bern-Oslo"),
    ("Rome,Pisa\nLyon,Bern\n", "--no-header", {"header": False}, "Rome-Pisa Lyon-Bern"),
    ("source target\nsource a\n", "--no-header", {"header": False}, "source-target source-a"),
    ("4 2\n1 2\n2 3\n", "--header", {"header": True}, "1-2 2-3"),
    ("4 2\n1 2\n2 3\n", "--no-header", {"header": False}, "4-2 1-2 2-3"),
    ("L1,a,b\nL2,b,c\n", "--from-column", AFTER_THE_ID, "a-b b-c"),
    ("id,p,q\n1,1,2\n2,2,3\n", "--from-column", {"from_column": "P", "to_column": "q"}, "1-2 2-3"),
    ("1,1,2\n2,2,3\n3,1,3\n", "--from-column", AFTER_THE_ID, "1-2 2-3 1-3"),
    ("1,1,2\n2,2,2\n3,1,3\n4,3,4\n", "--from-column", AFTER_THE_ID, "1-2 2-2 1-3 3-4"),
    ("1,0,1\n2,0,2\n3,0,3\n4,0,4\n", "--from-column", AFTER_THE_ID, "0-1 0-2 0-3 0-4"),
    ("0,3,4\n1,0,1\n2,1,2\n3,2,3\n", "--from-column", AFTER_THE_ID, "3-4 0-1 1-2 2-3"),
    ("x,p,q\n71,1,2\n85,2,3\n", "--from-column", AFTER_THE_ID, "1-2 2-3"),
    (
        ",0,1\n0,1,2\n1,2,3\n2,3,4\n",
        "--from-column",
        {"header": True, "from_column": 2, "to_column": 3},
        "1-2 2-3 3-4",
    ),
    ("from,to\n#a,b\n", "--from-column", {"from_column": "from", "to_column": "to"}, "#a-b"),
    ("a b 1,5\nb c 2,5\n", "--delimiter", {"delimiter": "space"}, "a-b b-c"),
    ("0 1 1\n1 0 1\n1 1 0\n", "--format", {"format": "adjacency-matrix"}, "0-1 0-2 1-2"),
    ("0 1 1\n1 0 1\n1 1 0\n", "--format", {"format": "edge-list"}, "0-1 1-0 1-1"),
    ("0 1 2 3\n1 2\n2\n3\n", "--format", {"format": "adjacency-list"}, "0-1 0-2 0-3 1-2"),
    (MIRRORED, "--mirrored merge", {"mirrored": "merge"}, "1-2 2-3"),
    (MIRRORED, "--mirrored keep", {"mirrored": "keep"}, "1-2 2-1 2-3 3-2"),
    (MIRRORED, "--directed", {"directed": True}, "1>2 2>1 2>3 3>2"),
]


@pytest.mark.parametrize(("content", "advice", "options", "expected"), DOUBTS)
def test_a_doubt_is_refused_with_the_option_that_settles_it(
    links, refusal, content, advice, options, expected
):
    assert advice in refusal(content)
    assert links(content, **options) == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("1 2\n2 3\n3\n", "line 3: an edge needs two ends"),
        ("from,to,km\na,b,1\nb,c", "line 3: the file ends in the middle of a row"),
        ("from,to\na,b\n,c\n", "line 3: an edge needs two ends"),
        ("from,to,km\nSalem, MA,b,1\n", "line 2: 4 cells where other rows have 3"),
        ('from,to\na,"b\nb,c\n', "line 2: a quote is not closed"),
        ('from,to\na,"b\nb,"c"\n', "line 2: a quote is not closed"),
        ("New York Boston\nNew Haven Salem\n", "names that hold blanks in quotes"),
        ("Boston Salem\nNew York Boston\n", "names that hold blanks in quotes"),
        ("from to\nBoston Salem\nNew York Boston\n", "line 3: 3 cells where other rows have 2"),
        ("4 3\n1 2 9\n2 4 9\n", "line 1: the header promises 3 edges, but the file has 2"),
        ("3 2\n1 2 9\n2 4 9\n", "line 3: '4' is not a vertex"),
        ("a b {'x': }\n", "line 1: \"{'x': }\" is not a dict"),
        ("a b {'x': 1}\nb c {'x': 2", "line 2"),
        ("a b {'x': 1}\nb c {'x':", "line 2"),
        ("a b {'x': 1}\nb c {", "line 2"),
        ("from,to\n", "holds no graph"),
        ("# only a comment\n", "holds no graph"),
    ],
)
def test_a_broken_table_is_refused_at_its_line(refusal, content, message):
    assert message in refusal(content)


@pytest.mark.parametrize(
    ("cells", "options", "expected"),
    [
        ("1.234\t2", {}, ["1.234", 2]),
        ("1,234\t2,5", {}, ["1.234", "2.5"]),
        ("1,234\t2.5", {}, [1234, "2.5"]),
        ("1.234\t2,5", {}, [1234, "2.5"]),
        ("0,234\t1e3", {}, ["0.234", 1000]),
        ("1,234\t2", {"decimal": "point"}, [1234, 2]),
        ("1,234\t2", {"decimal": "comma"}, ["1.234", 2]),
        ("0.1\t7/2", {}, ["1/10", "7/2"]),
        (f"{10**40}\t0.{'3' * 40}", {}, [10**40, "0." + "3" * 40]),
    ],
)
def test_numbers_are_exact_and_their_column_tells_the_decimal_mark(read, cells, options, expected):
    first, second = cells.split("\t")
    g = read(f"from\tto\tw\na\tb\t{first}\nb\tc\t{second}\n", capacity="w", **options)
    assert g.capacities == list(map(Fraction, expected))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("from\tto\tw\na\tb\t1,234\n", "line 2: 'w': '1,234' could be 1234 or 1.234"),
        ("from;to;w\na;b;1.234\n", "line 2: 'w': '1.234' could be 1.234 or 1234"),
        ("from\tto\tw\tx\na\tb\t1.234\t2,5\n", "'1.234' could be"),
        ("from;to;w\na;b;1,5\nb;c;1.5\n", "line 3: 'w': '1.5' does not fit"),
        ("from,to,w\na,b,1\nb,c,\n", "line 3: 'w': this edge has no value"),
        ("from,to,w\na,b,NaN\n", "line 2: 'w': 'NaN' is not a finite number"),
        ("from,to,w\na,b,nan\n", "line 2: 'w': 'nan' is not a finite number"),
        ("from,to,w\na,b,-1\n", "line 2: 'w': -1 is negative"),
        ("from,to,w\na,b,1e999999999\n", "beyond the limit"),
        ("from,to,ww\na,b,1\n", "no 'w'; did you mean 'ww'?"),
        ("from,to,w,w\na,b,1,2\n", "no 'w'"),
    ],
)
def test_a_bad_number_names_its_line(refusal, content, message):
    assert message in refusal(content, capacity="w")


def test_weights_count_only_when_named(read):
    assert read("a b 5\nb c x\n").capacities is None
    assert read("a b 5 6\nb c 7 8\n", capacity="weight", length="4").lengths == [6, 8]
    assert read("a b {'w': np.float64(0.1), 'v': (1,)}\n", length="w").lengths == [Fraction(1, 10)]


def test_merged_directions_must_agree_on_a_weight(read, refusal):
    both_ways = "1 2 5\n1 2 6\n2 1 5\n2 1 6\n2 3 7\n"
    assert read(both_ways, mirrored="merge", length="weight").lengths == [5, 6, 7]
    message = refusal("1 2 5\n2 1 6\n", mirrored="merge", length="weight")
    assert message == "g, line 2: 'weight': 6, but 5 the other way (line 1)"


def test_numbered_vertices_keep_their_order(read):
    assert read("2 0\n1 2\n").edges == [(2, 0), (1, 2)]
    assert read("30 10\n").labels == [10, 30]


@pytest.mark.parametrize("pair", ["007,7", "Lyon,LYON", "1.0,1", "Lyon.,Lyon", "1.004,1004"])
def test_names_that_look_alike_stay_apart_with_a_warning(read, pair):
    g = read(f"from,to\n{pair}\n")
    assert g.n == 2
    assert "are different vertices" in g._origin.note


def test_an_odd_row_far_down_keeps_its_line_and_its_place(read, refusal):
    rows = [f"{i},{i + 1},{i}\n" for i in range(3000)]
    rows[1700] = "#a comment\n" + rows[1700]
    assert read("from,to,w\n" + "".join(rows), length="w").lengths == list(range(3000))
    assert "line 3003" in refusal("from,to,w\n" + "".join(rows) + "a,b,x\n", length="w")
