"""Graph files as their authors published them."""

import csv

import certify
from certify._formats import read_graphs


def test_each_file_gives_its_known_figures(shared):
    with (shared / "graphs" / "INDEX.tsv").open() as index:
        rows = list(csv.DictReader(index, delimiter="\t"))
    assert rows
    for row in rows:
        directed = row["directed"] == "true"
        options = {"directed": directed} if row["format"] == "csv" else {}
        g = next(read_graphs(shared / "graphs" / row["file"], ignore_capacities=True, **options))
        assert (g.n, g.m, g.directed) == (int(row["vertices"]), int(row["edges"]), directed), row
        for disjoint in ("edge", "vertex") if g.m < 10_000 else ():
            value = certify.connectivity(g, disjoint=disjoint).value
            assert value == int(row[f"{disjoint}_connectivity"]), row
