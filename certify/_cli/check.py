"""``certify check``."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import click

from certify._cli.graph_options import graph_options, load
from certify._core.graph import Graph
from certify._core.same_graph import difference, with_claimed_weights
from certify._core.words import printable
from certify_checkers import certificate
from certify_checkers.command import check_file
from certify_checkers.errors import Rejected
from certify_checkers.instance import read_instance
from certify_checkers.keys import read_graph


@click.command()
@click.argument("file")
@click.option("--graph", metavar="FILE", help="Also check that it is about the graph in this file.")
@graph_options
def check(file: str, graph: str | None, **reading: Any) -> int:
    """Check a certificate, or one a line, and say what it proves.

    With --graph, give the same options for reading that file as when the certificate was made.
    Without --capacity and --length, the columns are found by their numbers.
    """
    if graph is None:
        if given := [name for name, value in reading.items() if value is not None]:
            raise click.UsageError(f"--{given[0].replace('_', '-')} needs --graph")
        return check_file(file)
    if file == graph == "-":
        raise click.UsageError("only one of the two files can be standard input")
    name = "standard input" if graph == "-" else graph
    return check_file(file, _checker_for(list(load(graph, **reading)), printable(name)))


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
