"""Pictures are read back as geometry and text, and compared with the witness."""

import re
from fractions import Fraction
from itertools import combinations, pairwise
from random import Random
from xml.etree import ElementTree

import networkx as nx
import pytest

import certify
from certify._draw import picture
from certify._draw.scene import COLOURS, FAINT, INK, PAPER, TINTS
from certify._draw.text import figure, width
from certify._problems import PROBLEMS, graphs
from certify._problems.row import View
from certify_checkers.instance import read_instance

SVG = "{http://www.w3.org/2000/svg}"
TAGS = {SVG + tag for tag in ("svg", "title", "g", "path", "rect", "circle", "text")}


class Drawing:
    def __init__(self, svg):
        self.root = ElementTree.fromstring(svg)
        self.graph = self.root.find(f"{SVG}g")
        self.words = " ".join(text.text for text in self.root.findall(f"{SVG}text"))
        self.labels = list(self.graph.iter(f"{SVG}text"))
        self.marks = [
            (mark[0].text, centre(mark), mark.tag == f"{SVG}rect")
            for mark in self.graph
            if mark.find(f"{SVG}title") is not None
        ]
        self.at = {name: point for name, point, _ in self.marks}

    def curves(self, colour):
        return [
            [complex(*map(float, point.split(","))) for point in curve.split()]
            for path in self.graph.iter(f"{SVG}path")
            if colour == path.get("stroke", path.get("fill"))
            for curve in path.get("d").split("M")[1:]
        ]

    def nearest(self, point):
        return min(self.at, key=lambda name: abs(self.at[name] - point))

    def links(self, colour):
        return sorted(sorted(self.nearest(c[i]) for i in (0, -1)) for c in self.curves(colour))


def centre(mark):
    if mark.tag == f"{SVG}circle":
        return complex(float(mark.get("cx")), float(mark.get("cy")))
    return complex(float(mark.get("x")), float(mark.get("y"))) + float(mark.get("width")) * (
        0.5 + 0.5j
    )


def menger(n, edges, source=0, target=1, **more):
    return {"problem": "menger", "n": n, "edges": edges, "source": source, "target": target, **more}


def svg_of(instance, **options):
    result = certify.solve(instance)
    return picture(result._instance, result._view, **options)


def draw(instance, **options):
    return Drawing(svg_of(instance, **options))


def assert_tidy(drawing):
    """Nothing but plain shapes, every dot on the page and by itself, and no label on another."""
    for element in drawing.root.iter():
        assert element.tag in TAGS
        assert not {"id", "class"} & set(element.attrib)
        assert not re.search(r"\b(nan|inf)\b", " ".join(element.attrib.values()))
    points = [point for _, point, _ in drawing.marks]
    assert all(0 < p.real < 640 and 0 < p.imag < float(drawing.root.get("height")) for p in points)
    assert all(abs(p - q) > 3 for p, q in combinations(points, 2))
    boxes = []
    for label in drawing.labels:
        x, y, size = (float(label.get(key)) for key in ("x", "y", "font-size"))
        half = width(label.text, size) / 2
        assert half <= x <= 640 - half
        boxes.append((x - half, x + half, y - 0.8 * size, y + 0.2 * size))
    for a, b in combinations(boxes, 2):
        assert a[1] <= b[0] or b[1] <= a[0] or a[3] <= b[2] or b[3] <= a[2]


@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_showcase_and_family_is_drawn_tidily_and_the_same_each_time(problem):
    row = PROBLEMS[problem]
    for instance in row.showcases.values():
        assert svg_of(instance) == svg_of(instance)
    cases = (family(Random(1)).instance for family in row.families.values())
    for instance in (*row.showcases.values(), *cases):
        assert_tidy(Drawing(certify.solve(instance)._repr_svg_()))


def test_each_path_has_its_colour_and_the_cut_is_ringed():
    instance = PROBLEMS["menger"].showcases["Menger's theorem"]
    result, drawing = certify.solve(instance), draw(instance)
    for colour, path in zip(COLOURS, result.paths, strict=False):
        assert drawing.links(colour) == sorted(sorted(map(str, e)) for e in pairwise(path))
    assert len(drawing.curves(FAINT)) == 18 - 8
    rings = [c for c in drawing.graph.iter(f"{SVG}circle") if c.get("stroke") == INK]
    assert sorted(drawing.nearest(centre(ring)) for ring in rings) == ["4", "5"]
    assert [name for name, _, square in drawing.marks if square] == ["0", "9"]
    assert "Path 2: 4 edges Cut: 2 vertices" in drawing.words


def test_a_cut_edge_is_barred():
    drawing = draw(menger(4, [[0, 2], [0, 2], [2, 3], [3, 1], [3, 1]]))
    ((one, other),) = drawing.curves(INK)
    assert abs(one + other - drawing.at["2"] - drawing.at["3"]) < 1


@pytest.mark.parametrize(("side", "shaded"), [([0, 1], {"0", "1"}), ([0, 1, 2], {"3", "4"})])
def test_the_smaller_side_of_a_cut_is_shaded(side, shaded):
    instance = read_instance(menger(5, graphs.chain(range(5))))
    drawing = Drawing(picture(instance, View(has_cut=True, cut_edges=[len(side) - 1], side=side)))
    assert {name for link in drawing.links("#e9edf3") for name in link} == shaded


def test_parallel_edges_and_loops_keep_apart_and_more_paths_than_colours_differ():
    drawing = draw(menger(2, [[0, 1]] * 14 + [[0, 0]] * 2))
    curves = [curve for colour in (*COLOURS, FAINT) for curve in drawing.curves(colour)]
    assert len({curve[len(curve) // 2] for curve in curves}) == 16
    pens = {(p.get("stroke"), p.get("stroke-dasharray")) for p in drawing.graph.iter(f"{SVG}path")}
    assert sum(colour in COLOURS for colour, _ in pens) == 14


@pytest.mark.parametrize(("edge", "directed"), [([0, 1], True), ([1, 0], False)])
def test_a_flow_shows_its_amount_and_its_direction(edge, directed):
    drawing = draw(menger(2, [edge], directed=directed, capacities=["2.5"]))
    tip, back, _ = drawing.curves(COLOURS[0])[-1]
    assert abs(tip - drawing.at["1"]) < abs(back - drawing.at["1"])
    assert "2.5/2.5" in [label.text for label in drawing.labels]


def test_paths_on_one_edge_run_side_by_side_among_mader_sets():
    star = {"n": 4, "edges": [[0, 3], [1, 3], [2, 3]], "terminals": [0, 1, 2]}
    paths = [
        {"vertices": [s, 3, t], "edges": [s, t], "amount": "1/2"}
        for s, t in combinations(range(3), 2)
    ]
    view = View([0, 1, 2], paths, regions={t: [t] for t in range(3)}, odd_components=[[3]])
    drawing = Drawing(picture(read_instance({"problem": "multiflow", **star}), view))
    assert len({point for c in COLOURS for curve in drawing.curves(c) for point in curve}) == 12
    for terminal in range(3):
        assert set(*{tuple(link) for link in drawing.links(TINTS[terminal])}) == {str(terminal)}
    for words in ("Path 3: 1 to 2, carries 0.5", "Region of 2", "1 odd component"):
        assert words in drawing.words


def test_coordinates_are_used_with_north_up_and_an_edge_avoids_a_vertex_in_its_way():
    drawing = draw(menger(4, [[0, 1]]), positions=[(0, 0), (4, 0), (2, 0), (0, 3)])
    at = drawing.at
    assert (at["3"] - at["0"]) / (at["1"] - at["0"]) == pytest.approx(-0.75j, abs=0.01)
    (curve,) = drawing.curves(COLOURS[0])
    assert abs(curve[len(curve) // 2] - at["2"]) > 10


@pytest.mark.parametrize(
    "positions",
    [
        [(0, 0), (1, 1), (1, 1), (1, 1), (1, 0)],
        [(0, 0), (1, 1), None, (2, 0), None],
        [(0, 0), (1, 1), (float("nan"), 0), (2, 0), (0, float("inf"))],
        [(-1.7e308, 0), (1.7e308, 0), (0, 1.7e308), (0, 0), (1, 1)],
        [(1e-310 * v, 0) for v in range(5)],
        [(3, 3)] * 5,
        [None] * 5,
    ],
)
def test_awkward_coordinates(positions):
    drawing = draw(menger(5, [[0, 2], [2, 1], [1, 3]]), positions=positions)
    assert_tidy(drawing)
    assert len(drawing.labels) == 5


def test_labels_stay_text():
    names = [
        "</text><script>alert(1)</script>",
        "\"'&amp;]]>",
        "a\x00\x1b\u202e\ud800",
        "W" * 10**5,
    ]
    edges = [[0, 2], [2, 3], [3, 1]]
    svg = svg_of(menger(4, edges, [0], [1]), name=names.__getitem__, caption=" ".join(names))
    drawing = Drawing(svg.encode())
    assert_tidy(drawing)
    assert {names[0], names[1], r"a\x00\x1b\u202e\ud800"} < set(drawing.at)
    assert len(svg) < 6000


@pytest.mark.parametrize("n", [0, 1, 3, 10**6])
def test_no_witness_and_no_edges(n):
    instance = read_instance({"problem": "paths", "n": n, "edges": [], "pairs": []})
    drawing = Drawing(picture(instance, View()))
    assert_tidy(drawing)
    assert len(drawing.marks) == (n if n < 100 else 1)
    assert ("no vertices" in drawing.words) == (n == 0)


@pytest.mark.parametrize("more", [{}, {"capacities": [3] * 2000}])
def test_a_long_path_is_abbreviated_and_its_edges_add_up(more):
    drawing = draw(menger(2001, graphs.chain(range(2001)), 0, 2000, **more))
    (skipped,) = (int(re.sub(r"\D", "", x.text)) for x in drawing.labels if "edges" in x.text)
    drawn = 2000 - skipped
    assert f"Drawn: {drawn + 2} of 2,001 vertices, {drawn} of 2,000 edges" in drawing.words
    assert len(drawing.marks) == drawn + 2


def test_on_a_large_map_a_path_follows_its_course():
    n = 9001
    tent = [(v, 2 * min(v, n - 1 - v)) for v in range(n)]
    drawing = draw(menger(n, graphs.chain(range(n)), 0, n - 1), positions=tent)
    top = min(point.imag for curve in drawing.curves(COLOURS[0]) for point in curve)
    base = (drawing.at[str(n - 1)] - drawing.at["0"]).real
    assert drawing.at["0"].imag - top == pytest.approx(base, abs=20)  # dots are nudged


@pytest.mark.parametrize(
    ("instance", "words"),
    [
        (menger(3002, [[end, v] for v in range(2, 3002) for end in (0, 1)]), "6 of 3,000 paths"),
        (menger(2, [[0, 1]] * 5000), "24 of 5,000 paths"),
        (menger(2, [[0, 1]] * 5000, capacities=[2] * 5000), "6 of 5,000 cut edges"),
        (menger(900, graphs.grid(30, 30), [*range(30)], [*range(870, 900)]), "of 60 terminals"),
    ],
)
def test_a_large_witness_makes_a_small_file_that_says_what_is_left_out(instance, words):
    svg = svg_of(instance)
    assert len(svg) < 50_000
    assert words in Drawing(svg).words
    assert any(mark.get("fill") == PAPER for mark in Drawing(svg).graph if len(mark))


def test_a_map_is_not_covered_with_terminals():
    instance = menger(1800, [[v, v + 900] for v in range(900)], [*range(900)], [*range(900, 1800)])
    drawing = draw(instance, positions=[divmod(v, 45) for v in range(1800)])
    assert f"{len(drawing.marks)} of 1,800 terminals" in drawing.words


def planar_case(kind, rng):
    """A planar graph, and four vertices in their order around a face."""
    if kind == "tree":
        g = nx.random_labeled_tree(30, seed=rng.randrange(1000))
        return g, [v for v in nx.dfs_preorder_nodes(g, 0) if g.degree(v) == 1][:4]
    if kind == "nested":
        rings = nx.cartesian_product(nx.path_graph(35), nx.cycle_graph(4))
        return nx.convert_node_labels_to_integers(rings, ordering="sorted"), [0, 1, 2, 3]
    k = 30 if kind == "large" else rng.randint(2, 7)
    g = nx.Graph(edge for edge in graphs.grid(k, k) if rng.random() < 0.75)
    ends = [0, k - 1, k * k - 1, k * k - k]
    g.add_nodes_from(ends)
    return g.subgraph(set().union(*(nx.node_connected_component(g, v) for v in ends))), ends


def assert_no_crossing(drawing):
    def turn(a, b, c):
        return ((b - a).conjugate() * (c - a)).imag

    for (a, b), (c, d) in combinations(drawing.curves(FAINT), 2):
        if len({a, b, c, d}) == 4:
            assert turn(a, b, c) * turn(a, b, d) >= 0 or turn(c, d, a) * turn(c, d, b) >= 0


@pytest.mark.parametrize(
    ("kind", "seed"),
    [("nested", 0), ("large", 0), ("large", 1), ("tree", 0), *(("holes", s) for s in range(12))],
)
def test_the_crossing_drawing_is_planar_with_the_ends_alternating_on_the_rim(kind, seed):
    g, ends = planar_case(kind, Random(seed))
    wheel = nx.Graph([*g.edges, *((-1, v) for v in ends)])
    rim = [edge for edge in pairwise([*ends, ends[0]]) if not g.has_edge(*edge)]
    embedding = nx.check_planarity(nx.Graph([*wheel.edges, *rim]))[1]
    embedding.remove_edges_from(rim)
    pairs = [ends[0::2], ends[1::2]]
    instance = {"problem": "paths", "n": max(g) + 1, "edges": list(g.edges), "pairs": pairs}
    view = View(pairs=pairs, rotation=embedding.get_data(), stands_for={v: [v] for v in g})
    drawing = Drawing(picture(read_instance(instance), view))
    assert_tidy(drawing)
    assert_no_crossing(drawing)
    disc = drawing.graph.find(f"{SVG}circle")
    inside = {name: (at - centre(disc)) / float(disc.get("r")) for name, at in drawing.at.items()}
    assert {name for name, at in inside.items() if abs(at) > 0.99} == set(map(str, ends))
    assert all(abs(inside[str(s)] + inside[str(t)]) < 0.01 for s, t in pairs)
    assert "would have to meet" in drawing.words
    if kind in ("nested", "large"):
        assert f"of {len(g)} dots" in drawing.words
    else:
        assert drawing.links(FAINT) == sorted(sorted(map(str, edge)) for edge in g.edges)


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (0, "0"),
        (2180, "2180"),
        (Fraction(1, 10), "0.1"),
        (Fraction(1, 3), "1/3"),
        (Fraction(12345678, 10**5), "≈123.5"),
        (10**30 + 1, "≈1.000e+30"),
        (Fraction(1, 3 * 10**900), "≈3.333e-901"),
    ],
    ids=range(7),
)
def test_a_figure_is_exact_or_marked_as_rounded(number, text):
    assert figure(number) == text
