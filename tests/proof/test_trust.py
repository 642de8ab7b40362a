"""What a sceptic must believe stays small, and the program is found or missed plainly."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from certify._core import proved

FOLDER = Path(__file__).parents[2] / "checkers" / "proof"


def text_of(pattern):
    return "".join(file.read_text() for file in FOLDER.glob(pattern))


def test_the_trusted_files_are_short():
    assert 0 < text_of("trusted/*.v").count("\n") <= 250
    assert 0 < text_of("trusted/*.ml").count("\n") <= 200


def test_the_hints_can_only_return_data():
    """They run in the same process, so they must keep to safe OCaml and give no verdict."""
    escapes = r"\b(?:Obj\b|Marshal|Sys|Stdlib|Printf|Format|external|print_|stdout)|exit|unsafe"
    assert re.findall(escapes, text_of("hints/*.ml")) == []


def test_no_proof_changes_what_coq_checks_or_extracts():
    proofs = text_of("library/*.v") + text_of("theorems/*.v") + text_of("Soundness.v")
    assert re.findall(r"\b(?:Admitted|admit|Axiom|Parameter|Unset|Extr)", proofs) == []


def test_an_unfinished_proof_fails_the_build(tmp_path):
    if not (shutil.which("coqc") and (FOLDER / "build" / "Soundness.vo").exists()):
        pytest.skip("the proofs are not built")
    copy = shutil.copytree(FOLDER, tmp_path / "proof")
    head, _, tail = (copy / "Soundness.v").read_text().rpartition("Qed.")
    (copy / "Soundness.v").write_text(f"{head}Admitted.{tail}")
    made = subprocess.run(["make", "-C", copy], capture_output=True, text=True)
    assert made.returncode != 0
    assert "Soundness.check_sound" in made.stdout


def stand_in(folder, script):
    file = folder / proved.PROGRAM
    file.write_text(f"#!/bin/sh\n{script}\n")
    file.chmod(0o755)
    return str(file)


def test_the_program_is_found_on_the_path_if_it_is_not_built(tmp_path, monkeypatch):
    monkeypatch.setattr(proved, "_BUILT", tmp_path / "absent")
    monkeypatch.setenv("PATH", str(tmp_path))
    assert proved.find() is None
    program = stand_in(tmp_path, "")
    assert proved.find() == program


def test_a_program_that_dies_proves_nothing(tmp_path):
    verdicts = proved.objections(stand_in(tmp_path, "exit 7"), [{}, {}])
    assert verdicts == ["certify-proved ended with status 7"] * 2
