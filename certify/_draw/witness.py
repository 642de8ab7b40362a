"""The scene of a witness on its graph: paths or a flow, a cut, Mader's regions."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise

from certify._core.words import Namer
from certify._draw.excerpt import Excerpt
from certify._draw.scene import COLOURS, CROWD, INK, PENS, TINTS, Area, Dot, Key, Line, Pen, Scene
from certify._draw.text import counted, figure, short
from certify._problems.row import View
from certify_checkers.exact import INF
from certify_checkers.model import Instance, Json

_MOST_FIGURES = 60  # with more edges than this, only the witness's own show their numbers
_SIDE = Area(0, "#e9edf3")
_ODD_TINT = "#eceef1"


def witness_scene(instance: Instance, view: View, part: Excerpt, name: Namer) -> Scene:
    """Dress the chosen vertices and edges as the witness says."""
    dots = _dots(instance, view, part, name)
    lines = _lines(instance, view, part)
    for line in lines:
        if line.pens:
            dots[line.tail].used = dots[line.head].used = True
    scene = Scene(dots, lines, [], list(_notes(instance, view, part, lines)))
    scene.keys += [*_route_keys(instance, view, part, name), *_mark_keys(view, scene, name)]
    return scene


def _dots(instance: Instance, view: View, part: Excerpt, name: Namer) -> dict[int, Dot]:
    dots = {
        v: Dot(
            " ".join(filter(None, (name(v), view.vertex_texts.get(v)))), hollow=v in part.unfinished
        )
        for v in part.vertices
    }
    for v in dots.keys() & view.terminals:
        dots[v].terminal, dots[v].colour = True, INK
    for colour, pair in zip(COLOURS, view.pairs, strict=False):
        for v in dots.keys() & pair:  # an end of several pairs takes no one's colour
            dots[v].colour = colour if sum(v in p for p in view.pairs) == 1 else INK
    for v in dots.keys() & view.cut_vertices:
        dots[v].cut = True
    side = set(view.side)
    if (
        not instance.graph.directed
        and 2 * len(side) > instance.graph.n
        and "side" not in view.legend
    ):  # shade the smaller one
        side = dots.keys() - side - set(view.cut_vertices)
    areas = [
        (_SIDE, side),
        *((_region(i), members) for i, members in enumerate(view.regions.values())),
        *((Area(i, _ODD_TINT, True), members) for i, members in enumerate(view.odd_components)),
    ]
    for area, members in areas:
        for v in filter(dots.__contains__, members):
            dots[v].area = area
    return dots


def _region(i: int) -> Area:
    return Area(i, TINTS[i % len(TINTS)])


def _lines(instance: Instance, view: View, part: Excerpt) -> list[Line]:
    """One line for each edge, and for each stretch of a route between two drawn vertices."""
    g, kept, cut = instance.graph, set(part.vertices), set(view.cut_edges)
    lines: dict[frozenset[int], Line] = {
        frozenset([e]): Line(g.tail[e], g.head[e], arrow=g.directed, cut=e in cut)
        for e in part.edges
    }
    for pen, route in zip(PENS, part.routes, strict=False):
        vertices, edges = route["vertices"], route["edges"]
        for i, j in pairwise(i for i, v in enumerate(vertices) if v in kept):
            stretch = Line(vertices[i], vertices[j], via=tuple(vertices[i + 1 : j]))
            stretch.arrow, stretch.text = g.directed or bool(view.flow), counted(j - i, "edge")
            line = lines.setdefault(frozenset(edges[i:j]), stretch)
            line.pens = [PENS[0]] if view.flow else [*line.pens, pen]
    flow = {e: Fraction(view.flow[e]) for e in part.edges if view.flow and view.flow.get(e)}
    for pen, highlight in zip(_spare_pens(view, part), view.highlights, strict=False):
        for e in highlight.edges:
            if frozenset([e]) in lines:
                lines[frozenset([e])].pens.append(pen)
    heaviest = max((abs(amount) for amount in flow.values()), default=1)
    for e in part.edges:
        line = lines[frozenset([e])]
        if e in flow:
            width = 2 + 4 * float(abs(flow[e]) / heaviest)
            line.pens = [
                Pen(COLOURS[0], width=round(width, 1)),
                *(p for p in line.pens if p != PENS[0]),
            ]
            line.arrow = True
            if flow[e] < 0:
                line.tail, line.head = line.head, line.tail
        if len(lines) <= (CROWD if line.pens or line.cut else _MOST_FIGURES):
            line.text = _figures(instance, view, e, figure(abs(flow[e])) if e in flow else "")
    return list(lines.values())


def _spare_pens(view: View, part: Excerpt) -> Sequence[Pen]:
    """The pens whose colours no flow, path or pair has taken."""
    taken = 1 if view.flow else max(len(part.routes), len(view.pairs))
    return PENS[min(taken, len(COLOURS)) :] if taken <= len(COLOURS) else PENS[::-1]


def _figures(instance: Instance, view: View, e: int, carried: str) -> str:
    if view.edge_texts:
        return view.edge_texts.get(e, "")
    g = instance.graph
    capacity = (
        "" if g.capacities is None else "∞" if (limit := g.capacities[e]) is INF else figure(limit)
    )
    length = "" if view.lengths is None else figure(view.lengths[e])
    load = (" of " if "/" in carried + capacity else "/").join(filter(None, (carried, capacity)))
    return f"{load} ({length})" if load and length else load or length


def _route_keys(instance: Instance, view: View, part: Excerpt, name: Namer) -> Iterator[Key]:
    if view.flow:
        yield Key(PENS[0], view.legend.get("flow", "Flow: wider carries more"))
    elif view.paths:
        for i, (pen, path) in enumerate(zip(PENS, part.routes, strict=False), 1):
            yield Key(pen, f"Path {i}: {_describe(instance, view, path, name)}")
    else:
        for i, (colour, pair) in enumerate(zip(COLOURS, view.pairs, strict=False), 1):
            yield pair_key(i, colour, pair, name)
    for pen, highlight in zip(_spare_pens(view, part), view.highlights, strict=False):
        yield Key(pen, highlight.label)


def pair_key(number: int, colour: str, pair: tuple[int, int], name: Namer) -> Key:
    """The legend's entry for a pair that no path joins."""
    s, t = (short(name(v)) for v in pair)
    return Key(Dot(colour=colour, terminal=True), f"Pair {number}: {s} to {t}")


def _describe(instance: Instance, view: View, path: Json, name: Namer) -> str:
    vertices, edges, lengths = path["vertices"], path["edges"], view.lengths
    facts = []
    if len(view.terminals) > 2:  # else every path has the same ends
        facts.append(f"{short(name(vertices[0]))} to {short(name(vertices[-1]))}")
    if "amount" in path:
        return ", ".join([*facts, f"carries {_amount(path['amount'])}"])
    facts.append(counted(len(edges), "edge"))
    if lengths is not None:
        facts.append(f"length {figure(sum(lengths[e] for e in edges))}")
    return ", ".join(facts)


def _amount(written: int | str) -> str:
    return "∞" if written == "inf" else figure(Fraction(written))


def _mark_keys(view: View, scene: Scene, name: Namer) -> Iterator[Key]:
    dots, words = scene.dots.values(), view.legend.get
    areas = {dot.area for dot in dots}
    if view.cut_vertices:
        yield Key(
            Dot(cut=True),
            words("cut_vertices", f"Cut: {counted(len(view.cut_vertices), 'vertex', 'vertices')}"),
        )
    if view.cut_edges:
        yield Key("cut edge", words("cut_edges", f"Cut: {counted(len(view.cut_edges), 'edge')}"))
    if _SIDE in areas:
        empty = not (view.cut_edges or view.cut_vertices)
        yield Key(
            _SIDE, words("side", "No edge leaves this side" if empty else "One side of the cut")
        )
    if len(view.regions) > len(TINTS) or (view.regions and "regions" in view.legend):
        yield Key(_region(0), words("regions", "Region of a terminal"))
    else:
        for i, terminal in enumerate(view.regions):
            yield Key(_region(i), f"Region of {short(name(terminal))}")
    if view.odd_components:
        yield Key(
            Area(0, _ODD_TINT, True),
            words("odd_components", counted(len(view.odd_components), "odd component")),
        )
    if any(scene.dots[v].hollow for v in scene.visible):
        yield Key(Dot(hollow=True), "Has more edges than are drawn")


def _notes(instance: Instance, view: View, part: Excerpt, lines: list[Line]) -> Iterator[str]:
    g = instance.graph
    if not g.n:
        yield "The graph has no vertices."
    yield from view.notes
    if view.regions and not view.notes:
        wasted = ", and each odd component wastes one way out" if view.odd_components else ""
        yield f"Every path leaves two regions{wasted}."
    load = ("flow/capacity" if view.flow else "capacity") if g.capacities is not None else ""
    length = "length" if view.lengths is not None else ""
    if (
        (load or length)
        and not view.edge_texts
        and any(line.text and not line.via for line in lines)
    ):
        yield f"Numbers on edges: {f'{load} ({length})' if load and length else load or length}."
    kept = set(part.vertices)
    shares = (
        (len(kept), g.n, "vertices"),
        (len(part.edges), g.m, "edges"),
        (0 if view.flow else len(part.routes), len(view.paths), "paths"),
        (len(kept.intersection(view.terminals)), len(set(view.terminals)), "terminals"),
        (len(kept.intersection(view.cut_vertices)), len(view.cut_vertices), "cut vertices"),
        (sum(line.cut for line in lines), len(view.cut_edges), "cut edges"),
        (
            sum(not kept.isdisjoint(members) for members in view.odd_components),
            len(view.odd_components),
            "odd components",
        ),
    )
    partial = [f"{shown:,} of {total:,} {what}" for shown, total, what in shares if shown < total]
    if partial:
        yield f"Drawn: {', '.join(partial)}. The certificate has the rest."
