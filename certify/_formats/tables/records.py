"""JSON records, one for each edge, in an array or one a line. They are read as a table."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import Any

from certify._formats.files.json_stream import JsonStream
from certify._formats.options import Options
from certify._formats.places import Places
from certify._formats.source import Source
from certify._formats.tables.ends import ADVICE
from certify._formats.tables.layout import names_its_ends
from certify._formats.tables.sheet import Sheet
from certify_checkers.errors import show

_OF_A_GRAPH = {"edges", "links", "nodes", "vertices", "adjacency", "elements", "instance", "graph"}
_HEADED_BY = 10_000  # records, whose keys are the columns


def fits(source: Source) -> bool:
    """Whether the first object is followed by others or is in an array, and holds no graph."""
    if opening := re.match(r"\s*(\[\s*)?(?=\{)", source.start):
        with suppress(ValueError, RecursionError):
            first, end = json.JSONDecoder().raw_decode(source.start, opening.end())
            parts = {key.lower() for key, value in first.items() if isinstance(value, list | dict)}
            is_one_of_many = opening[1] or source.start[end:].lstrip()[:1] == "{"
            is_flat = not parts and len(first) > 1 and source.suffix in (".jsonl", ".ndjson")
            return bool(first and (is_one_of_many or is_flat) and not parts & _OF_A_GRAPH)
    return False


def as_sheet(source: Source, options: Options) -> Sheet:
    """The keys have no order, so they must say which two are the ends."""
    records = _records(source)
    first = list(islice(records, _HEADED_BY))
    keys = list(dict.fromkeys(chain.from_iterable(first)))
    rows = ([record.get(key) for key in keys] for record in chain(first, records))
    sheet = Sheet(Places(source.name, "record", first=1), chain([keys], rows), "JSON records")
    if not names_its_ends(sheet, options) and options.from_column is None:
        raise sheet.error(2, f"no two of the keys {show(keys)} name an edge's ends; {ADVICE}")
    return sheet


def _records(source: Source) -> Iterator[dict[str, Any]]:
    stream = JsonStream(source)
    while first := stream.peek():
        for line, record in stream.values() if first == "[" else [(stream.line(), stream.value())]:
            if not isinstance(record, dict) or not record:
                raise source.error(line, f"expected the record of an edge, not {show(record)}")
            yield record
