"""The attributes of an object's edges or vertices, which are read only if someone names one."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

from certify._core.columns import Columns, Reader, exact_numbers, hint
from certify_checkers.errors import InputError, show
from certify_checkers.exact import Amount

Record = Mapping[Any, Any]
NAMELESS = "weight"  # the heading of a bare number on an edge, such as a matrix's entry
_ALIASES = ("capacity", "length", "cost")  # to which it answers too


class Records(Columns):
    """One mapping for each edge or vertex. `place` names one of them in a message."""

    def __init__(
        self, noun: str, load: Callable[[], Sequence[Record]], place: Callable[[int], str]
    ) -> None:
        self._noun, self._load, self._place = noun, load, place

    def __reduce__(self) -> tuple[Any, ...]:
        return type(None), ()  # a pickled result keeps its weights, but not the caller's graph

    @cached_property
    def _records(self) -> Sequence[Record]:
        return self._load()

    def headings(self) -> list[str]:
        return list(dict.fromkeys(key for record in self._records for key in record))

    def values(self, name: str) -> list[Any]:
        found = [record.get(name) for record in self._records]
        if found and all(value is None for value in found) and name not in self.headings():
            known = sorted(self.headings(), key=str)
            raise InputError(f"the {self._noun} have no {show(name)}; {hint(name, known)}")
        return found

    def numbers(
        self, name: str, read: Reader[Amount], default: Amount | None = None
    ) -> tuple[Amount, ...]:
        if default is not None and self._noun == "edges" and not any(self._records):
            return (default,) * len(self._records)  # bare edges, so the name is no slip
        return exact_numbers(self.values(name), read, default, show(name), self._place)

    def records(self) -> Iterator[Record]:
        return iter(self._records)


class BareNumbers(Records):
    """One number for each edge, without a name."""

    def __init__(self, values: Sequence[Any], place: Callable[[int], str]) -> None:
        super().__init__("edges", lambda: [{NAMELESS: value} for value in values], place)
        self._values = values

    def values(self, name: str) -> list[Any]:
        return list(self._values) if name in (NAMELESS, *_ALIASES) else super().values(name)
