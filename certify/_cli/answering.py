"""What the commands that solve have in common: their options, and how results go out."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields
from itertools import combinations
from pathlib import Path
from typing import Any, Self, TypeVar

import click

from certify._cli import streams
from certify._cli.exits import ExitCode
from certify._cli.tables import TABLES, table
from certify._core.files import write_whole
from certify._core.result import Result
from certify._core.words import printable
from certify_checkers.errors import InputError

Command = TypeVar("Command", bound=Callable[..., Any])

_OUTPUT = click.Path(dir_okay=False, path_type=Path)
_OPTIONS = (
    click.option("--algorithm", metavar="NAME", help="One from `certify algorithms`."),
    click.option(
        "--time-limit",
        type=click.FloatRange(min=0, min_open=True),
        metavar="SECONDS",
        help="Give up with exit code 3 after this long.",
    ),
    click.option("--json", "as_json", is_flag=True, help="Print the certificate alone."),
    click.option("--out", type=_OUTPUT, help="Save the certificate."),
    click.option("--draw", type=_OUTPUT, metavar="FILE.svg", help="Save a picture of the witness."),
    click.option(
        "--flow", type=_OUTPUT, metavar="FILE.csv", help="Save the amount on each edge; - shows it."
    ),
    click.option(
        "--sides",
        type=_OUTPUT,
        metavar="FILE.csv",
        help="Save each vertex's side of the cut; - shows it.",
    ),
)


@dataclass(frozen=True)
class Outputs:
    """Where the results go: the values of the options of these names."""

    as_json: bool
    out: Path | None
    draw: Path | None
    flow: Path | None
    sides: Path | None

    @classmethod
    def taken_from(cls, options: dict[str, Any]) -> Self:
        """Remove these options from a command's."""
        return cls(**{field.name: options.pop(field.name) for field in fields(cls)})

    @property
    def tables(self) -> dict[str, Path]:
        """The tables that are asked for."""
        return {name: path for name in TABLES if (path := getattr(self, name))}

    @property
    def files(self) -> dict[str, Path]:
        """The files to write, by option."""
        tables = {name: path for name, path in self.tables.items() if str(path) != "-"}
        return {
            name: path
            for name, path in {"out": self.out, "draw": self.draw, **tables}.items()
            if path
        }


def answer_options(command: Command) -> Command:
    """Add `algorithm`, `time_limit` and the `Outputs`."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def deliver(results: Iterable[Result], source: str, outputs: Outputs) -> ExitCode:
    """Print each result as it comes. `out` gets a certificate a line; other files are numbered."""
    _check_outputs(source, outputs)
    code, saved = ExitCode.OK, []
    for i, result in enumerate(results):
        if streams.is_unread() and not outputs.files:
            return ExitCode.UNREAD
        line = result._json_line() if outputs.as_json or outputs.out else ""
        tables = [(path, table(name, result)) for name, path in outputs.tables.items()]
        if outputs.out:
            saved.append(line)
        if outputs.draw:
            result.draw(_numbered(outputs.draw, i))
        shown = [text for path, text in tables if str(path) == "-"]
        for path, text in tables:
            if str(path) != "-":
                write_whole(_numbered(path, i), text)
        if outputs.as_json:
            click.echo(line, nl=False)
            if result._remark:
                click.echo(result._remark, err=True)
        else:  # a table that is shown has standard output to itself, so that it can be piped
            click.echo(("\n" if i else "") + str(result), err=bool(shown))
            click.echo("\n".join(map(printable, "\n".join(shown).split("\n"))), nl=False)
        if not result.certified:
            code = ExitCode.UNCERTIFIED
            if outputs.as_json:
                click.echo("warning: this answer is uncertified: it has no witness", err=True)
    if outputs.out and saved:
        write_whole(outputs.out, "".join(saved))
    return code


def _numbered(path: Path, i: int) -> Path:
    return path.with_stem(f"{path.stem}-{i + 1}") if i else path


def _check_outputs(source: str, outputs: Outputs) -> None:
    """Refuse, before any work, files that cannot be written or must not be."""
    if outputs.draw and outputs.draw.suffix.lower() not in (".svg", ""):
        raise InputError(
            f"--draw {outputs.draw}: pictures are SVG, so name a file that ends in .svg"
        )
    if outputs.as_json and (shown := sorted(outputs.tables.keys() - outputs.files)):
        raise InputError(f"--json prints the certificate alone, so --{shown[0]} needs a file")
    for (one, path), (other, again) in combinations(outputs.files.items(), 2):
        if path.resolve() == again.resolve():
            raise InputError(f"--{one} and --{other} both name {path}")
    for path in outputs.files.values():
        if not path.parent.is_dir():
            raise InputError(f"cannot write {path}: there is no folder {path.parent}")
        if path.is_file() and Path(source).is_file() and path.samefile(source):
            raise InputError(f"writing {path} would overwrite the input")
