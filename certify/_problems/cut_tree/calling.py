"""How solvers of cut trees take a graph, and return a tree or the least cut of every pair."""

from typing import Any

import certify
from certify._problems.connectivity import calling as connectivity
from certify._testing.calling import forms, parts, posing
from certify._testing.calling.dialect import Dialect, Inexpressible, Posed, Reading, Style, Void
from certify._testing.scope import Scope
from certify_checkers.model import Json

_EASY = [
    "0 1 7",
    "0 1 5, 1 2 9",
    "1 0 4, 0 2 6, 0 3 11",
    "0 1 8, 1 2 3, 2 3 12",
    "0 1 9, 1 2 4, 2 0 2",
]


def _pose(instance: Json, style: Style) -> Posed:
    if "inf" in (instance.get("capacities") or ()):
        raise Inexpressible("an edge has no limit")
    q = posing.posed(instance, style, needed=range(instance["n"]))

    def certified_tree() -> list[tuple[Any, Any, Any]]:
        tree = certify.solve({k: x for k, x in instance.items() if k != "labels"}).tree  # type: ignore[attr-defined]
        return [(q.names[u], q.names[v], posing.machine(w)) for u, v, w in tree]

    q.later = {"certified_tree": certified_tree}
    return q


def _expect(q: Posed, answer: Json) -> Void | None:
    q.weights = [posing.machine(x) for x in answer["weights"]]
    q.value = q.weights[-1]
    return Void("it is not connected", connectivity.NOT_CONNECTED) if not q.weights[0] else None


def rooted(edges: Any, q: Posed) -> dict[Any, tuple[Any, Any, int]]:
    """Each vertex's parent, the weight up to it, and its depth. A missing edge weighs 0."""
    weights: dict[Any, dict[Any, Any]] = {v: {} for v in q.vertices}
    for u, v, w in edges:
        weights[u][v] = weights[v][u] = w + 0
    above: dict[Any, tuple[Any, Any, int]] = {}
    for root in q.vertices:
        queue = [] if root in above else [root]
        above.setdefault(root, (q.vertices[0], 0, 1) if above else (None, None, 0))
        for u in queue:
            for v, w in weights[u].items():
                if v not in above:
                    above[v] = u, w, above[u][2] + 1
                    queue.append(v)
                elif u == v or v != above[u][0]:
                    raise AssertionError(f"the edge from {u!r} to {v!r} closes a cycle")
    return above


def route(u: Any, v: Any, above: Any) -> list[Any]:
    """The tree's edges between two vertices, each by its lower end."""
    lower_ends = []
    while u != v:
        u, v = (u, v) if above[u][2] >= above[v][2] else (v, u)
        lower_ends.append(u)
        u = above[u][0]
    return lower_ends


def check_weights(found: Any, q: Posed) -> None:
    """Every right tree has the same weights."""
    if any(not abs(x - y) <= q.slack for x, y in zip(sorted(found), q.weights, strict=True)):
        raise AssertionError(f"its weights are {sorted(found)!s:.60}, not {q.weights!s:.60}")


def check_tree(found: Any, q: Posed) -> None:
    """Edges (u, v, weight). If each weighs what the cut along it does, and the weights are those
    of a Gomory-Hu tree, then those below any k part the k-edge-connected classes: it is one too.
    """
    above = rooted(found, q)
    cuts = dict.fromkeys(q.vertices[1:], 0)
    check_weights([above[v][1] for v in cuts], q)
    for u, v, c in q.network:
        for x in route(u, v, above):
            cuts[x] += c
    for v, cut in cuts.items():
        if abs(cut - above[v][1]) > q.slack:
            raise AssertionError(
                f"its edge from {v!r} to {above[v][0]!r} weighs {above[v][1]}, but the cut along "
                f"it {cut} (for a tree that only gives the values, use --returns flow-tree)"
            )


def check_least_cuts(found: Any, q: Posed) -> None:
    """Triples (u, v, the least cut between them)."""
    above = rooted(q.certified_tree, q)
    for u, v, x in found:
        least = min((above[w][1] for w in route(u, v, above)), default=x)
        if not abs(x - least) <= q.slack:
            raise AssertionError(
                f"it has {x} between {u!r} and {v!r}, where the least cut is {least}"
            )


def check_flow_tree(found: Any, q: Posed) -> None:
    """Edges (u, v, weight) whose lightest between two vertices is their least cut."""
    above = rooted(found, q)
    check_weights([above[v][1] for v in q.vertices[1:]], q)
    check_least_cuts([(v, *above[v][:2]) for v in q.vertices[1:]], q)


def check_all_pairs(found: Any, q: Posed) -> None:
    """Triples for every pair whose least cut is not 0."""
    given = {frozenset((u, v)) for u, v, _ in found}
    missing = [(u, v, 0) for u in q.vertices for v in q.vertices if {u, v} not in given]
    check_least_cuts([*found, *missing], q)


_ITEMS = "(lambda x: x.items() if isinstance(x, dict) else enumerate(x))"
_PARENTS = f"[(v, p, $[{{1}}][v]) for v, p in {_ITEMS}($[{{0}}]) if p not in (None, -1, v)]"
_TREES = {name: x for name, x in parts.TRIPLES.items() if name != "matrix-from-1"} | {
    "networkx": ("a NetworkX graph", "list($.edges(data='weight'))"),
    "igraph": ("an igraph graph", "[(*e.tuple, e['flow']) for e in $.es]"),
    "weight-first": ("a list of edges", "[(u, v, w) for w, u, v in $]"),
    "parents": ("parents and weights", _PARENTS.format(0, 1)),
    "weights-and-parents": ("weights and parents", _PARENTS.format(1, 0)),
    "by-vertex": (
        "each vertex's parent and weight",
        f"[(v, *x) for v, x in {_ITEMS}($) if x and x[0] not in (None, -1, v)]",
    ),
    "lists": ("lists of (neighbour, weight)", f"[(u, *x) for u, xs in {_ITEMS}($) for x in xs]"),
}
_READINGS = [
    *(
        Reading(f"tree-{name}", "tree", f"a tree as {x}", read, check_tree)
        for name, (x, read) in _TREES.items()
    ),
    *(
        Reading(
            f"flow-tree-{name}",
            "flow-tree",
            f"an equivalent flow tree as {x}",
            read,
            check_flow_tree,
            on_request=True,
        )
        for name, (x, read) in _TREES.items()
    ),
    *(
        Reading(f"table-{name}", "table", f"all least cuts as {x}", read, check_all_pairs)
        for name, (x, read) in list(parts.TRIPLES.items())[:3]
    ),
    Reading("weights", "weights", "the tree's weights", "list($)", check_weights),
]


def dialect(scope: Scope) -> Dialect:
    """The graph is taken as for a global minimum cut."""
    edges = ["u, v, c"] if scope.capacities else ["u, v", "u, v, c"]
    return Dialect(
        _pose,
        _expect,
        forms=forms.of_graph(scope.capacities, False),
        graphs=forms.GRAPHS,
        edges=edges,
        readings=_READINGS,
        easy=[posing.trial(text, ["capacities"] * scope.capacities) for text in _EASY],
        hard=connectivity.trials(scope)[1:4],
        methods=".*(tree|gomory|gusfield).* build|solve|run|calc|compute",
        glue="n, edges",
        texts=forms.texts(connectivity.LAYOUTS, edges),
    )
