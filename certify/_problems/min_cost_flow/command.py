"""``certify min-cost-flow``."""

from functools import partial
from typing import Any

import click

from certify._cli.exits import ExitCode
from certify._cli.questions import answer, on_a_graph
from certify._problems.min_cost_flow.function import min_cost_flow
from certify_checkers.errors import InputError


def _supplies(pairs: tuple[str, ...]) -> str | dict[str, str] | None:
    """One column's name, or the amounts by vertex."""
    if len(pairs) < 2 and "=" not in "".join(pairs):
        return pairs[0] if pairs else None
    amounts: dict[str, str] = {}
    for pair in pairs:
        name, equals, amount = pair.rpartition("=")
        if not equals:
            raise InputError(f"--supply takes one column or several VERTEX=AMOUNT, not {pair!r}")
        if name in amounts:
            raise InputError(f"--supply names {name!r} twice")
        amounts[name] = amount
    return amounts


@click.command("min-cost-flow")
@click.option(
    "--supply",
    metavar="COLUMN | VERTEX=AMOUNT",
    multiple=True,
    help="The vertex attribute that holds supplies; or one vertex's, given once for each. "
    "A demand is negative.",
)
@click.option("--cost", metavar="COLUMN", help="The edge attribute that holds a unit's cost.")
@click.option("--lower-bound", metavar="COLUMN", help="The one that holds the least flow.")
@on_a_graph
def command(
    supply: tuple[str, ...], cost: str | None, lower_bound: str | None, **common: Any
) -> ExitCode:
    """The cheapest flow that meets supplies and demands.

    The graph must be directed, so a table needs --directed. Without capacities, no edge has a
    limit. A DIMACS `p min` file needs no options.
    """
    ask = partial(min_cost_flow, supply=_supplies(supply), cost=cost, lower_bound=lower_bound)
    return answer(ask, **common)
