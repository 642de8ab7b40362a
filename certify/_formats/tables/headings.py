"""What the words in a header, and the cells below it, say of a column."""

import re
from collections.abc import Collection, Iterator, Sequence

Pair = tuple[int, int]  # two columns

# What headers call an edge's ends, best first, alone or with one of the nouns: "From site".
END_WORDS = re.findall(
    r"(\w+)/(\w+)",
    """source/target from/to src/dst src/dest src/tgt src/trg source/destination source/dest
    source/sink origin/destination origin/dest orig/dest tail/head start/end von/nach quelle/ziel
    origen/destino origem/destino origine/destination source/cible van/naar""",
)
WEAK_END_WORDS = [("1", "2"), ("a", "b"), ("a", "z"), ("u", "v"), ("i", "j")]
_NOUNS = re.compile(
    "node|vertex|site|city|station|router|switch|device|host|location|airport|bus|"
    "endpoint|point|side|name|id"
)
USUAL = {  # words that head columns far more often than they name vertices
    *(word for pair in END_WORDS for word in pair),
    *re.findall(
        r"\w+",
        """id label name node nodes vertex vertices edge edges link links parent child sender
        receiver recipient exporter importer follower followee caller callee citing cited employee
        manager predecessor successor upstream downstream departure arrival regulator supplier
        customer""",
    ),
}
# The first of two headings such as "Site A" and "node1", in lower case.
FIRST_OF_A_PAIR = {
    n + end for n in _NOUNS.pattern.split("|") for end in ("1", " 1", "_1", " a", "_a")
}
_AMOUNTS = (
    r"weight|w|cap|capacity|c|cost|length|len|dist|distance|km|m|miles|value|count|amount|rating|"
    r"score|flow|price|[gm]bps|bandwidth|delay|latency|lower|upper|lanes|speed|key|"
    r"lat|latitude|lon|lng|longitude|x|y"
)
_TIMES = r"year|month|day|date|time|timestamp|hour|at|period|season"
_GROUPS = r"route|line|layer|trip|type|kind|scenario|instance|graph|network|relation"
_MONTH = r"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_DATE = (
    r"(?i)(\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-./]\d\d?[-./](\d\d|\d{4})|\d\d?:\d\d(:\d\d)?)([ T].*)?"
    rf"|\d{{4}}-\d\d|(\d\d?[ -])?{_MONTH}[ -](\d\d?, )?\d{{2,4}}"
)
_PERHAPS_A_DATE = r"(19|20|21)\d\d([01]\d[0-3]\d)?(\.0)?|9999|1\d{9}(\d{3})?"
_MOST_COLUMNS = 200


def named_pairs(row: list[str], words: Sequence[Sequence[str]]) -> Iterator[Pair]:
    """The columns of each pair of words, best first. The nouns that go with the two must agree."""
    keys = [re.sub(r"[\W_]", "", cell.casefold()) for cell in row]
    bare = [_NOUNS.sub("", key) for key in keys[:_MOST_COLUMNS]]
    for first, second in words:
        found = [
            (len(keys[i]), i, keys.index(partner))
            for i, word in enumerate(bare)
            if word in (first, first + "end", "end" + first)
            for at in range(len(keys[i]))
            if keys[i].startswith(first, at)
            and (partner := keys[i][:at] + second + keys[i][at + len(first) :]) in keys
        ]
        yield from (match[1:] for match in sorted(found))


def matching_pairs(row: list[str], words: Sequence[Sequence[str]]) -> list[Pair]:
    """Columns such as from_zone and to_zone: a pair of words with any noun that may be a vertex."""
    split = [_words(cell) for cell in row[:_MOST_COLUMNS]]
    found = [
        (i, split.index(partner))
        for i, parts in enumerate(split)
        if parts[1:] and not is_of_data(row[i])
        for first, second in words
        if first in parts and (partner := [second if p == first else p for p in parts]) in split
    ]
    return list(dict.fromkeys(found))


def is_usual(cell: str) -> bool:
    """Whether a cell reads as a heading, such as "parent" or "Node id"."""
    return bool(parts := _words(cell)) and USUAL.issuperset(parts)


def is_of_data(heading: str) -> bool:
    """Whether a heading announces weights, coordinates or times."""
    return any(re.fullmatch(_AMOUNTS, text) for text in _words(heading)) or is_of_times(heading)


def is_of_times(heading: str) -> bool:
    """Whether a heading announces times."""
    return any(re.fullmatch(_TIMES, text) for text in _words(heading))


def is_of_groups(heading: str) -> bool:
    """Whether a heading announces what an edge belongs to."""
    return any(re.fullmatch(_GROUPS, text) for text in _words(heading))


def are_dates(cells: Collection[str]) -> bool:
    """Whether there are cells, and all are dates or times of day."""
    return bool(cells) and all(re.fullmatch(_DATE, text) for text in cells)


def may_be_dates(cells: Collection[str]) -> bool:
    """The same, or else all may be years or timestamps."""
    are_numbers = bool(cells) and all(re.fullmatch(_PERHAPS_A_DATE, text) for text in cells)
    return are_numbers or are_dates(cells)


def shape(name: str) -> str:
    """What names of one family have in common: "r12" and "r7", or "LYS" and "OSL"."""
    letters = re.sub(r"\b[A-Z]+\b", lambda found: "A" * len(found[0]), name)
    return re.sub(r"\d+", "0", re.sub(r"\b[a-z]\b", "a", letters))


def _words(heading: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading).casefold())
