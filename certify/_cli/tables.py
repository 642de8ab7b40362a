"""A result's flow and its cut's sides, as CSV."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from decimal import Context, Inexact
from fractions import Fraction

from certify._core.numbers import Value, public
from certify._core.result import Result
from certify_checkers.errors import InputError

_Row = tuple[object, ...]
_FORMULA = re.compile(r"[=@\t\r]|[+-](?![\d.]+$)")  # what a spreadsheet would run


def _flow(result: Result) -> Iterator[_Row]:
    if result._loads is None:
        raise InputError("--flow: this answer has no flow and no paths")
    capacities = result._instance.graph.capacities
    yield "from", "to", "flow", "capacity", "edge"
    for (e, backwards), amount in sorted(result._loads.items()):
        capacity = _number(public(capacities[e])) if capacities else ""
        yield *map(_text, result._edge(e, backwards)[:2]), _number(amount), capacity, e


def _sides(result: Result) -> Iterator[_Row]:
    view = result._view
    if not view.has_cut:
        raise InputError("--sides: this answer has no cut")
    place = dict.fromkeys(view.side, "1") | dict.fromkeys(view.cut_vertices, "cut")
    yield "vertex", "side"
    for v, name in enumerate(result._named(range(result._graph.n))):
        yield _text(name), place.get(v, "2")


TABLES: dict[str, Callable[[Result], Iterable[_Row]]] = {"flow": _flow, "sides": _sides}


def table(name: str, result: Result) -> str:
    """One of the `TABLES`. If the result has no such thing, that is an `InputError`."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(TABLES[name](result))
    return text.getvalue()


def _text(name: object) -> str:
    return f"'{name}" if _FORMULA.match(str(name)) else str(name)


def _number(x: Value) -> str:
    """A decimal where one is exact, and otherwise a fraction."""
    if not isinstance(x, Fraction):
        return str(x)
    context = Context(prec=10**4)
    decimal = context.divide(x.numerator, x.denominator)
    return str(x) if context.flags[Inexact] else f"{decimal:f}"
