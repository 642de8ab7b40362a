"""Excel workbooks, through openpyxl. A formula counts as the value that was saved with it."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from importlib import import_module
from itertools import islice
from typing import Any

from certify._formats import unpacking
from certify._formats.attributes import named
from certify._formats.options import Options
from certify._formats.places import Places
from certify._formats.source import WORKBOOK, Source
from certify._formats.tables.layout import names_its_ends
from certify._formats.tables.sheet import Sheet
from certify_checkers.errors import InputError, show

_MOST_ROWS = 2**20  # Excel's own limit
_UNSAVED = re.compile(rb'<c (?![^>]*t="str")[^>]*><f[^>]*+>(?:[^<]*+</f>)?(?:<v ?/>|<v></v>)?</c>')


def chosen_sheet(source: Source, options: Options) -> Sheet:
    """The sheet that the options name, or else the only one that can be meant."""
    values, formulas = _workbooks(source)
    pages = {page.title: page for page in values.worksheets}

    def opened(title: str) -> Sheet:
        places = Places(f"{source.name}, sheet {show(title)}", "row")
        return Sheet(places, _rows(pages[title], formulas and formulas[title], source), WORKBOOK)

    if options.sheet is not None:
        return opened(_title(source, options.sheet, list(pages)))
    shown = [title for title, page in pages.items() if page.sheet_state == "visible"]
    filled = {title: sheet for title in shown if (sheet := opened(title)).start.strip(',"\n ')}
    if not filled:
        raise InputError(f"{source.name} is empty")
    fitting = [s for s in filled.values() if len(filled) == 1 or names_its_ends(s, options)]
    if len(fitting) != 1:
        titles = ", ".join(map(show, filled))
        raise InputError(f"{source.name} has several sheets; choose one with --sheet: {titles}")
    if others := [show(title) for title, sheet in filled.items() if sheet is not fitting[0]]:
        fitting[0].notes = [f"sheets not read: {', '.join(others)}; --sheet chooses another"]
    return fitting[0]


def _workbooks(source: Source) -> tuple[Any, Any]:
    """The saved values, and the formulas too if some have no saved value."""
    with _guarded(source), zipfile.ZipFile(io.BytesIO(source.archive)) as archive:
        size = sum(member.file_size for member in archive.infolist())
        unpacking.check_size(source.name, size, len(source.archive))
        if "xl/workbook.xml" not in archive.namelist():
            raise InputError(
                f"{source.name} is a zip archive, but no .xlsx workbook; "
                "unpack it, or save the sheet as CSV or .xlsx"
            )
        sheets = (name for name in archive.namelist() if name.startswith("xl/worksheets/"))
        has_unsaved = any(_UNSAVED.search(archive.read(name)) for name in sheets)
    load = partial(import_module("openpyxl").load_workbook, read_only=True)
    with _guarded(source):
        values = load(io.BytesIO(source.archive), data_only=True)
        return values, load(io.BytesIO(source.archive)) if has_unsaved else None


def _rows(page: Any, formulas: Any, source: Source) -> Iterator[list[object]]:
    """Each row up to its last filled cell. A sheet's stated size is often wrong, so is not used."""
    page.reset_dimensions()
    rows = page.iter_rows(values_only=True)
    if formulas:  # one without a value stays as text, which is no number and so no gap either
        formulas.reset_dimensions()
        rows = map(_filled, rows, formulas.iter_rows(values_only=True))
    for _ in range(_MOST_ROWS // 256 + 1):
        with _guarded(source):
            batch = [list(map(_as_shown, row)) for row in islice(rows, 256)]
        if not batch:
            return
        yield from batch
    raise InputError(f"{source.name}: a sheet is beyond the limit of {_MOST_ROWS:,} rows")


def _filled(values: Sequence[object], formulas: Sequence[object]) -> list[object]:
    return [text if value is None else value for value, text in zip(values, formulas, strict=True)]


def _as_shown(value: object) -> object:
    """Excel keeps 15 digits: its 0.1 + 0.2 is 0.3, and its 7.0 is 7."""
    return f"{value:.15g}" if isinstance(value, float) else value


def _title(source: Source, wanted: str | int, titles: list[str]) -> str:
    if isinstance(wanted, str) and (found := named(wanted, titles)):
        return found
    if found := {str(i): title for i, title in enumerate(titles, 1)}.get(str(wanted)):
        return found
    known = ", ".join(map(show, titles))
    raise InputError(f"{source.name} has no sheet {show(wanted)}; its sheets are {known}")


@contextmanager
def _guarded(source: Source) -> Iterator[None]:
    """openpyxl warns of styles that it drops, and meets damage with errors of any type."""
    with warnings.catch_warnings(action="ignore"):
        try:
            yield
        except (InputError, MemoryError):
            raise
        except Exception as error:
            message = f"the zip archive or workbook is damaged or cut off ({error})"
            raise InputError(f"{source.name}: {message}") from None
