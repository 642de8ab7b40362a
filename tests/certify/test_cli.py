import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

import certify
from certify._problems import PROBLEMS

TRIANGLE = {
    "problem": "menger",
    "n": 3,
    "edges": [[0, 1], [1, 2], [0, 2]],
    "source": 0,
    "target": 2,
}
LINE = json.dumps(TRIANGLE)


@pytest.fixture
def square(tmp_path):
    path = tmp_path / "square.txt"
    path.write_text("a b\nb d\na c\nc d\n")
    return path


def test_version_and_help(cli):
    assert re.fullmatch(r"certify [\d.]+ \((un)?compiled solvers\)\n", cli("--version").out)
    assert "pendant-pair" in cli("--help").out
    assert cli("mengr").code == 2


def test_algorithms_lists_the_table(cli):
    out = cli("algorithms").out
    assert all(f"  {a.name}\n" in out for row in PROBLEMS.values() for a in row.algorithms)


def test_menger_in_words(cli, square):
    assert cli("menger", square, "a", "d", "--disjoint", "vertex")[:2] == (
        0,
        "2 vertex-disjoint paths from a to d\n"
        "  1. a -- b -- d\n"
        "  2. a -- c -- d\n"
        "No more: removing 2 vertices (b, c) leaves no path.\n"
        "Certified: the checker accepted the witness from augmenting-paths.\n",
    )


@pytest.mark.parametrize(
    ("arguments", "answer"),
    [
        (["menger", "a,b", "d", "--k", "1"], {"value": 1}),
        (["menger", "a", "d", "--shortest"], {"value": 2, "length": 4}),
        (["menger", "d", "a", "--directed"], {"value": 0}),
        (["paths", "--pair", "a", "d", "--pair", "b", "c"], {"feasible": False}),
        (["t-paths", "a", "b", "d"], {"value": 3}),
        (["multiflow", "a", "d", "--fractional"], {"value": 2}),
        (["connectivity", "--disjoint", "vertex"], {"value": 2}),
        (["pendant-pair"], {"value": 2}),
    ],
)
def test_each_question_gives_a_certificate(cli, square, tmp_path, arguments, answer):
    proof, picture = tmp_path / "proof.json", tmp_path / "proof.svg"
    outputs = ["--json", "--out", proof, "--draw", picture]
    code, out, _ = cli(arguments[0], square, *arguments[1:], *outputs)
    assert (code, json.loads(out)["answer"], proof.read_text()) == (0, answer, out)
    assert "<svg" in picture.read_text()
    assert cli("check", proof).code == 0


@pytest.mark.parametrize(
    ("extra", "cause"),
    [
        (["--out", "{graph}"], "would overwrite the input"),
        (["--out", "{graph}.d/proof.json"], "there is no folder"),
        (["--draw", "{graph}.png"], "pictures are SVG"),
        (["--out", "{graph}.svg", "--draw", "{graph}.svg"], "both name"),
        (["--time-limit", "nan"], "must be a positive number"),
    ],
)
def test_bad_options_write_nothing(cli, square, extra, cause):
    code, out, err = cli("menger", square, "a", "d", *(x.format(graph=square) for x in extra))
    assert (code, out, list(square.parent.iterdir())) == (2, "", [square])
    assert cause in err


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("indent", [None, 2])
def test_solve_reads_json_as_saved(cli, encoding, indent):
    text = json.dumps({**TRIANGLE, "labels": ["A", "\x1b[2J", "C"]}, indent=indent)
    code, out, _ = cli("solve", "-", stdin=f"{text}\r\n".encode(encoding))
    assert code == 0
    assert "A -- \\x1b[2J -- C" in out


@pytest.mark.parametrize(
    "bad", ['{"problem": "menger"', "nonsense", "[1,", "{}", "\0", "7 7", f"{LINE} x"]
)
@pytest.mark.parametrize("position", [0, 1, 2])
def test_a_bad_line_gets_one_error_and_the_rest_go_on(cli, bad, position):
    lines = [LINE, LINE]
    lines.insert(position, bad)
    code, out, _ = cli("solve", "-", "--json", stdin="\n".join(lines))
    replies = [json.loads(line) for line in out.splitlines()]
    assert code == 2
    assert f"line {position + 1}" in replies.pop(position)["error"]
    assert [reply["answer"] for reply in replies] == [{"value": 2}] * 2


def test_broken_indented_json_gets_one_message(cli):
    code, _, err = cli("solve", "-", stdin=json.dumps(TRIANGLE, indent=1).replace('"n":', '"n"'))
    assert (code, err) == (2, "error: standard input, line 3: not JSON: Expecting ':' delimiter\n")


def test_solve_answers_each_line_before_the_next_arrives():
    command = [sys.executable, "-m", "certify", "solve", "-", "--json"]
    root, pipe = Path(certify.__file__).parents[1], subprocess.PIPE
    with subprocess.Popen(command, cwd=root, stdin=pipe, stdout=pipe, text=True) as child:
        for line, key in (
            ('{"problem": ', "error"),
            (LINE, "witness"),
            ("{", "error"),
            (LINE, "witness"),
        ):
            print(line, file=child.stdin, flush=True)
            assert key in json.loads(child.stdout.readline())


def test_an_error_names_the_graph_among_several(cli, tmp_path):
    file = tmp_path / "two.g6"
    file.write_text("Bw\nA_\n")
    code, out, err = cli("menger", file, 0, 2)
    assert (code, out.splitlines()[0]) == (2, "2 edge-disjoint paths from 0 to 2")
    assert f"error: {file}, graph 2: " in err
