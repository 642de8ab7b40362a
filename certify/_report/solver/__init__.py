"""The pages of a report on a user's solver, from the contents of its ``report.json``."""

from collections.abc import Iterator

from certify._report.plots import Axes
from certify._report.templates import JUnitCase, fill
from certify_checkers.model import Json


def render(report: Json) -> Iterator[tuple[str, str]]:
    """Each page's file name and text."""
    for name in ("report.html", "report.md"):
        yield name, fill(f"solver/{name}", report=report, panels=_panels)
    yield "junit.xml", fill("junit.xml", suite=list(_test_cases(report)), runs=report["runs"])


def _panels(solver: Json) -> list[tuple[str, Axes, list[Json]]]:
    """A plot for each thing that grew, such as the edges, with its families."""
    families: dict[str, list[Json]] = {}
    for family in solver["timings"]:
        if family["points"]:
            families.setdefault(family["axis"], []).append(family)
    return [
        (unit, Axes(point for family in drawn for point in family["points"]), drawn)
        for unit, drawn in sorted(families.items(), key=lambda panel: -len(panel[1]))
    ]


def _test_cases(report: Json) -> Iterator[JUnitCase]:
    """One for each trait of each solver, and one for the run."""
    for solver in report["solvers"]:
        for name, trait in solver["traits"].items():
            found = trait["counterexamples"]
            status = "skipped" if trait["verdict"] == "not-applicable" else ""
            yield JUnitCase(
                f"{solver['name']} ({solver['problem']})",
                name,
                "failure" if trait["fails"] else status,
                trait["summary"],
                found[0]["kind"] if found else trait["verdict"],
                [line for counterexample in found for line in _lines(counterexample)],
            )
    status = "" if report["verdict"] in ("Passed", "Failed") else "error"
    yield JUnitCase("run", "reaches a verdict", status, report["gist"])


def _lines(counterexample: Json) -> Iterator[str]:
    yield counterexample["title"]
    for key in ("detail", "call", "returned", "replay"):
        if counterexample[key]:
            yield f"  {key}: {counterexample[key]}"
    yield from (f"  proof: {line}" for line in counterexample["proof"][:1])
