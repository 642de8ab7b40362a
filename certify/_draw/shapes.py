"""SVG elements. All text is escaped here, and no element has an id, a class or a style sheet."""

from collections.abc import Iterable
from html import escape

from certify._draw.curves import Curve
from certify._draw.scene import INK, MUTED, PAPER, Area, Dot, Pen, Point
from certify._draw.text import short

_LONGEST_TOOLTIP = 200


def element(tag: str, inside: str = "", **attributes: str | float) -> str:
    """`inside` is markup. Empty attributes are left out, and ``_`` in a name stands for ``-``."""
    written = "".join(
        f' {key.replace("_", "-")}="{escape(value) if isinstance(value, str) else _number(value)}"'
        for key, value in attributes.items()
        if value != ""
    )
    return f"<{tag}{written}>{inside}</{tag}>" if inside else f"<{tag}{written}/>"


def _number(value: float) -> str:
    return f"{value:z.1f}".removesuffix(".0")


def _outline(curves: Iterable[Curve]) -> str:
    return "".join(
        "M" + " ".join(f"{_number(p.real)},{_number(p.imag)}" for p in curve) for curve in curves
    )


def title(words: str) -> str:
    """What a browser shows on pointing at the parent element."""
    return element("title", escape(short(words, _LONGEST_TOOLTIP))) if words else ""


def text(words: str, at: Point, size: float, colour: str, bold: bool = False) -> str:
    """One line of printable text, centred vertically on `at`."""
    y, weight = at.imag + 0.35 * size, "bold" if bold else ""
    return element(
        "text", escape(words), x=at.real, y=y, font_size=size, fill=colour, font_weight=weight
    )


def stroke(curves: Iterable[Curve], pen: Pen) -> str:
    """Any number of curves, as one element."""
    d, (colour, dashes, width) = _outline(curves), pen
    return d and element("path", d=d, stroke=colour, stroke_width=width, stroke_dasharray=dashes)


def shade(curves: list[Curve], area: Area, breadth: float, filled: bool = False) -> str:
    """Broad strokes in an area's tint, with one outline around them all if it has one."""
    outline = stroke(curves, Pen(MUTED, width=breadth + 3)) if area.outlined else ""
    d, fill = _outline(curves), area.tint if filled else ""
    return outline + element("path", d=d, stroke=area.tint, stroke_width=breadth, fill=fill)


def circle(at: Point, radius: float, fill: str, inside: str = "", **more: str | float) -> str:
    """A disc, or with the fill "none" and a stroke, a ring."""
    return element("circle", inside, cx=at.real, cy=at.imag, r=radius, fill=fill, **more)


def arrowheads(tips: Iterable[tuple[Point, Point]], size: float, colour: str) -> str:
    """A triangle at each point, in the direction of its unit vector."""
    corners = (0.6, -0.6 + 0.5j, -0.6 - 0.5j)
    d = _outline([at + size * onward * corner for corner in corners] for at, onward in tips)
    return d and element("path", d=d, fill=colour)


def cut_mark(at: Point, onward: Point) -> str:
    """A bar across an edge."""
    bar = [[at - 9j * onward, at + 9j * onward]]
    return stroke(bar, Pen(PAPER, width=7)) + stroke(bar, Pen(INK, width=3.5))


def gap_mark(at: Point, onward: Point, pen: Pen) -> str:
    """Three dots that interrupt a line."""
    gap = stroke([[at - 9 * onward, at + 9 * onward]], Pen(PAPER, width=pen.width + 4))
    return gap + stroke([[at + i * onward] * 2 for i in (-7, 0, 7)], Pen(pen.colour, width=3.5))


def vertex(dot: Dot, at: Point, radius: float) -> str:
    """A square for a terminal, else a disc; ringed if it is in the cut."""
    colour = INK if (dot.used or dot.cut) and not dot.terminal else dot.colour
    radius = max(radius, 4) if dot.marked else radius
    ring = circle(at, radius + 6.5, PAPER, stroke=INK, stroke_width=2.5) if dot.cut else ""
    fill, edge = (PAPER, colour) if dot.hollow else (colour, PAPER)
    if not dot.terminal:
        return ring + circle(at, radius, fill, title(dot.name), stroke=edge, stroke_width=1.5)
    half = radius + (0.5 if dot.cut else 3)
    box = {"x": at.real - half, "y": at.imag - half, "width": 2 * half, "height": 2 * half}
    return ring + element(
        "rect", title(dot.name), **box, rx=2.5, fill=fill, stroke=edge, stroke_width=2
    )
