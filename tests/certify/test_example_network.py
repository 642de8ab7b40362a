"""The network in examples/: its two files agree, and its picture is today's."""

from pathlib import Path

import certify

EXAMPLES = Path(__file__).parents[2] / "examples"


def links(file):
    g = certify.read_graph(EXAMPLES / file, capacity="gbps", length="km")
    ends = [(g.labels[u], g.labels[v]) for u, v in g.edges]
    return list(zip(ends, g.lengths, g.capacities, strict=True))


def test_the_spreadsheet_has_the_same_links():
    assert links("links.csv") == links("backbone.graphml")


def test_the_shortest_route_is_not_one_of_the_best_two():
    g = certify.read_graph(EXAMPLES / "backbone.graphml", length="km")
    one, two = (
        certify.menger(g, "Lyon", "Oslo", disjoint="vertex", k=k, shortest=True) for k in (1, 2)
    )
    assert (one.length, two.length) == (2010, 4370)
    assert one.paths[0] not in two.paths


def test_the_picture_is_what_the_command_draws(cli, tmp_path):
    question = ["Lyon", "Oslo", "--disjoint", "vertex", "--k", 2, "--shortest", "--length", "km"]
    drawn = tmp_path / "backbone.svg"
    assert cli("menger", EXAMPLES / "backbone.graphml", *question, "--draw", drawn).code == 0
    assert drawn.read_text("utf-8") == (EXAMPLES / "backbone.svg").read_text("utf-8")
