"""``certify menger``."""

from typing import Any

import click

import certify
from certify._cli.exits import ExitCode
from certify._cli.questions import answer, disjoint_option, on_a_graph
from certify._core.types import Disjoint


def _end(graph: certify.Graph, text: str) -> str | list[str]:
    """One name or, if no vertex has that name, a list with commas."""
    if "," not in text or graph._names.knows(text):
        return text
    return [name.strip() for name in text.split(",") if name.strip()]


@click.command("menger")
@disjoint_option("edge")
@click.option("--k", type=click.IntRange(min=0), help="Stop at this many paths.")
@click.option("--shortest", is_flag=True, help="Take paths of least total length.")
@on_a_graph
@click.argument("source")
@click.argument("target")
def command(
    source: str, target: str, disjoint: Disjoint, k: int | None, shortest: bool, **common: Any
) -> ExitCode:
    """The most disjoint paths between two ends, and a cut.

    SOURCE and TARGET are ids or labels. Either may be a set, with commas: Lyon,Paris
    """

    def ask(graph: certify.Graph, **how: Any) -> certify.Result:
        ends = _end(graph, source), _end(graph, target)
        return certify.menger(graph, *ends, disjoint, k=k, shortest=shortest, **how)

    return answer(ask, **common)
