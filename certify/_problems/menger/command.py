"""``certify menger``."""

from typing import Any

import click

import certify
from certify._cli.exits import ExitCode
from certify._cli.questions import answer, disjoint_option, on_a_graph
from certify._core.types import Disjoint
from certify_checkers.model import Json


def _end(graph: certify.Graph, text: str | None) -> str | list[str] | None:
    """One name or, if no vertex has that name, a list with commas."""
    if text is None or "," not in text or graph._names.knows(text):
        return text
    return [name.strip() for name in text.split(",") if name.strip()]


@click.command("menger")
@disjoint_option("edge")
@click.option("--k", type=click.IntRange(min=0), help="Stop at this many paths.")
@click.option(
    "--shortest/--no-shortest",
    default=None,
    help="Take paths of least total length.  [default: with --length]",
)
@click.option(
    "--vertex-capacity", metavar="COLUMN", help="The vertex attribute that limits each vertex."
)
@on_a_graph
@click.argument("source", required=False)
@click.argument("target", required=False)
def command(
    source: str | None,
    target: str | None,
    disjoint: Disjoint,
    k: int | None,
    shortest: bool | None,
    vertex_capacity: str | None,
    **common: Any,
) -> ExitCode:
    """A maximum flow or the most disjoint paths, and a minimum cut.

    SOURCE and TARGET are ids or labels. Either may be a set, with commas: Lyon,Paris. Leave both
    out if the file names them, as a DIMACS flow file does.
    """
    if source is not None and target is None:
        raise click.UsageError("Missing argument 'TARGET'.")
    options: Json = {"k": k, "shortest": shortest, "vertex_capacity": vertex_capacity}

    def ask(graph: certify.Graph, **how: Any) -> certify.Result:
        return certify.menger(
            graph, _end(graph, source), _end(graph, target), disjoint, **options, **how
        )

    return answer(ask, **common)
