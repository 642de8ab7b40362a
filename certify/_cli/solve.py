"""``certify solve``: instances as JSON in, answers out."""

import json
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

import click

import certify
from certify._cli.answering import answer_options, deliver
from certify._cli.exits import ExitCode, code_for, complain
from checkers import jsonfile

_Entry = tuple[str, object]  # a place, and the JSON value there or the `InputError` in its stead


@click.command()
@click.argument("file", type=click.File("rb"))
@answer_options
def solve(
    file: IO[bytes],
    algorithm: str | None,
    time_limit: float | None,
    as_json: bool,
    out: Path | None,
    draw: Path | None,
) -> ExitCode:
    """Solve an instance given as JSON, or one a line.

    FILE may be - for standard input, and may hold cases. With --json, each line gets its
    certificate at once, or {"error": "..."}, and the rest go on.
    """
    name = getattr(file, "name", "<stdin>")
    codes = [ExitCode.OK]

    def results() -> Iterator[certify.Result]:
        for place, data in _entries(file, "standard input" if name == "<stdin>" else name):
            try:
                yield _solve(place, data, algorithm, time_limit, by_label=not as_json)
            except (certify.InputError, certify.TimeLimitError, certify.InternalError) as error:
                if as_json:
                    click.echo(json.dumps({"error": str(error)}))
                complain(error)
                codes.append(code_for(error))

    codes.append(deliver(results(), name, as_json, out, draw))
    return max(codes)


def _solve(
    place: str, data: Any, algorithm: str | None, time_limit: float | None, by_label: bool
) -> certify.Result:
    if isinstance(data, certify.InputError):
        raise data
    if isinstance(data, dict) and "instance" in data:  # a case, or a certificate
        data = data["instance"]
    try:
        result = certify.solve(data, algorithm, time_limit=time_limit)
    except certify.InputError as error:
        raise certify.InputError(f"{place}: {error}") from None
    if by_label:
        result._style = result._graph._names.default_style
    return result


def _entries(file: IO[bytes], name: str) -> Iterator[_Entry]:
    """Read line by line, so that a program can converse with us, unless the JSON spans lines."""
    is_first = True
    for number, line in enumerate(file, 1):
        if not line.strip():
            continue
        entries = _parse(line, name, number)
        if is_first and _goes_on(line, entries):
            yield from _whole_or_by_line(line + file.read(), name, number)
            return
        is_first = False
        yield from entries
    if is_first:
        yield name, certify.InputError(f"{name} is empty")


def _goes_on(first_line: bytes, entries: list[_Entry]) -> bool:
    """Whether this looks like the start of indented JSON, or of UTF-16."""
    is_broken = isinstance(entries[-1][1], certify.InputError)
    opens = first_line.count(b"{") > first_line.count(b"}")
    return b"\0" in first_line or (is_broken and opens)


def _whole_or_by_line(data: bytes, name: str, number: int) -> Iterator[_Entry]:
    """A file that fails as a whole is JSON Lines after all if its later lines begin objects."""
    with suppress(UnicodeError):  # parsing will name the line
        data = data.decode(json.detect_encoding(data)).encode()
    whole = _parse(data, name, number)
    lines = [(i, line) for i, line in enumerate(data.split(b"\n"), number) if line.strip()]
    is_broken = isinstance(whole[-1][1], certify.InputError)
    if is_broken and any(line.startswith(b'{"') for _, line in lines[1:]):
        for i, line in lines:
            yield from _parse(line, name, i)
    else:
        yield from whole


def _parse(data: bytes, name: str, number: int) -> list[_Entry]:
    entries: list[_Entry] = []
    try:
        entries.extend(jsonfile.values(data, name, number))
    except certify.InputError as error:
        entries.append((name, error))
    return entries
