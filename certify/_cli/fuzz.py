"""``certify fuzz``."""

import math
import sys
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from certify._cli.exits import ExitCode
from certify._core.words import printable
from certify._fuzz.scope import VARIANTS, chosen_scope
from certify._problems import PROBLEMS
from certify_checkers.errors import InputError

if TYPE_CHECKING:  # these load Hypothesis, which `certify --help` need not wait for
    from certify._fuzz.campaign import Target
    from certify._fuzz.targets import Subject

_CODES = {
    "pass": ExitCode.OK,
    "fault": ExitCode.FAULT_FOUND,
    "nothing compared": ExitCode.UNCERTIFIED,
}
_SOLVER_OPTIONS = ("solver", "command", "time_limit")


@click.command()
@click.option(
    "--solver",
    metavar="MODULE:FUNCTION",
    help="A Python function from an instance to an answer or a certificate; "
    "or networkx, igraph, scipy or rustworkx.",
)
@click.option(
    "--command", metavar="CMD", help="A program that answers each line of JSON with a line."
)
@click.option(
    "--problem",
    "problems",
    multiple=True,
    type=click.Choice([*PROBLEMS, "all"]),
    help="May be repeated.  [default: menger for your own solver, otherwise all]",
)
@click.option("--disjoint", type=click.Choice(["edge", "vertex"]), help="What paths may not share.")
@click.option("--directed", is_flag=True, help="Digraphs.")
@click.option("--simple", is_flag=True, help="No parallel edges and no loops.")
@click.option("--capacities", is_flag=True, help="Whole capacities, from 0 to beyond 2^64.")
@click.option(
    "--max-capacity", type=click.IntRange(min=1), metavar="N", help="Capacities, up to N."
)
@click.option(
    "--variant",
    "variants",
    multiple=True,
    type=click.Choice(list(VARIANTS)),
    help="A further kind of question. May be repeated.",
)
@click.option(
    "--cases",
    type=click.IntRange(min=1),
    metavar="N",
    help="For each problem or library call.  [default: 1000 for your own solver, otherwise 300]",
)
@click.option("--seed", type=int, default=0, metavar="S", show_default=True)
@click.option(
    "--time-limit",
    type=click.FloatRange(min=0, min_open=True),
    metavar="SECONDS",
    help="A reply that takes longer is a hang.  [default: 5, or 60 for ours]",
)
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    default="counterexamples",
    metavar="DIR",
    show_default=True,
    help="Where a finding is saved.",
)
@click.option("--replay", metavar="FILE", help="Ask about the one instance in this file instead.")
def fuzz(
    solver: str | None,
    command: str | None,
    problems: Sequence[str],
    cases: int | None,
    seed: int,
    time_limit: float | None,
    out: Path,
    replay: str | None,
    **shape: Any,
) -> ExitCode:
    """Search for an input on which a solver is wrong, shrink it, and prove the right answer.

    Your own solver gets plain instances unless options say otherwise: undirected, edge-disjoint,
    without capacities, with parallel edges and loops. A library gets all that its docs allow.
    With no solver named, our own algorithms meet the checker and the oracle on every variant.

    Exits with 0 if no fault was found, 1 if one was, and 3 if nothing could be compared.
    """
    from certify._fuzz import runs, targets
    from certify._fuzz.saving import Folder

    if sys.platform == "win32":
        raise InputError("certify fuzz needs Linux, macOS or WSL; certify.strategies does not")
    if time_limit is not None and math.isnan(time_limit):
        raise InputError("--time-limit must be a positive number, not nan")
    subject = targets.subject(solver, command, time_limit)
    others = click.get_current_context().params.keys() - {*_SOLVER_OPTIONS, "replay"}
    if replay is not None:
        if needless := _given(others):
            raise InputError(f"--replay asks one given question, so {needless[0]} does not apply")
        return _CODES[runs.replay(subject.targets, replay)]

    chosen = _chosen(subject, problems, shape)
    folder = Folder(out)
    if folder.set_aside_earlier():
        renamed = out / "previous-*.json"
        click.echo(printable(f"note: an earlier run's findings are now {renamed}"), err=True)
    kinds = {str(scope) for target in chosen for scope in target.scopes}
    kind = f": {kinds.pop()}" if len(kinds) == 1 else ""
    click.echo(printable(f"Fuzzing {subject.title} with seed {seed}{kind}"))
    options = _given(_SOLVER_OPTIONS), _given(others)
    return _CODES[runs.search_all(chosen, cases or subject.cases, seed, folder, *options)]


def _chosen(subject: "Subject", problems: Sequence[str], shape: dict[str, Any]) -> list["Target"]:
    """The targets, narrowed to the options. Only a problem named outright has to fit them."""
    is_named = bool(problems) and "all" not in problems
    if not problems and not subject.is_built_in:
        problems = [_likeliest(shape["variants"])]
    elif not is_named:
        problems = list(PROBLEMS)
    chosen, objections = [], []
    for target in subject.targets:
        problem = target.scopes[0].problem
        if problem not in problems:
            continue
        if subject.is_built_in and not any(shape.values()):
            chosen.append(target)
            continue
        try:
            chosen.append(target.within(chosen_scope(problem, **shape)))
        except InputError as objection:
            objections.append(objection)
    chosen = [target for target in chosen if target.scopes]
    if objections and (is_named or not chosen):
        raise objections[0]
    covered = {target.scopes[0].problem for target in chosen}
    if not chosen or (is_named and covered != set(problems)):
        asked = " ".join(_given({"problems", *shape}))
        raise InputError(f"{subject.title} has no documented function for {asked}")
    return chosen


def _likeliest(variants: Sequence[str]) -> str:
    """`menger`, unless the variants belong to another problem."""
    fitting = (p for p in PROBLEMS if all(p in VARIANTS[variant] for variant in variants))
    return next(fitting, "menger")


def _given(names: Collection[str]) -> list[str]:
    """Those of these options that the user gave, as words of a command line."""
    context, words = click.get_current_context(), []
    for option in context.command.params:
        name = str(option.name)
        is_given = context.get_parameter_source(name) is click.core.ParameterSource.COMMANDLINE
        if name in names and is_given:
            for value in context.params[name] if option.multiple else [context.params[name]]:
                words += [option.opts[0]] if value is True else [option.opts[0], str(value)]
    return words
