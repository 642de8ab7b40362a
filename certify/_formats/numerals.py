"""Numbers as spreadsheets write them: with a decimal point or comma, and thousands marked."""

import re
from collections.abc import Iterable

from certify_checkers.errors import InputError, show

_BLANKS = " \u00a0\u202f'\u2019"
_SPELLINGS = {
    style: re.compile(
        rf"[+-]?(?=[{mark}]?\d)(\d*|[1-9]\d{{0,2}}([{group}{_BLANKS}]\d{{3}})+)"
        rf"([{mark}]\d*)?([eE][+-]?\d+)?",
        re.ASCII,
    )
    for style, mark, group in (("point", ".", ","), ("comma", ",", "."))
}
_TO_PLAIN = {
    "point": str.maketrans("", "", "," + _BLANKS),
    "comma": str.maketrans(",", ".", "." + _BLANKS),
}
_INFINITY = re.compile(r"(?i)\+?(\.?inf|infinity|infinite|infty|1\.#inf0*|∞|unlimited)")
_ZERO = re.compile(r"[+-]?0*[.,]?0*([eE][+-]?\d+)?")
_OTHER_AMOUNT = re.compile(r"(?i)[+-]?(\d+/\d+|inf|infinity|nan)")


def styles(text: str) -> list[str]:
    """Those of "point" and "comma" in which the text is a number."""
    return [style for style, spelling in _SPELLINGS.items() if spelling.fullmatch(text)]


def is_number(text: str) -> bool:
    """Whether the text is a number in either style."""
    return text.isdecimal() or bool(styles(text))


def is_zero(text: str) -> bool:
    """Whether the text is zero, or blank."""
    return text == "0" or bool(_ZERO.fullmatch(text))


def is_infinity(text: str) -> bool:
    """Whether the text is one of the usual ways to write that there is no limit."""
    return bool(_INFINITY.fullmatch(text))


def is_amount(text: str) -> bool:
    """Whether the text is meant as a weight: a number, a fraction, infinity or NaN."""
    return is_number(text) or is_infinity(text) or bool(_OTHER_AMOUNT.fullmatch(text))


def style_of(values: Iterable[object]) -> str | None:
    """The style of the first number that fits only one."""
    fitting = (styles(text) for text in values if isinstance(text, str) and not text.isdecimal())
    return next((found[0] for found in fitting if len(found) == 1), None)


def plain(text: str, style: str | None, points_may_group: bool) -> str:
    """A number as Python writes it. Without a style, 1,234 is refused, and perhaps 1.234."""
    if style == "point" and text.replace(".", "", 1).isdecimal():
        return text
    fitting = styles(text)
    if not fitting:
        return text
    if style is None and ("," in text or ("." in text and points_may_group)):
        readings = " or ".join(text.translate(table) for table in _TO_PLAIN.values())
        raise InputError(
            f"{show(text)} could be {readings}; give --decimal point or --decimal comma"
        )
    if style is not None and style not in fitting:
        raise InputError(f"{show(text)} does not fit a column that has a decimal {style}")
    return text.translate(_TO_PLAIN[style or "point"])
