"""What the commands that solve have in common: their options, and how results go out."""

import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

import click

from certify._cli.exits import ExitCode
from certify._core.files import write_whole
from certify._core.result import Result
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
)


def answer_options(command: Command) -> Command:
    """Add `algorithm`, `time_limit`, `as_json`, `out` and `draw`."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def deliver(
    results: Iterable[Result], source: str, as_json: bool, out: Path | None, draw: Path | None
) -> ExitCode:
    """Print each result as it comes. `out` gets one certificate a line; pictures are numbered."""
    _check_outputs(source, out, draw)
    code, saved = ExitCode.OK, []
    for i, result in enumerate(_interruptible(results)):
        line = result._json_line() if as_json or out else ""
        if out:
            saved.append(line)
        if draw:
            result.draw(draw.with_stem(f"{draw.stem}-{i + 1}") if i else draw)
        click.echo(line if as_json else ("\n" if i else "") + f"{result}\n", nl=False)
        if not result.certified:
            code = ExitCode.UNCERTIFIED
            if as_json:
                click.echo("warning: this answer is uncertified: it has no witness", err=True)
    if out and saved:
        write_whole(out, "".join(saved))
    return code


def _check_outputs(source: str, out: Path | None, draw: Path | None) -> None:
    """Refuse, before any work, files that cannot be written or must not be."""
    if draw and draw.suffix.lower() not in (".svg", ""):
        raise InputError(f"--draw {draw}: pictures are SVG, so name a file that ends in .svg")
    if out and draw and out.resolve() == draw.resolve():
        raise InputError(f"--out and --draw both name {out}")
    for path in (out, draw):
        if path and not path.parent.is_dir():
            raise InputError(f"cannot write {path}: there is no folder {path.parent}")
        if path and path.is_file() and Path(source).is_file() and path.samefile(source):
            raise InputError(f"writing {path} would overwrite the input")


def _interruptible(results: Iterable[Result]) -> Iterator[Result]:
    pending = iter(results)
    while True:
        with _default_interrupt():
            result = next(pending, None)
        if result is None:
            return
        yield result


@contextmanager
def _default_interrupt() -> Iterator[None]:
    """Let Ctrl-C end the process: compiled code would not notice Python's own handler."""
    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
