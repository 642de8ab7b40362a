"""The part of a graph that is drawn: all of it if it is small, else the witness and what is near.

Only a few passes of NumPy read every edge. What they select is bounded whatever the input.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice, pairwise
from typing import Any, NamedTuple

import numpy as np

from certify._draw.scene import PENS
from certify._problems.row import View
from certify_checkers.exact import Number
from certify_checkers.model import Graph, Json


class Room(NamedTuple):
    """The most vertices and edges that stay legible."""

    vertices: int
    edges: int
    excerpt: int  # vertices, if the graph is too large to draw whole


_ON_A_MAP, _ELSEWHERE = Room(2000, 3000, 2000), Room(150, 1200, 56)
_MOST_MARKS = 150  # a witness that singles out more would cover a map
_FEW = 12  # of a large graph: paths, terminals, members of the cut, odd components
_MOST_PARALLEL = 6  # edges between two vertices, beside the witness's own
_RINGS, _BRANCHING = 3, 4  # the surroundings: how far they reach, and how many neighbours of each


class Excerpt(NamedTuple):
    """What is drawn. The `routes` may leave the `vertices` and come back."""

    vertices: list[int]
    edges: list[int]
    routes: Sequence[Json]  # the first paths of the witness, or a few that its flow takes
    unfinished: set[int]  # the vertices that have edges which are left out


def excerpt(g: Graph, view: View, on_a_map: bool) -> Excerpt:
    """Choose what to draw."""
    marks = sum(map(len, (view.terminals, view.cut_vertices, view.cut_edges, view.odd_components)))
    room = _ON_A_MAP if on_a_map and marks <= _MOST_MARKS else _ELSEWHERE
    tail, head = np.asarray(g.tail, dtype=np.intp), np.asarray(g.head, dtype=np.intp)
    if g.n <= room.vertices:
        routes, vertices = view.paths[: len(PENS)], list(range(g.n))
    else:
        routes = view.paths if len(view.paths) <= _FEW else view.paths[: _FEW // 2]
        routes = _flow_routes(g, view, view.flow) if view.flow else routes
        vertices = _surround(tail, head, g.n, _core(g, view, routes, room), room)
    kept = _mask(g.n, vertices)
    on_routes = [e for route in routes for e in route["edges"]]
    inside = np.flatnonzero(kept[tail] & kept[head])
    routed = _mask(g.m, on_routes)
    marked = [*view.cut_edges, *(e for highlight in view.highlights for e in highlight.edges)]
    urgent = _mask(g.m, marked).astype(int) * 2 + _mask(g.m, list(view.flow or ()))
    others = inside[~routed[inside]]
    others = others[np.argsort(-urgent[others], kind="stable")][: 20 * room.edges]
    edges = inside[routed[inside]].tolist()
    edges += islice(_thinned(g, others.tolist()), max(room.edges - len(edges), _FEW))
    left_out = ~(routed | _mask(g.m, edges))
    unfinished = kept & (_mask(g.n, tail[left_out]) | _mask(g.n, head[left_out]))
    return Excerpt(vertices, sorted(edges), routes, set(np.flatnonzero(unfinished).tolist()))


def _mask(size: int, members: Any) -> Any:
    mask = np.zeros(size, dtype=bool)
    mask[members] = True
    return mask


def _thinned(g: Graph, edges: Iterable[int]) -> Iterator[int]:
    copies: Counter[frozenset[int]] = Counter()
    for e in edges:
        ends = frozenset((g.tail[e], g.head[e]))
        copies[ends] += 1
        if copies[ends] <= _MOST_PARALLEL:
            yield e


def _core(g: Graph, view: View, routes: Sequence[Json], room: Room) -> list[int]:
    """The vertices where the witness does something, and whole routes if they are short."""
    on_routes = list(chain.from_iterable(route["vertices"] for route in routes))
    routed = set(chain.from_iterable(route["edges"] for route in routes))
    area = {v: i for i, a in enumerate([*view.regions.values(), *view.odd_components]) for v in a}
    core = [route["vertices"][end] for route in routes for end in (0, -1)]
    if len(view.terminals) <= _FEW:
        core += view.terminals
    elif not routes:
        core += [*view.terminals[: _FEW // 2], *view.terminals[-_FEW // 2 :]]
    core += _first(view.cut_vertices, set(on_routes))
    core += [end[e] for e in _first(view.cut_edges, routed) for end in (g.tail, g.head)]
    marked = [e for highlight in view.highlights[:_FEW] for e in highlight.edges[:_FEW]]
    core += [end[e] for e in marked[: 2 * _FEW] for end in (g.tail, g.head)]
    core += [component[0] for component in view.odd_components[:_FEW]]
    for route in routes:
        borders = (pair for pair in pairwise(route["vertices"]) if len({*map(area.get, pair)}) > 1)
        core += chain.from_iterable(islice(borders, 3))
    if len(set(on_routes)) <= room.excerpt:
        core += on_routes
    return list(dict.fromkeys(core or [*view.side[:1]] or [g.tail[0] if g.m else 0]))


def _first(members: Sequence[int], preferred: set[int]) -> list[int]:
    """All of a few members; of many, the preferred ones if there are any."""
    if len(members) <= _FEW:
        return list(members)
    return [x for x in members if x in preferred][:_FEW] or list(members[:_FEW])


def _surround(tail: Any, head: Any, n: int, core: list[int], room: Room) -> list[int]:
    """The core, then ring after ring of neighbours, taking turns so that no hub takes them all."""
    chosen, most = dict.fromkeys(core), max(room.excerpt, len(core) + _FEW)
    for _ in range(_RINGS):
        kept = _mask(n, list(chosen))
        leaving = np.flatnonzero(kept[tail] != kept[head])
        near = np.where(kept[tail[leaving]], tail[leaving], head[leaving])
        order = np.argsort(near, kind="stable")
        near, far = near[order], (tail[leaving] + head[leaving] - near)[order]
        turn = np.arange(len(near)) - np.searchsorted(near, near)
        ring = dict.fromkeys(v for i in range(_BRANCHING) for v in far[turn == i].tolist())
        if len(chosen) + len(ring) > most and len(chosen) > len(core):
            break  # half a ring would look like structure that is not there
        chosen |= dict.fromkeys(islice(ring, most - len(chosen)))
    return list(chosen)


def _flow_routes(g: Graph, view: View, flow: Mapping[int, Number]) -> list[Json]:
    """Ways along the flow from a terminal to a terminal, through its heaviest cut edges."""
    arcs = {
        e: (g.tail[e], g.head[e]) if amount > 0 else (g.head[e], g.tail[e])
        for e, amount in flow.items()
        if amount
    }
    from_source = _tree(view.terminals, arcs.items())
    to_target = _tree(view.terminals, ((e, (v, u)) for e, (u, v) in arcs.items()))
    joined = [e for e in view.cut_edges or arcs if e in arcs]
    joined = [e for e in joined if arcs[e][0] in from_source and arcs[e][1] in to_target]
    routes = []
    for e in sorted(joined, key=lambda e: min(flow[e], -flow[e]))[: _FEW // 2]:
        before, into = _climb(from_source, arcs[e][0])
        after, onward = _climb(to_target, arcs[e][1])
        routes.append({"vertices": before[::-1] + after, "edges": [*into[::-1], e, *onward]})
    return routes


Tree = dict[int, tuple[int, int] | None]  # vertex: its parent and the edge to it; None at a root


def _tree(roots: Sequence[int], arcs: Iterable[tuple[int, tuple[int, int]]]) -> Tree:
    out: dict[int, list[tuple[int, int]]] = {}
    for e, (u, v) in arcs:
        out.setdefault(u, []).append((v, e))
    tree: Tree = dict.fromkeys(roots)
    queue = list(tree)
    for u in queue:
        for v, e in out.get(u, ()):
            if v not in tree:
                tree[v] = u, e
                queue.append(v)
    return tree


def _climb(tree: Tree, v: int) -> tuple[list[int], list[int]]:
    vertices, edges = [v], []
    while step := tree[vertices[-1]]:
        vertices.append(step[0])
        edges.append(step[1])
    return vertices, edges
