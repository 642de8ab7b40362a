"""``certify check`` on compressed files, and with the proved checker."""

import gzip
import json
import re

import pytest

import certify
from certify._core import proved

GENUINE = certify.menger(certify.Graph(2, [(0, 1)]), 0, 1).certificate
FORGED = {**GENUINE, "answer": {"value": 2}}


def test_a_compressed_certificate_is_read(cli, tmp_path):
    (file := tmp_path / "proof.json.gz").write_bytes(gzip.compress(json.dumps(GENUINE).encode()))
    assert cli("check", file) == cli("check", "-", stdin=file.read_bytes())
    assert cli("check", file).out.startswith("accepted: 1 edge-disjoint path")


@pytest.mark.skipif(proved.find() is None, reason=proved.ABSENT)
@pytest.mark.parametrize(
    ("certificate", "code", "verdicts"),
    [(GENUINE, 0, ["accepted", "proved"]), (FORGED, 1, ["rejected", "not proved"]), (7, 2, [])],
)
def test_both_checkers_give_their_verdicts(cli, certificate, code, verdicts):
    result = cli("check", "--proved", "-", stdin=json.dumps(certificate))
    assert result.code == code
    assert re.findall(r"^(accepted|rejected|proved|not proved)\b", result.out, re.M) == verdicts


def test_an_absent_proved_checker_is_named(cli, monkeypatch):
    monkeypatch.setattr(proved, "find", lambda: None)
    result = cli("check", "--proved", "-", stdin=json.dumps(GENUINE))
    assert result == (2, "", f"error: {proved.ABSENT}\n")


@pytest.mark.parametrize(
    ("script", "code"), [("echo 'not proved: why'; exit 1", 1), ("kill -9 $$", 3)]
)
def test_a_proved_checker_that_dies_has_rejected_nothing(cli, monkeypatch, tmp_path, script, code):
    (program := tmp_path / proved.PROGRAM).write_text(f"#!/bin/sh\n{script}\n")
    program.chmod(0o755)
    monkeypatch.setattr(proved, "find", lambda: str(program))
    assert cli("check", "--proved", "-", stdin=json.dumps(GENUINE)).code == code
