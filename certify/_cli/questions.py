"""What the commands that ask one question about a graph file are made of."""

from collections.abc import Callable, Iterator
from typing import Any

import click

import certify
from certify._cli.answering import Command, Outputs, answer_options, deliver
from certify._cli.exits import ExitCode
from certify._cli.graph_options import graph_options, load


def on_a_graph(command: Command) -> Command:
    """Add the argument GRAPH, and the options that `answer` takes."""
    return click.argument("graph")(graph_options(answer_options(command)))


def disjoint_option(default: str) -> Callable[[Command], Command]:
    """Add ``--disjoint``."""
    return click.option(
        "--disjoint",
        type=click.Choice(["edge", "vertex"]),
        default=default,
        show_default=True,
        help="What two paths may not share.",
    )


def answer(
    ask: Callable[..., certify.Result],
    *,
    graph: str,
    algorithm: str | None,
    time_limit: float | None,
    **reading: Any,
) -> ExitCode:
    """Put the question to each graph in the file."""
    outputs = Outputs.taken_from(reading)

    def results() -> Iterator[certify.Result]:
        for number, g in enumerate(load(graph, **reading), 1):
            try:
                yield ask(g, algorithm=algorithm, time_limit=time_limit)
            except certify.InputError as error:
                place = f"{graph}, graph {number}: " if number > 1 else ""
                raise certify.InputError(f"{place}{error}") from None

    return deliver(results(), graph, outputs)
