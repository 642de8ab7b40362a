"""A graph as its file lists it. Every reader fills one in, and `finish` makes it a `Graph`."""

from array import array
from collections.abc import Hashable, Mapping, Sequence
from functools import partial
from typing import Any

from certify._core.words import count
from certify._formats.attributes import BATCH, Attributes, Cells, VertexAttributes
from certify._formats.source import Source
from certify._formats.vertices import Numbering, Point, describe
from certify_checkers.errors import show
from certify_checkers.keys import SPARE_VERTICES

MOST_EDGES = 50_000_000
MANY_EDGES = 50_000  # from which it pays to import NumPy
MOST_VERTICES = 2 * MOST_EDGES
MOST_UNDESCRIBED = 1_000_000  # vertices without an edge, label or position, where others have one


class Draft:
    """Vertices are either numbered (call `count_from`) or named (look them up in `index`)."""

    def __init__(self, source: Source, title: str, directed: bool = False) -> None:
        self.source = source
        self.title = title  # of the format, for people
        self.remarks: list[str] = []  # how the file was read
        self.notes = list(source.notes)  # the same, where the user may not expect it
        self.doubts = list(source.doubts)  # what may have been meant otherwise
        self.question: dict[str, Any] = {}  # what the file asks, as `Origin.question`

        self.numbered: Sequence[int] | None = None  # each vertex's number, in rising order
        self.counted: range | None = None  # the same, where a header has declared them
        self.index = Numbering()
        self.declared: dict[int, None] | None = None  # in order, where vertices must be declared
        self.boxes: set[int] = set()  # declared, but only to group others: not vertices
        self.ids_are_text = True  # so that "7" may as well be 7
        self.labels: dict[int, str] = {}
        self.placed, self.xy = array("i"), array("d")  # vertices, and two coordinates for each
        self.vertex_attributes = VertexAttributes(source.places)

        self.tail, self.head = array("i"), array("i")
        self.attributes = Attributes(source.places)
        self.directed = directed
        self.contrary = array("i")  # the edges for which `directed` is wrong, in order
        self.is_symmetric = False  # the format gives an edge's ends in no order
        self.if_mirrored = "keep"  # or "merge" or "ask": when each edge is listed both ways
        self.capacity: str | None = None  # the attribute that the format defines as capacities
        self._count_line = 1

    @property
    def m(self) -> int:
        """The number of edges so far."""
        return len(self.tail)

    def add(self, u: int, v: int, line: int, attributes: dict[str, Any] | None = None) -> None:
        """Add an edge between two vertices."""
        self.tail.append(u)
        self.head.append(v)
        kept = self.attributes
        kept.lines.append(line)
        kept.latest.append(attributes)
        if len(kept.latest) == BATCH:
            kept.pack()
            self.make_room(0, line)

    def add_many(
        self, ends: Sequence["array[int]"], lines: "array[int]", columns: Mapping[str, Cells]
    ) -> None:
        """Add the edges with these tails and heads."""
        self.make_room(len(lines), lines[0])
        self.tail += ends[0]
        self.head += ends[1]
        self.attributes.add_columns(lines, columns)

    def take_in_bulk(self, letter: str, names: Sequence[str], least: int) -> None:
        """From here on, let regular lines of numbered edges bypass `source.words`."""
        if not self.source.is_short:
            from certify._formats import bulk

            self.source.offer(partial(bulk.add_numbered, self, letter, names, least))

    def doubt(self, line: int, message: str) -> None:
        """Warn of something that may have been meant otherwise."""
        self.doubts.append(f"{self.source.places.name(line)}: {message}")

    def add_numbered(self, row: list[str], line: int, least: int = 2, most: int = 3) -> None:
        """Add an edge from a row of two numbered vertices and perhaps a weight."""
        if not least <= len(row) <= most:
            wanted = "two vertices" + (" and a number" if least == 3 else "")
            raise self.source.error(line, f"expected {wanted}, not {show(' '.join(row))}")
        weight = {"weight": row[2]} if len(row) == 3 else None
        self.add(self.vertex(row[0], line), self.vertex(row[1], line), line, weight)

    def direct_last(self, directed: bool) -> None:
        """Say whether the edge just added is an arc."""
        if directed != self.directed:
            self.contrary.append(len(self.tail) - 1)

    def make_room(self, more: int, line: int) -> None:
        """Refuse if `more` edges would take the graph beyond `MOST_EDGES`."""
        if len(self.attributes.lines) + more > MOST_EDGES:
            raise self.source.error(line, f"the graph is beyond the limit of {MOST_EDGES:,} edges")

    def declare(self, name: Hashable, line: int, attributes: dict[str, Any]) -> int:
        """Add a named vertex. From now on, an edge's ends must be declared, sooner or later."""
        v = self.index[name]
        if self.declared is None:
            self.declared = {}
        if v in self.declared:
            raise self.source.error(line, f"two vertices have the id {show(name)}")
        self.declared[v] = None
        self.describe(v, line, attributes)
        return v

    def describe(self, v: int, line: int, attributes: dict[str, Any]) -> None:
        """Keep a vertex's attributes, among which may be its label and position."""
        if attributes:
            self.mark(v, *describe(attributes))
            self.vertex_attributes.add(v, line, attributes)

    def mark(self, v: int, label: str | None = None, position: Point | None = None) -> None:
        """Give a vertex a label or a position."""
        if label:
            self.labels[v] = label
        if position:
            self.placed.append(v)
            self.xy.extend(position)

    def drop_boxes(self, groups: set[int]) -> None:
        """Of the nodes that hold other nodes, keep as vertices only those that have an edge."""
        if groups:
            self.boxes = groups.difference(self.tail, self.head)
            self.notes.append("groups flattened; a group is a vertex only if it has an edge")

    def count_from(self, first: int, n: int, line: int) -> None:
        """Declare `n` numbered vertices."""
        if n > MOST_VERTICES:
            raise self.source.error(line, f"{n:,} vertices; the limit is {MOST_VERTICES:,}")
        self.numbered = self.counted = range(first, first + n)
        self._count_line = line

    def count(self, text: str, line: int) -> int:
        """Read a count from a header."""
        if not (text.isascii() and text.isdigit() and len(text) < 30):
            raise self.source.error(line, f"expected a count, not {show(text)}")
        return int(text)

    def promise(self, text: str, line: int) -> int:
        """Read a header's count of edges, which must be within the limit."""
        self.make_room(m := self.count(text, line), line)
        return m

    def vertex(self, text: str, line: int) -> int:
        """The numbered vertex that a text names."""
        ids = self.counted
        if ids is None:
            raise self.source.error(line, "a vertex is used before the vertices are counted")
        if text.isdecimal() and len(text) < 30 and ids.start <= (number := int(text)) < ids.stop:
            return number - ids.start
        known = f"the vertices are {ids[0]} to {ids[-1]}" if ids else "the graph has none"
        raise self.source.error(line, f"{show(text)} is not a vertex ({known})")

    def expect(self, promised: int, found: int, what: str, line: int) -> None:
        """Hold the file to a count in its header, which is at `line`."""
        if promised != found:
            ask = "; is it cut off?" if found < promised else ""
            message = f"the header promises {promised:,} {what}, but the file has {found:,}{ask}"
            raise self.source.error(line, message)

    def check_vertices(self) -> None:
        """Refuse an edge to an undeclared vertex, and a count that no file of this size needs."""
        described = len(self.labels) + len(self.placed)
        spare = min(SPARE_VERTICES, described + MOST_UNDESCRIBED) if described else SPARE_VERTICES
        if len(self.numbered or ()) > (most := 2 * self.m + spare):
            marks = " and so few labels or positions" if spare < SPARE_VERTICES else ""
            message = f"too many vertices; the limit for {count(self.m, 'edge')}{marks} is {most:,}"
            raise self.source.error(self._count_line, message)
        if self.declared is not None and len(self.declared) < len(self.index):
            name, v = next(item for item in self.index.items() if item[1] not in self.declared)
            e = min(ends.index(v) for ends in (self.tail, self.head) if v in ends)
            message = f"an edge ends at {show(name)}, but no vertex has that id"
            raise self.source.error(self.attributes.lines[e], message)
