"""The envelope of a certificate, and files of them."""

import io
import json
import os
import sys
from decimal import Decimal

import pytest

from certify_checkers import command, jsonfile
from certify_checkers.certificate import check
from certify_checkers.command import check_file
from certify_checkers.errors import InputError

VALID = {
    "format": 1,
    "instance": {"problem": "menger", "n": 2, "edges": [], "source": 0, "target": 1},
    "answer": {"value": 0},
    "witness": {"paths": [], "cut": {"side": [0]}},
    "algorithm": "anything",
}
ACCEPTED = (
    "accepted: 0 edge-disjoint paths join source to target, and a cut of that size allows no more\n"
)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (7, "a certificate must be a JSON object, not 7"),
        (VALID["instance"], "not a certificate: it lacks the key 'instance'"),
        ({"instance": {}}, "not a certificate: it lacks the key 'format'"),
        ({**VALID, "format": 3}, "unknown certificate format 3; this release reads 1 and 2"),
        ({**VALID, "format": True}, "unknown certificate format True; this release reads 1 and 2"),
        ({**VALID, "witnes": 1}, "unknown key 'witnes'; did you mean 'witness'?"),
    ],
)
def test_what_is_not_a_certificate(data, message):
    with pytest.raises(InputError) as caught:
        check(data)
    assert str(caught.value) == message


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_values_know_their_lines(encoding):
    data = '\n{"é":\n 0.1}\n\n[1] 2\r\n'.encode(encoding)
    assert list(jsonfile.values(data, "f")) == [
        ("f, line 2", {"é": Decimal("0.1")}),
        ("f, line 5", [1]),
        ("f, line 5", 2),
    ]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b" \n", "f is empty"),
        (b'\n{}\n"\xff"\n', "f, line 3: the text is not UTF-8"),
        (b"{}\n[1,\n?]\n", "f, line 3: not JSON: Expecting value"),
        (b"{}\n[1,\n\n", "f, line 2: not JSON: Expecting value"),
        (b'{"a": 1, "a": 2}', "f, line 1: the key 'a' is repeated"),
        (b"[" * 100_000, "f, line 1: the JSON is nested too deeply"),
        (b"1" * 5000, "f, line 1: a number is beyond the limit on digits"),
        (b"1e" + b"9" * 30, "f, line 1: a number is beyond the limit on digits"),
    ],
    ids=len,
)
def test_bad_json_names_its_line(data, message):
    with pytest.raises(InputError) as caught:
        list(jsonfile.values(data, "f"))
    assert str(caught.value) == message


UNCERTIFIED = "rejected: there is no witness: the answer is uncertified\n"
NOT_ONE = "a certificate must be a JSON object, not 7\n"
LINE = "standard input, line"


@pytest.mark.parametrize(
    ("lines", "code", "out", "err"),
    [
        ([VALID], 0, ACCEPTED, ""),
        (
            [{**VALID, "witness": None}, VALID],
            1,
            f"{LINE} 1: {UNCERTIFIED}{LINE} 2: {ACCEPTED}",
            "",
        ),
        (
            [7, {**VALID, "witness": None}],
            2,
            f"{LINE} 2: {UNCERTIFIED}",
            f"error: {LINE} 1: {NOT_ONE}",
        ),
        ([], 2, "", "error: standard input is empty\n"),
    ],
)
def test_a_file_gets_a_verdict_a_line(lines, code, out, err, monkeypatch, capsys):
    data = "\n".join(map(json.dumps, lines)).encode()
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
    assert (check_file("-"), *capsys.readouterr()) == (code, out, err)


def test_files_are_named(tmp_path, capsys):
    path = tmp_path / "proof.json"
    assert check_file(str(path)) == 2
    path.write_text("7")
    assert check_file(str(path)) == 2
    missing = f"error: {path}: No such file or directory\n"
    assert capsys.readouterr().err == f"{missing}error: {path}, line 1: {NOT_ONE}"


@pytest.mark.parametrize("arguments", [[], ["-h"], ["--help"], ["a", "b"]])
def test_usage(arguments, capsys):
    usage = "usage: python -m checkers FILE   (- is standard input)\n"
    assert (command.main(arguments), *capsys.readouterr()) == (2, "", usage)


def test_too_little_memory_is_no_rejection(monkeypatch, capsys):
    def exhausted(name):
        assert name == "proof.json"
        raise MemoryError

    monkeypatch.setattr(jsonfile, "read", exhausted)
    assert (command.main(["proof.json"]), *capsys.readouterr()) == (3, "", "error: out of memory\n")


def test_a_reader_that_has_gone_leaves_the_verdict_alone(tmp_path, monkeypatch):
    (path := tmp_path / "proof.json").write_text(json.dumps(VALID))
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "w") as pipe:  # closing it flushes, and would fail on the pipe itself
        monkeypatch.setattr(sys, "stdout", pipe)
        assert command.main([str(path)]) == 0
