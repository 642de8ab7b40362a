"""Compression, encodings, standard input, limits and options."""

import bz2
import gzip
import lzma

import pytest

import certify
from certify._formats import draft, source, unpacking

TEXT = "".join(f"{i} {i + 1}\n" for i in range(2000)).encode()
COMPRESSORS = [gzip.compress, bz2.compress, lzma.compress]


@pytest.mark.parametrize("compress", COMPRESSORS)
def test_compressed_files_and_standard_input(read, cli, compress):
    assert read(compress(TEXT)).m == 2000
    code, out, err = cli("menger", "-", 0, 2000, stdin=compress(TEXT))
    assert (code, out[:6]) == (0, "1 edge")
    assert err.startswith("read standard input as an edge list: undirected, 2001 vertices, 2000 e")
    assert err.count("\n") == 1


@pytest.mark.parametrize("compress", COMPRESSORS)
def test_damaged_compression_is_refused(refusal, compress):
    data = compress(TEXT)
    assert "damaged or cut off" in refusal(data[:-5])
    assert "damaged or cut off" in refusal(data[:100] + bytes(20) + data[120:])


def test_a_file_that_expands_absurdly_is_refused(refusal, monkeypatch):
    monkeypatch.setattr(unpacking, "FREE_BYTES", 10**5)
    assert "expands beyond the limit" in refusal(bz2.compress(b"1 2\n" * 10**5))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (" \n", "g is empty"),
        (b"PK\x03\x04...", "workbook is damaged or cut off"),
        (b"1 2\n2 \x003\n", "line 2: this is binary data"),
        ("ü a\n".encode() + b"a \xfc\n", "line 2: the text is not UTF-8; give its --encoding"),
        (b"a \xfc\n" + "ü a\n".encode(), "line 1: the text is not UTF-8; give its --encoding"),
        ("1 2\n".encode("utf-16")[:-1], "the text is not UTF-16"),
        ("p tw 1000000000000 0\n", "line 1: 1,000,000,000,000 vertices; the limit is"),
        ("p tw 20000000 0\n", "line 1: too many vertices"),
        ("p edge 100000000 1\nv 100000000 1 2\ne 1 2\n", "line 1: too many vertices"),
        ('*Vertices 10000000\n10000000 "a" 1 2\n*Edges\n', "line 1: too many vertices"),
        ("p tw 2 50000001\n", "line 1: the graph is beyond the limit of 50,000,000 edges"),
        ("%%MatrixMarket matrix coordinate real general\n2 2 60000000\n", "line 2: the graph is"),
        (":~~~~~~~~\n", "the limit is"),
        ("graph [" + " a [" * 5000, "nesting is beyond the limit"),
        ("graph " + "{" * 5000, "nesting is beyond the limit"),
        ("<graphml>" + "<a>" * 5000, "nesting is beyond the limit"),
        ('{"a": ' + "[" * 50000 + "]" * 50000 + "}", "nesting is beyond the limit"),
        ('{"a": ' + "[" * 300 + "]" * 300 + "}", "nesting is beyond the limit"),
        ('{"a": ' + "9" * 5000 + "}", "too many digits"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_what_is_no_text_or_beyond_a_limit(refusal, content, message):
    assert message in refusal(content)


def test_limits_on_size(refusal, monkeypatch):
    monkeypatch.setattr(draft, "MOST_EDGES", 8)
    assert "limit of 8 edges" in refusal("graph { {a b c} -- {d e f} }")
    assert "limit of 8 edges" in refusal(TEXT)
    assert "limit of 8 edges" in refusal("F~~~w\n")
    monkeypatch.setattr(source, "MOST_IN_ONE_PIECE", 100)
    assert "the line is beyond the limit" in refusal("a " + "b" * 200)
    monkeypatch.setattr(unpacking, "MOST_BYTES", 100)
    assert "limit of 100 bytes" in refusal(TEXT)


def test_encodings(read, monkeypatch):
    assert read("Łódź Köln\n".encode("cp1250"), encoding="cp1250").labels == ["Łódź", "Köln"]
    xml = '<?xml version="1.0" encoding="cp1250"?><graphml><graph><node id="Łódź"/></graph>'
    assert read(f"{xml}</graphml>".encode("cp1250")).labels == ["Łódź"]
    monkeypatch.setattr(unpacking, "CHUNK", 64)
    late = read(TEXT + "0 Köln\n".encode("cp1252"))
    assert late.labels[-1] == "Köln"
    assert "in Windows-1252" in late._origin.note


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"format": "grafml"}, "did you mean 'graphml'?"),
        ({"encoding": "rot13"}, "unknown encoding"),
        ({"directed": "yes"}, "directed must be True or False"),
        ({"capacity": 3}, "capacity must be a string"),
        ({"mirrored": "merged"}, "did you mean 'merge'?"),
        ({"from_column": 1}, "give both"),
        ({"from_column": 1, "to_column": 1}, "the same column"),
        ({"from_column": 1, "to_column": 3}, "numbered 1 to 2"),
        ({"delimiter": "::"}, "one character"),
        ({"capacity": "w", "ignore_capacities": True}, "contradict"),
        ({"directed": True, "mirrored": "merge"}, "needs --undirected"),
    ],
)
def test_bad_options(refusal, options, message):
    assert message in refusal("1 2\n", **options)


def test_what_is_no_file(tmp_path):
    for path, message in ((tmp_path / "no", "No such file"), (tmp_path, "directory"), (3, "not 3")):
        with pytest.raises(certify.InputError, match=message):
            certify.read_graph(path)


def test_the_note_is_printed_once_and_cannot_act_on_the_terminal(cli):
    code, out, err = cli("menger", "-", 0, 1, stdin="DQc\nDQc\n")
    assert (code, out.count("Certified"), err.count("\n")) == (0, 2, 1)
    assert "\x1b" not in cli("menger", "-", "a", "b", stdin="from,to,\x1b[2J\na,b,1\n").err


@pytest.mark.parametrize("compress", COMPRESSORS)
def test_solve_reads_compressed_files_and_arrays(cli, compress):
    case = b'{"problem": "menger", "n": 2, "edges": [[0, 1]], "source": 0, "target": 1}'
    for text in (case + b"\n" + case, b"[\n%s,\n%s]" % (case, case)):
        code, out, _ = cli("solve", "-", stdin=compress(text))
        assert (code, out.count("1 edge-disjoint path")) == (0, 2)
    code, _, err = cli("solve", "-", stdin=compress(case)[:-5])
    assert (code, "damaged or cut off" in err) == (2, True)
    assert "compressed twice" in cli("solve", "-", stdin=compress(compress(case))).err
