"""``certify check``."""

import subprocess
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import click

from certify._cli.exits import ExitCode
from certify._cli.graph_options import graph_options, load
from certify._core import proved
from certify._core.graph import Graph
from certify._core.same_graph import difference, with_claimed_weights
from certify._core.words import printable
from certify._formats import unpacking
from certify_checkers import certificate, jsonfile
from certify_checkers.command import check_file
from certify_checkers.errors import InputError, Rejected
from certify_checkers.instance import read_instance
from certify_checkers.keys import read_graph


@click.command()
@click.argument("file")
@click.option("--graph", metavar="FILE", help="Also check that it is about the graph in this file.")
@click.option(
    "--proved", "by_proved", is_flag=True, help="Also ask the checker that is proved sound in Coq."
)
@graph_options
def check(file: str, graph: str | None, by_proved: bool, **reading: Any) -> int:
    """Check a certificate, or one a line, and say what it proves.

    With --graph, give the same options for reading that file as when the certificate was made.
    Without --capacity and --length, the columns are found by their numbers.
    """
    program = proved.find() if by_proved else None
    if by_proved and program is None:
        raise InputError(proved.ABSENT)
    if file == graph == "-":
        raise click.UsageError("only one of the two files can be standard input")
    check_one: Callable[[Any], str] = certificate.check
    if graph is not None:
        check_one = _checker_for(list(load(graph, **reading)), printable(_name(graph)))
    elif given := [name for name, value in reading.items() if value is not None]:
        raise click.UsageError(f"--{given[0].replace('_', '-')} needs --graph")
    data = b"".join(unpacking.chunks(file, _name(file)))
    code = check_file(_name(file), check_one, lambda name: list(jsonfile.values(data, name)))
    if program is None or code == ExitCode.BAD_INPUT:
        return code
    return max(code, _ask_proved(program, data))


def _name(file: str) -> str:
    return "standard input" if file == "-" else file


def _ask_proved(program: str, data: bytes) -> ExitCode:
    """It reads the file's own bytes, so that it need not trust our reader of JSON."""
    run = subprocess.run([program, "-"], input=data, capture_output=True, check=False)
    verdicts = run.stdout.decode(errors="replace").splitlines()
    for verdict in verdicts:
        click.echo(printable(verdict))
    if run.returncode == 0:
        return ExitCode.OK
    if any(verdict.startswith("not proved") for verdict in verdicts):
        return ExitCode.FAULT_FOUND
    reason = run.stderr.decode(errors="replace").strip() or f"status {run.returncode}"
    click.echo(f"error: {proved.PROGRAM} gave no verdict: {printable(reason)}", err=True)
    return ExitCode.UNCERTIFIED


def _checker_for(graphs: list[Graph], file: str) -> Callable[[Any], str]:
    """A check that also ties each certificate to one of the graphs."""
    turn = 0  # certificates made from a file of many graphs come in the order of those graphs

    def check_one(data: Any) -> str:
        nonlocal turn
        verdict, first_reason = certificate.check(data), None
        question, labels = read_instance(data["instance"]), data["instance"].get("labels")
        question = replace(question, graph=read_graph(data["instance"]))  # as it is stated
        for step in range(len(graphs)):
            at = (turn + step) % len(graphs)
            for graph, columns in with_claimed_weights(question, graphs[at]):
                reason = difference(question, labels, graph)
                if reason is None:
                    turn = at + 1
                    which = "the graph" if len(graphs) == 1 else f"graph {at + 1}"
                    return f"{verdict}; it is about {which} in {file}{columns}"
                first_reason = first_reason or reason
        if len(graphs) == 1:
            raise Rejected(f"the certificate is not about the graph in {file}: {first_reason}")
        raise Rejected(
            f"the certificate is about no graph in {file}; "
            f"against graph {turn % len(graphs) + 1}, {first_reason}"
        )

    return check_one
