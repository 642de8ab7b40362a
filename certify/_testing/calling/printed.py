"""What a program or a function prints, as rows of numbers, and where in them a part may be."""

import re

_AFTER_FIRST = "[x for row in result[1:] for x in row]"
# Rows of one width are pairs or flows. A list may follow the value, or a count after the value.
PLACES = (
    "result[0][0]",
    "result[0][1]",
    "result[0][-1]",
    "result[1][0]",
    "result[-1][-1]",
    "result[-1][0]",
    "result[1:]",
    "result[2:]",
    "result[:-1]",
    "result",
    "[row for row in result[1:] if len(row) == 3]",
    _AFTER_FIRST,
    f"{_AFTER_FIRST}[1:]",
    "result[-1]",
)


def numbers_in(text: str) -> list[list[int | float]]:
    """The numbers of each line that has any. A line that starts with "c " is a comment."""
    number = r"(?<![\w.])-?\d{1,4000}(?:\.\d+)?(?:[eE][-+]?\d+)?"
    rows = [re.findall(number, line) for line in text.splitlines() if not line.startswith("c ")]
    return [[int(x) if x.lstrip("-").isdigit() else float(x) for x in row] for row in rows if row]
