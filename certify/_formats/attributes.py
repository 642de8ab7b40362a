"""What a file says about its edges and vertices, packed until someone names a column."""

import marshal
import re
from array import array
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import chain
from math import inf
from typing import Any

from certify._core.columns import Columns, NoValue, Reader, hint, within_limits
from certify._formats import numerals
from certify._formats.places import Places
from certify._formats.vertices import Numbering
from certify_checkers.errors import InputError, show
from certify_checkers.exact import INF, Amount, signed, simplest

# A format's one nameless number per edge is stored as "weight", and answers to all of these.
WEIGHT_ALIASES = dict.fromkeys(("length", "capacity", "cost", "value", "3"), "weight")
BATCH = 512  # records that are packed together

# Part of a column: whole numbers as `array("q")` holds them, a text with a cell a line, or a list.
Cells = bytes | str | list[Any]

_DECIMAL = re.compile(r"([0-9]{1,20})\.([0-9]{1,20})")


class Attributes(Columns):
    """One record per edge as the file lists it. It can be pickled."""

    _ONE, _MANY = "edge", "edges"

    def __init__(self, places: Places) -> None:
        self.places = places
        self.lines = array("I")  # of each record
        self.names: dict[str, None] = {}
        self.aliases: Mapping[str, str] = {}
        self.defaults: dict[str, Any] = {}  # that the file states
        self.assumed: dict[str, Any] = {}  # that its format defines; the user's default comes first
        self.decimal: str | None = "plain"  # or a style of `numerals`; None if the values decide
        self.points_may_group = False
        # Where edges are not one per record: each edge's record, and one that must agree with it.
        self.kept: Sequence[int] | None = None
        self.twins: Sequence[int] | None = None
        self._amended: dict[int, dict[str, Any]] = {}
        self._packed: list[bytes] = []
        self.latest: list[dict[str, Any] | None] = []  # the records that are not yet packed

    def add_columns(self, lines: Sequence[int], columns: Mapping[str, Cells]) -> None:
        """Keep the attributes of many edges at once."""
        self.pack()
        self.lines.extend(lines)
        self.names.update(dict.fromkeys(columns))
        self._packed.append(marshal.dumps((len(lines), dict(columns))))

    def amend(self, record: int, more: dict[str, Any]) -> None:
        """Add to an earlier edge's attributes."""
        if more:
            self._amended.setdefault(record, {}).update(more)
            self.names.update(dict.fromkeys(more))

    def pack(self) -> None:
        """Squeeze the latest records into bytes, a tenth of the size of their objects."""
        if self.latest:
            self.names.update(dict.fromkeys(chain.from_iterable(filter(None, self.latest))))
            self._packed.append(marshal.dumps(self.latest))
            self.latest.clear()

    def resolve(self, name: str) -> str:
        """The column that a user means. One that the file has comes before one that is assumed."""
        self.pack()
        found = named(name, [*self.names, *self.defaults]) or named(name, self.headings())
        if found:
            return found
        if alias := self.aliases.get(name.lower()):
            return alias
        if not self._size():
            return name
        known = hint(name, self.headings())
        raise InputError(f"{self.places.file}: the {self._MANY} have no {show(name)}; {known}")

    def headings(self) -> list[str]:
        self.pack()
        return list(dict.fromkeys(chain(self.names, self.defaults, self.assumed)))

    def values(self, name: str) -> list[Any]:
        key = self.resolve(name)
        values = self._values(key, self.defaults.get(key, self.assumed.get(key)))
        values = [None if value == "" else value for value in values]
        return values if self.kept is None else [values[i] for i in self.kept]

    def records(self) -> Iterator[Mapping[Any, Any]]:
        columns = {name: self._readable(name) for name in self.headings()}
        for e in range(self._size() if self.kept is None else len(self.kept)):
            yield {name: column[e] for name, column in columns.items() if column[e] is not None}

    def numbers(
        self, name: str, read: Reader[Amount], default: Amount | None = None
    ) -> tuple[Amount, ...]:
        key = self.resolve(name)
        numbers: Sequence[Amount] = self._whole_numbers(key) or self._numbers(key, read, default)
        if self.kept is None:
            return tuple(numbers)
        for a, b in zip(self.kept, self.twins or (), strict=False):
            if numbers[a] != numbers[b]:
                other = self.places.name(self.lines[a])
                raise self._error(b, key, f"{numbers[b]}, but {numbers[a]} the other way ({other})")
        return tuple(map(numbers.__getitem__, self.kept))

    def _readable(self, name: str) -> list[Any]:
        """A column of numbers, if that is what all its values are, and else as it stands."""
        values = self.values(name)
        try:
            numbers: Sequence[Any] = self.numbers(name, _any_number, 0 if None in values else None)
        except InputError:
            return values
        pairs = zip(values, numbers, strict=True)
        return [None if value is None else inf if x is INF else x for value, x in pairs]

    def _size(self) -> int:
        return len(self.lines)

    def _batches(self, key: str, default: Any) -> Iterator[bytes | list[Any]]:
        for batch in map(marshal.loads, self._packed):
            if isinstance(batch, tuple):
                cells = batch[1].get(key) or [default] * batch[0]
                yield cells.split("\n") if isinstance(cells, str) else cells
            else:
                yield [record.get(key, default) if record else default for record in batch]

    def _pieces(self, key: str, default: Any) -> Iterator[list[Any]]:
        """A column, some values at a time."""
        done = 0
        for cells in self._batches(key, default):
            values = list(map(str, array("q", cells))) if isinstance(cells, bytes) else cells
            for i in range(len(values)) if self._amended else ():
                values[i] = self._amended.get(done + i, {}).get(key, values[i])
            done += len(values)
            yield values

    def _values(self, key: str, default: Any = None) -> list[Any]:
        return list(chain.from_iterable(self._pieces(key, default)))

    def _whole_numbers(self, key: str) -> list[int]:
        """The usual column, of small numbers in digits alone; an empty list for any other."""
        numbers: list[int] = []
        for cells in () if self._amended else self._batches(key, None):
            if isinstance(cells, bytes):
                numbers += array("q", cells).tolist()
            elif all(type(c) is str and len(c) < 20 and c.isascii() and c.isdigit() for c in cells):
                numbers += map(int, cells)
            else:
                return []
        return numbers

    def _style(self, values: Sequence[Any]) -> tuple[str | None, bool]:
        """A column's decimal mark, if known, and whether 1.234 is in doubt without it."""
        style = self.decimal or numerals.style_of(values)
        if style or not any(v and ("." in v or "," in v) for v in values):
            return style, False
        has_commas = any(numerals.style_of(self._values(key)) == "comma" for key in self.names)
        return None, has_commas or self.points_may_group

    def _numbers(self, key: str, read: Reader[Amount], default: Amount | None) -> list[Amount]:
        """Each distinct text is read once."""
        assumed = self.assumed.get(key) if default is None else None
        codes, texts = array("i"), Numbering()
        for cells in self._pieces(key, self.defaults.get(key, assumed)):
            if set(map(type, cells)) != {str}:
                cells = [c if c is None or type(c) is str else repr(c) for c in cells]
            codes.extend(map(texts.__getitem__, cells))
        style, known = self._style(list(texts)), []
        for code, text in enumerate(texts):
            try:
                if text and text.strip():
                    known.append(_number(text.strip(), style, read))
                elif default is None:
                    raise NoValue(f"this {self._ONE} has no value")
                else:
                    known.append(default)
            except InputError as error:
                raise self._error(codes.index(code), key, error) from None
        within_limits(known, f"{self.places.file}: {show(key)}")
        return list(map(known.__getitem__, codes))

    def _where(self, entry: int, key: str, message: str) -> str:
        return self.places.at(self.lines[entry], message)

    def _error(self, entry: int, key: str, message: object) -> InputError:
        kind = NoValue if isinstance(message, NoValue) else InputError
        return kind(self._where(entry, key, f"{show(key)}: {message}"))


class VertexAttributes(Attributes):
    """Any number of records per vertex, in any order. A later value replaces an earlier one."""

    _ONE, _MANY = "vertex", "vertices"

    def __init__(self, places: Places) -> None:
        super().__init__(places)
        self.owners = array("i")  # of each record, as the reader numbers the vertices
        self.order: Sequence[int] = ()  # that number for each vertex of the finished graph
        self.ids: Sequence[Any] = ()

    def add(self, v: int, line: int, record: dict[str, Any]) -> None:
        """Keep some attributes of a vertex."""
        self.owners.append(v)
        self.lines.append(line)
        self.latest.append(record)
        if len(self.latest) == BATCH:
            self.pack()

    def stated(self, key: str) -> dict[int, Any]:
        """The value for each of the reader's vertices that has one."""
        self.pack()
        pairs = zip(self.owners, self._listed(key), strict=True)
        return {v: value for v, value in pairs if value is not None}

    def _size(self) -> int:
        return len(self.order)

    def _listed(self, key: str) -> Iterator[Any]:
        return chain.from_iterable(super()._pieces(key, None))

    def _pieces(self, key: str, default: Any) -> Iterator[list[Any]]:
        stated = self.stated(key)
        yield [stated.get(v, default) for v in self.order]

    def _whole_numbers(self, key: str) -> list[int]:
        return []

    def _where(self, entry: int, key: str, message: str) -> str:
        message = f"vertex {show(self.ids[entry])}: {message}"
        records = zip(self.owners, self.lines, self._listed(key), strict=True)
        lines = [line for v, line, value in records if v == self.order[entry] and value is not None]
        return self.places.at(lines[-1], message) if lines else f"{self.places.file}: {message}"


def _number(text: str, style: tuple[str | None, bool], read: Reader[Amount]) -> Amount:
    if len(text) < 20 and text.isascii() and text.isdigit():
        return int(text)
    if style[0] != "plain":
        text = numerals.plain(text, *style)
    if found := _DECIMAL.fullmatch(text):  # the usual case
        return simplest(Fraction(int(found[1] + found[2]), 10 ** len(found[2])))
    return read("inf" if numerals.is_infinity(text) else text)


def _any_number(text: object) -> Any:
    return INF if text == "inf" else signed(text)


def named(name: str, names: Sequence[str]) -> str | None:
    """The name itself, or else the only one that differs from it just in case and blanks."""
    if name in names:
        return name
    alike = {known for known in names if known.casefold().split() == name.casefold().split()}
    return alike.pop() if len(alike) == 1 else None
