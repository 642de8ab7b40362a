"""Graph files.

A `Source` turns a file into text, `detect` names its format, that format's `read` fills in a
`Draft` per graph, and `finish` applies the user's options. Readers are imported only when used.
"""

import os
from collections.abc import Generator
from contextlib import closing
from importlib import import_module
from typing import Any

from certify._core.graph import Graph
from certify._formats.options import Options
from certify_checkers.errors import InputError, show, suggestion

FORMATS = {  # name: module
    "graphml": "files.graphml",
    "gexf": "files.gexf",
    "gml": "files.gml",
    "json": "files.node_link",
    "edge-list": "tables.edges",
    "csv": "tables.edges",
    "tsv": "tables.edges",
    "adjacency-list": "tables.adjacency_list",
    "adjacency-matrix": "tables.adjacency_matrix",
    "dimacs": "files.dimacs",
    "pace": "files.dimacs",
    "metis": "files.metis",
    "matrix-market": "files.matrix_market",
    "pajek": "files.pajek",
    "stp": "files.stp",
    "leda": "files.leda",
    "dot": "files.dot",
    "graph6": "files.graph6",
    "sparse6": "files.graph6",
}


def read_graph(
    path: str | os.PathLike[str],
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
) -> Graph:
    """The one graph in a file, which may be compressed; ``-`` is standard input.

    The content tells the format. What a file leaves in doubt raises `InputError`, with the line
    and the option that settles it. Each keyword is the command-line option of the same name:

    - `format`, `encoding` and `directed` overrule what the file says or suggests.
    - `capacity` and `length` name edge attributes; otherwise weights do not count, except in a
      DIMACS flow file, where `ignore_capacities` turns them off.
    - `mirrored` is "merge" if ``u v`` and ``v u`` are one edge, or "keep" if they are two.
    - For tables: `from_column` and `to_column` (a heading, or a number from 1), `header`,
      `delimiter`, and `decimal` ("point" or "comma").
    """
    options = {name: value for name, value in locals().items() if name in Options._fields}
    with closing(read_graphs(path, **options)) as graphs:
        graph = next(graphs)
        if next(graphs, None) is not None:
            raise InputError(f"{os.fsdecode(path)} holds several graphs, where one is expected")
    return graph


def read_graphs(path: str | os.PathLike[str], **options: Any) -> Generator[Graph, None, None]:
    """Each graph in a file, read only when it is asked for. The options are `read_graph`'s."""
    from certify._formats.detect import detect
    from certify._formats.finish import finish
    from certify._formats.source import Source

    chosen = Options(**options).validated()
    if chosen.format is not None and chosen.format.lower() not in FORMATS:
        hint = suggestion(chosen.format, FORMATS)
        raise InputError(f"unknown format {show(chosen.format)}; {hint}")
    with closing(Source(path, chosen.encoding)) as source:
        if source.is_short and not source.start.strip():
            raise InputError(f"{source.name} is empty")
        module = FORMATS[(chosen.format or detect(source, chosen)).lower()]
        name, number = os.path.basename(source.name), 0
        for draft in import_module(f"{__name__}.{module}").read(source, chosen):
            number += 1
            yield finish(draft, chosen, name if number == 1 else f"{name}, graph {number}")
        if not number:
            raise InputError(f"{source.name} holds no graph")
