"""What a user can say about how to read a graph file."""

from typing import NamedTuple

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

    @property
    def describe_a_table(self) -> bool:
        """Whether any is set that only a table can use."""
        return (self.from_column, self.header, self.delimiter) != (None, None, None)

    def validated(self) -> "Options":
        """The same options, with the delimiter as a character."""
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
        if self.delimiter is None:
            return self
        delimiter = _DELIMITERS.get(self.delimiter.lower(), self.delimiter)
        if len(delimiter) != 1 or delimiter in '"\r\n':
            raise InputError(
                f"the delimiter must be one character, 'tab' or 'space', not {show(delimiter)}"
            )
        return self._replace(delimiter=delimiter)
