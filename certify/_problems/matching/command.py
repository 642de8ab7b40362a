"""``certify matching``."""

from typing import Any

import click

from certify._cli.exits import ExitCode
from certify._cli.questions import answer, on_a_graph
from certify._problems.matching.function import matching


@click.command("matching")
@on_a_graph
def command(**common: Any) -> ExitCode:
    """The most edges of which no two share a vertex."""
    return answer(matching, **common)
