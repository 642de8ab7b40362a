"""Cells that are not text in a file: they are written as CSV, and read as that would be."""

import csv
import io
from collections.abc import Generator, Iterable
from datetime import datetime, time
from itertools import islice

from certify._formats import unpacking
from certify._formats.places import Places
from certify._formats.source import Source


class Sheet(Source):
    """A line for each row. If `places` gives the first row no number, it holds the headings."""

    delimiter = ","

    def __init__(self, places: Places, rows: Iterable[Iterable[object]], title: str) -> None:
        self.title, self.has_headings = title, places.first is not None
        self._open(places, _as_csv(iter(rows)))


def _as_csv(rows: Iterable[Iterable[object]]) -> Generator[bytes, None, None]:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    while batch := [list(map(_cell, row)) for row in islice(rows, 64)]:
        writer.writerows(batch)
        if text.tell() >= unpacking.CHUNK:
            yield text.getvalue().encode(errors="backslashreplace")
            text.seek(0)
            text.truncate()
    if text.tell():
        yield text.getvalue().encode(errors="backslashreplace")


def _cell(value: object) -> object:
    if type(value) is int:
        return value
    if isinstance(value, str):
        return " ".join(value.splitlines()) if "\n" in value or "\r" in value else value
    if isinstance(value, datetime) and str(value) != "NaT" and value.time() == time():
        return value.date()
    text = str(value)
    return "" if value is None or text in ("nan", "<NA>", "NaT") else text
