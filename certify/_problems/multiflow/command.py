"""``certify multiflow``."""

from functools import partial
from typing import Any

import click

import certify
from certify._cli.exits import ExitCode
from certify._cli.questions import answer, on_a_graph


@click.command("multiflow")
@click.option("--fractional", is_flag=True, help="Allow amounts that are not whole.")
@click.option("--disjoint", type=click.Choice(["edge"]), expose_value=False, hidden=True)
@on_a_graph
@click.argument("terminals", nargs=-1)
def command(terminals: tuple[str, ...], fractional: bool, **common: Any) -> ExitCode:
    """The most flow between distinct terminals.

    TERMINALS are ids or labels. Leave them out if the file names them, as an STP file does.
    """
    ask = partial(certify.multiflow, terminals=terminals or None, fractional=fractional)
    return answer(ask, **common)
