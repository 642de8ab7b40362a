"""``certify.min_cost_flow``."""

from collections.abc import Sequence
from typing import Any, cast

from certify._core.asking import Asking
from certify._core.numbers import Value
from certify._core.result import Edge, Result
from certify._core.weights import EdgeValues, VertexValues
from certify_checkers.errors import InputError
from certify_checkers.exact import Number, signed, to_json, weight
from certify_checkers.model import Json


class MinCostFlowResult(Result):
    """A cheapest flow. If there is no flow at all, the first of `sides` cannot send enough."""

    @property
    def feasible(self) -> bool:
        """Whether any flow meets the supplies and the bounds."""
        return bool(self._answer["feasible"])

    @property
    def cost(self) -> Value | None:
        """The least total cost: `-math.inf` if there is no least, and None if there is no flow."""
        return self._number("cost")

    @property
    def cycle(self) -> list[Edge] | None:
        """If the cost is `-math.inf`: a cycle of unlimited edges that costs less than nothing."""
        edges = cast(Json, self._witness).get("cycle")
        return None if edges is None else [self._edge(e) for e in edges]


def min_cost_flow(
    graph: Any,
    *,
    supply: VertexValues | None = None,
    cost: EdgeValues | None = None,
    capacity: EdgeValues | None = None,
    lower_bound: EdgeValues | None = None,
    default_capacity: Value | str | None = None,
    algorithm: str | None = None,
    time_limit: float | None = None,
) -> MinCostFlowResult:
    """The cheapest flow in which each vertex sends out its supply, with potentials as the proof.

    The graph must be directed. A supply is positive at a supplier, negative at a consumer and 0
    where it is missing, and all must sum to 0. Costs are for one unit, and may have any sign.
    Without capacities no edge has a limit, and a missing lower bound is 0. What is left out is
    what the graph's file states; costs are otherwise the graph's lengths.

    >>> from certify import Graph
    >>> roads = Graph(3, [(0, 1), (1, 2), (0, 2)], directed=True, capacities=[3, 3, 9])
    >>> best = min_cost_flow(roads, supply={0: 4, 2: -4}, cost=[1, 1, 5])
    >>> best.cost, best.flow
    (11, {(0, 1): 3, (1, 2): 3, (0, 2): 1})
    """
    asking = Asking(graph)
    supply = asking.stated("supply") if supply is None else supply
    costs = _costs(asking, asking.stated("cost") if cost is None else cost)
    lower_bound = asking.stated("lower_bound") if lower_bound is None else lower_bound
    least = (
        () if lower_bound is None else asking.edge_numbers(lower_bound, weight, "lower_bound", 0)
    )
    if supply is None and not any(least) and min(costs, default=0) >= 0:
        raise InputError("no supply is given, and no lower bound or negative cost asks for a flow")
    supplies = asking.vertex_numbers({} if supply is None else supply, signed, "supply", 0)
    asking.graph = asking.graph._weighted(capacity, None, default_capacity)
    question: Json = {
        "problem": "min-cost-flow",
        "supplies": _written(supplies),
        "costs": _written(costs),
        "lower_bounds": _written(least) if any(least) else None,
    }
    _check_bounds(asking, least)
    return cast(MinCostFlowResult, asking.ask(question, algorithm, time_limit))


def _check_bounds(asking: Asking, least: Sequence[Number]) -> None:
    """Say it with the caller's names, which the instance does not have."""
    g = asking.graph._model
    for u, v, bound, most in zip(g.tail, g.head, least, g.capacities or (), strict=False):
        if bound > most:
            edge = f"edge ({asking.quoted(u)}, {asking.quoted(v)})"
            raise InputError(f"{edge}: the lower bound {bound} is over the capacity {most}")


def _costs(asking: Asking, cost: EdgeValues | None) -> Sequence[Number]:
    if cost is not None:
        return asking.edge_numbers(cost, signed, "cost")
    if asking.graph.lengths is None:
        raise InputError("no cost is given, and the graph does not come from a file that has costs")
    return asking.graph.lengths


def _written(numbers: Sequence[Number]) -> list[int | str]:
    return [x if type(x) is int else to_json(x) for x in numbers]
