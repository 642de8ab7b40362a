"""``certify t-paths``."""

from functools import partial
from typing import Any

import click

import certify
from certify._cli.exits import ExitCode
from certify._cli.questions import answer, disjoint_option, on_a_graph
from certify._core.types import Disjoint


@click.command("t-paths")
@disjoint_option("edge")
@on_a_graph
@click.argument("terminals", nargs=-1)
def command(terminals: tuple[str, ...], disjoint: Disjoint, **common: Any) -> ExitCode:
    """The most disjoint paths between distinct terminals.

    TERMINALS are ids or labels. Leave them out if the file names them, as an STP file does.
    """
    ask = partial(certify.t_paths, terminals=terminals or None, disjoint=disjoint)
    return answer(ask, **common)
