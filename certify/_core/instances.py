"""``certify.solve``: any problem, from its instance as JSON."""

from decimal import Decimal
from numbers import Real
from typing import Any

from certify._core.graph import Graph, Origin
from certify._core.result import Result
from certify._core.solving import solve_checked
from certify_checkers.exact import signed, to_json
from certify_checkers.instance import read_instance
from certify_checkers.model import Json

_GRAPH_KEYS = ("name", "n", "edges", "directed", "capacities", "lengths", "labels")


def solve(
    instance: Json, algorithm: str | None = None, *, time_limit: float | None = None
) -> Result:
    """Solve an instance given as a dict. The result names vertices by their numbers.

    >>> solve({"problem": "menger", "n": 2, "edges": [[0, 1], [0, 1]], "source": 0, "target": 1})
    <certify.Result: menger {'value': 2}, certified>
    """
    valid = read_instance(instance)
    labels = None if instance.get("labels") is None else tuple(instance["labels"])
    stated = valid.graph  # but for the capacities that a problem fills in
    if instance.get("capacities") is None:
        stated = stated._replace(capacities=None)
    graph = Graph._of(stated, labels, Origin(name=instance.get("name")))
    question = {key: _listed(value) for key, value in instance.items() if key not in _GRAPH_KEYS}
    return solve_checked(graph, question, valid, "id", algorithm, time_limit)


def _listed(value: Any) -> Any:
    """A private copy of a validated value, with lists for tuples and numbers as JSON has them."""
    if isinstance(value, (Real, Decimal)) and not isinstance(value, int):
        return "inf" if str(value) == "inf" else to_json(signed(value))
    return [_listed(item) for item in value] if isinstance(value, (list, tuple)) else value
