"""The quick way through a long file: NumPy finds the cells of many lines at once.

It takes only blocks of lines that are perfectly regular. Any other block is read line by line,
which is also where every error is found. A short file never imports this module.
"""

from array import array
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from certify._formats.attributes import Cells
from certify._formats.draft import Draft
from certify._formats.options import SPACE
from certify._formats.vertices import as_integers

Numbers: TypeAlias = NDArray[np.int64]
Bytes: TypeAlias = NDArray[np.uint8]

_TAB, _BREAK, _BLANK, _QUOTE, _ZERO = b'\t\n "0'
_MOST_DIGITS = 18
_LARGEST_END = 2**31 - 1


class Block(NamedTuple):
    """The cell in row r and column c is `data[starts[c, r] : stops[c, r]]`."""

    data: Bytes
    starts: Numbers
    stops: Numbers

    def lines(self, first: int) -> "array[int]":
        """The number of each line."""
        return array("I", np.arange(first, first + self.starts.shape[1], dtype=np.uintc).tobytes())

    def begins(self, column: int, characters: str) -> NDArray[np.bool_]:
        """For each row, whether a cell begins with one of the characters."""
        return np.logical_or.reduce([self.data[self.starts[column]] == ord(c) for c in characters])

    def integers(self, column: int) -> Numbers | None:
        """A column of whole numbers, if each is in plain digits, as 7 is and 007 is not."""
        starts, stops = self.starts[column], self.stops[column]
        lengths = stops - starts
        if lengths.min() < 1 or lengths.max() > _MOST_DIGITS:
            return None
        if (self.begins(column, "0") & (lengths > 1)).any():
            return None
        numbers = np.zeros(len(starts), np.int64)
        for place in range(lengths.max(), 0, -1):
            digits = (self.data.take(stops - place, mode="clip") - _ZERO) * (lengths >= place)
            if digits.max() > 9:  # bytes below "0" have wrapped round
                return None
            numbers *= 10
            numbers += digits
        return numbers

    def text(self, *columns: int) -> str:
        """The cells of these columns, row by row, with a line break between each two."""
        starts = self.starts[list(columns)].T.ravel()
        lengths = self.stops[list(columns)].T.ravel() - starts + 1
        stops = lengths.cumsum()
        gathered = self.data.take((starts - stops + lengths).repeat(lengths) + np.arange(stops[-1]))
        gathered[stops - 1] = _BREAK
        return str(gathered[:-1].tobytes(), "utf-8", "surrogatepass")

    def cells(self, column: int) -> Cells:
        """A column as `Attributes` keeps it."""
        numbers = self.integers(column)
        return self.text(column) if numbers is None else numbers.tobytes()

    def numbered_ends(self, *columns: int) -> list["array[int]"] | None:
        """Each end x as ~x, which stands in for its vertex until `number_vertices`."""
        ends = []
        for column in columns:
            if (numbers := self.integers(column)) is None or numbers.max() > _LARGEST_END:
                return None
            ends.append(_as_array(~numbers))
        return ends


def split(text: str, delimiter: str, width: int) -> Block | None:
    """The cells, if each line has `width` of them and quotes only ever surround a whole cell."""
    data = np.frombuffer((text + "\n").encode(errors="surrogatepass"), np.uint8)
    breaks = np.flatnonzero(data == _BREAK)
    tabs = np.count_nonzero(data == _TAB) if delimiter in (SPACE, "\t") else 0
    if np.count_nonzero(data < _BLANK) != len(breaks) + tabs or not delimiter.isascii():
        return None
    if delimiter == SPACE:
        changes = np.flatnonzero(np.diff(data > _BLANK, prepend=False))
        starts, stops = changes[0::2], changes[1::2]
    else:
        is_stop = (data == ord(delimiter)) | (data == _BREAK)
        if '"' in text:
            is_stop &= ~np.logical_xor.accumulate(data == _QUOTE)
        stops = np.flatnonzero(is_stop)
        starts = np.concatenate(([0], stops[:-1] + 1))
    if len(stops) != width * len(breaks):
        return None
    block = Block(data, starts.reshape(-1, width).T.copy(), stops.reshape(-1, width).T.copy())
    if (block.stops[-1] > breaks).any() or (block.starts[0, 1:] <= breaks[:-1]).any():
        return None
    if delimiter != SPACE and " " in text:
        _strip(block)
    return _unquoted(block, text.count('"')) if '"' in text else block


def _strip(block: Block) -> None:
    data, starts, stops = block
    while (is_padded := (data[starts] == _BLANK) & (starts < stops)).any():
        starts += is_padded
    while (is_padded := (data[stops - 1] == _BLANK) & (starts < stops)).any():
        stops -= is_padded


def _unquoted(block: Block, quotes: int) -> Block | None:
    data, starts, stops = block
    is_quoted = (data[starts] == _QUOTE) & (data[stops - 1] == _QUOTE) & (stops - starts > 1)
    if 2 * np.count_nonzero(is_quoted) != quotes:
        return None
    starts += is_quoted
    stops -= is_quoted
    _strip(block)
    return block


def add_numbered(
    draft: Draft, letter: str, names: Sequence[str], least: int, line: int, text: str
) -> bool:
    """Add lines such as "a 1 2 5": any letter, two vertices, and at least `least` named values."""
    u, ids = len(letter), draft.counted
    values = len(text[:1000].partition("\n")[0].split()) - u - 2
    if ids is None or not least <= values <= len(names) or '"' in text or not text.isascii():
        return False
    if not (block := split(text, SPACE, u + 2 + values)):
        return False
    if letter and not (block.begins(0, letter) & (block.stops[0] - block.starts[0] == 1)).all():
        return False
    ends = []
    for numbers in map(block.integers, (u, u + 1)):
        if numbers is None or numbers.min() < ids.start or numbers.max() >= ids.stop:
            return False
        ends.append(_as_array(numbers - ids.start))
    columns = {name: block.cells(at) for at, name in enumerate(names[:values], u + 2)}
    draft.add_many(ends, block.lines(line), columns)
    return True


def number_vertices(draft: Draft) -> None:
    """Give the ends that `numbered_ends` stood in for their vertices, beside those in the index."""
    names, views = list(draft.index), [np.frombuffer(a, np.intc) for a in (draft.tail, draft.head)]
    known = as_integers(names)
    if known is None or not all(0 <= number <= _LARGEST_END for number in known):
        draft.index.clear()  # names after all, so they go in the order of their first mention
        for e in range(draft.m):
            for ends in (draft.tail, draft.head):
                ends[e] = draft.index[names[v] if (v := ends[e]) >= 0 else str(~v)]
        return
    for view in views:
        indexed = np.flatnonzero(view >= 0)
        view[indexed] = ~np.array(known, np.intc)[view[indexed]]
        np.invert(view, out=view)
    if (largest := int(max(view.max() for view in views))) < 4 * draft.m:
        is_used = np.zeros(largest + 1, bool)
        is_used[views[0]] = is_used[views[1]] = True
        ids, vertex = np.flatnonzero(is_used), (is_used.cumsum(dtype=np.intc) - 1).take
        views[0][:], views[1][:] = vertex(views[0]), vertex(views[1])
    else:
        ids, vertices = np.unique(views, return_inverse=True)
        views[0][:], views[1][:] = vertices.reshape(2, -1)
    has_gaps = ids[-1] - ids[0] >= len(ids)
    draft.numbered = ids.tolist() if has_gaps else range(int(ids[0]), int(ids[-1]) + 1)
    draft.index.clear()


def count_pairs(tail: "array[int]", head: "array[int]", ordered: bool) -> tuple[int, int]:
    """The number of loops, and of the distinct pairs that other edges join."""
    u, v = np.frombuffer(tail, np.intc), np.frombuffer(head, np.intc)
    pairs = _sorted_pairs(u, v) if ordered else _sorted_pairs(np.minimum(u, v), np.maximum(u, v))
    loops = u[u == v]
    distinct = 1 + np.count_nonzero(pairs[1:] != pairs[:-1]) - len(set(loops.tolist()))
    return len(loops), int(distinct)


def is_mirrored(tail: "array[int]", head: "array[int]") -> bool:
    """Whether each edge is listed as often one way as the other."""
    u, v = np.frombuffer(tail, np.intc), np.frombuffer(head, np.intc)
    return bool(u.sum() == v.sum()) and np.array_equal(_sorted_pairs(u, v), _sorted_pairs(v, u))


def _sorted_pairs(u: NDArray[np.intc], v: NDArray[np.intc]) -> Numbers:
    pairs = u.astype(np.int64)
    pairs <<= 32
    pairs |= v
    pairs.sort()
    return pairs


def _as_array(numbers: Numbers) -> "array[int]":
    return array("i", numbers.astype(np.intc).tobytes())
