"""The ``certify`` command. Subcommands load on use, so that each starts at once."""

import sys
import warnings
from importlib import import_module
from typing import NoReturn

import click

from certify._cli import streams
from certify._cli.exits import ExitCode, code_for, complain, warn, was_interrupted
from certify._core.installation import VERSION, build
from certify._problems import PROBLEMS, part

_COMMANDS = {  # name: module
    "verify": "verify",
    "report": "verify",
    "fuzz": "fuzz",
    **dict.fromkeys(PROBLEMS),  # in each problem's own folder
    "solve": "solve",
    "check": "check",
    "algorithms": "algorithms",
    "bench": "bench",
}


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        module = _COMMANDS[cmd_name]
        command: click.Command = (
            getattr(import_module(f"certify._cli.{module}"), cmd_name)
            if module
            else part(cmd_name, "command").command
        )
        return command


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, message=f"certify %(version)s ({build()} solvers)")
def cli() -> None:
    """Disjoint paths and connectivity, with a checked proof for every answer.

    \b
    Exit codes:
      0  a certified answer, an accepted certificate or a clean run
      1  a rejected certificate, or a fault found
      2  bad input or usage
      3  no certified answer
      4  our own fault
    """


def run(arguments: list[str] | None = None) -> int:
    """Run one command line and return its exit code. A command returns its code, or None for 0."""
    try:
        with warnings.catch_warnings():
            warnings.showwarning = warn
            return int(cli.main(arguments, prog_name="certify", standalone_mode=False) or 0)
    except click.ClickException as error:
        error.show()
        return ExitCode.BAD_INPUT
    except click.Abort:
        return ExitCode.INTERRUPTED
    except Exception as error:
        if was_interrupted(error):
            return ExitCode.INTERRUPTED
        complain(error)
        return code_for(error)


def main() -> NoReturn:
    """The entry point."""
    streams.harden()
    sys.exit(run())
