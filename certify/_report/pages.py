"""The pages of a report on our own algorithms."""

from collections.abc import Iterator, Sequence

from certify._report import plots
from certify._report.gaps import is_exhaustive
from certify._report.summary import ANSWERS, TESTS, Summary
from certify._report.templates import JUnitCase, fill
from certify_checkers.model import Json

NAMES = ("report.html", "report.md", "junit.xml")


def render(summary: Summary, gaps: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Each page's file name and text."""
    timed = max(summary.runs, key=lambda run: len(run["measured"]["timings"]))
    witnesses = {w["theorem"]: w["certificate"] for run in summary.runs for w in run["witnesses"]}
    context = {
        "s": summary,
        "gaps": gaps,
        "answers": ANSWERS,
        "tests": TESTS,
        "is_exhaustive": is_exhaustive,
        "runs": summary.runs,
        "suite": list(_test_cases(summary)),
        "witnesses": witnesses,
        "timed": timed,
        "plots": plots.of_algorithms(timed["measured"]["timings"]),
    }
    for name in NAMES:
        yield name, fill(name, **context)


def _test_cases(summary: Summary) -> Iterator[JUnitCase]:
    """Each algorithm, each problem's oracle and generators if they fail, and the run."""
    failures: dict[tuple[str, str], list[Json]] = {}
    for failure in summary.failures:
        who = failure["problem"], failure["algorithm"] or "harness"
        failures.setdefault(who, []).append(failure)
    for problem in summary.tried:
        for row in summary.rows(problem):
            if mine := failures.pop((problem, row.name), []):
                yield _failed(problem, row.name, mine)
            else:
                status = "" if any(row.answers) else "skipped"
                yield JUnitCase(problem, row.name, status, "no answer of it was certified")
    for (problem, name), rest in failures.items():
        yield _failed(problem, name, rest)
    is_open = not summary.passed and not summary.failures
    yield JUnitCase("run", "reaches a verdict", "error" if is_open else "", summary.verdict.lower())


def _failed(problem: str, name: str, failures: Sequence[Json]) -> JUnitCase:
    lines = []
    for failure in failures:
        origin = f", on {failure['origin']}" if failure["origin"] else ""
        lines += [failure["message"] + origin, f"replay: {failure['replay']}"]
    return JUnitCase(problem, name, "failure", failures[0]["message"], failures[0]["kind"], lines)
