"""What a user can say about how to read a graph file."""

from typing import Any, NamedTuple

from certify._formats.numerals import is_infinity
from certify_checkers import exact
from certify_checkers.errors import InputError, show, suggestion

SPACE = " "  # as a delimiter: any run of blanks
_DELIMITERS = {"space": SPACE, "tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";"}


class Options(NamedTuple):
    """The keywords of `read_graph`. None leaves the choice to the file."""

    format: str | None = None
    directed: bool | None = None
    capacity: str | None = None
    length: str | None = None
    ignore_capacities: bool = False
    mirrored: str | None = None
    encoding: str | None = None
    from_column: str | int | None = None
    to_column: str | int | None = None
    header: bool | None = None
    delimiter: str | None = None
    decimal: str | None = None
    default_capacity: Any = None
    sheet: str | int | None = None
    also_used: tuple[str, ...] = ()  # no keyword: other columns that a command names

    @property
    def describe_a_table(self) -> bool:
        """Whether any is set that only a table can use."""
        return (self.from_column, self.header, self.delimiter) != (None, None, None)

    @property
    def vouch_for_a_table(self) -> bool:
        """Whether the user has said that the rows are edges, whatever they look like."""
        return self.format is not None or self.from_column is not None

    def validated(self) -> "Options":
        """The same options, with the delimiter as a character and the default as a number."""
        for name in ("format", "capacity", "length", "encoding", "delimiter"):
            if not isinstance(value := getattr(self, name), str | None):
                raise InputError(f"{name} must be a string, not {show(value)}")
        for name in ("directed", "header", "ignore_capacities"):
            if not isinstance(value := getattr(self, name), bool | None):
                raise InputError(f"{name} must be True or False, not {show(value)}")
        for name, choices in (("mirrored", ("merge", "keep")), ("decimal", ("point", "comma"))):
            if (value := getattr(self, name)) not in (None, *choices):
                raise InputError(f"{name} is {show(value)}; {suggestion(value, choices)}")
        if (self.from_column is None) != (self.to_column is None):
            raise InputError("give both --from-column and --to-column, or neither")
        if self.ignore_capacities and self.capacity is not None:
            raise InputError("--capacity and --ignore-capacities contradict each other")
        if isinstance(self.sheet, bool) or not isinstance(self.sheet, str | int | None):
            raise InputError(f"sheet must be a name or a number from 1, not {show(self.sheet)}")
        return self._replace(
            delimiter=None if self.delimiter is None else _character(self.delimiter),
            default_capacity=_capacity(self.default_capacity),
        )


def _character(name: str) -> str:
    delimiter = _DELIMITERS.get(name.lower(), name)
    if len(delimiter) != 1 or delimiter in '"\r\n':
        raise InputError(
            f"the delimiter must be one character, 'tab' or 'space', not {show(delimiter)}"
        )
    return delimiter


def _capacity(value: object) -> exact.Capacity | None:
    if isinstance(value, str) and is_infinity(value):
        return exact.INF
    try:
        return None if value is None else exact.capacity(value)
    except InputError as error:
        raise InputError(f"the default capacity: {error}") from None
