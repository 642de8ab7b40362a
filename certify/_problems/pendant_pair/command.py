"""``certify pendant-pair``."""

from functools import partial
from typing import Any

import click

import certify
from certify._cli.exits import ExitCode
from certify._cli.questions import answer, disjoint_option, on_a_graph
from certify._core.types import Disjoint


@click.command("pendant-pair")
@disjoint_option("vertex")
@on_a_graph
def command(disjoint: Disjoint, **common: Any) -> ExitCode:
    """Two vertices with as many disjoint paths as their degree."""
    return answer(partial(certify.pendant_pair, disjoint=disjoint), **common)
