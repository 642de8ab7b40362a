"""The page, top to bottom: caption, graph, legend, notes.

It brings its own white ground, so it reads the same on a light page and on a dark one.
"""

from collections.abc import Iterator, Sequence

from certify._draw import labels, shapes
from certify._draw.areas import areas
from certify._draw.curves import ARROW_AT, Curve, along, beside, curves, follows_the_map, length
from certify._draw.scene import (
    FAINT,
    INK,
    MUTED,
    PAPER,
    SHADE,
    WIDTH,
    Area,
    Dot,
    Key,
    Layout,
    Line,
    Pen,
    Point,
    Scene,
)
from certify._draw.shapes import element
from certify._draw.text import short, width, wrap

_PAD = 24
_ROOM = WIDTH - 2 * _PAD
_CAPTION, _LEGEND, _NOTE = 19, 16, 14  # font sizes
_LEADING = 1.4
_SAMPLE = 44  # the width of the legend's samples, with the space after them
_CUT_EDGE = Pen(MUTED, width=2)
_RULE = "#d8dde5"


def page(scene: Scene, layout: Layout, caption: str) -> str:
    """The whole ``<svg>`` element."""
    caption = short(caption, 150)
    parts: list[str] = []
    top = _paragraph(parts, caption, _PAD - 4, _CAPTION, INK, bold=True)
    graph = "\n".join(filter(None, _graph(scene, layout)))
    parts.append(element("g", graph, transform=f"translate(0 {top:.0f})"))
    y = top + layout.height
    if scene.keys or scene.notes:
        parts.append(
            shapes.stroke([[complex(x, y) for x in (_PAD, WIDTH - _PAD)]], Pen(_RULE, "", 1))
        )
        y = _legend(parts, scene.keys, y + 12)
        y = _paragraph(parts, " ".join(scene.notes), y + 2, _NOTE, MUTED)
    height = round(y + 14)
    ground = element(
        "rect", x=0.5, y=0.5, width=WIDTH - 1, height=height - 1, rx=10, fill=PAPER, stroke=_RULE
    )
    return element(
        "svg",
        "\n".join(["", shapes.title(caption or "A graph"), ground, *parts, ""]),
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {WIDTH} {height}",
        width=WIDTH,
        height=height,
        style="max-width:100%;height:auto",
        role="img",
        font_family="Helvetica, Arial, sans-serif",
        fill="none",
        stroke_linecap="round",
        stroke_linejoin="round",
    )


def _paragraph(
    parts: list[str], words: str, y: float, size: float, colour: str, bold: bool = False
) -> float:
    """Append wrapped text that starts at height `y`, and return where it ends."""
    for line in wrap(words, _ROOM, size, bold):
        parts.append(shapes.text(line, complex(_PAD, y + size * _LEADING / 2), size, colour, bold))
        y += size * _LEADING
    return y


def _legend(parts: list[str], keys: Sequence[Key], y: float) -> float:
    """Append the keys, in as many columns as the longest allows, and return where they end."""
    widest = max((width(key.text, _LEGEND) for key in keys), default=0)
    columns = max(1, min(3, int(_ROOM / (_SAMPLE + widest))))
    for start in range(0, len(keys), columns):
        rows = 1
        for column, key in enumerate(keys[start : start + columns]):
            at = complex(_PAD + column * _ROOM / columns, y + 13)
            parts.append(_sample(key, at + 17))
            for rows, line in enumerate(wrap(key.text, _ROOM - _SAMPLE, _LEGEND), 1):
                parts.append(shapes.text(line, at + _SAMPLE + 26j * (rows - 1), _LEGEND, INK))
        y += 26 * rows
    return y


def _sample(key: Key, at: Point) -> str:
    line = [[at - 15, at + 15]]
    match key.sample:
        case Pen() as pen:
            return shapes.stroke(line, pen)
        case Dot() as dot:
            return shapes.vertex(dot, at, 4.5)
        case Area() as area:
            return shapes.shade([[at - 7, at + 7]], area, 18)
    return shapes.stroke(line, _CUT_EDGE) + shapes.cut_mark(at, 1)


def _graph(scene: Scene, layout: Layout) -> Iterator[str]:
    """The layers of the graph, from the bottom up."""
    radius = 5.5 if len(scene.dots) <= 30 else 4.2 if len(scene.dots) <= 80 else 3.2
    courses = curves(scene, layout, radius)
    drawn = list(zip(scene.lines, courses, strict=True))
    placed = labels.place(scene, layout, courses, radius)
    if layout.disc:
        centre = complex(WIDTH, layout.height) / 2
        yield shapes.circle(centre, layout.disc, "#f6f8fa", stroke=FAINT, stroke_dasharray="3 5")
    yield from areas(scene, layout, courses, 2 * SHADE * radius)
    plain = [(line, curve) for line, curve in drawn if not line.pens]
    thin = Pen(FAINT, width=1.5 if len(drawn) <= 150 else 0.8)
    yield shapes.stroke((curve for line, curve in plain if not line.cut), thin)
    yield shapes.stroke((curve for line, curve in plain if line.cut), _CUT_EDGE)
    tips = (_tip(curve) for line, curve in plain if line.arrow and length(curve) > 12)
    yield shapes.arrowheads(tips, 3 + 4 * thin.width, FAINT)
    yield from _paths(drawn, layout, 1 if len(scene.dots) <= 80 else 0.8)
    yield from (shapes.cut_mark(*along(curve, 0.5)) for line, curve in drawn if line.cut)
    for v in sorted(scene.visible, key=lambda v: scene.dots[v].marked):
        yield shapes.vertex(scene.dots[v], layout.at[v], radius)
    yield from _labels(placed)


def _labels(placed: list[labels.Label]) -> Iterator[str]:
    leaders = ([x.anchor, _nearest(x, x.anchor)] for x in placed if x.anchor is not None)
    yield shapes.stroke(leaders, Pen(MUTED, "1 2.5", 1))
    reaches = ((x.centre, max(x.half.real - 5, 0)) for x in placed if x.slanted)
    yield shapes.stroke(([at - reach, at + reach] for at, reach in reaches), Pen(PAPER, width=16))
    for slanted in (True, False):
        texts = (x for x in placed if x.slanted == slanted)
        if words := "\n".join(
            shapes.text(x.text, x.centre, x.size, x.colour, x.bold) for x in texts
        ):
            halo = {"stroke": PAPER, "stroke_width": "3", "paint_order": "stroke"}
            yield element("g", words, text_anchor="middle", font_style="italic" * slanted, **halo)


def _tip(curve: Curve) -> tuple[Point, Point]:
    return along(curve, ARROW_AT)


def _nearest(label: labels.Label, point: Point) -> Point:
    offset, half = point - label.centre, label.half
    x, y = (
        max(-half.real, min(half.real, offset.real)),
        max(-half.imag, min(half.imag, offset.imag)),
    )
    return label.centre + complex(x, y)


def _paths(drawn: list[tuple[Line, Curve]], layout: Layout, scale: float) -> Iterator[str]:
    """One element for each pen. Paths that share an edge run side by side, and thinner."""
    strands: dict[Pen, list[Curve]] = {}
    tips: dict[Pen, list[tuple[Point, Point]]] = {}
    for line, curve in drawn:
        for i, pen in enumerate(line.pens):
            pen = pen._replace(width=pen.width * scale * min(1, 3 / (len(line.pens) + 2)))
            strand = beside(curve, (pen.width + 0.6) * (i - (len(line.pens) - 1) / 2))
            strands.setdefault(pen, []).append(strand)
            if line.arrow and length(curve) > 20:
                tips.setdefault(pen, []).append(_tip(strand))
    for pen, strand_list in strands.items():
        yield shapes.stroke(strand_list, pen)
        yield shapes.arrowheads(tips.get(pen, ()), 7 + 1.6 * pen.width, pen.colour)
    for line, curve in drawn:
        if line.via and not follows_the_map(line, layout):
            yield shapes.gap_mark(*along(curve, 0.5), line.pens[0])
