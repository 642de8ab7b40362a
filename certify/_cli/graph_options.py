"""The options that say how to read a graph file."""

from collections.abc import Iterator
from typing import Any

import click

from certify._cli.answering import Command
from certify._core.graph import Graph
from certify._formats import FORMATS, read_graphs

_OPTIONS = (
    click.option(
        "--format",
        metavar="NAME",
        help=f"Told from the content, unless given: {', '.join(FORMATS)}.",
    ),
    click.option(
        "--directed/--undirected",
        default=None,
        help="Overrule the file. A table is undirected unless you say so.",
    ),
    click.option("--capacity", metavar="COLUMN", help="The edge attribute that holds capacities."),
    click.option(
        "--default-capacity",
        metavar="NUMBER",
        help="For edges that have none in that column, such as 1 or inf.",
    ),
    click.option("--length", metavar="COLUMN", help="The edge attribute that holds lengths."),
    click.option(
        "--ignore-capacities",
        is_flag=True,
        default=None,
        help="Count each arc of a DIMACS flow file once.",
    ),
    click.option(
        "--mirrored",
        type=click.Choice(["merge", "keep"]),
        help="Whether `u v` and `v u` are one edge or two.",
    ),
    click.option("--encoding", metavar="NAME", help="Of the text, such as cp1250."),
    click.option("--sheet", metavar="NAME", help="Of a workbook: a name, or a number from 1."),
    click.option("--from-column", metavar="COLUMN", help="Of a table: a heading, or a number."),
    click.option("--to-column", metavar="COLUMN", help="The other end of each edge."),
    click.option("--header/--no-header", default=None, help="Whether a table has a header."),
    click.option("--delimiter", metavar="CHARACTER", help="Between cells; also `tab` or `space`."),
    click.option("--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark."),
)


def graph_options(command: Command) -> Command:
    """Add the options that `load` takes."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def load(path: str, **options: Any) -> Iterator[Graph]:
    """Each graph in a file, weighted as the options say. The first says how it was read."""
    for i, graph in enumerate(read_graphs(path, also_used=_named_columns(), **options)):
        if i == 0:
            click.echo(graph._origin.note, err=True)
        yield graph


def _named_columns() -> tuple[str, ...]:
    """The values of the running command's options that name a column."""
    context = click.get_current_context(silent=True)
    if context is None:
        return ()
    names = {option.name for option in context.command.params if option.metavar == "COLUMN"}
    return tuple(x for name, x in context.params.items() if name in names and isinstance(x, str))
