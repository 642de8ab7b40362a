"""``certify connectivity``."""

from functools import partial
from typing import Any

import click

import certify
from certify._cli.exits import ExitCode
from certify._cli.questions import answer, disjoint_option, on_a_graph
from certify._core.types import Disjoint


@click.command("connectivity")
@disjoint_option("edge")
@click.option("--approximate", is_flag=True, help="Bounds within a factor of two are enough.")
@click.option("--k", type=click.IntRange(min=0), help="Stop at this much: is it k-connected?")
@on_a_graph
def command(disjoint: Disjoint, approximate: bool, k: int | None, **common: Any) -> ExitCode:
    """The fewest edges or vertices whose loss splits the graph."""
    ask = partial(certify.connectivity, disjoint=disjoint, approximate=approximate, k=k)
    return answer(ask, **common)
