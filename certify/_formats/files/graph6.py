"""McKay's graph6, sparse6 and digraph6: a graph a line, six bits to a character from ? to ~."""

import re
from collections.abc import Iterator
from math import isqrt

from certify._formats.draft import Draft
from certify._formats.options import Options
from certify._formats.source import Source
from certify_checkers.errors import InputError

_LINE = re.compile(r"(?:>>(?:graph6|sparse6|digraph6)<<)?([:&;]?)([?-~]*)")
_BITS = {63 + value: f"{value:06b}" for value in range(64)}
_VALUES = bytes((code - 63) % 256 for code in range(256))
_TITLES = {"": "graph6", ":": "sparse6", "&": "digraph6"}


def read(source: Source, options: Options) -> Iterator[Draft]:
    """Each line's graph."""
    for line, text in enumerate(source.lines(), 1):
        if not text.strip():
            continue
        try:
            kind, n, data = _parts(text)
        except InputError as error:
            raise source.error(line, error) from None
        if kind == ":" and line == source.open_line and not _is_padded(n, data):
            raise source.cut_off("in the middle of an edge")
        draft = Draft(source, _TITLES[kind], directed=kind == "&")
        draft.is_symmetric = not draft.directed
        draft.count_from(0, n, line)
        draft.make_room(_least_edges(kind, n, data), line)
        for u, v in _sparse(n, data) if kind == ":" else _dense(n, data, draft.directed):
            draft.add(u, v, line)
        yield draft


def fits(source: Source) -> bool:
    """Whether most lines are one word of these characters, and not a table such as "a|b"."""
    lines = [text.strip() for text in source.first_lines(50) if text.strip()]
    words = [text for text in lines if _LINE.fullmatch(text)]
    if not words or words[0] != lines[0] or words[0] in ("[", "{", "[]", "{}"):
        return False
    if all(map(_is_valid, words)):
        return 2 * len(words) >= len(lines)
    return len(words) == len(lines) and not all(re.fullmatch(r"\w+(\|\w+)+", w) for w in words)


def _is_valid(text: str) -> bool:
    try:
        _parts(text)
    except InputError:
        return False
    return True


def _parts(text: str) -> tuple[str, int, str]:
    """The mark of the format, the number of vertices, and the characters that hold the edges."""
    if not (found := _LINE.fullmatch(text.strip())):
        raise InputError("graph6 and sparse6 have only the characters from ? to ~")
    kind, data = found.groups()
    if kind == ";":
        raise InputError("incremental sparse6 is not read; convert it with nauty's copyg")
    start, end = (2, 8) if data[:2] == "~~" else (1, 4) if data[:1] == "~" else (0, 1)
    if len(data) < end:
        raise InputError("the number of vertices is cut off")
    n, data = int(data[start:end].translate(_BITS), 2), data[end:]
    needed = ((n * n if kind else n * (n - 1) // 2) + 5) // 6
    if kind != ":" and len(data) != needed:
        raise InputError(
            f"{_TITLES[kind]} on {n:,} vertices needs {needed:,} characters for its edges, "
            f"but the line has {len(data):,}"
        )
    return kind, n, data


def _least_edges(kind: str, n: int, data: str) -> int:
    """A bound on the number of edges that takes no decoding. The last character may be padding."""
    if kind == ":":  # at most n groups only move on to a later vertex
        return 6 * (len(data) - 1) // _group_width(n) - n
    return int.from_bytes(data[:-1].encode().translate(_VALUES)).bit_count()


def _dense(n: int, data: str, directed: bool) -> Iterator[tuple[int, int]]:
    """The bits are the matrix row by row or, if undirected, its upper triangle by columns."""
    for found in re.finditer(r"[^?]{1,4096}", data):
        for one in re.finditer("1", found[0].translate(_BITS)):
            at = 6 * found.start() + one.start()
            v = (1 + isqrt(1 + 8 * at)) // 2
            edge = divmod(at, n) if directed else (at - v * (v - 1) // 2, v)
            if max(edge) < n:  # and so not padding
                yield edge


def _sparse(n: int, data: str) -> Iterator[tuple[int, int]]:
    """Each group is a bit that steps to the next v, then a vertex: a neighbour, or a later v."""
    bits, width, v = data.translate(_BITS), _group_width(n), 0
    for at in range(0, len(bits) - width + 1, width):
        v += bits[at] == "1"
        u = int(bits[at + 1 : at + width], 2)
        if u >= n or v >= n:  # padding
            return
        if u > v:
            v = u
        else:
            yield u, v


def _group_width(n: int) -> int:
    """With one vertex it is 2, as NetworkX has it; every edge is then a loop anyway."""
    return 1 + max(1, (n - 1).bit_length())


def _is_padded(n: int, data: str) -> bool:
    """Whether sparse6 ends as it should: with fewer than six bits to spare, all of them ones."""
    spare = 6 * len(data) % _group_width(n)
    return spare < 6 and data[-1:].translate(_BITS).endswith("1" * spare)
