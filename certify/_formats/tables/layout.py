"""How a table is laid out: its delimiter, its header and the two columns that hold the ends.

Everything here is decided from the first rows. What they cannot settle is refused.
"""

import re
from typing import NamedTuple

from certify._formats.attributes import named
from certify._formats.numerals import is_amount, is_number
from certify._formats.options import SPACE, Options
from certify._formats.source import Row, Source
from certify._formats.tables import conventions, ends, headings, signs
from certify._formats.tables import rows as cells
from certify._formats.tables.headings import END_WORDS, WEAK_END_WORDS, Pair, shape
from certify._formats.tables.sample import MOST_ROWS, Sample
from certify_checkers.errors import InputError

_MOST_TITLE_ROWS = 30
_COMMENT = re.compile(r"%|#(?!N/A$|[A-Z/0]+[!?]$)")  # but not a spreadsheet's error
_DELIMITERS = ("\t", ";", ",", "|")


class Layout(NamedTuple):
    """Rows after line `skip` are edges, from column `ends[0]` to column `ends[1]`."""

    delimiter: str
    skip: int
    header: list[str] | None
    ends: Pair


def find_layout(source: Source, options: Options) -> Layout:
    """Work out what the options leave open, and refuse what does not look like a table of edges."""
    hinted = re.match(r'"?sep=(.)"?\n', source.start, re.IGNORECASE)  # Excel's own convention
    delimiter = source.delimiter or options.delimiter
    delimiter = delimiter or (hinted[1] if hinted else _delimiter(source, options))
    rows = cells.sample(source, delimiter, MOST_ROWS)[bool(hinted) :]
    if options.header is not False and (found := _named_header(rows, delimiter, options)):
        at, pair = found
        if options.header is None and not source.has_headings:
            _check_named_header(source, rows, at, pair, delimiter)
        table = Sample(source, rows[at:], rows[at][1])
        if options.from_column is None:
            pair = ends.by_headings(table, pair)
        if not options.vouch_for_a_table:
            signs.refuse_a_square(table, is_named=True)
        return Layout(delimiter, table.line, table.header, pair)
    skip = int(bool(hinted))
    while rows and _COMMENT.match(rows[0][1][0]) and delimiter != SPACE and not source.has_headings:
        skip = rows.pop(0)[0]
    if not rows:
        return Layout(delimiter, skip, None, (0, 1))
    table = Sample(source, rows, None)
    if conventions.banner(source) and not options.describe_a_table:
        return Layout(delimiter, skip, None, (0, 1))
    if options.header is not False:
        at = next((i for i, (_, row) in enumerate(rows) if sum(map(bool, row)) > 1), 0)
        is_said = source.has_headings or (options.header and not are_counts(rows[at][1]))
        if is_said or _is_header(rows[at:]):
            table, skip = Sample(source, rows[at:], rows[at][1]), rows[at][0]
        elif commented := _commented_header(source, rows[0], delimiter, options):
            return commented
    if table.header and len(table.header) < 2:
        raise table.error("an edge needs two ends, but the table has one column")
    if delimiter != SPACE and not options.describe_a_table and not table.header:
        _refuse_blanks_as_delimiters(table)
    if options.from_column is not None:
        return Layout(delimiter, skip, table.header, ends.given(table, options))
    if not options.vouch_for_a_table:
        signs.refuse_other_things(table)
    return Layout(delimiter, skip, table.header, ends.by_default(table))


def names_its_ends(source: Source, options: Options) -> bool:
    """Whether a sheet has a header that says which columns to join."""
    rows = cells.sample(source, ",", MOST_ROWS)
    has_a_match = rows and headings.matching_pairs(rows[0][1], END_WORDS)
    return bool(has_a_match or _named_header(rows, ",", options))


def are_counts(row: list[str]) -> bool:
    """Whether a first row could give the numbers of vertices and edges."""
    return len(row) == 2 and all(map(str.isdecimal, row)) and row != ["0", "1"]


def header_or_edge(source: Source, line: int) -> InputError:
    """An error for a first row that could be either."""
    return source.error(line, "this could be a header or an edge; give --header or --no-header")


def _delimiter(source: Source, options: Options) -> str:
    lines = [line for line in source.first_lines(200) if line.strip()[:1] not in "#%"]
    if _is_tabulated(lines):
        return "\t"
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


def _is_tabulated(lines: list[str]) -> bool:
    """Whether tabs alone part three or more cells, so that two in a row leave one empty."""
    rows = [line.split("\t") for line in lines]
    if len(set(map(len, rows))) != 1 or len(rows[0]) < 3 or any(" " in line for line in lines):
        return False
    return all(map(any, list(zip(*rows, strict=True))[:3]))


def _are_plain_ends(pair: list[str]) -> bool:
    return all(re.fullmatch(r"\d+|\(.*\)", end) for end in pair)


def _named_header(rows: list[Row], delimiter: str, options: Options) -> tuple[int, Pair] | None:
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
        if pair := next(headings.named_pairs(row, END_WORDS), None):
            may_be_an_edge = at or (_has_only_amounts(row, pair) and not options.header)
            if not (may_be_an_edge and _recurs(rows, at, pair)):
                return at, pair
        pair = next(headings.named_pairs(row, WEAK_END_WORDS), None)
        if pair and _is_weak_header(rows, at, pair):
            return at, pair
    return None


def _has_only_amounts(row: list[str], pair: Pair) -> bool:
    """Whether a row has numbers beside its ends, and nothing else, as "source,sink,1" has."""
    rest = [cell for i, cell in enumerate(row) if cell and i not in pair]
    return bool(rest) and all(is_amount(cell) or cells.is_dict(cell) for cell in rest)


def _check_named_header(source: Source, rows: list[Row], at: int, pair: Pair, mark: str) -> None:
    """The header may be an edge from a vertex called source, and its title may be a table."""
    line, row = rows[at]
    numbers = [cell for cell in row if is_amount(cell)]
    if _has_only_amounts(row, pair) and not headings.may_be_dates(numbers):
        raise header_or_edge(source, line)
    if _recurs(rows, at, pair) and not _is_above_numbers(rows[at:]):
        if mark == SPACE:
            raise header_or_edge(source, line)
        source.doubt(line, "this was read as a header; if it is an edge, give --no-header")
    vertices = {below[i] for _, below in rows[at + 1 :] for i in pair if below[i:]} - {""}
    above = [line for line, title in rows[:at] if {*title[:2]} & vertices and title[0][:1] != "#"]
    if above[1:]:
        message = f"the rows above the header at line {line} seem to be another table"
        raise source.error(above[0], f"{message}; remove them, or give --header to skip them")
    if above:
        source.doubt(above[0], "this names a vertex, but was skipped as a title")


def _is_weak_header(rows: list[Row], at: int, pair: Pair) -> bool:
    """Such as "u v" or "Site A, Site B", which could as well be an edge."""
    row = rows[at][1]
    if any(map(is_number, row)) or _recurs(rows, at, pair) or len(rows) == at + 1:
        return False
    if any(sum(map(bool, above)) >= len(row) for _, above in rows[:at]):
        return False
    is_conventional = (row[pair[0]].lower(), row[pair[1]].lower()) == ("u", "v")
    below = {shape(r[i]) for _, r in rows[at + 1 :] for i in pair if i < len(r)}
    is_alike = shape(row[pair[0]]) in below and shape(row[pair[1]]) in below
    return is_conventional or not is_alike or _is_header(rows[at:])


def _recurs(rows: list[Row], at: int, pair: Pair) -> bool:
    """Whether a row's ends are ends in another row too, as vertices are and headings are not."""
    row = rows[at][1]
    names = {row[i] for i in pair}
    return any(other[i] in names for _, other in rows if other != row for i in pair if other[i:])


def _is_header(rows: list[Row]) -> bool:
    """Whether the first row has only words, which read as headings or stand above numbers."""
    first = rows[0][1]
    if first[:3] == ["", "0", "1"]:  # pandas' own headings
        return True
    if len(first) < 2 or any(map(is_number, first)) or _recurs(rows, 0, (0, 1)):
        return False
    is_usual = all(map(headings.is_usual, first[:2])) or headings.matching_pairs(first, END_WORDS)
    return bool(is_usual and rows[1:]) or _is_above_numbers(rows)


def _is_above_numbers(rows: list[Row]) -> bool:
    first = rows[0][1]
    columns = ([row[i] for _, row in rows[1:] if row[i:] and row[i]] for i in range(len(first)))
    return any(
        name and not is_amount(name) and column and all(map(is_amount, column))
        for name, column in zip(first, columns, strict=True)
    )


def _commented_header(source: Source, row: Row, delimiter: str, options: Options) -> Layout | None:
    """A header in the comment just above the edges, as in "# source target weight"."""
    above = [text.strip() for text in source.first_lines(row[0] - 1) if text.strip()]
    if row[0] > 1 and above and above[-1][0] in "#%":
        text = above[-1].lstrip("#% ")
        is_spaced = delimiter == SPACE or (delimiter == "\t" and delimiter not in text)
        header = text.split() if is_spaced else [*map(str.strip, text.split(delimiter))]
        found = _named_header([(0, header), row], delimiter, options)
        if found and not found[0] and len(header) == len(row[1]):
            return Layout(delimiter, row[0] - 1, header, found[1])
    return None


def _refuse_blanks_as_delimiters(table: Sample) -> None:
    """The line "a b 1,5" is no edge from "a b 1" to "5"."""
    if all(len(row) == 2 and " " in row[0] and is_number(row[1]) for row in table.rows):
        raise table.error("it is unclear what separates the cells; give --delimiter")
