"""Exit codes, and the one message that goes with a failure."""

import traceback
from enum import IntEnum

import click

from certify._core.errors import InternalError, TimeLimitError
from certify._core.words import printable
from certify_checkers.errors import InputError


class ExitCode(IntEnum):
    """The public contract."""

    OK = 0
    FAULT_FOUND = 1
    BAD_INPUT = 2
    UNCERTIFIED = 3
    OUR_FAULT = 4
    INTERRUPTED = 130
    UNREAD = 141  # the output's reader went away while questions were left


def code_for(error: Exception) -> ExitCode:
    """The exit code for an exception that ends a command."""
    if isinstance(error, (TimeLimitError, MemoryError)):
        return ExitCode.UNCERTIFIED
    return ExitCode.BAD_INPUT if isinstance(error, (InputError, OSError)) else ExitCode.OUR_FAULT


def was_interrupted(error: BaseException | None) -> bool:
    """Whether Ctrl-C is behind an error. A library that is loading may disguise it."""
    while error is not None and not isinstance(error, KeyboardInterrupt):
        error = error.__cause__ or error.__context__
    return error is not None


def complain(error: Exception) -> None:
    """Say what went wrong on standard error. Only an unforeseen bug gets a traceback."""
    if isinstance(error, MemoryError):
        click.echo("error: out of memory", err=True)
    elif isinstance(error, (InputError, OSError, InternalError)):
        for line in (f"error: {error}", *getattr(error, "__notes__", ())):
            click.echo(printable(line), err=True)
    else:
        traceback.print_exception(error)
        click.echo("error: this is our bug; please report it with the lines above", err=True)


def warn(message: Warning | str, *where: object, **more: object) -> None:
    """Show a warning as one line, without the place in our source that it came from."""
    click.echo(f"warning: {printable(message)}", err=True)
