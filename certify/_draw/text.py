"""Text in pictures: how wide it is, and how to keep it short."""

from decimal import Context
from unicodedata import combining, east_asian_width

from certify._core.words import count, printable
from certify_checkers.exact import Number

_LONGEST_NAME = 22
# In ems, a little over those of Helvetica and Arial: the viewer's font is not known.
_WIDTHS = {
    **dict.fromkeys("abcdeghknopqsuvxyz0123456789", 0.58),
    **dict.fromkeys(" !'(),-./:;I[\\]fijlrt|", 0.33),
    **dict.fromkeys("%@MWmw…", 1.0),
}


def width(text: str, size: float, bold: bool = False) -> float:
    """An estimate, on the generous side."""
    return sum(map(_ems, text)) * size * (1.08 if bold else 1)


def _ems(c: str) -> float:
    if combining(c):
        return 0
    return _WIDTHS.get(c, 1.25 if east_asian_width(c) in "WF" else 0.76)


def short(text: str, most: int = _LONGEST_NAME) -> str:
    """Printable text of at most that many characters. It keeps both ends, where names differ."""
    text = printable(text if len(text) <= 2 * most else text[:most] + text[-most:])
    end = most // 3
    return text if len(text) <= most else f"{text[: most - end - 1]}…{text[-end:]}"


def wrap(text: str, room: float, size: float, bold: bool = False) -> list[str]:
    """Break text into lines that fit, at spaces if any; a bold heading at a comma if that does."""
    first, comma, rest = text.rpartition(", ")
    widths = [width(part, size, bold) for part in (first + comma, rest)]
    if bold and max(widths) <= room < sum(widths):
        return [f"{first},", rest]
    lines, line = [], ""
    for c in text:
        line += c
        if c != " " and width(line, size, bold) > room:
            done, _, rest = line.rpartition(" ")
            lines.append(done or line[:-1])
            line = rest if done else c
    return [*lines, line] if line else lines


def counted(number: int, noun: str, plural: str = "") -> str:
    """Such as "1 edge" or "1,200 edges"."""
    return count(number if number == 1 else f"{number:,}", noun, plural)


def figure(number: Number) -> str:
    """Exact if that is short, as a decimal or else a fraction; otherwise rounded, and marked so."""
    top, bottom = number.numerator, number.denominator
    if abs(top) < 10**10 * bottom and 10**4 % bottom == 0:
        return f"{Context(prec=15).divide(top, bottom):f}"
    if max(abs(top), bottom) < 10**4:
        return str(number)
    rounded = Context(prec=4).divide(top, bottom)
    return f"≈{rounded:g}"
