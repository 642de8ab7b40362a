"""How solvers of connectivity and of the global minimum cut take a graph and answer."""

from certify._testing.calling import forms, parts, posing
from certify._testing.calling.dialect import Dialect, Posed, Reading, Style, Void
from certify._testing.scope import Scope
from certify_checkers.model import Json

_TRIALS = [  # edges as "one end, the other, capacity"; in a digraph each goes both ways
    "0 1 7, 1 2 9",
    "0 1 8, 1 2 3, 2 3 9, 3 0 2",
    "0 1 9, 0 2 4, 0 3 8, 1 2 6, 1 3 7, 2 3 3, 4 0 1, 4 1 2, 4 2 5",
    "1 0 12, 0 3 6, 3 2 11",
    "0 1 5, 1 2 9, 2 3 9, 3 4 9, 4 0 6",
    "0 1 4, 0 2 5, 0 3 6, 1 2 7, 1 3 8, 2 3 9",
    "2 0 13, 1 2 4, 3 2 15",
    "0 1 9, 1 2 8, 2 0 7, 2 3 2, 3 4 9, 4 5 8, 5 3 7",
    "0 1 9, 1 2 8, 2 0 7, 0 3 2, 3 4 9, 4 0 3",
]
NOT_CONNECTED = r".*(not|be|dis|un) ?connected"  # in an exception that says so
LAYOUTS = {"text": "{n} {m}|EDGE|", "dimacs": "p edge {n} {m}|e EDGE|"}


def pose(instance: Json, style: Style) -> Posed:
    """Every vertex matters."""
    disjoint = instance.get("disjoint", "edge")
    q = posing.posed(instance, style, needed=range(instance["n"]), repeats_count=disjoint == "edge")
    if disjoint == "vertex":
        q.is_complete = sum(u != v for u, v in parts.capacities(q)) == q.n * (q.n - 1)
        q.is_separable = None if q.is_complete else True
    return q


def _expect(q: Posed, answer: Json) -> Void | None:
    posing.expect_value(q, answer)
    return Void("it is not connected", NOT_CONNECTED) if q.value == 0 else None


def check_lower_bound(found: int, q: Posed) -> None:
    """For an approximation that promises no more."""
    if found > q.value:
        raise AssertionError(f"{found} is above the connectivity, {q.value}")


_LOWER_BOUND = Reading(
    "lower-bound", "bound", "a lower bound", "$", check_lower_bound, on_request=True
)


def trials(scope: Scope) -> list[Json]:
    """Connected graphs, each with a least cut that is plain to see."""
    keys, found = ["capacities"] * scope.capacities, []
    for edges in _TRIALS:
        back = [f"{v} {u} {c}" for u, v, c in map(str.split, edges.split(","))]
        found.append(posing.trial(",".join([edges, *back * scope.directed]), keys))
    return found


def dialect(scope: Scope) -> Dialect | None:
    """Bounds, and a limit `k`, have no convention of their own."""
    if set(scope.variants) - {"rational", "infinite"}:
        return None
    edges = ["u, v, c"] if scope.capacities else ["u, v", "u, v, c"]
    cuts = [parts.VERTEX_CUT] if scope.disjoint == "vertex" else parts.EDGE_CUTS
    return Dialect(
        pose,
        _expect,
        forms=forms.of_graph(scope.capacities, scope.directed),
        graphs=forms.GRAPHS,
        edges=edges,
        readings=[parts.VALUE, *cuts, _LOWER_BOUND],
        easy=trials(scope)[:-2],
        hard=trials(scope)[-2:],
        methods=".*(connectivity|mincut|minimumcut|stoer|karger).* solve|run|calc",
        glue="n, edges",
        texts=forms.texts(LAYOUTS, edges),
        follower="(get|find)?(min(imum)?)?cut|partition",
    )
