"""How a table is laid out: its delimiter, its header and the two columns that hold the ends.

Everything here is decided from the first rows. What they cannot settle is refused.
"""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from certify._core.columns import hint
from certify._formats.attributes import named
from certify._formats.numerals import is_amount, is_number
from certify._formats.options import SPACE, Options
from certify._formats.source import Row, Source
from certify._formats.tables import rows as cells
from certify._formats.vertices import as_integers, compact
from certify_checkers.errors import InputError, show

_SAMPLE = 2000  # lines
_MOST_TITLE_ROWS = 30
_DELIMITERS = ("\t", ";", ",", "|")

# What headers call an edge's ends, best first, alone or with one of the nouns: "From site".
_END_WORDS = re.findall(
    r"(\w+)/(\w+)",
    """source/target from/to src/dst src/dest src/tgt src/trg source/destination source/dest
    source/sink origin/destination origin/dest orig/dest tail/head start/end von/nach quelle/ziel
    origen/destino origem/destino origine/destination source/cible van/naar""",
)
_WEAK_END_WORDS = [("1", "2"), ("a", "b"), ("a", "z"), ("u", "v"), ("i", "j")]
_NOUNS = re.compile(
    "node|vertex|site|city|station|router|switch|device|host|location|airport|bus|"
    "endpoint|point|side|name|id"
)
_ID_HEADING = re.compile(r"(?i)^$|(\b|_)(id|no|nr|index)\b|^(#|edge|link)$")
_COLUMN_OPTIONS = "name the ends with --from-column and --to-column"


class Layout(NamedTuple):
    """Rows after line `skip` are edges, from column `ends[0]` to column `ends[1]`."""

    delimiter: str
    skip: int
    header: list[str] | None
    ends: tuple[int, int]


def find_layout(source: Source, options: Options) -> Layout:
    """Work out what the options leave open."""
    hinted = re.match(r'"?sep=(.)"?\n', source.start, re.IGNORECASE)  # Excel's own convention
    delimiter = source.delimiter or options.delimiter
    delimiter = delimiter or (hinted[1] if hinted else _delimiter(source, options))
    rows = cells.sample(source, delimiter, _SAMPLE)[bool(hinted) :]
    if options.header is not False and (found := _named_header(rows, delimiter, options)):
        at, ends = found
        if delimiter == SPACE and options.header is None and _recurs(rows, at, ends):
            raise header_or_edge(source, rows[at][0])
        return Layout(delimiter, rows[at][0], rows[at][1], ends)
    skip = int(bool(hinted))
    while rows and rows[0][1][0].startswith(("#", "%")) and delimiter != SPACE:
        skip = rows.pop(0)[0]
    if not rows:
        return Layout(delimiter, skip, None, (0, 1))
    if options.header is not False:
        at = next((i for i, (_, row) in enumerate(rows) if sum(map(bool, row)) > 1), 0)
        if (
            source.has_headings
            or (options.header and not are_counts(rows[at][1]))
            or _is_header(rows[at:])
        ):
            line, header = rows[at]
            return Layout(delimiter, line, header, _ends(source, rows[at:], header, options))
        if commented := _commented_header(source, rows[0], delimiter, options):
            return commented
    if delimiter != SPACE and not options.describe_a_table:
        _refuse_blanks_as_delimiters(source, rows)
    return Layout(delimiter, skip, None, _ends(source, rows, None, options))


def names_its_ends(source: Source, options: Options) -> bool:
    """Whether a sheet has a header that says which columns to join."""
    return bool(_named_header(cells.sample(source, ",", _SAMPLE), ",", options))


def are_counts(row: list[str]) -> bool:
    """Whether a first row could give the numbers of vertices and edges."""
    return len(row) == 2 and all(map(str.isdecimal, row))


def header_or_edge(source: Source, line: int) -> InputError:
    """An error for a first row that could be either."""
    return source.error(line, "this could be a header or an edge; give --header or --no-header")


def _delimiter(source: Source, options: Options) -> str:
    lines = [line for line in source.first_lines()[:200] if line.strip()[:1] not in "#%"]
    spaced = [row for _, row in cells.sample(source, SPACE, 200)]
    if spaced and all(len(row) == 3 and cells.is_dict(row[2]) for row in spaced):
        return SPACE
    if spaced and all(len(row) > 1 and _are_plain_ends(row[:2]) for row in spaced):
        return SPACE

    split = {}  # how many lines each delimiter splits
    for delimiter in _DELIMITERS:
        rows = cells.sample(source, delimiter, 200)
        if _named_header(rows, delimiter, options):
            return delimiter
        split[delimiter] = sum(
            sum(map(bool, r)) > 1 and r[0][:1] not in ("#", "%") for _, r in rows
        )
    best = max(split, key=split.__getitem__)
    # Names hold blanks more often than they hold delimiters, so blanks win only by default.
    return best if split[best] and 2 * split[best] >= len(lines) else SPACE


def _are_plain_ends(ends: list[str]) -> bool:
    return all(re.fullmatch(r"\d+|\(.*\)", end) for end in ends)


def _named_header(
    rows: list[Row], delimiter: str, options: Options
) -> tuple[int, tuple[int, int]] | None:
    """The first row that names both ends, with their columns. Any rows above it are a title."""
    for at, (_, row) in enumerate(rows[:_MOST_TITLE_ROWS]):
        if delimiter == SPACE and rows[at + 1 :] and len(row) > len(rows[at + 1][1]):
            continue  # a sentence, such as "Links from Lyon to Oslo"
        if options.from_column is not None:
            wanted = [str(options.from_column), str(options.to_column)]
            if not all(map(str.isdecimal, wanted)) and all(named(name, row) for name in wanted):
                u, v = (row.index(named(name, row) or "") for name in wanted)
                return at, (u, v)
            continue
        if (ends := _ends_by_words(row, _END_WORDS)) and not (at and _recurs(rows, at, ends)):
            return at, ends
        if (ends := _ends_by_words(row, _WEAK_END_WORDS)) and _is_weak_header(rows, at, ends):
            return at, ends
    return None


def _ends_by_words(row: list[str], pairs: Sequence[Sequence[str]]) -> tuple[int, int] | None:
    """The columns of the best pair of words; the nouns that go with the two must agree."""
    keys = [re.sub(r"[\W_]", "", cell.casefold()) for cell in row]
    for first, second in pairs:
        found = [
            (len(key), i, keys.index(partner))
            for i, key in enumerate(keys[:200])
            if _NOUNS.sub("", key) in (first, first + "end", "end" + first)
            for at in range(len(key))
            if key.startswith(first, at)
            and (partner := key[:at] + second + key[at + len(first) :]) in keys
        ]
        if found:
            return min(found)[1:]
    return None


def _is_weak_header(rows: list[Row], at: int, ends: tuple[int, int]) -> bool:
    """Such as "u v" or "Site A, Site B", which could as well be an edge."""
    row = rows[at][1]
    if any(map(is_number, row)) or _recurs(rows, at, ends) or len(rows) == at + 1:
        return False
    if any(sum(map(bool, above)) >= len(row) for _, above in rows[:at]):
        return False
    is_conventional = (row[ends[0]].lower(), row[ends[1]].lower()) == ("u", "v")
    below = {shape(r[i]) for _, r in rows[at + 1 :] for i in ends if i < len(r)}
    is_alike = shape(row[ends[0]]) in below and shape(row[ends[1]]) in below
    return is_conventional or not is_alike or _is_header(rows[at:])


def shape(name: str) -> str:
    """What names of one family have in common: "r12" and "r7", or "LYS" and "OSL"."""
    letters = re.sub(r"\b[A-Z]+\b", lambda found: "A" * len(found[0]), name)
    return re.sub(r"\d+", "0", re.sub(r"\b[a-z]\b", "a", letters))


def _recurs(rows: list[Row], at: int, ends: tuple[int, int]) -> bool:
    """Whether a row's ends are ends in another row too, as vertices are and headings are not."""
    row = rows[at][1]
    names = {row[i] for i in ends}
    return any(other[i] in names for _, other in rows if other != row for i in ends if other[i:])


def _is_header(rows: list[Row]) -> bool:
    """Whether the first row has only words, and one of them stands above numbers."""
    first = rows[0][1]
    if first[:3] == ["", "0", "1"]:  # pandas' own headings
        return True
    if len(first) < 2 or any(map(is_number, first)) or _recurs(rows, 0, (0, 1)):
        return False
    columns = ([row[i] for _, row in rows[1:] if row[i:] and row[i]] for i in range(len(first)))
    return any(
        name and column and all(map(is_amount, column))
        for name, column in zip(first, columns, strict=True)
    )


def _commented_header(source: Source, row: Row, delimiter: str, options: Options) -> Layout | None:
    """A header in the comment just above the edges, as in "# source target weight"."""
    above = [text.strip() for text in source.first_lines()[: row[0] - 1] if text.strip()]
    if above and above[-1][0] in "#%":
        text = above[-1].lstrip("#% ")
        header = text.split() if delimiter == SPACE else [*map(str.strip, text.split(delimiter))]
        found = _named_header([(0, header), row], delimiter, options)
        if found and not found[0] and len(header) == len(row[1]):
            return Layout(delimiter, row[0] - 1, header, found[1])
    return None


def _refuse_blanks_as_delimiters(source: Source, rows: list[Row]) -> None:
    """The line "a b 1,5" is no edge from "a b 1" to "5"."""
    if all(len(row) == 2 and " " in row[0] and is_number(row[1]) for _, row in rows):
        raise source.error(rows[0][0], "it is unclear what separates the cells; give --delimiter")


def _ends(
    source: Source, rows: list[Row], header: list[str] | None, options: Options
) -> tuple[int, int]:
    """The columns that the options name, or else the first two, if the rest are plainly data."""
    line = rows[0][0]
    if options.from_column is not None:
        u, v = (
            _column(source, line, str(name), header or [], len(rows[0][1]))
            for name in (options.from_column, options.to_column)
        )
        return u, v
    body = [row for _, row in rows[header is not None :]]
    width = max(len(row) for _, row in rows)
    filled = [i for i in range(min(width, 200)) if any(row[i:] and row[i] for _, row in rows)]
    if len(filled) < 2:
        return 0, 1
    first, second, *others = ({row[i] for row in body if row[i:]} - {""} for i in filled)
    others = [column for column in others if not all(map(cells.is_dict, column))]
    texts = [column for column in others if not all(map(is_amount, column))]
    are_numbers = [all(map(is_number, column)) for column in (first, second)]
    is_id_first = len(first) == len(body) and (
        bool(header and filled[0] == 0 and _ID_HEADING.search(header[0]))
        or _look_like_id_and_ends([[row[i] for i in filled[:3] if row[i:]] for row in body])
    )
    has_rival = any(column & (first | second) for column in texts)
    is_unlinked = bool(texts) and not (first & second or all(are_numbers))
    if others and (is_id_first or has_rival or is_unlinked):
        blanks = "" if header or not texts else ", and put names that hold blanks in quotes"
        raise source.error(line, f"it is unclear which columns to join; {_COLUMN_OPTIONS}{blanks}")
    return filled[0], filled[1]


def _look_like_id_and_ends(rows: list[list[str]]) -> bool:
    """Whether rows of three cells, whose first cells all differ, may be an id and then an edge."""
    if len(rows) < 2 or any(len(row) < 3 for row in rows):
        return False
    is_counting = isinstance(compact(as_integers([row[0] for row in rows]) or []), range)
    is_path = all(row[1] == following[0] for row, following in pairwise(rows))
    if is_counting and not is_path and _look_like_a_graph([row[1:] for row in rows]):
        return True
    if any(row[1] == row[2] for row in rows):
        return False
    ids, tails, heads = map(set, zip(*rows, strict=True))
    if not ids & tails:
        return 2 * len(heads & tails) >= len(heads)
    has_loops = any(row[0] == row[1] for row in rows)
    return is_counting and (has_loops or (len(tails) < len(rows) and bool(heads & tails)))


def _look_like_a_graph(pairs: list[list[str]]) -> bool:
    """Whether pairs of cells are mostly distinct edges, on vertices numbered with few gaps."""
    vertices = as_integers(list({cell for pair in pairs for cell in pair}))
    if len(pairs) < 4 or not vertices:
        return False
    edges = {frozenset(pair) for pair in pairs if pair[0] != pair[1]}
    span = max(vertices) - min(vertices) + 1
    return 4 * len(edges) >= 3 * len(pairs) and 4 * len(vertices) >= 3 * span


def _column(source: Source, line: int, name: str, header: list[str], width: int) -> int:
    if found := named(name, header):
        return header.index(found)
    if name.isdecimal() and len(name) < 9 and 1 <= int(name) <= width:
        return int(name) - 1
    known = hint(name, header) if header else f"the columns are numbered 1 to {width}"
    raise source.error(line, f"there is no column {show(name)}; {known}")
