"""The attributes of a graph's edges, or of its vertices, wherever the graph came from."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from difflib import get_close_matches
from numbers import Real
from typing import Any

from certify_checkers.errors import InputError, show
from certify_checkers.exact import INF, INPUT_DIGITS, INPUT_LIMIT, Amount, common_denominator

Reader = Callable[[object], Amount]  # `weight`, `capacity` or `signed`, from `exact`


class NoValue(InputError):
    """An edge or a vertex lacks an attribute, and no default was given."""


class Columns(ABC):
    """Named columns, with one entry for each edge or one for each vertex."""

    @abstractmethod
    def headings(self) -> list[str]:
        """The names of the columns."""

    @abstractmethod
    def values(self, name: str) -> list[Any]:
        """A column as it stands, with None for a gap. An unknown name is an `InputError`."""

    @abstractmethod
    def numbers(
        self, name: str, read: Reader[Amount], default: Amount | None = None
    ) -> tuple[Amount, ...]:
        """A column of exact numbers. A gap takes the default; without one it raises `NoValue`."""

    @abstractmethod
    def records(self) -> Iterator[Mapping[Any, Any]]:
        """All the attributes of each entry, for a caller's function. Numerals are numbers."""


def within_limits(numbers: Sequence[Amount], what: str) -> tuple[Amount, ...]:
    """Numbers that are each valid, provided that their common denominator is too."""
    fractions = (x for x in numbers if type(x) is not int and x is not INF)
    if common_denominator(fractions) > INPUT_LIMIT:
        raise InputError(f"{what}: the common denominator is beyond {INPUT_DIGITS} digits")
    return tuple(numbers)


def hint(name: str, names: Iterable[object]) -> str:
    """End a message about an unknown column."""
    known = {str(text).casefold(): text for text in names if text != ""}
    if near := get_close_matches(name[:100].casefold(), known, n=2):
        return f"did you mean {' or '.join(show(known[text]) for text in near)}?"
    shown = ", ".join(map(show, list(known.values())[:12]))
    return f"there are only {shown}" if known else "they have no attributes at all"


def exact_numbers(
    values: list[Any],
    read: Reader[Amount],
    default: Amount | None,
    what: str,
    place: Callable[[int], str],
) -> tuple[Amount, ...]:
    """Read Python's or NumPy's numbers, in place. None is a gap, and so is NaN, as in pandas."""
    known: dict[float, Amount] = {}
    for i, value in enumerate(values):
        if type(value) is int and 0 <= value < 2**63:
            continue
        try:
            if value is None or (isinstance(value, Real) and value != value):
                if default is None:
                    raise NoValue("it has no value")
                values[i] = default
            elif type(value) is float:
                values[i] = known[value] if value in known else known.setdefault(value, read(value))
            else:
                values[i] = read(value)
        except InputError as error:
            raise type(error)(f"{place(i)}: {what}: {error}") from None
    return within_limits(values, what)
