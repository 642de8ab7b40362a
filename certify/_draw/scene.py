"""What a picture holds, before it has coordinates: dots, lines, a legend and notes."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Point = complex  # on the page: x to the right, y downwards

WIDTH = 640
SHADE = 3.5  # how far an area reaches beyond its dots and lines, in radii of a dot
CROWD = 300  # of more dots than this, only the marked ones are drawn

PAPER, INK, MUTED, FAINT = "#ffffff", "#1b2430", "#5b6675", "#b4bcc8"
# From Okabe and Ito, "Color Universal Design", less the yellow, which fades on white.
COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00")
TINTS = ("#d6e9f8", "#fcebc4", "#d2f0e3", "#f6deeb", "#f5f5b8", "#e0dcf7")
_DASHES = ("", "9 7", "0.1 7", "14 7 0.1 7")


class Pen(NamedTuple):
    """How one path is stroked."""

    colour: str
    dashes: str = ""
    width: float = 4


PENS = tuple(Pen(colour, dashes) for dashes in _DASHES for colour in COLOURS)


class Area(NamedTuple):
    """A shaded set of vertices. Equal areas are one set."""

    number: int
    tint: str
    outlined: bool = False


@dataclass
class Dot:
    """A vertex."""

    name: str = ""
    colour: str = MUTED
    terminal: bool = False  # a square
    cut: bool = False  # ringed
    hollow: bool = False  # there is more to it than is drawn
    used: bool = False  # on a path
    area: Area | None = None

    @property
    def marked(self) -> bool:
        """Whether the witness singles it out."""
        return self.terminal or self.cut


@dataclass
class Line:
    """An edge, or a stretch of a path whose inner vertices, `via`, are left out."""

    tail: int
    head: int
    pens: list[Pen] = field(default_factory=list)  # side by side; with none, a thin grey line
    arrow: bool = False
    cut: bool = False
    text: str = ""
    via: tuple[int, ...] = ()


class Key(NamedTuple):
    """One entry of the legend: a sample, and what it means."""

    sample: Dot | Pen | Area | Literal["cut edge"]
    text: str


@dataclass
class Scene:
    """Everything to draw. Lines refer to dots by their keys."""

    dots: dict[int, Dot]
    lines: list[Line]
    keys: list[Key]
    notes: list[str]

    @property
    def visible(self) -> list[int]:
        """The dots that get a mark of their own."""
        return [v for v, dot in self.dots.items() if dot.marked or len(self.dots) <= CROWD]


class Layout(NamedTuple):
    """Where things go, on a sheet of `WIDTH` by `height`."""

    at: dict[int, Point]  # every dot; on a map, also some of the vertices that lines go `via`
    height: float
    disc: float = 0  # the radius of the disc around a planar drawing, whose lines stay straight
