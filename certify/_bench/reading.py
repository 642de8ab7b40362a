"""Races in reading a file, from its name to numbered vertices, edges and weights.

pandas gives only columns, so its time includes `factorize`, which numbers the vertices.
"""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any

import certify
from certify._bench.measure import best_time
from certify._bench.races import Absent, Outcome, Peer, Race, in_python
from certify_checkers.model import Json

Reading = Callable[[], object]  # gives the number of edges


def _igraph(method: str, **options: Any) -> Peer:
    def prepare(job: Json) -> Reading:
        import igraph

        return lambda: getattr(igraph.Graph, method)(job["path"], **options).ecount()

    return in_python(f"igraph {method}", prepare)


def _pandas(ends: list[Any], **options: Any) -> Peer:
    def prepare(job: Json) -> Reading:
        import pandas

        def read() -> int:
            table = pandas.read_csv(job["path"], **options)
            pandas.factorize(pandas.concat([table[end] for end in ends]))
            return len(table)

        return read

    return in_python("pandas read_csv, factorize", prepare)


def _lines(header: str, row: str, m: int, random: Random) -> Iterator[str]:
    """Random edges, four to a vertex, with a whole weight and one of two decimals."""
    n = max(2, m // 4)
    yield header.format(n=n, m=m)
    for _ in range(m):
        u, v, w = random.randint(1, n), random.randint(1, n), random.randint(1, 9999)
        yield row.format(u=u, v=v, w=w, km=w / 100)


def _run(header: str, row: str, options: Json, peers: list[Peer], m: int, seed: int) -> Outcome:
    with TemporaryDirectory() as folder:
        path = Path(folder, "graph")
        with path.open("w") as file:
            file.writelines(_lines(header, row, m, Random(m + seed)))
        laps, absent = [], []
        for peer in peers:
            try:
                laps.append((*peer.measure({"path": str(path)}), peer.name))
            except Absent as advice:
                absent.append(str(advice))
        if not laps:
            raise Absent("; ".join(absent))
        seconds, graph = best_time(lambda: certify.read_graph(path, directed=True, **options))
    theirs, _, name = min(laps, key=lambda lap: lap[0])
    agree = all(edges == graph.m for _, edges, _ in laps)
    return Outcome(seconds, theirs, name, agree, absent=tuple(absent))


def _race(name: str, header: str, row: str, options: Json, *peers: Peer) -> Race:
    return Race("reading", name, 10**6, 2, partial(_run, header, row + "\n", options, list(peers)))


_CSV, _WEIGHED = "from,to,weight\n", {"capacity": "weight"}
_SPACED = {"sep": " ", "header": None}

RACES = [
    _race("edge list", "", "{u} {v}", {}, _igraph("Read_Edgelist"), _pandas([0, 1], **_SPACED)),
    _race("CSV, numbers", _CSV, "{u},{v},{w}", _WEIGHED, _pandas(["from", "to"])),
    _race("CSV, names and decimals", _CSV, "v{u},v{v},{km}", _WEIGHED, _pandas(["from", "to"])),
    _race(
        "DIMACS",
        "p max {n} {m}\nn 1 s\nn 2 t\n",
        "a {u} {v} {w}",
        {},
        _igraph("Read_DIMACS", directed=True),
        _pandas([1, 2], skiprows=3, **_SPACED),
    ),
    _race(
        "Matrix Market",
        "%%MatrixMarket matrix coordinate integer general\n{n} {n} {m}\n",
        "{u} {v} {w}",
        _WEIGHED,
        _pandas([0, 1], skiprows=2, **_SPACED),
    ),
]
