"""The report in each of its forms, and ``certify report``."""

import html
import json
import os
import re
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

# A run as release 1.0.0 saved it. Never make it again: every later release must open it.
FORMAT_1 = Path(__file__).parent / "format-1"
CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
OFFLINE = (
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
    "--host-resolver-rules=MAP * ~NOTFOUND",
)
HOSTILE = "<img src=x onerror=alert(1)>|`*]]>\"'&\x1b[31m"

# Opens the report in a frame of each width (a window cannot be as narrow as a phone).
MEASURE = """<!DOCTYPE html><pre id="seen"></pre><script>
const seen = {};
for (const width of [360, 1280]) {
  const frame = document.createElement("iframe");
  frame.style = `width: ${width}px; height: 700px; border: 0`;
  frame.onload = () => {
    const page = frame.contentDocument, all = (css) => [...page.querySelectorAll(css)];
    const box = (element) => element.getBoundingClientRect();
    all("details").forEach((details) => details.open = true);
    seen[width] = {
      overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
      tableOverflow: all(".scroll")[0].scrollWidth - all(".scroll")[0].clientWidth,
      verdict: [page.querySelector("h1").innerText, box(page.querySelector("h1")).bottom < 200],
      pictures: all(".picture svg, .plot").map((svg) => Math.min(box(svg).width, box(svg).height)),
      sections: all("section").map((section) => section.id),
      deadLinks: all("a").filter((a) => !page.getElementById(a.hash.slice(1))).length,
      foreign: all("script, img, iframe, [onerror], [src]").length,
      text: page.body.innerText,
    };
    document.getElementById("seen").textContent = JSON.stringify(seen);
  };
  frame.src = "out/report.html";
  document.documentElement.append(frame);
}
</script>"""


@pytest.fixture
def hostile_run(verify, case_file, triangle):
    """A failing run in which the file, the instance and its vertices have awkward names."""
    instance = {**triangle, "name": HOSTILE, "labels": [HOSTILE, "\ud800", "x" * 300]}
    return verify(case_file((instance, {"value": 3}), name=HOSTILE), "--cases", 0, out="hostile")


def test_format_1_still_opens(cli):
    code, out, _ = cli("report", FORMAT_1, "--out", "out")
    stored, again = (json.loads(Path(f, "report.json").read_text()) for f in (FORMAT_1, "out"))
    assert (code, again["passed"], again["totals"]) == (1, False, stored["totals"])
    assert again["runs"] == stored["runs"]
    assert "could not be checked" not in Path("out/report.html").read_text()
    (failure,) = again["failures"]
    assert f"replay: certify verify out/{failure['file']} " in out
    assert cli(*failure["replay"].split()[1:]).code == 1


def test_rendering_again_changes_nothing(cli, hostile_run):
    before = {file: file.read_bytes() for file in Path("hostile").rglob("*.*")}
    Path("hostile/report.html").unlink()
    assert cli("report", "hostile").code == 1
    assert {file: file.read_bytes() for file in Path("hostile").rglob("*.*")} == before


def test_runs_are_added_up_and_each_counts_once(cli, verify, case_file, triangle, hostile_run):
    for seed in (1, 2):
        verify(case_file((triangle, {"value": 2})), "--cases", 0, "--seed", seed, out=str(seed))
    assert cli("report", "1", "2", "1").code == 0
    assert cli("report", "reports/merged", "2", "hostile", "--out", "all").code == 1
    merged = json.loads(Path("all/report.json").read_text())
    assert [run["settings"]["seed"] for run in merged["runs"]] == [1, 2, 0]
    assert (merged["passed"], merged["totals"]["instances"]) == (False, 3)
    assert [(f["run"], Path("all", f["file"]).is_file()) for f in merged["failures"]] == [(2, True)]


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: text[:500], "is not JSON"),
        (lambda text: "[]", "was not written by certify verify"),
        (lambda text: text.replace('"format": 1', '"format": 2', 1), "has format 2"),
        (lambda text: text.replace('"planned"', '"plans"'), "runs[0].shards.planned is missing"),
        (lambda text: text.replace('"run": 0', '"run": 1'), "a failure names run 1"),
    ],
)
def test_a_damaged_run_is_refused(cli, spoil, message):
    Path("report.json").write_text(spoil((FORMAT_1 / "report.json").read_text()))
    code, _, err = cli("report", ".", "--out", "out")
    assert (code, Path("out").exists()) == (2, False)
    assert message in err


def test_a_folder_with_no_run_is_refused(cli):
    assert cli("report", ".") == (2, "", "error: . holds no saved run: it has no report.json\n")


def test_junit_fails_the_algorithm_that_failed(hostile_run):
    (suite,) = ElementTree.parse("hostile/junit.xml").getroot()
    outcomes = {test.get("name"): [part.tag for part in test] for test in suite}
    assert (outcomes["augmenting-paths"], outcomes["suurballe"]) == (["failure"], ["skipped"])
    assert (int(suite.get("tests")), suite.get("failures")) == (len(suite), "1")
    assert hostile_run.report["failures"][0]["replay"] in suite.find("*/failure").text


def test_a_users_text_stays_text(hostile_run):
    markdown = Path("hostile/report.md").read_text()
    assert r"\<img src=x onerror=alert(1)\>\|\`\*\]\]\>" in markdown
    assert "<img" not in Path("hostile/report.html").read_text()
    assert "\x1b" not in hostile_run.out + markdown


@pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed")
def test_the_page_works_on_a_desktop_and_a_phone(cli, hostile_run, tmp_path):
    cli("report", FORMAT_1, "hostile", "--out", "out")
    Path("measure.html").write_text(MEASURE)
    flags = [*OFFLINE, "--allow-file-access-from-files", f"--user-data-dir={tmp_path / 'profile'}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")  # Chromium does not start as root with one
    command = [CHROMIUM, *flags, "--dump-dom", (tmp_path / "measure.html").as_uri()]
    page = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120).stdout
    seen = json.loads(html.unescape(re.search('<pre id="seen">(.*?)</pre>', page, re.S)[1]))
    assert (seen.keys(), seen["1280"]["tableOverflow"]) == ({"360", "1280"}, 0)
    for at in seen.values():
        assert (at["overflow"], at["deadLinks"], at["foreign"]) == (0, 0, 0)
        assert at["verdict"] == ["Failed", True]
        assert " ".join(at["sections"]) == "failures evidence gaps witnesses time zoo trusted runs"
        assert len(at["pictures"]) == 2 + 2 + 1  # failures, theorems, and the plot
        assert min(at["pictures"]) > 80
        assert "<img src=x onerror=alert(1)>" in at["text"]
