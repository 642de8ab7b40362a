"""What a user's tools see of the package: its types, its start-up and its promise to 1.0.0."""

import io
import json
import subprocess
import sys
import tarfile
from pathlib import Path
from random import Random

import pytest

import certify
from certify._problems import PROBLEMS, applicable
from certify_checkers.instance import read_instance

ROOT = Path(__file__).parents[1]
FIRST_RELEASE = "4100038"

PROGRAM = """
import certify

g = certify.Graph(2, [(0, 1)])
r = certify.menger(g, 0, 1, capacity=lambda u, v, data: 2)
total = r.value + 1 + certify.connectivity(g).value + certify.t_paths(g, [0, 1]).value
first: int = r.paths[0][0]
strategy = certify.strategies.instances("menger")
certify.menger(g, 0, 1, disjoint="vertx")  # wrong
certify.disjoint_paths(g, [(0, 1)], "vertx")  # wrong
certify.connectivity(g, "vertx")  # wrong
certify.pendant_pair(g, "vertx")  # wrong
certify.AdjacencyOrdering(g, "vertx")  # wrong
certify.connectivity(g, approximate=True).value + 1  # wrong
certify.no_such_name  # wrong
"""


def test_strict_mypy_finds_just_the_wrong_lines_of_a_users_program(tmp_path):
    (program := tmp_path / "mine.py").write_text(PROGRAM)
    command = [sys.executable, "-m", "mypy", "--follow-imports=silent", program]
    report = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    found = {int(line.split(":")[1]) for line in report.splitlines() if ": error:" in line}
    assert found == {i for i, line in enumerate(PROGRAM.split("\n"), 1) if "# wrong" in line}, (
        report
    )


def test_a_certificate_says_format_1_just_if_the_first_release_accepts_it(tmp_path):
    archive = subprocess.run(
        ["git", "archive", FIRST_RELEASE, "checkers"], cwd=ROOT, capture_output=True
    )
    if archive.returncode:
        pytest.skip("this is no clone with the first release in its history")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(tmp_path, filter="data")
    rng, certificates = Random(1), []
    for family in [family for row in PROBLEMS.values() for family in row.families.values()] * 4:
        instance = family(rng).instance
        algorithms = applicable(read_instance(instance))
        results = [
            certify.solve(instance, a.name)
            for a in algorithms
            if a is algorithms[0] or not a.may_give_up
        ]
        certificates += [result.certificate for result in results if result.certified]
    text = "".join(json.dumps(certificate | {"format": 1}) + "\n" for certificate in certificates)
    command = [sys.executable, "-S", "-E", "-m", "checkers", "-"]
    out = subprocess.run(command, input=text, cwd=tmp_path, capture_output=True, text=True).stdout
    accepted = {line.partition(":")[0] for line in out.splitlines() if ": accepted: " in line}
    for i, certificate in enumerate(certificates, 1):
        assert certificate["format"] == (1 if f"standard input, line {i}" in accepted else 2), (
            certificate
        )
