"""What a release saved opens whole in every later one. Never make these files again."""

import json
from pathlib import Path

import pytest

STORED = Path(__file__).parent / "stored"


@pytest.mark.parametrize("folder", sorted(STORED.glob("*run-*")), ids=lambda folder: folder.name)
def test_a_saved_run_is_rendered_again(cli, tmp_path, folder):
    code, _, _ = cli("report", folder, "--out", tmp_path)
    stored, again = (json.loads((f / "report.json").read_text()) for f in (folder, tmp_path))
    assert (code, again["passed"], again["runs"]) == (1, False, stored["runs"])
    page = (tmp_path / "report.html").read_text()
    assert 'class="picture"' in page
    assert "could not be checked" not in page
    assert len(list((tmp_path / "failures").iterdir())) == 1


def test_saved_cases_are_tried_again(cli, tmp_path):
    """One of the two states a wrong answer."""
    code, out, _ = cli("verify", STORED / "cases-1.1.0.jsonl", "--cases", 0, "--out", tmp_path)
    assert (code, "Failed: 1 failure on 2 instances" in out) == (1, True)
