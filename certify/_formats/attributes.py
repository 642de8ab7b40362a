"""What a file says about its edges, packed until someone names a column."""

import marshal
import re
from array import array
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import chain
from typing import Any

from certify._core.columns import Columns, NoValue, Reader, hint, within_limits
from certify._formats import numerals
from certify_checkers.errors import InputError, show
from certify_checkers.exact import (
    Amount,
    signed,
    simplest,
)

# A format's one nameless number per edge is stored as "weight", and answers to all of these.
WEIGHT_ALIASES = dict.fromkeys(("length", "capacity", "cost", "value", "3"), "weight")

_DECIMAL = re.compile(r"([0-9]{1,20})\.([0-9]{1,20})")


class Attributes(Columns):
    """One record per edge as the file lists it. It can be pickled."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.lines = array("I")  # of each record
        self.names: dict[str, None] = {}
        self.aliases: Mapping[str, str] = {}
        self.defaults: dict[str, Any] = {}
        self.decimal: str | None = "plain"  # or a style of `numerals`; None if the values decide
        self.points_may_group = False
        # Where edges are not one per record: each edge's record, and one that must agree with it.
        self.kept: Sequence[int] | None = None
        self.twins: Sequence[int] | None = None
        self._amended: dict[int, dict[str, Any]] = {}
        self._packed: list[bytes] = []
        self.latest: list[dict[str, Any] | None] = []  # the records that are not yet packed

    def add_columns(self, lines: Sequence[int], columns: dict[str, Sequence[str]]) -> None:
        """Keep the attributes of many edges at once."""
        self.pack()
        self.lines.extend(lines)
        self.names.update(dict.fromkeys(columns))
        self._packed.append(marshal.dumps((len(lines), columns)))

    def amend(self, record: int, more: dict[str, Any]) -> None:
        """Add to an earlier edge's attributes."""
        if more:
            self._amended.setdefault(record, {}).update(more)
            self.names.update(dict.fromkeys(more))

    def pack(self) -> None:
        """Squeeze the latest records into bytes, a tenth of the size of their objects."""
        self.names.update(dict.fromkeys(chain.from_iterable(filter(None, self.latest))))
        self._packed.append(marshal.dumps(self.latest))
        self.latest.clear()

    def resolve(self, name: str) -> str:
        """The column that a user means."""
        names = [*self.names, *self.defaults]
        if found := named(name, names) or self.aliases.get(name.lower()):
            return found
        if not self.lines:
            return name
        raise InputError(f"{self.file}: the edges have no {show(name)}; {hint(name, names)}")

    def headings(self) -> list[str]:
        return [*self.names, *self.defaults]

    def values(self, name: str) -> list[Any]:
        values = [None if value == "" else value for value in self._values(self.resolve(name))]
        return values if self.kept is None else [values[i] for i in self.kept]

    def records(self) -> Iterator[Mapping[Any, Any]]:
        columns: dict[str, Sequence[Any]] = {}
        for name in self.headings():
            try:
                columns[name] = self.numbers(name, signed)
            except InputError:
                columns[name] = self.values(name)
        for e in range(len(self.lines if self.kept is None else self.kept)):
            yield {name: column[e] for name, column in columns.items() if column[e] is not None}

    def numbers(
        self, name: str, read: Reader[Amount], default: Amount | None = None
    ) -> tuple[Amount, ...]:
        key = self.resolve(name)
        numbers = self._numbers(key, read, default)
        if self.kept is not None:
            for a, b in zip(self.kept, self.twins or (), strict=False):
                if numbers[a] != numbers[b]:
                    clash = f"{numbers[b]}, but {numbers[a]} the other way (line {self.lines[a]})"
                    raise self._error(b, key, clash)
            numbers = [numbers[i] for i in self.kept]
        return within_limits(numbers, f"{self.file}: {show(key)}")

    def _values(self, key: str) -> list[Any]:
        default = self.defaults.get(key)
        values: list[Any] = []
        for batch in map(marshal.loads, self._packed):
            if isinstance(batch, tuple):
                values += batch[1].get(key) or [default] * batch[0]
            else:
                values += [record.get(key, default) if record else default for record in batch]
        for i, more in self._amended.items():
            values[i] = more.get(key, values[i])
        return values

    def _style(self, values: list[Any]) -> tuple[str | None, bool]:
        """A column's decimal mark, if known, and whether 1.234 is in doubt without it."""
        style = self.decimal or numerals.style_of(values)
        if style or not any(isinstance(v, str) and ("." in v or "," in v) for v in values):
            return style, False
        has_commas = any(numerals.style_of(self._values(key)) == "comma" for key in self.names)
        return None, has_commas or self.points_may_group

    def _numbers(self, key: str, read: Reader[Amount], default: Amount | None) -> list[Amount]:
        values = self._values(key)
        style = self._style(values)
        known: dict[str, Amount] = {}
        for i, value in enumerate(values):
            try:
                if value is None or (isinstance(value, str) and not value.strip()):
                    if default is None:
                        raise NoValue("this edge has no value")
                    values[i] = default
                elif not isinstance(value, str):
                    values[i] = self._number(value, style, read)
                elif len(value) < 20 and value.isascii() and value.isdigit():
                    values[i] = int(value)
                elif value in known:
                    values[i] = known[value]
                else:
                    values[i] = self._number(value.strip(), style, read)
                    if len(known) < 100_000:
                        known[value] = values[i]
            except InputError as error:
                raise self._error(i, key, error) from None
        return values

    def _number(
        self, value: object, style: tuple[str | None, bool], read: Reader[Amount]
    ) -> Amount:
        if isinstance(value, str) and style[0] != "plain":
            value = numerals.plain(value, *style)
        if isinstance(value, str) and (found := _DECIMAL.fullmatch(value)):  # the usual case
            return simplest(Fraction(int(found[1] + found[2]), 10 ** len(found[2])))
        return read(value)

    def _error(self, record: int, key: str, message: object) -> InputError:
        kind = NoValue if isinstance(message, NoValue) else InputError
        return kind(f"{self.file}, line {self.lines[record]}: {show(key)}: {message}")


def named(name: str, names: Sequence[str]) -> str | None:
    """The name itself, or else the only one that differs from it just in case and blanks."""
    if name in names:
        return name
    alike = {known for known in names if known.casefold().split() == name.casefold().split()}
    return alike.pop() if len(alike) == 1 else None
