"""Graph files.

A `Source` turns a file into text, `detect` names its format, that format's `read` fills in a
`Draft` per graph, and `finish` applies the user's options. Readers are imported only when used.
"""

import os
import sys
import warnings
from collections.abc import Generator, Iterable, Sequence
from contextlib import closing
from fractions import Fraction
from importlib import import_module
from itertools import chain, islice
from typing import TYPE_CHECKING, Any

from certify._core.graph import Graph
from certify._formats.objects import read_object
from certify._formats.options import Options
from certify_checkers.errors import InputError, show, suggestion

if TYPE_CHECKING:
    from certify._formats.source import Source

FORMATS = {  # name: module
    "graphml": "files.graphml",
    "gexf": "files.gexf",
    "gml": "files.gml",
    "json": "files.node_link",
    "edge-list": "tables.edges",
    "csv": "tables.edges",
    "tsv": "tables.edges",
    "xlsx": "tables.edges",
    "adjacency-list": "tables.adjacency_list",
    "adjacency-matrix": "tables.adjacency_matrix",
    "dimacs": "files.dimacs",
    "pace": "files.dimacs",
    "metis": "files.metis",
    "matrix-market": "files.matrix_market",
    "pajek": "files.pajek",
    "stp": "files.stp",
    "sndlib": "files.sndlib",
    "leda": "files.leda",
    "dot": "files.dot",
    "graph6": "files.graph6",
    "sparse6": "files.graph6",
}


class ReadingWarning(UserWarning):
    """A file was read in a way that its owner may not expect, or could be read in another."""


def read_graph(
    path: str | os.PathLike[str] | object,
    *,
    format: str | None = None,
    directed: bool | None = None,
    capacity: str | None = None,
    length: str | None = None,
    ignore_capacities: bool = False,
    mirrored: str | None = None,
    encoding: str | None = None,
    from_column: str | int | None = None,
    to_column: str | int | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: str | None = None,
    default_capacity: float | Fraction | str | None = None,
    sheet: str | int | None = None,
) -> Graph:
    """The one graph in a file, which may be compressed; ``-`` is standard input.

    In place of a file it takes a matrix, a table, a list of edges or another library's graph.

    The content tells the format. What a file leaves in doubt raises `InputError`, with the line
    and the option that settles it; a lesser doubt is a `ReadingWarning`. Each keyword is the
    command-line option of the same name:

    - `format`, `encoding` and `directed` overrule what the file says or suggests.
    - `capacity` and `length` name edge attributes; otherwise weights do not count, except in a
      DIMACS flow file, where `ignore_capacities` turns them off. `default_capacity` is for
      edges that have none, and may be `math.inf`.
    - `mirrored` is "merge" if ``u v`` and ``v u`` are one edge, or "keep" if they are two.
    - For tables: `from_column` and `to_column` (a heading, or a number from 1), `header`,
      `delimiter`, `decimal` ("point" or "comma"), and a workbook's `sheet`.
    """
    from certify._formats.source import Source

    given = {name: value for name, value in locals().items() if name in Options._fields}
    if not isinstance(path, (str, os.PathLike)):
        return read_object(path, **given | {"ignore_capacities": ignore_capacities or None})
    options = _chosen(given)
    return _only_graph(Source(path, encoding), options)


def read_graphs(path: str | os.PathLike[str], **options: Any) -> Generator[Graph, None, None]:
    """Each graph in a file, read only when it is asked for. The options are `read_graph`'s.

    Nothing is warned of: each graph's note says it all.
    """
    from certify._formats.source import Source

    chosen = _chosen(options)
    with closing(Source(path, chosen.encoding)) as source:
        yield from (graph for graph, _ in _graphs(source, chosen))


def read_table(
    headings: Sequence[object], columns: Sequence[Iterable[object]], **options: Any
) -> Graph:
    """A table in memory, read as its CSV would be. None and NaN are gaps; rows count from 0."""
    from certify._formats.places import Places
    from certify._formats.tables.sheet import Sheet

    chosen = _chosen(options)
    rows = chain([headings], zip(*columns, strict=True))
    return _only_graph(Sheet(Places("the table", "row", first=0), rows, "CSV"), chosen)


def _chosen(options: dict[str, Any]) -> Options:
    chosen = Options(**options).validated()
    if chosen.format is not None and chosen.format.lower() not in FORMATS:
        hint = suggestion(chosen.format, FORMATS)
        raise InputError(f"unknown format {show(chosen.format)}; {hint}")
    return chosen


def _graphs(source: "Source", options: Options) -> Generator[tuple[Graph, bool], None, None]:
    """Each graph, and whether its note holds anything unexpected."""
    from certify._formats.detect import detect, unwrapped
    from certify._formats.finish import finish

    name, number = os.path.basename(source.name), 0
    source, options = unwrapped(source, options)
    if source.is_short and not source.start.strip():
        raise InputError(f"{source.name} is empty")
    module = FORMATS[(options.format or detect(source, options)).lower()]
    for draft in import_module(f"{__name__}.{module}").read(source, options):
        number += 1
        graph = finish(draft, options, name if number == 1 else f"{name}, graph {number}")
        yield graph, bool(draft.notes or draft.doubts)
    if not number:
        raise InputError(f"{source.name} holds no graph")


def _only_graph(source: "Source", options: Options) -> Graph:
    with closing(source):
        (graph, is_unexpected), *others = islice(_graphs(source, options), 2)
    if others:
        raise InputError(f"{source.name} holds several graphs, where one is expected")
    if is_unexpected:
        warnings.warn(str(graph._origin.note), ReadingWarning, stacklevel=_callers_level())
    return graph


def _callers_level() -> int:
    """How far up the stack our caller is, so that a warning names the user's own line."""
    frame, level = sys._getframe(1), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("certify."):
        frame, level = frame.f_back, level + 1
    return level
