"""``certify verify`` and ``certify report``."""

import os
from collections.abc import Sequence
from dataclasses import fields
from functools import partial
from math import isnan
from pathlib import Path
from typing import Any

import click

from certify._cli.exits import ExitCode
from certify._cli.graph_options import graph_options, load
from certify._core.words import printable
from certify._harness import campaign, cluster, environment, inputs, plan, pool
from certify._harness.journal import Journal
from certify._problems import PROBLEMS
from certify._report import folder, saved
from certify._report.summary import Summary
from certify_checkers.errors import InputError
from certify_checkers.model import Json

_FOLDER = click.Path(file_okay=False, path_type=Path)
_MOST_PRINTED = 5  # failures


@click.command()
@click.argument("files", nargs=-1, metavar="[FILE]...")
@click.option(
    "--cases",
    type=click.IntRange(min=0),
    metavar="N",
    help=f"Random instances per problem; the rest of a run shrinks with it.  [default: "
    f"{plan.DEFAULT_CASES}, or {plan.CASES_BESIDE_FILES} beside files]",
)
@click.option("--seed", type=int, metavar="S", help="Decides every instance.  [default: 0]")
@click.option("--out", type=_FOLDER, default="reports/latest", metavar="DIR", show_default=True)
@click.option(
    "--problem",
    "problems",
    type=click.Choice(list(PROBLEMS)),
    multiple=True,
    help="Only this problem. Repeatable.",
)
@click.option(
    "--zoo-seeds",
    type=click.IntRange(0, 1000),
    metavar="N",
    help="Hunt each wrong solver of the zoo with N seeds.  [default: 1, or 0 in a short run]",
)
@click.option(
    "--time-limit",
    type=click.FloatRange(0.01, 10**6),
    metavar="SECONDS",
    help=f"Processor time after which a call has hung.  [default: {plan.DEFAULT_TIME_LIMIT:g}]",
)
@click.option("--resume", is_flag=True, help="Go on with the unfinished run in --out.")
@click.option(
    "--workers", type=click.IntRange(1, 1024), metavar="N", help="[default: one for each core]"
)
@click.option("--scheduler", metavar="ADDRESS", help="Run the shards on this Dask cluster.")
@graph_options
def verify(
    files: Sequence[str],
    out: Path,
    resume: bool,
    workers: int | None,
    scheduler: str | None,
    **options: Any,
) -> ExitCode:
    """Test every algorithm and checker, and write a report.

    A FILE holds cases, each of which is held to its stated answer, or graphs, each of which is
    tried with every problem. With --cases 0, nothing but the files is tried.
    """
    if workers and scheduler is not None:
        raise InputError("--workers counts local processes, so it does not go with --scheduler")
    if isnan(options["time_limit"] or 0):
        raise InputError("--time-limit must be a number, not nan")
    options["problems"] = [name for name in PROBLEMS if name in options["problems"]] or None
    given = {f.name: x for f in fields(plan.Settings) if (x := options.pop(f.name)) is not None}
    folder.refuse_foreign_files(out)
    journal = Journal(out)
    begun = journal.plan()
    if resume and begun:
        given = _settings_of(begun["run"], given, out)
        if not files:
            files, options = begun["paths"], begun["reading"]
    read = [inputs.read(path, options, load) for path in files]
    if resume and not begun and (out / "report.json").exists():
        return _already_finished(out, given, read)

    work = campaign.Campaign(_with_defaults(given, bool(files)), read)
    if not work.shards:
        raise InputError("there is nothing to try: name a file that fits, or raise --cases")
    is_same = begun is not None and work.is_same_as(begun["run"])
    if resume and begun and not is_same:
        raise InputError(
            f"--resume: the files, or certify itself, have changed since the run in {out} began"
        )
    if begun and not resume:
        _say(f"starting afresh; the unfinished run in {out} would need --resume")
    if scheduler is None:
        runner: campaign.Runner = partial(pool.run, size=workers or pool.cores())
    else:
        runner = partial(cluster.run, cluster.connect(scheduler, _say))
    folder.make_room(out, spare=files)
    paths = [path if path == "-" else os.path.abspath(path) for path in files]
    journal.begin({"run": work.blank, "paths": paths, "reading": options}, keep_shards=is_same)
    summary = Summary([work.run(journal, journal.finished() if resume else {}, runner)], out)
    code = _publish(summary, out)
    if summary.unfinished:
        _say("interrupted; add --resume to go on")
        return ExitCode.INTERRUPTED
    journal.clear()
    return code


@click.command()
@click.argument("folders", nargs=-1, required=True, type=Path, metavar="DIR...")
@click.option(
    "--out", type=_FOLDER, metavar="DIR", help="[default: DIR itself; for several, reports/merged]"
)
def report(folders: Sequence[Path], out: Path | None) -> ExitCode:
    """Render saved runs again, merged into one report."""
    folders = [f.parent if f.name == "report.json" and f.is_file() else f for f in folders]
    runs = []
    for source in folders:
        so_far = campaign.unfinished(source)
        runs += [so_far] if so_far else saved.runs(source)
    out = out or (folders[0] if len(folders) == 1 else Path("reports/merged"))
    folder.refuse_foreign_files(out)
    return _publish(Summary(runs, out), out)


def _with_defaults(given: Json, has_files: bool) -> plan.Settings:
    cases = given.get("cases", plan.CASES_BESIDE_FILES if has_files else plan.DEFAULT_CASES)
    defaults = {
        "seed": 0,
        "cases": cases,
        "problems": list(PROBLEMS),
        "zoo_seeds": int(cases >= plan.DEFAULT_CASES),
        "time_limit": plan.DEFAULT_TIME_LIMIT,
    }
    return plan.Settings(**defaults | given)


def _settings_of(run: Json, given: Json, out: Path) -> Json:
    """A saved run's settings, with which those on the command line must agree."""
    settings = {f.name: run["settings"][f.name] for f in fields(plan.Settings)}
    for key, value in given.items():
        if value != settings[key]:
            raise InputError(
                f"--resume: the run in {out} has {key.replace('_', ' ')} {settings[key]}, "
                f"not {value}"
            )
    return settings


def _already_finished(out: Path, given: Json, files: Sequence[inputs.Input]) -> ExitCode:
    runs = saved.runs(out)
    for run in runs:
        _settings_of(run, given, out)
        if files and [file.summary() for file in files] != run["settings"]["files"]:
            raise InputError(f"--resume: the run in {out} was on other files")
        if run["code"] != environment.code():
            raise InputError(f"--resume: certify has changed since the run in {out} began")
    _say(f"nothing is left to resume in {out}")
    return _publish(Summary(runs, out), out)


def _publish(summary: Summary, out: Path) -> ExitCode:
    """Write the report, and print its gist."""
    folder.write(summary, out)
    lines = []
    for failure in summary.failures[:_MOST_PRINTED]:
        lines += [f"{summary.title(failure)}: {failure['message']}"]
        lines += [f"  on {failure['origin']}"] if failure["origin"] else []
        lines += [f"  replay: {failure['replay']}"]
    if len(summary.failures) > _MOST_PRINTED:
        lines.append(f"and {len(summary.failures) - _MOST_PRINTED} more in the report")
    lines += [f"{summary.verdict}: {summary.gist}", *summary.reservations]
    for line in [*lines, f"Report: {out / 'report.html'}"]:
        click.echo(printable(line))
    if summary.failures:
        return ExitCode.FAULT_FOUND
    return ExitCode.OK if summary.passed else ExitCode.UNCERTIFIED


def _say(message: str) -> None:
    click.echo(printable(message), err=True)
