"""From an augmenting walk to one more path (Procedure 1 of the paper, repaired).

A *segment* is a stretch of the walk along one path, or one of its loops. Let the walk start at
terminal r, and let its first segment run from position a to position b of a path P, which we turn
so that this is from s towards t. An *exchange* reroutes P from a to r, along the walk's free
beginning, and lets the walk start at t instead, along the part of P that is now free:

    s ------ a ====> b ------ t          s ------ a       b <===== t
             ^       |                            |       |
             r       v                            r       v

That may break (A2) or (A3) where later segments lie on P, so *shortcuts* remove those first, and
*uncrossing* the rest. Each step leaves an augmenting walk with fewer segments, and a walk with none
is the new path. A step takes time for P and for the walk as far as its last segment on P.

Paths stay trails until the end, since erasing a cycle could erase symbols that the walk needs.
"""

from collections import Counter

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.t_paths.labelled_graph import NO_SYMBOL, LabelledGraph
from certify_solvers.t_paths.packing import Packing, Path, along


class _Piece:
    """Part of the walk: along `trail` from position `begin` to `end`.

    It is a segment whose first symbol is `symbol`, or else free. A loop has `begin == end`.
    """

    def __init__(self, trail: Path, begin: i64, end: i64, symbol: i64 = NO_SYMBOL) -> None:
        self.trail = trail
        self.begin = begin
        self.end = end
        self.symbol = symbol

    def is_free(self) -> bool:
        return self.symbol == NO_SYMBOL

    def is_segment_of(self, trail: Path) -> bool:
        return self.trail is trail and not self.is_free()

    def reversed(self) -> "_Piece":
        if self.is_free():
            return _Piece(self.trail, self.end, self.begin)
        last_symbol = self.trail.start + self.trail.finish - self.symbol
        return _Piece(self.trail, self.end, self.begin, last_symbol)


def augment(packing: Packing, graph: LabelledGraph, arcs: vec[i32], events: Counter[str]) -> None:
    """Raise the value of the packing by one, given an augmenting walk in its labelled graph."""
    start, finish = graph.links.origin(i64(arcs[0])), graph.links.target(i64(arcs[-1]))
    walk = _Walk(start, finish, events)
    walk.put_back(_pieces(packing, graph, arcs))
    while not walk.is_free():
        walk.step()
    for trail in [*walk.segments_on, Path(walk.start, finish, walk.beginning, 1)]:
        length = len(trail.arcs)
        packing.add(trail)
        if len(trail.arcs) < length:
            events["cycle erased at the end"] += 1


def _pieces(packing: Packing, graph: LabelledGraph, arcs: vec[i32]) -> list[_Piece]:
    """Cut a walk into pieces, and peel one unit off each path that it touches."""
    pieces: list[_Piece] = []
    units: dict[int, Path] = {}
    i: i64 = 0
    while i < len(arcs):
        first = i64(arcs[i])
        p = i64(graph.path_of[first >> 1])
        free = vec[i32]()
        while i < len(arcs) and graph.is_free(i64(arcs[i])):
            free = append(free, graph.free_arc[i64(arcs[i]) >> 1] ^ (arcs[i] & 1))
            i += 1
        if len(free) > 0:
            pieces.append(_Piece(Path(NO_SYMBOL, NO_SYMBOL, free, 1), 0, len(free)))
            continue
        while i < len(arcs) and i64(graph.path_of[i64(arcs[i]) >> 1]) == p:
            i += 1
        if p not in units:
            units[p] = packing.peel(graph.paths[p])
        begin, end = graph.position(first), graph.position(i64(arcs[i - 1]) ^ 1)
        pieces.append(_Piece(units[p], begin, end, i64(graph.symbol[first])))
    return pieces


class _Walk:
    """An augmenting walk: from `start` by the free arcs `beginning`, then by `rest` to `finish`."""

    def __init__(self, start: i64, finish: i64, events: Counter[str]) -> None:
        self.start = start
        self.finish = finish
        self.events = events
        self.beginning = vec[i32]()
        self.rest: list[_Piece] = []  # a stack, with a segment on top
        self.segments_on: dict[Path, int] = {}  # for each peeled unit, its segments in `rest`

    def is_free(self) -> bool:
        return not self.rest

    def put_back(self, pieces: list[_Piece]) -> None:
        """Insert pieces between the free beginning and the rest."""
        for piece in reversed(pieces):
            self.rest.append(piece)
            if not piece.is_free():
                self.segments_on[piece.trail] = self.segments_on.get(piece.trail, 0) + 1
        while self.rest and self.rest[-1].is_free():
            piece = self.rest.pop()
            self.beginning = along(self.beginning, piece.trail.arcs, piece.begin, piece.end)

    def step(self) -> None:
        """Get rid of at least one segment."""
        span = self._take_span()
        poll(len(span) + len(span[0].trail.arcs) + len(self.beginning))
        if not self._shortcut(span):
            self._exchange(span)

    def _take_span(self) -> list[_Piece]:
        """Take off the pieces up to the first segment after P's last, and turn P the right way."""
        trail, span = self.rest[-1].trail, []
        while self.segments_on[trail] > 0 or (self.rest and self.rest[-1].is_free()):
            span.append(self.rest.pop())
            if not span[-1].is_free():
                self.segments_on[span[-1].trail] -= 1
        if span[0].symbol != trail.start:
            turned, length = trail.reversed(), len(trail.arcs)
            self._replace(trail, turned)
            for piece in span:
                if piece.is_segment_of(trail):
                    piece.trail = turned
                    piece.begin, piece.end = length - piece.begin, length - piece.end
        return span

    def _shortcut(self, span: list[_Piece]) -> bool:
        """Go from a straight along P to the end of the last later segment that allows it.

        If none does, then each later segment of P either ends at or beyond a and is followed by
        t, or ends before a and is followed by s, or ends before a while r is t.
        """
        trail, a = span[0].trail, span[0].begin
        s, t = trail.start, trail.finish
        following = self.rest[-1].symbol if self.rest else self.finish
        for i in range(len(span) - 1, 0, -1):
            piece = span[i]
            if piece.is_segment_of(trail):
                if piece.end >= a and following != t:
                    self.events["shortcut"] += 1
                    self.put_back([_Piece(trail, a, piece.end, s), *span[i + 1 :]])
                    return True
                # The paper lacks this case. An exchange turns P's symbol t into r, which is
                # harmless only if s stands next to it.
                if piece.end < a and following != s and self.start != t:
                    self.events["backward shortcut"] += 1
                    self.put_back([_Piece(trail, a, piece.end, t), *span[i + 1 :]])
                    return True
            if not piece.is_free():
                following = piece.symbol
        return False

    def _exchange(self, span: list[_Piece]) -> None:
        """Reroute P to r, and start the walk at t."""
        self.events["exchange"] += 1
        old, a = span[0].trail, span[0].begin
        arcs = along(old.arcs[:a], self.beginning, len(self.beginning), 0)
        new = Path(old.start, self.start, arcs, 1)
        self._replace(old, new)

        pieces: list[_Piece] = []
        entry = span[0].end  # where the walk from t leaves P, to go on by `pieces`
        for piece in self._in_rising_order(span[1:], old, a):
            if not piece.is_segment_of(old):
                pieces.append(piece)
                continue
            if piece.begin >= a:  # it runs towards s, on edges that are now free
                begin = piece.begin
                if begin > max(entry, piece.end):
                    # The walk from t would pass these edges twice. It leaves P here instead,
                    # runs back to the old entry, and goes along P to where this segment ended.
                    self.events["uncrossing"] += 1
                    pieces = [earlier.reversed() for earlier in reversed(pieces)]
                    begin, entry = entry, begin
                pieces.append(_Piece(old, begin, max(piece.end, a)))
            if piece.end < a:
                pieces.append(_Piece(new, min(piece.begin, a), piece.end, piece.symbol))
        self.start = old.finish
        self.beginning = along(vec[i32](), old.arcs, len(old.arcs), entry)
        self.put_back(pieces)

    def _in_rising_order(self, pieces: list[_Piece], trail: Path, a: i64) -> list[_Piece]:
        """Shortcut between P's segments from a on, until each lies nearer to t than the last."""
        kept: list[_Piece] = []
        rising: list[int] = []  # the places of those segments in `kept`
        for piece in pieces:
            if piece.is_segment_of(trail) and piece.begin >= a:
                while rising and kept[rising[-1]].begin > piece.end:
                    earlier = kept[rising[-1]]
                    overlap = earlier.end < piece.begin
                    self.events["overlap removed" if overlap else "shortcut on the freed part"] += 1
                    piece = _Piece(trail, earlier.begin, piece.end, piece.symbol)
                    del kept[rising.pop() :]
                rising.append(len(kept))
            kept.append(piece)
        return kept

    def _replace(self, old: Path, new: Path) -> None:
        del self.segments_on[old]
        self.segments_on[new] = 0
