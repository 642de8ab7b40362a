"""The pages of a report on a user's solver."""

import html
from xml.etree import ElementTree

import pytest

import certify
from certify._report import saved
from certify._report.solver import render

HOSTILE = '<script>"x"</script> | `y` [z](w) \x1b[31m'
DIAMOND = [[0, 1], [1, 2], [2, 3], [0, 2], [1, 3]]


def trait(verdict, summary, *counterexamples, fails=False):
    found = {"counterexamples": list(counterexamples), "fails": fails, "cases": 1200}
    return {"verdict": verdict, "summary": summary, "tries": "what it tries", **found}


def report(text):
    instance = {"problem": "menger", "n": 4, "edges": DIAMOND, "source": 0, "target": 3}
    result = certify.solve({**instance, "directed": True, "capacities": [1] * 5})
    small = dict.fromkeys(("detail", "call", "returned", "output", "origin", "note"), text) | {
        "kind": "wrong answer",
        "title": "Wrong answer on 4 vertices and 5 edges",
        "proof": str(result).splitlines(),
        "certificate": result.certificate,
        "instance": result.certificate["instance"],
        "test": {"file": "test_it.py", "text": f"def test_it():\n    assert f({text}) == 2\n"},
        "replay": text,
    }
    large = small | {"certificate": None, "instance": None, "test": None, "title": "Too deep"}
    laps = [[100, 0.0], [1000, 0.004], [10_000, 0.3]]
    solver = {
        "name": text,
        "problem": "max-flow",
        "instances": "directed",
        "convention": text,
        "traits": {
            "small": trait("fault", text, small, fails=True),
            "loops": trait("pass", "right"),
            "labels": trait("not-applicable", "it takes none"),
            "depth": trait("limit", "right up to 990 vertices", large),
        },
        "timings": [
            {"family": "broom", "axis": "edges", "points": laps, "growth": 1.9, "gave_up": 10**5},
            {"family": "ladder", "axis": "edges", "points": [], "growth": None, "gave_up": 100},
            {
                "family": "diamond",
                "axis": "capacity",
                "points": [[10, 1e-5], [10**18, 1e-5]],
                "growth": None,
                "gave_up": None,
            },
        ],
    }
    run = {
        "settings": {"seed": 0, "time_limit": 5, "files": [{"name": text}]},
        "versions": {"certify": certify.__version__},
        "machine": "Linux",
        "measured": {"started": "2026-01-01T00:00:00", "seconds": 3.5},
    }
    return {"verdict": "Failed", "gist": text, "strict": False, "solvers": [solver], "runs": [run]}


@pytest.fixture(scope="module")
def pages():
    return dict(render(report(HOSTILE)))


def test_every_page_is_signed_and_keeps_text_as_text(pages):
    for page in pages.values():
        assert saved.SIGNATURE in page[:200]
        assert "\x1b" not in page
    assert "<script" not in pages["report.html"]
    assert HOSTILE[:20] in html.unescape(pages["report.html"])
    outside_code = [line for line in pages["report.md"].splitlines() if line[:4] != "    "]
    assert not [line for line in outside_code if "<script>" in line or "[z](w)" in line]


def test_the_traits_come_first_and_then_what_was_found(pages):
    page = pages["report.html"]
    marks = 'class="traits"', "It returned", 'class="picture"', "def test_it():\n    assert"
    places = [page.index(mark) for mark in (*marks, "Too deep", "Time against edges")]
    assert places == sorted(places)
    assert (page.count('class="picture"'), page.count('class="plot"')) == (1, 2)
    assert "\n    def test_it():\n        assert f(" in pages["report.md"]


def test_junit_fails_a_fault_and_only_tells_of_a_limit(pages):
    (suite,) = ElementTree.fromstring(pages["junit.xml"])
    assert {case.get("name"): [part.tag for part in case] for case in suite} == {
        "small": ["failure"],
        "loops": [],
        "labels": ["skipped"],
        "depth": ["system-out"],
        "reaches a verdict": [],
    }
    assert [suite.get(key) for key in ("tests", "failures", "skipped")] == ["5", "1", "1"]
