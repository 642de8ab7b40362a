"""The first rows of a table, from which its layout is judged."""

from functools import cached_property

from certify._formats.numerals import is_amount
from certify._formats.source import Row, Source
from certify_checkers.errors import InputError, show

MOST_ROWS = 2000
_MOST_COLUMNS = 200


class Sample:
    """`rows` are those below any header. Messages name `line`, that of the header or first row."""

    def __init__(self, source: Source, rows: list[Row], header: list[str] | None) -> None:
        self.source, self.header = source, header
        self.line = rows[0][0] if rows else 1
        self.rows = [row for _, row in rows[header is not None :]]
        self.width = max((len(row) for _, row in rows), default=0)
        self.is_whole = source.is_short and source.last_line <= MOST_ROWS

    @cached_property
    def columns(self) -> list[set[str]]:
        """The values in each column."""
        width = min(self.width, _MOST_COLUMNS)
        return [{row[i] for row in self.rows if len(row) > i} - {""} for i in range(width)]

    def heading(self, column: int) -> str:
        """Empty where there is none."""
        return "".join((self.header or [])[column : column + 1])

    def name(self, *columns: int) -> str:
        """Columns as a message names them."""
        names = (show(self.heading(i)) if self.heading(i) else f"column {i + 1}" for i in columns)
        return " and ".join(names)

    def values(self, *columns: int) -> set[str]:
        """All the values in these columns."""
        return set().union(*(self.columns[i] for i in columns if i < len(self.columns)))

    def are_amounts(self, *columns: int) -> bool:
        """Whether these columns hold only numbers."""
        return all(map(is_amount, self.values(*columns)))

    def overlap(self, i: int, j: int) -> float:
        """The share of two columns' values that is in both. Most vertices are at both ends."""
        return len(self.values(i) & self.values(j)) / max(1, len(self.values(i, j)))

    def error(self, message: str) -> InputError:
        """An error at the table's first line."""
        return self.source.error(self.line, message)

    def doubt(self, message: str) -> None:
        """A warning at the table's first line."""
        self.source.doubt(self.line, message)
