"""Judge a flow, a cut or a set of paths by itself, against the certified value.

Each check takes a part and the posed instance `q`. It raises `AssertionError` if the part is
wrong, and another error if it is not of the expected shape. A regression test gets a copy of the
checks that it needs, so they use nothing but built-ins and each other.
"""

from typing import Any

from certify._testing.calling.dialect import Posed, Reading


def known(found: Any, q: Posed) -> set[Any]:
    """These vertices, as a set."""
    if strangers := set(found).difference(q.vertices):
        raise LookupError(f"{strangers.pop()!r} is not a vertex")
    return set(found)


def by_vertex(found: Any, q: Posed) -> dict[Any, Any]:
    """From a dict, a list in the order of the vertices, or a list that they index."""
    if not isinstance(found, dict) and len(found) == len(q.vertices):
        return dict(zip(q.vertices, found, strict=True))
    return {v: found.get(v) if isinstance(found, dict) else found[v] for v in q.vertices}


def capacities(q: Posed) -> dict[tuple[Any, Any], Any]:
    """From each vertex to each other."""
    total: dict[tuple[Any, Any], Any] = {}
    for u, v, c in q.network:
        for arc in {(u, v)} if q.directed else {(u, v), (v, u)}:
            total[arc] = total.get(arc, 0) + c
    return total


def check_edge_flows(found: Any, q: Posed) -> None:
    """One number an edge; on an undirected edge, a negative one runs backwards."""
    sent, lows = dict.fromkeys(q.vertices, 0), q.lows or [0] * len(q.network)
    for (u, v, c), low, x in zip(q.network, lows, found, strict=True):
        if not (low if q.directed else -c) - q.slack <= x <= c + q.slack:
            bounds = f"bounds are {low} and {c}" if low else f"capacity is {c}"
            raise AssertionError(f"it sends {x} from {u!r} to {v!r}, where the {bounds}")
        sent[u] += x
        sent[v] -= x
    for v in sorted(sent, key=lambda v: v in (q.s, q.t)):
        due = q.sends[v] if q.s is None else {q.s: q.value, q.t: -q.value}.get(v, 0)
        if abs(sent[v] - due) > q.slack:
            if v in (q.s, q.t):
                raise AssertionError(f"it carries {sent[q.s]}, not {q.value}")
            raise AssertionError(f"vertex {v!r} sends out {sent[v]} more than it gets, not {due}")
    if q.prices:
        cost = sum(abs(x) * w for x, w in zip(found, q.prices, strict=True))
        if abs(cost - q.cost) > q.slack * (1 + max(map(abs, q.prices))):
            raise AssertionError(f"it costs {cost}, not {q.cost}")


def check_flow(found: Any, q: Posed) -> None:
    """Triples (u, v, amount). A negative amount may mirror a positive one."""
    given: dict[tuple[Any, Any], Any] = {}
    for u, v, x in found:
        given[u, v] = given.get((u, v), 0) + x
    known([v for arc in given for v in arc], q)
    left = {arc: x for arc, x in given.items() if not x <= 0}
    for (u, v), x in given.items():
        back = given.get((v, u), 0)
        if x < -q.slack and abs(x + back) > q.slack:
            if q.directed or back:
                raise AssertionError(f"it sends {x} from {u!r} to {v!r}, and {back} back")
            left[v, u] = -x
    most = capacities(q)
    for (u, v), x in left.items():
        if not x <= (c := most.get((u, v), 0)) + q.slack:
            raise AssertionError(f"it sends {x} from {u!r} to {v!r}, where the capacity is {c}")
    flows = list(q.lows or [0] * len(q.network))
    for (u, v, _), low in zip(q.network, flows, strict=True):
        left[u, v] = left.get((u, v), 0) - low
    # Parallel edges share what is left, the cheapest first.
    for e in sorted(range(len(flows)), key=lambda e: q.prices[e] if q.prices else 0):
        u, v, c = q.network[e]
        for arc, sign in [((u, v), 1)] if q.directed else [((u, v), 1), ((v, u), -1)]:
            x = min(c - flows[e], left.get(arc, 0)) if q.directed else min(c, left.get(arc, 0))
            flows[e], left[arc] = flows[e] + sign * x, left.get(arc, 0) - x
    check_edge_flows(flows, q)


def check_residual(found: Any, q: Posed) -> None:
    """Triples (u, v, what is left of the capacity)."""
    check_flow(
        [(*arc, c) for arc, c in capacities(q).items()] + [(u, v, -x) for u, v, x in found], q
    )


def check_path_flows(found: Any, q: Posed) -> None:
    """Paths, each with an amount. One may take back what another sent, as augmenting paths do."""
    steps = []
    for pair in found:
        path, x = pair if isinstance(pair[0], (list, tuple)) else pair[::-1]
        for u, v in zip(path, path[1:], strict=False):  # noqa: RUF007
            steps += [(u, v, x), (v, u, -x)]
    check_flow(steps, q)


def check_side(found: Any, q: Posed) -> None:
    """The vertices on either side of a cut."""
    side = known(found, q)
    if q.s is not None and (q.s in side) == (q.t in side):
        raise AssertionError(f"it does not separate {q.s!r} from {q.t!r}")
    if len(side) in (0, len(q.vertices)):
        raise AssertionError("it has every vertex on one side")
    arcs = capacities(q).items()
    leaving = sum(c for (u, v), c in arcs if u in side and v not in side)
    entering = sum(c for (u, v), c in arcs if v in side and u not in side)
    weight = min(leaving, entering) if q.s is None else leaving if q.s in side else entering
    if abs(weight - q.value) > q.slack:
        raise AssertionError(f"it weighs {weight}, not {q.value}")


def check_flags(found: Any, q: Posed) -> None:
    """For each vertex, which side of a cut it is on."""
    flags = by_vertex(found, q)
    if not set(flags.values()) <= {0, 1, None}:
        raise ValueError("a flag is neither true nor false")
    check_side([v for v in flags if flags[v]], q)


def check_separation(arcs: Any, vertices: Any, q: Posed) -> None:
    """What is left of the graph leads from s to t no more; or, without those, falls apart."""
    start = vertices[0] if q.s is None else q.s
    for direction in (1, -1) if q.s is None else (1,):
        after: dict[Any, list[Any]] = {v: [] for v in vertices}
        for u, v in (arc[::direction] for arc in arcs):
            after[u].append(v)
        queue, seen = [start], {start}
        for u in queue:
            queue += set(after[u]) - seen
            seen.update(after[u])
        if len(seen) < len(vertices) if q.s is None else q.t not in seen:
            return
    what = "the graph connected" if q.s is None else f"a path from {q.s!r} to {q.t!r}"
    raise AssertionError(f"it leaves {what}")


def check_cut_edges(found: Any, q: Posed) -> None:
    """Edges by their ends, which stand for all that are parallel."""
    cut = {(u, v) for u, v, *_ in found}
    known([v for edge in cut for v in edge], q)
    cut |= set() if q.directed else {(v, u) for u, v in cut}
    check_cut_ids([e for e, (u, v, _) in enumerate(q.network) if (u, v) in cut], q)


def check_cut_ids(found: Any, q: Posed) -> None:
    """Edges by their place in the list."""
    cut = set(found)
    if not cut <= set(range(len(q.network))):
        raise LookupError("not all are the numbers of edges")
    arcs = [(u, v) for e, (u, v, c) in enumerate(q.network) if c and e not in cut]
    check_separation(arcs if q.directed else arcs + [(v, u) for u, v in arcs], q.vertices, q)
    weight = sum(q.network[e][2] for e in cut)
    if abs(weight - q.value) > q.slack:
        raise AssertionError(f"it weighs {weight}, not {q.value}")


def check_cut_vertices(found: Any, q: Posed) -> None:
    """Vertices whose removal separates."""
    cut = known(found, q)
    if q.s in cut or q.t in cut:
        raise AssertionError("it holds an end")
    if len(cut) < len(q.vertices):
        arcs = [arc for arc in capacities(q) if cut.isdisjoint(arc)]
        check_separation(arcs, [v for v in q.vertices if v not in cut], q)
    if len(cut) != q.value:
        raise AssertionError(f"it has {len(cut)} vertices, not {q.value}")


def check_paths(found: Any, q: Posed) -> None:
    """Lists of vertices. A path may come back to a vertex of its own."""
    left, ends = capacities(q), set(q.terminals or (q.s, q.t))
    inner: set[Any] = set()
    known([v for path in found for v in path], q)
    for path in found:
        if len(path) < 2 or path[0] == path[-1] or not {path[0], path[-1]} <= ends:
            raise AssertionError(f"the path {path!s:.80} does not join the right ends")
        if (q.directed and path[0] != q.s) or (q.terminals and ends.intersection(path[1:-1])):
            raise AssertionError(f"the path {path!s:.80} does not run from one end to the other")
        for u, v in zip(path, path[1:], strict=False):  # noqa: RUF007
            if left.get((u, v), 0) < 1:
                why = "used too often" if (u, v) in left else "not in the graph"
                raise AssertionError(f"the edge from {u!r} to {v!r} is {why}")
            for arc in {(u, v)} if q.directed else {(u, v), (v, u)}:
                left[arc] -= 1
        if q.disjoint == "vertex" and (shared := inner.intersection(path) - ends):
            raise AssertionError(f"two paths pass through {shared.pop()!r}")
        inner.update(path)
    if len(found) != q.value:
        raise AssertionError(f"their number is {len(found)}, not {q.value}")


def check_simple_paths(found: Any, q: Posed) -> None:
    """Lists of vertices, none of which comes twice."""
    check_paths(found, q)
    for path in found:
        if len(set(path)) < len(path):
            raise AssertionError(f"the path {path!s:.80} repeats a vertex")


def check_cheapest_paths(found: Any, q: Posed) -> None:
    """Lists of vertices, of the least total cost."""
    check_paths(found, q)
    forwards = [path if path[0] == q.s else path[::-1] for path in found]
    check_flow([(path[i - 1], path[i], 1) for path in forwards for i in range(1, len(path))], q)


def check_edge_paths(found: Any, q: Posed) -> None:
    """Lists of edges, by their ends or by their place in the list."""
    paths = []
    for edges in found:
        steps = [q.network[e][:2] if isinstance(e, int) else tuple(e[:2]) for e in edges]
        starts = [v for v in steps[0] if v in (q.terminals or [q.s])] if steps else []
        path = starts[:1] or [v for step in steps[:1] for v in step[:1]]
        for u, v in steps:
            if path[-1] != u and (q.directed or path[-1] != v):
                raise AssertionError(f"a path is at {path[-1]!r}, and goes on from {u!r}")
            path.append(v if path[-1] == u else u)
        paths.append(path)
    check_paths(paths, q)


_SQUARE = "[(u, v, x) for u, row in enumerate($, {0}) for v, x in enumerate(row, {0}) if x]"
TRIPLES = {  # name: words, and how to read it as (u, v, number)
    "matrix": ("a matrix", _SQUARE.format(0)),
    "dicts": ("a dict of dicts", "[(u, v, x) for u in $ for v, x in $[u].items()]"),
    "by-pair": ("a dict keyed by pairs", "[(u, v, x) for (u, v), x in $.items()]"),
    "list-of-dicts": (
        "a list of dicts",
        "[(u, *x) for u, row in enumerate($) for x in row.items()]",
    ),
    "matrix-from-1": ("a matrix", _SQUARE.format(1)),
    "triples": ("a list of edges", "[(u, v, x) for u, v, *_, x in $]"),
    "graph": ("a graph", "[(u, v, x) for u, v, x in $.edges()]"),
}
_FLOWS = {
    "sparse": ("a sparse matrix", "[(u, v, x) for (u, v), x in $.todok().items()]"),
    **TRIPLES,
    "networkx": ("a NetworkX graph", "list($.edges(data='flow', default=0))"),
    "by-key": ("nested dicts", "[(u, v, sum(x.values())) for u in $ for v, x in $[u].items()]"),
}
_PLAINLY_FLOWS = ("matrix", "dicts", "by-pair")

VALUE = Reading("value", "value", "the value", is_plain=True)
FLOWS = (
    *(
        Reading(f"flow-{name}", "flow", f"a flow as {words}", read, check_flow)._replace(
            is_plain=name in _PLAINLY_FLOWS
        )
        for name, (words, read) in _FLOWS.items()
    ),
    Reading("flow-by-edge", "flow", "a flow as one number an edge", "list($)", check_edge_flows),
    Reading("flow-paths", "flow", "a flow as paths with amounts", "list($)", check_path_flows),
    *(
        Reading(
            f"residual-{name}", "flow", f"the residual network as {words}", read, check_residual
        )
        for name, (words, read) in list(TRIPLES.items())[:4]
    ),
)
UNIT_FLOW = Reading(
    "flow-edges", "flow", "the edges with flow", "[(u, v, 1) for u, v in $]", check_flow
)
EDGE_CUTS = (
    Reading("side", "cut", "a side of a cut", "list($)", check_side, twice="both sides of a cut"),
    Reading("flags", "cut", "a cut as a flag for each vertex", "$", check_flags),
    Reading("cut-edges", "cut", "the edges of a cut", "list($)", check_cut_edges),
    Reading("cut-ids", "cut", "the numbers of the edges of a cut", "list($)", check_cut_ids),
)
VERTEX_CUT = Reading(
    "cut-vertices", "cut", "the vertices of a cut", "list($)", check_cut_vertices, "is_separable"
)
_LISTS = "[list(path) for path in $]"
PATHS = (
    Reading("paths", "paths", "paths", _LISTS, check_paths),
    Reading("edge-paths", "paths", "paths as lists of edges", _LISTS, check_edge_paths),
    Reading("our-paths", "paths", "paths", "[path['vertices'] for path in $]", check_paths),
    Reading("simple-paths", "paths", "simple paths", _LISTS, check_simple_paths, on_request=True),
)
