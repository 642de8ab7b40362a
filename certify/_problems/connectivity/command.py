"""``certify connectivity``."""

from functools import partial
from typing import Any

import click

import certify
from certify._cli.exits import ExitCode
from certify._cli.questions import answer, disjoint_option, on_a_graph


@click.command("connectivity")
@disjoint_option("edge")
@click.option("--approximate", is_flag=True, help="Bounds within a factor of two are enough.")
@on_a_graph
def command(disjoint: str, approximate: bool, **common: Any) -> ExitCode:
    """The fewest edges or vertices whose loss splits the graph."""
    ask = partial(certify.connectivity, disjoint=disjoint, approximate=approximate)
    return answer(ask, **common)
