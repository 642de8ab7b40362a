"""Graph files."""

import os
from collections.abc import Iterator
from pathlib import Path

from certify._graph import Graph


def read_graphs(path: str | os.PathLike[str], *, directed: bool | None = None) -> Iterator[Graph]:
    """Each graph in a file. For now, only lists of pairs of vertex numbers."""
    edges = [[int(v) for v in line.split()] for line in Path(path).read_text().splitlines()]
    yield Graph(1 + max(map(max, edges)), edges, bool(directed))


def read_graph(path: str | os.PathLike[str], *, directed: bool | None = None) -> Graph:
    """The graph in a file."""
    return next(read_graphs(path, directed=directed))
