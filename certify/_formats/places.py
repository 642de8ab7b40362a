"""How messages name a place in a file."""

from typing import NamedTuple

from certify_checkers.errors import InputError


class Places(NamedTuple):
    """Readers count lines from 1. A sheet has rows instead, and a JSON array has records."""

    file: str
    unit: str = "line"
    first: int | None = None  # the number of the entry below the headings, if those have none

    def name(self, line: int) -> str:
        """Such as "line 3"."""
        if self.first is None:
            return f"{self.unit} {line}"
        return f"{self.unit} {line - 2 + self.first}" if line > 1 else "the headings"

    def at(self, line: int, message: object) -> str:
        """A message with its file and place."""
        return f"{self.file}, {self.name(line)}: {message}"

    def error(self, line: int, message: object) -> InputError:
        """An error at a line."""
        return InputError(self.at(line, message))
