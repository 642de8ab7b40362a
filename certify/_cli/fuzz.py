"""``certify fuzz``."""

from pathlib import Path
from typing import Any

import click

from certify._cli.exits import ExitCode
from certify._cli.running import conduct, run_options, settings_in
from certify._core.words import printable
from certify._testing import telling
from certify._testing.faults import Outcome
from certify._testing.runs import examining, inputs
from certify_checkers.errors import InputError

_OF_A_SEARCH = ("files", "cases", "seed", "out", "resume", "workers", "scheduler")


@click.command()
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    default="counterexamples",
    metavar="DIR",
    show_default=True,
    help="Where findings and the report go.",
)
@click.option("--replay", metavar="FILE", help="Ask about the one instance in this file instead.")
@run_options
def fuzz(replay: str | None, **options: Any) -> ExitCode:
    """Search for an input on which a solver is wrong, shrink it, and prove the right answer.

    This is `certify verify` with instances that Hypothesis draws. A library gets all that its docs
    allow. With no solver named, our algorithms meet the checker and the oracle on every variant.

    Exits with 0 if no fault was found, 1 if one was, and 3 if nothing could be compared.
    """
    if replay is None:
        return conduct("fuzz", **options)
    source = click.get_current_context().get_parameter_source
    for name in _OF_A_SEARCH:
        if options[name] != () and source(name) is click.core.ParameterSource.COMMANDLINE:
            option = "a FILE" if name == "files" else f"--{name}"
            raise InputError(f"--replay asks one given question, so {option} does not apply")
    code, settings = ExitCode.UNCERTIFIED, examining.Settings(**settings_in(options))
    for subject, record in examining.replay(settings, inputs.one_instance(replay)):
        for found in record["counterexamples"]:
            code = ExitCode.FAULT_FOUND
            click.echo(telling.finding(subject.name, found))
        for outcome in (outcome for outcome in Outcome if outcome.name in record["outcomes"]):
            click.echo(printable(f"No fault from {subject.name}: {outcome.value}."))
            is_compared = outcome not in (Outcome.DECLINED, Outcome.UNCERTIFIED)
            code = ExitCode.OK if is_compared and code is ExitCode.UNCERTIFIED else code
    if code is ExitCode.UNCERTIFIED:
        click.echo(telling.NOTHING_COMPARED)
    return code
