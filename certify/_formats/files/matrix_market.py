"""Matrix Market. The entry (i, j) is an arc from i to j, or an edge if the matrix is symmetric."""

from collections.abc import Iterator

from certify._formats.attributes import WEIGHT_ALIASES
from certify._formats.draft import Draft
from certify._formats.options import Options
from certify._formats.source import Row, Source
from certify._formats.tables.adjacency_matrix import add_entry

_VALUES = {"pattern": 0, "integer": 1, "real": 1, "double": 1, "unsigned-integer": 1}
_DIAGONAL = {"general": None, "symmetric": 0, "hermitian": 0, "skew-symmetric": 1}  # rows below it


def read(source: Source, options: Options) -> Iterator[Draft]:
    """The one matrix in the file."""
    words = source.words()
    line, banner = next(words, (1, []))
    _, kind, form, field, symmetry = [*map(str.lower, banner), *[""] * 5][:5]
    is_known = form in ("coordinate", "array") and field in _VALUES and symmetry in _DIAGONAL
    if kind != "matrix" or not is_known:
        example = "%%MatrixMarket matrix coordinate real general"
        raise source.error(line, f"expected a banner such as '{example}', and no complex numbers")
    draft = Draft(source, "Matrix Market", directed=symmetry == "general")
    draft.is_symmetric, draft.if_mirrored = not draft.directed, "merge"
    draft.attributes.aliases = WEIGHT_ALIASES
    rows = ((line, row) for line, row in words if row[0][0] != "%")
    start, size = next(rows, (source.last_line, []))
    if len(size) != (3 if form == "coordinate" else 2):
        raise source.error(start, "expected the size of the matrix")
    n, columns, *promised = (draft.count(text, start) for text in size)
    if n != columns:
        raise source.error(start, f"the matrix is {n} by {columns}, but a graph's is square")
    draft.count_from(1, n, start)
    if form == "array":
        _dense(draft, n, _DIAGONAL[symmetry], rows, start)
    else:
        width = 2 + _VALUES[field]
        draft.make_room(promised[0], start)
        draft.take_in_bulk("", ["weight"], least=_VALUES[field])
        for line, row in rows:
            draft.add_numbered(row, line, least=width)
        draft.expect(promised[0], draft.m, "entries", start)
    yield draft


def _dense(draft: Draft, n: int, below: int | None, rows: Iterator[Row], start: int) -> None:
    """Values go down each column in turn; of a symmetric matrix, only the lower triangle."""
    places = ((i, j) for j in range(n) for i in range(0 if below is None else j + below, n))
    found = 0
    for line, row in rows:
        for text in row:
            found += 1
            if place := next(places, None):
                add_entry(draft, *place, text, line)
    draft.expect(n * n if below is None else n * (n + 1 - 2 * below) // 2, found, "entries", start)
