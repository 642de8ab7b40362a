"""The options that say how to read a graph file."""

from collections.abc import Iterator
from typing import Any

import click

from certify._cli.answering import Command
from certify._formats import read_graphs
from certify._graph import Graph


def graph_options(command: Command) -> Command:
    """Add the options that `load` takes."""
    return click.option("--directed", is_flag=True, default=None)(command)


def load(path: str, **options: Any) -> Iterator[Graph]:
    """Each graph in a file, weighted as the options say."""
    return read_graphs(path, **options)
