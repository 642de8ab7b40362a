"""``certify paths``."""

from functools import partial
from typing import Any

import click

import certify
from certify._cli.exits import ExitCode
from certify._cli.questions import answer, disjoint_option, on_a_graph
from certify._core.types import Disjoint


@click.command("paths")
@click.option(
    "--pair", "pairs", nargs=2, multiple=True, required=True, metavar="S T", help="Repeatable."
)
@disjoint_option("edge")
@click.option(
    "--groups",
    metavar="COLUMN",
    help="The edge attribute that names shared risks, such as ducts. No two paths touch one. "
    "A cell may name several: A;B.",
)
@on_a_graph
def command(
    pairs: tuple[tuple[str, str], ...], disjoint: Disjoint, groups: str | None, **common: Any
) -> ExitCode:
    """Disjoint paths between given pairs, or why there are none."""
    ask = partial(certify.disjoint_paths, pairs=pairs, disjoint=disjoint, groups=groups)
    return answer(ask, **common)
