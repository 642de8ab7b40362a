"""``certify cut-tree``."""

from typing import Any

import click

from certify._cli.exits import ExitCode
from certify._cli.questions import answer, on_a_graph
from certify._problems.cut_tree.function import cut_tree


@click.command("cut-tree")
@on_a_graph
def command(**common: Any) -> ExitCode:
    """The least cut of every pair, weakest first."""
    return answer(cut_tree, **common)
