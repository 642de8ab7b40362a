"""The templates, and the filters that keep a user's text as text in each."""

import json
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined

from certify._core.words import printable
from certify._report import figures, plots, saved
from certify._report.gaps import is_exhaustive
from certify._report.summary import ANSWERS, TESTS, Summary, counted
from certify_checkers.model import Json

NAMES = ("report.html", "report.md", "junit.xml")


def render(summary: Summary, gaps: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Each page's file name and text."""
    templates = Environment(
        loader=PackageLoader("certify._report", ""),
        autoescape=lambda name: name != "report.md.jinja",
        finalize=lambda value: printable(value) if type(value) is str else value,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    templates.filters.update(
        n="{:,}".format, counted=counted, duration=plots.duration, md=_markdown, json=json.dumps
    )
    timed = max(summary.runs, key=lambda run: len(run["measured"]["timings"]))
    witnesses = {w["theorem"]: w["certificate"] for run in summary.runs for w in run["witnesses"]}
    context = {
        "s": summary,
        "gaps": gaps,
        "signature": saved.SIGNATURE,
        "answers": ANSWERS,
        "tests": TESTS,
        "is_exhaustive": is_exhaustive,
        "suite": list(_test_cases(summary)),
        "figures": figures,
        "witnesses": witnesses,
        "timed": timed,
        "frame": plots,
        "plots": plots.plots(timed["measured"]["timings"]),
    }
    for name in NAMES:
        yield name, templates.get_template(f"{name}.jinja").render(context)


class _TestCase(NamedTuple):
    problem: str
    name: str
    failures: Sequence[Json] = ()
    error: str = ""
    skipped: bool = False


def _test_cases(summary: Summary) -> Iterator[_TestCase]:
    """For JUnit: each algorithm, each problem's oracle and generators if they fail, and the run."""
    failures: dict[tuple[str, str], list[Json]] = {}
    for failure in summary.failures:
        who = failure["problem"], failure["algorithm"] or "harness"
        failures.setdefault(who, []).append(failure)
    for problem in summary.tried:
        for row in summary.rows(problem):
            mine = failures.pop((problem, row.name), [])
            yield _TestCase(problem, row.name, mine, skipped=not mine and not any(row.answers))
    for (problem, name), rest in failures.items():
        yield _TestCase(problem, name, rest)
    is_open = not summary.passed and not summary.failures
    yield _TestCase("run", "reaches a verdict", error=summary.verdict.lower() if is_open else "")


def _markdown(text: object) -> str:
    return re.sub(r"[\\`*_\[\]<>|&~$#@!]", r"\\\g<0>", printable(text))
