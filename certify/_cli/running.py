"""What ``certify verify`` and ``certify fuzz`` share: their options, and the course of a run."""

import os
import sys
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from dataclasses import fields, replace
from functools import partial
from math import isnan
from pathlib import Path
from typing import Any

import click

from certify._cli.answering import Command
from certify._cli.exits import ExitCode
from certify._cli.graph_options import graph_options, load
from certify._core.words import printable
from certify._problems import PROBLEMS
from certify._report import folder, saved
from certify._report.summary import Summary
from certify._report.verdicts import Verdicts
from certify._testing import calling, telling
from certify._testing.runs import campaign, cluster, environment, examining, inputs, plan, pool
from certify._testing.runs.journal import Journal, identity, locked
from certify._testing.scope import all_variants, all_words
from certify_checkers.errors import InputError
from certify_checkers.model import Json

_MOST_PRINTED = 5  # failures of our own
_KEYS = dict.fromkeys(f.name for kind in (examining.Settings, plan.Settings) for f in fields(kind))
_OPTIONS = (
    click.argument("files", nargs=-1, metavar="[FILE]..."),
    click.option(
        "--solver",
        metavar="FILE.py:NAME",
        help="A Python function or class, also as MODULE:NAME; "
        f"or a library: {', '.join(calling.LIBRARIES)}.",
    ),
    click.option("--command", metavar="CMD", help="A program that reads its standard input."),
    click.option(
        "--problem",
        "problems",
        type=click.Choice([*all_words(), "all"]),
        metavar="WORD",
        multiple=True,
        help=f"One of {', '.join(all_words())}, all. Repeatable.  "
        "[default: menger for your own solver, otherwise all]",
    ),
    click.option("--strict", is_flag=True, help="A limit fails the run, as a fault does."),
    click.option("--takes", metavar="FORMS", help=calling.TAKES_HELP),
    click.option("--returns", metavar="PARTS", help=calling.RETURNS_HELP),
    click.option(
        "--disjoint", type=click.Choice(["edge", "vertex"]), help="What paths may not share."
    ),
    click.option("--simple", is_flag=True, help="No parallel edges and no loops."),
    click.option("--capacities", is_flag=True, help="Whole capacities, from 0 to beyond 2^64."),
    click.option(
        "--max-capacity",
        type=click.IntRange(min=1),
        metavar="N",
        help="Capacities up to N, all of which must be right.",
    ),
    click.option(
        "--variant",
        "variants",
        multiple=True,
        type=click.Choice(list(all_variants())),
        metavar="V",
        help=f"A further kind of question: {', '.join(all_variants())}. Repeatable.",
    ),
    click.option(
        "--cases",
        type=click.IntRange(min=0),
        metavar="N",
        help="Random instances per problem; the rest of a run shrinks with it. With 0, only the "
        f"files are tried.  [default: {examining.CASES}; for ours, {plan.DEFAULT_CASES}]",
    ),
    click.option("--seed", type=int, metavar="S", help="Decides every instance.  [default: 0]"),
    click.option(
        "--time-limit",
        type=click.FloatRange(0, 10**6, min_open=True),
        metavar="SECONDS",
        help=f"After which a call has hung.  [default: {examining.TIME_LIMIT:g} for your solver]",
    ),
    click.option("--resume", is_flag=True, help="Go on with the unfinished run in --out."),
    click.option(
        "--workers", type=click.IntRange(1, 1024), metavar="N", help="[default: one for each core]"
    ),
    click.option("--scheduler", metavar="ADDRESS", help="Run the shards on this Dask cluster."),
)


def run_options(command: Command) -> Command:
    """Add the options that `conduct` takes, but for ``--out``."""
    command = graph_options(command)
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def settings_in(options: Json) -> Json:
    """Take out the settings that were given. The options that are left say how to read files."""
    if isnan(options["time_limit"] or 0):
        raise InputError("--time-limit must be a positive number, not nan")
    directed, given = options["directed"], {key: options.pop(key, None) for key in _KEYS}
    options["directed"] = directed
    if not any(map(given.get, ("solver", "command"))) and "all" not in given["problems"]:
        given["problems"] = [word for word in all_words() if word in given["problems"]]
    given = {key: list(x) if isinstance(x, tuple) else x for key, x in given.items()}
    found = {key: x for key, x in given.items() if x is not None and x is not False and x != []}
    return found if directed is None else found | {"directed": directed}


def conduct(
    mode: str,
    files: Sequence[str],
    out: Path,
    resume: bool,
    workers: int | None,
    scheduler: str | None,
    **reading: Any,
) -> ExitCode:
    """Plan a run or take one up again, run it, and publish what it found."""
    if workers and scheduler is not None:
        raise InputError("--workers counts local processes, so it does not go with --scheduler")
    given = settings_in(reading)
    folder.refuse_foreign_files(out)
    journal = Journal(out)
    begun = journal.plan()
    if resume and not begun:
        return _already_finished(out, mode, given, [inputs.read(x, reading, load) for x in files])
    if resume and begun:
        given = _settings_of(begun["run"], mode, given, out)
        if not files:
            files, reading = begun["paths"], begun["reading"]
    work = _planned(mode, given, [inputs.read(path, reading, load) for path in files], out)
    if not work.shards:
        raise InputError("there is nothing to try: name a file that fits, or raise --cases")
    if resume and begun:
        _refuse_changes(identity(begun["run"]), identity(work.blank), out)
    if scheduler is None:
        runner: campaign.Runner = partial(pool.run, size=workers or pool.cores())
    else:
        runner = partial(cluster.run, cluster.connect(scheduler), _say)

    with ExitStack() as stack:
        new = folder.make(out)
        stack.enter_context(locked(out))
        for made in reversed(new):
            stack.callback(_remove_if_empty, made)
        if begun and not resume:
            _say(f"starting afresh; the unfinished run in {out} would need --resume")
        if folder.make_room(out, spare=files):
            _say(f"note: an earlier run's findings are now {out / 'previous-*.json'}")
        paths = [path if path == "-" else os.path.abspath(path) for path in files]
        journal.begin({"run": work.blank, "paths": paths, "reading": reading}, keep_shards=resume)
        if isinstance(work, examining.Examining):
            click.echo(printable(work.heading))
        record = work.run(runner, journal)
        code = publish([record], out, is_optional=True)
        if record["shards"]["finished"] < record["shards"]["planned"]:
            _say("interrupted; add --resume to go on")
            return ExitCode.INTERRUPTED
        journal.clear()
    return code


def publish(runs: Sequence[Json], out: Path, is_optional: bool = False) -> ExitCode:
    """Write the report, and print its gist. A search that finds nothing may go without one."""
    if len({"subjects" in run for run in runs}) > 1:
        raise InputError("a run on a named solver, or of fuzz, cannot be merged with one on ours")
    if "subjects" not in runs[0]:
        return _publish_ours(Summary(runs, out), out)
    verdicts = Verdicts(runs, out)
    lines = list(telling.outcome(verdicts, out))
    if verdicts.failed or not is_optional or not all(s["is_whole"] for s in verdicts.solvers):
        folder.write(verdicts, out)
        lines.append(printable(f"Report: {out / 'report.html'}"))
    click.echo("\n".join(lines))
    if verdicts.failed or verdicts.errors:
        return ExitCode.FAULT_FOUND if verdicts.failed else ExitCode.OUR_FAULT
    return ExitCode.OK if verdicts.passed else ExitCode.UNCERTIFIED


def _publish_ours(summary: Summary, out: Path) -> ExitCode:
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


def _planned(mode: str, given: Json, files: Sequence[inputs.Input], out: Path) -> campaign.Campaign:
    if mode == "fuzz" or given.get("solver") is not None or given.get("command") is not None:
        if sys.platform == "win32":
            raise InputError("this needs Linux, macOS or WSL; certify.strategies does not")
        if "zoo_seeds" in given:
            raise InputError("--zoo-seeds is about our own algorithms, not about a named solver")
        return examining.Examining(replace(examining.Settings(**given), mode=mode), files, out)
    own = [f.name for f in fields(plan.Settings)]
    for key in given.keys() - {*own, "directed"}:
        option = "--" + key.replace("variants", "variant").replace("_", "-")
        raise InputError(f"{option} is about a solver of your own: add --solver or --command")
    named = {all_words().get(word) for word in given.get("problems", ["all"])}
    cases = given.get("cases", plan.CASES_BESIDE_FILES if files else plan.DEFAULT_CASES)
    settings = plan.Settings(
        given.get("seed", 0),
        cases,
        [problem for problem in PROBLEMS if problem in named or None in named],
        given.get("zoo_seeds", int(cases >= plan.DEFAULT_CASES)),
        given.get("time_limit", plan.DEFAULT_TIME_LIMIT),
    )
    whole = settings, files, inputs.topohub_keys()
    return campaign.Campaign(plan.shards(*whole), plan.about(*whole))


def _settings_of(run: Json, mode: str, given: Json, out: Path) -> Json:
    """A saved run's settings, with which those on the command line must agree."""
    settings = {key: x for key, x in run["settings"].items() if key in _KEYS}
    if settings.get("mode", "verify") != mode:
        raise InputError(f"--resume: the run in {out} is not one of certify {mode}")
    for key, value in given.items():
        has = settings.get(key)
        is_same = sorted(value) == sorted(has or ()) if isinstance(value, list) else value == has
        if not is_same and (key != "directed" or key in settings):
            name = key.replace("_", " ")
            raise InputError(f"--resume: the run in {out} has {name} {has}, not {value}")
    return settings


def _refuse_changes(then: Json, now: Json, out: Path) -> None:
    for name in sorted(then["versions"].keys() | now["versions"].keys()):
        if (old := then["versions"].get(name)) != (new := now["versions"].get(name)):
            raise InputError(f"--resume: the run in {out} began with {name} {old}, not {new}")
    if then != now:
        what = "the solver has" if then["source"] != now["source"] else ""
        what = what or "the files, or certify itself, have"
        raise InputError(f"--resume: {what} changed since the run in {out} began")


def _already_finished(out: Path, mode: str, given: Json, files: Sequence[inputs.Input]) -> ExitCode:
    if not (out / "report.json").exists():
        raise InputError(f"--resume: there is no run in {out} to resume; is --out right?")
    runs = saved.runs(out)
    for run in runs:
        _settings_of(run, mode, given, out)
        if files and [file.summary() for file in files] != run["settings"]["files"]:
            raise InputError(f"--resume: the run in {out} was on other files")
        if run["code"] != environment.code():
            raise InputError(f"--resume: certify has changed since the run in {out} began")
        named = examining.Settings(run["settings"].get("solver"), run["settings"].get("command"))
        if run.get("source", named.source_digest()) != named.source_digest():
            raise InputError(f"--resume: the solver has changed since the run in {out} began")
    _say(f"nothing is left to resume in {out}")
    with locked(out):
        return publish(runs, out)


def _remove_if_empty(made: Path) -> None:
    with suppress(OSError):
        made.rmdir()


def _say(message: str) -> None:
    click.echo(printable(message), err=True)
