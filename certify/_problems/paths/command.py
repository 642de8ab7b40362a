"""``certify paths``."""

from functools import partial
from typing import Any

import click

import certify
from certify._cli.exits import ExitCode
from certify._cli.questions import answer, disjoint_option, on_a_graph


@click.command("paths")
@click.option(
    "--pair", "pairs", nargs=2, multiple=True, required=True, metavar="S T", help="Repeatable."
)
@disjoint_option("edge")
@on_a_graph
def command(pairs: tuple[tuple[str, str], ...], disjoint: str, **common: Any) -> ExitCode:
    """Disjoint paths between given pairs, or why there are none."""
    return answer(partial(certify.disjoint_paths, pairs=pairs, disjoint=disjoint), **common)
