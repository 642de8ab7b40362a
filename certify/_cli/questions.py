"""The commands that ask one question about a graph file."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import click

import certify
from certify._cli.answering import Command, answer_options, deliver
from certify._cli.exits import ExitCode
from certify._cli.graph_options import graph_options, load


def _on_a_graph(command: Command) -> Command:
    return click.argument("graph")(graph_options(answer_options(command)))


def _disjoint(default: str) -> Callable[[Command], Command]:
    return click.option(
        "--disjoint",
        type=click.Choice(["edge", "vertex"]),
        default=default,
        show_default=True,
        help="What two paths may not share.",
    )


def _answer(
    ask: Callable[..., certify.Result],
    *,
    graph: str,
    algorithm: str | None,
    time_limit: float | None,
    as_json: bool,
    out: Path | None,
    draw: Path | None,
    **reading: Any,
) -> ExitCode:
    """Put the question to each graph in the file."""

    def results() -> Iterator[certify.Result]:
        for number, g in enumerate(load(graph, **reading), 1):
            try:
                yield ask(g, algorithm=algorithm, time_limit=time_limit)
            except certify.InputError as error:
                place = f"{graph}, graph {number}: " if number > 1 else ""
                raise certify.InputError(f"{place}{error}") from None

    return deliver(results(), graph, as_json, out, draw)


def _end(graph: certify.Graph, text: str) -> str | list[str]:
    """One name or, if no vertex has that name, a list with commas."""
    if "," not in text or graph._names.knows(text):
        return text
    return [name.strip() for name in text.split(",") if name.strip()]


@click.command()
@_disjoint("edge")
@click.option("--k", type=click.IntRange(min=0), help="Stop at this many paths.")
@click.option("--shortest", is_flag=True, help="Take paths of least total length.")
@_on_a_graph
@click.argument("source")
@click.argument("target")
def menger(
    source: str, target: str, disjoint: str, k: int | None, shortest: bool, **common: Any
) -> ExitCode:
    """The most disjoint paths between two ends, and a cut.

    SOURCE and TARGET are ids or labels. Either may be a set, with commas: Lyon,Paris
    """

    def ask(graph: certify.Graph, **how: Any) -> certify.Result:
        ends = _end(graph, source), _end(graph, target)
        return certify.menger(graph, *ends, disjoint, k=k, shortest=shortest, **how)

    return _answer(ask, **common)


@click.command()
@click.option(
    "--pair", "pairs", nargs=2, multiple=True, required=True, metavar="S T", help="Repeatable."
)
@_disjoint("edge")
@_on_a_graph
def paths(pairs: tuple[tuple[str, str], ...], disjoint: str, **common: Any) -> ExitCode:
    """Disjoint paths between given pairs, or why there are none."""
    return _answer(partial(certify.disjoint_paths, pairs=pairs, disjoint=disjoint), **common)


_ONLY_EDGES = click.option(
    "--disjoint", type=click.Choice(["edge"]), expose_value=False, hidden=True
)


@click.command("t-paths")
@_ONLY_EDGES
@_on_a_graph
@click.argument("terminals", nargs=-1)
def t_paths(terminals: tuple[str, ...], **common: Any) -> ExitCode:
    """The most edge-disjoint paths between distinct terminals."""
    return _answer(partial(certify.t_paths, terminals=terminals), **common)


@click.command()
@click.option("--fractional", is_flag=True, help="Allow amounts that are not whole.")
@_ONLY_EDGES
@_on_a_graph
@click.argument("terminals", nargs=-1)
def multiflow(terminals: tuple[str, ...], fractional: bool, **common: Any) -> ExitCode:
    """The most flow between distinct terminals."""
    return _answer(partial(certify.multiflow, terminals=terminals, fractional=fractional), **common)


@click.command()
@_disjoint("edge")
@click.option("--approximate", is_flag=True, help="Bounds within a factor of two are enough.")
@_on_a_graph
def connectivity(disjoint: str, approximate: bool, **common: Any) -> ExitCode:
    """The fewest edges or vertices whose loss splits the graph."""
    ask = partial(certify.connectivity, disjoint=disjoint, approximate=approximate)
    return _answer(ask, **common)


@click.command("pendant-pair")
@_disjoint("vertex")
@_on_a_graph
def pendant_pair(disjoint: str, **common: Any) -> ExitCode:
    """Two vertices with as many disjoint paths as their degree."""
    return _answer(partial(certify.pendant_pair, disjoint=disjoint), **common)
