"""The drawing in which two paths would have to cross: planar, with the ends in turn on the rim."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from certify._core.words import Namer
from certify._draw.disc import APEX, Rotation, edges, in_the_disc
from certify._draw.scene import COLOURS, WIDTH, Dot, Key, Layout, Line, Scene
from certify._draw.text import counted, short
from certify._draw.witness import pair_key
from certify._problems.row import View
from certify_checkers.model import Instance

_NODES = (150, 48, 24, 12)  # how many to keep: the first choice that can be drawn legibly
_LEGIBLE = 0.012  # the least distance from a node to an edge, in radii of the disc
_MOST_PARTS = 8
_WHY = (
    "The ends alternate around the rim and no edges cross, so a path that joins one pair "
    "separates the other pair: the two paths would have to meet. "
)
_NO_ROOM = {
    "vertex": "Only one of them can visit a dot.",
    "edge": "To meet at a dot, they would have to share an edge.",
}


def crossing(
    instance: Instance, view: View, rotation: Rotation, name: Namer
) -> tuple[Scene, Layout]:
    """The scene and its layout."""
    ends = _first_pair_first(view, list(rotation[APEX]))
    total = len(rotation) - 1
    for most in _NODES[total > _NODES[0] :]:
        drawn, parts = _minor(rotation, most) if total > most else (rotation, {})
        points, clearance = in_the_disc(drawn, ends)
        if clearance >= _LEGIBLE:
            break
    dots = {v: _dot(view.stands_for.get(v, ()), view, name) for v in points}
    dots |= {v: Dot(f"{size:,} more", cut=True) for v, size in parts.items()}
    for i, v in enumerate(ends):
        dots[v].terminal, dots[v].colour = True, COLOURS[i % 2]
    keys = [pair_key(i + 1, COLOURS[i], pair, name) for i, pair in enumerate(view.pairs)]
    if any(dot.hollow for dot in dots.values()):
        keys.append(Key(Dot(hollow=True), "Vertices merged into one"))
    if parts:
        keys.append(Key(Dot(cut=True), "A part left out"))
    notes = list(_notes(instance, view, len(dots) - len(parts), total))
    radius = 150 if len(dots) <= 12 else 220 if len(dots) <= 30 else 280
    height = 2 * radius + 40
    at = {v: complex(WIDTH, height) / 2 + radius * point for v, point in points.items()}
    scene = Scene(dots, [Line(u, v) for u, v in edges(drawn)], keys, notes)
    return scene, Layout(at, height, radius)


def _dot(vertices: Sequence[int], view: View, name: Namer) -> Dot:
    """Merged vertices go by the name of one of them, a terminal if there is one."""
    if len(vertices) < 2:
        return Dot("".join(map(name, vertices)))
    first = next((v for pair in view.pairs for v in pair if v in vertices), vertices[0])
    return Dot(f"{short(name(first), 16)} +{len(vertices) - 1}", hollow=True)


def _notes(instance: Instance, view: View, shown: int, total: int) -> Iterator[str]:
    yield _WHY + _NO_ROOM[instance.disjoint]
    if instance.graph.directed:
        yield "Directions are not drawn."
    if unused := instance.graph.n - len(set().union(*view.stands_for.values())):
        yield f"Left out: {counted(unused, 'vertex', 'vertices')} that neither path can use."
    if shown < total:
        yield f"Drawn: {shown} of {total:,} dots. The certificate has the rest, also uncrossed."


def _first_pair_first(view: View, ends: list[int]) -> list[int]:
    """The same cyclic order, begun at the first pair's source."""
    turns = [ends[i:] + ends[:i] for i in range(len(ends))]
    s, t = view.pairs[0]
    stands_for = view.stands_for
    return max(
        turns, key=lambda e: (s in stands_for.get(e[0], ())) + (t in stands_for.get(e[2], ()))
    )


def _minor(rotation: Rotation, most: int) -> tuple[Rotation, dict[int, int]]:
    """A minor, so planar too: the nodes near the ends, and a node for each large part beyond.

    Returns its rotation system, and the size of the part that each such node stands for.
    """
    import networkx as nx

    near = _search(rotation, APEX, set(), most)
    seen, parts = set(near), []
    for v in rotation:
        if v not in seen:
            parts.append(_search(rotation, v, seen, len(rotation)))
    parts = sorted(parts, key=len, reverse=True)[:_MOST_PARTS]
    node = {v: v for v in near} | {v: part[0] for part in parts for v in part}
    graph = nx.Graph((u, node[v]) for u in near for v in rotation[u] if v in node)
    ends = rotation[APEX]
    rim = [edge for edge in pairwise([*ends, ends[0]]) if not graph.has_edge(*edge)]
    graph.add_edges_from(rim)  # a wheel has only one embedding, so the ends keep their order
    embedding = nx.check_planarity(graph)[1]
    embedding.remove_edges_from(rim)
    minor = embedding.get_data()
    if minor[APEX][(minor[APEX].index(ends[0]) + 1) % len(ends)] != ends[1]:  # its mirror image
        minor = {v: row[::-1] for v, row in minor.items()}
    return minor, {part[0]: len(part) for part in parts if len(part) > 1}


def _search(rotation: Rotation, start: int, seen: set[int], most: int) -> list[int]:
    found = [start]
    seen.add(start)
    for u in found:
        for v in rotation[u]:
            if v not in seen and len(found) <= most:
                seen.add(v)
                found.append(v)
    return found
