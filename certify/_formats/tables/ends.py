"""Which two columns hold an edge's ends. Where another two are as likely, that is refused."""

import re
from itertools import chain, combinations, pairwise

from certify._core.columns import hint
from certify._formats.attributes import named
from certify._formats.numerals import is_amount, is_number
from certify._formats.options import Options
from certify._formats.tables import headings
from certify._formats.tables.headings import END_WORDS, WEAK_END_WORDS, Pair
from certify._formats.tables.rows import is_dict
from certify._formats.tables.sample import Sample
from certify._formats.vertices import as_integers, compact
from certify_checkers.errors import InputError, show

ADVICE = "name the ends with --from-column and --to-column"
_ID_HEADING = r"(?i)^$|(\b|_)(id|no|nr|index)\b|^(#|edge|link)$|^unnamed: 0$"
_ALSO_OF_RANGES = r"(?i)from|start|von|van"


def given(table: Sample, options: Options) -> Pair:
    """The columns that the options name."""
    return _column(table, str(options.from_column)), _column(table, str(options.to_column))


def by_headings(table: Sample, best: Pair) -> Pair:
    """The pair that a header names. It may name two, as in "Site A, Site B, Start, End"."""
    if table.width < 4:
        return best
    exact = headings.named_pairs(table.header or [], [*END_WORDS, *WEAK_END_WORDS])
    others = chain(exact, headings.matching_pairs(table.header or [], END_WORDS))
    rivals = [p for p in others if not {*p} & {*best} and _may_be_ends(table, p)]
    values = table.values(*best)
    if headings.are_dates(values) and rivals:
        return rivals[0]
    if headings.may_be_dates(values):
        pairs = combinations((i for i in range(min(table.width, 20)) if i not in best), 2)
        rivals += [p for p in pairs if headings.are_dates(values) or _are_linked(table, p)]
    for rival in (pair for pair in rivals if not _is_a_renaming(table, best, pair)):
        is_likelier = (table.are_amounts(*best) and not table.are_amounts(*rival)) or (
            table.overlap(*rival) > 2 * table.overlap(*best)
        )
        is_loose = re.fullmatch(_ALSO_OF_RANGES, table.heading(best[0]))
        if headings.may_be_dates(values) or (is_loose and is_likelier):
            raise _unclear(table, f" ({table.name(*best)}, or {table.name(*rival)})")
        table.doubt(f"{table.name(*rival)} could be the ends instead; if so, {ADVICE}")
        break
    return best


def by_default(table: Sample) -> Pair:
    """The first two columns, if the rest are plainly data, or else two headings that match."""
    filled = [i for i, column in enumerate(table.columns) if column or table.heading(i)]
    if len(filled) < 2:
        return 0, 1
    u, v, *others = filled
    if pair := _matching(table, (u, v)):
        return pair
    others = [i for i in others if not all(map(is_dict, table.columns[i]))]
    if not others:
        return u, v
    texts = [i for i in others if not table.are_amounts(i)]
    is_id_first = len(table.columns[u]) == len(table.rows) and (
        bool(table.header and u == 0 and re.search(_ID_HEADING, table.heading(0)))
        or _look_like_id_and_ends([[row[i] for i in filled[:3] if row[i:]] for row in table.rows])
    )
    has_rival = bool(table.values(*texts) & table.values(u, v))
    is_unlinked = texts and not (table.overlap(u, v) or all(map(is_number, table.values(u, v))))
    if is_id_first or has_rival or is_unlinked:
        blanks = "" if table.header or not texts else ", and put names that hold blanks in quotes"
        raise InputError(f"{_unclear(table)}{blanks}")
    _compare_numbers(table, (u, v), [i for i in others[:20] if i not in texts])
    return u, v


def _matching(table: Sample, first: Pair) -> Pair | None:
    """Such as from_zone and to_zone. Beside two good ends they are data, as src_port is."""
    pairs = headings.matching_pairs(table.header or [], END_WORDS)
    weak = headings.matching_pairs(table.header or [], WEAK_END_WORDS)
    if own := [pair for pair in pairs if {*pair} == {*first}]:
        return own[0]
    if any({*pair} == {*first} for pair in weak):
        return first
    are_good = table.overlap(*first) and not table.are_amounts(*first)
    rivals = [
        pair
        for pair in pairs + weak
        if {*pair} & {*first} or (not are_good and table.overlap(*pair) > 0)
    ]
    if not rivals:
        return None
    if rivals[1:] or rivals[0] in weak or not {*rivals[0]} & {*first}:
        raise _unclear(table, f" ({table.name(*first)}, or {table.name(*rivals[0])})")
    return rivals[0]


def _compare_numbers(table: Sample, first: Pair, others: list[int]) -> None:
    """Numbers may be weights or vertices. They are vertices if they come up in another column."""
    u, v = first
    others = [i for i in others if _may_number_vertices(table, i)]
    is_grouping = bool(others) and headings.is_of_groups(table.heading(u))
    for i in first:
        is_timed = headings.is_of_times(table.heading(i)) or headings.are_dates(table.columns[i])
        if (is_timed or is_grouping) and (others or not table.overlap(u, v)):
            raise _unclear(table, f", as {table.name(i)} seems to hold no vertices")
    is_headed = not table.heading(u).isdecimal() and table.header
    pairs = [(i, j) for j in others for i in (u, v, *others) if i < j]
    pairs = [pair for pair in pairs if is_headed or pair == (v, v + 1)]  # after an id or a year
    if not pairs or not any(map(table.are_amounts, first)):
        return
    rival = max(pairs, key=lambda pair: table.overlap(*pair))
    theirs, ours = table.overlap(*rival), table.overlap(u, v)
    is_likelier = theirs >= 0.5 and theirs > 1.5 * ours
    if is_headed:
        is_sure = is_likelier or (
            theirs >= 0.5 and _loops(table, first) > 0 == _loops(table, rival)
        )
    else:
        is_plain = not ours and theirs == 1 and len(table.values(*rival)) > 2
        is_sure = is_likelier and (is_plain or headings.may_be_dates(table.columns[u]))
    if is_sure:
        raise _unclear(table, f" ({table.name(u, v)}, or {table.name(*rival)})")
    if is_likelier or (is_headed and theirs):
        table.doubt(f"{table.name(*rival)} could be the ends instead; if so, {ADVICE}")


def _are_linked(table: Sample, pair: Pair) -> bool:
    are_vertices = (_may_number_vertices(table, i) or not table.are_amounts(i) for i in pair)
    return table.overlap(*pair) > 0 and all(are_vertices)


def _may_number_vertices(table: Sample, i: int) -> bool:
    is_varied = len(table.columns[i]) > 1 and as_integers(list(table.columns[i]))
    return bool(is_varied) and not headings.is_of_data(table.heading(i))


def _loops(table: Sample, pair: Pair) -> int:
    return sum(row[pair[0]] == row[pair[1]] for row in table.rows if len(row) > max(pair))


def _unclear(table: Sample, detail: str = "") -> InputError:
    return table.error(f"it is unclear which columns to join{detail}; {ADVICE}")


def _may_be_ends(table: Sample, pair: Pair) -> bool:
    """Columns called a and b are often coefficients, so those must share a name."""
    values = table.values(*pair)
    if not values or headings.may_be_dates(values):
        return False
    if any(is_amount(value) and not value.isdecimal() for value in values):
        return False
    return len(table.heading(pair[0])) > 1 or table.overlap(*pair) > 0


def _is_a_renaming(table: Sample, one: Pair, other: Pair) -> bool:
    """Whether both pairs give the same graph, as ids and names do."""
    rows = [row for row in table.rows if len(row) > max(*one, *other)]
    names = {(row[i], row[j]) for row in rows for i, j in zip(one, other, strict=True)}
    return len(names) == len(dict(names)) == len({name for _, name in names}) < 2 * len(rows)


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


def _column(table: Sample, name: str) -> int:
    header = table.header or []
    if found := named(name, header):
        return header.index(found)
    if name.isdecimal() and len(name) < 9 and 1 <= int(name) <= table.width:
        return int(name) - 1
    known = hint(name, header) if header else f"the columns are numbered 1 to {table.width}"
    raise table.error(f"there is no column {show(name)}; {known}")
