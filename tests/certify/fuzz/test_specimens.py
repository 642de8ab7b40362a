"""Solvers in real calling styles get the verdicts that they declare, through the whole engine."""

import json
from pathlib import Path

import pytest

from certify._testing import calling
from certify._testing.runs import examining
from certify._testing.subjects import SHAPE, Request
from certify._testing.traits import TRAITS, size


@pytest.mark.parametrize("specimen", [*calling.specimens()], ids=lambda x: x.name)
def test_a_specimen_gets_its_verdicts(cli, monkeypatch, specimen):
    """A wrong one meets the traits that it should fail. A right one meets the quick ones."""
    names = specimen.expects or [name for name, trait in TRAITS.items() if not trait.parts]
    monkeypatch.setattr(examining, "TRAITS", {name: TRAITS[name] for name in names})
    monkeypatch.setattr(size, "_EDGES", (70, 100, 140, 210, 300))
    options = [
        *Request(**specimen.options).words(*SHAPE),
        "--cases",
        250 if specimen.expects else 12,
    ]
    code, *_ = cli(
        "verify", "--solver", specimen.subject.name, "--problem", specimen.word, *options
    )
    traits = json.loads(Path("reports/latest/report.json").read_text())["traits"]
    found = {name: x["verdict"] for name, x in traits.items() if x["counterexamples"]}
    assert (code == 1, found) == ("fault" in found.values(), specimen.expects)
