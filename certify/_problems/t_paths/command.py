"""``certify t-paths``."""

from functools import partial
from typing import Any

import click

import certify
from certify._cli.exits import ExitCode
from certify._cli.questions import answer, on_a_graph


@click.command("t-paths")
@click.option("--disjoint", type=click.Choice(["edge"]), expose_value=False, hidden=True)
@on_a_graph
@click.argument("terminals", nargs=-1)
def command(terminals: tuple[str, ...], **common: Any) -> ExitCode:
    """The most edge-disjoint paths between distinct terminals."""
    return answer(partial(certify.t_paths, terminals=terminals), **common)
