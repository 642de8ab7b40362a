"""``certify solve``: instances as JSON in, answers out."""

import json
from collections.abc import Iterator
from typing import IO, Any

import click

import certify
from certify._cli.answering import Outputs, answer_options, deliver
from certify._cli.exits import ExitCode, code_for, complain
from certify._cli.json_lines import entries


@click.command()
@click.argument("file", type=click.File("rb"))
@answer_options
def solve(
    file: IO[bytes],
    algorithm: str | None,
    time_limit: float | None,
    **options: Any,
) -> ExitCode:
    """Solve an instance given as JSON, or one a line.

    FILE may be - for standard input, may be compressed, and may hold cases or an array of them.
    With --json, each line gets its certificate at once, or {"error": "..."}, and the rest go on.
    """
    name = getattr(file, "name", "<stdin>")
    codes, outputs = [ExitCode.OK], Outputs.taken_from(options)

    def results() -> Iterator[certify.Result]:
        for place, data in entries(file, "standard input" if name == "<stdin>" else name):
            try:
                yield _solve(place, data, algorithm, time_limit, by_label=not outputs.as_json)
            except (certify.InputError, certify.TimeLimitError, certify.InternalError) as error:
                if outputs.as_json:
                    click.echo(json.dumps({"error": str(error)}))
                complain(error)
                codes.append(code_for(error))

    codes.append(deliver(results(), name, outputs))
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
