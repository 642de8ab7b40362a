"""How solvers of maximum flow, minimum cut and disjoint paths take a question and answer it."""

import certify
from certify._testing.calling import forms, parts, posing
from certify._testing.calling.dialect import Dialect, Form, Posed, Reading, Style, Void
from certify._testing.scope import Scope
from certify_checkers.model import Json

# Source, target, and edges as "tail head capacity length". Vertex 0 and the last one play every
# part. Mostly one edge of a path is the narrowest, so that the edges that are full are the cut.
_EASY = [
    (0, 1, "0 1 7 3"),
    (2, 1, "2 0 9 2, 0 1 5 4"),
    (0, 3, "0 1 8 1, 0 2 13 2, 1 3 11 5, 2 3 6 3"),
    (0, 2, "0 1 3 2, 1 2 8 5"),
    (3, 2, "3 0 4 1, 3 1 6 2, 0 2 4 2, 1 2 6 4"),
    (1, 0, "1 3 12 1, 3 2 4 6, 2 0 10 2"),
    (0, 3, "0 1 9 1, 2 3 8 1"),
    (3, 0, "3 1 11 2, 1 2 13 1, 2 0 15 1, 1 4 2 9"),
    (4, 1, "4 0 3 1, 4 2 9 1, 4 3 20 2, 0 1 4 7, 2 1 8 2, 3 1 12 3"),
    (5, 0, "5 1 2 1, 5 2 9 1, 5 3 4 2, 5 4 8 1, 1 0 3 2, 2 0 5 2, 3 0 7 1, 4 0 6 3"),
    (1, 4, "1 0 6 4, 0 3 7 1, 3 4 9 1, 1 2 14 2, 2 4 3 3"),
]
# The first path, be it the shortest, the widest, the first or the last, has to be taken back; or
# the cut is far from both ends.
_HARD = [
    (0, 3, "0 1 9 1, 1 2 9 1, 2 3 9 1, 0 4 5 2, 4 5 5 2, 5 2 5 2, 1 6 5 2, 6 7 5 2, 7 3 5 2"),
    (7, 4, "1 4 5 2, 0 1 5 2, 6 0 5 2, 2 5 5 2, 3 2 5 2, 7 3 5 2, 5 4 9 1, 6 5 9 1, 7 6 9 1"),
    (0, 3, "1 0 4 1, 1 3 6 1, 0 2 8 1, 3 2 5 1, 0 4 3 1, 4 3 7 1"),
    (0, 4, "0 1 2 1, 0 2 3 5, 1 5 4 1, 2 5 4 1, 5 3 2 1, 5 6 2 4, 3 4 9 1, 6 4 9 1"),
    (5, 2, "5 0 6 1, 5 1 6 2, 0 1 4 2, 1 3 7 1, 3 4 9 1, 3 2 2 5, 4 2 8 1, 0 6 3 1"),
    (1, 0, "1 2 8 1, 1 3 5 3, 3 2 5 1, 2 4 6 2, 4 0 3 1, 4 5 7 2, 5 0 7 2, 1 6 4 1"),
    (2, 3, "4 3 9 1, 5 3 9 1, 4 5 2 1, 0 4 5 1, 1 0 7 2, 2 0 3 6, 2 1 8 1"),
]
COST = Reading("cost", "cost", "the cost", is_plain=True)
COST_ORDERS = {"": "u, v, c, w", "-cost-first": "u, v, w, c"}
LIMITS = {
    "limit": r"[kfd]|.*(limit|amount|demand|required|desired|units|maxf).*|.*flow",
}
ST_LAYOUTS = {
    "dimacs": "p max {n} {m} / n {s} s / n {t} t|a EDGE|",
    "text": "{n} {m} {s} {t}|EDGE|",
    "text-no-ends": "{n} {m}|EDGE|",
    "text-ends-below": "{n} {m} / {s} {t}|EDGE|",
    "text-ends-last": "{n} {m}|EDGE|{s} {t}",
    "text-count-last": "{n} / {s} {t} {m}|EDGE|",
    "text-count-first": "{m} {n}|EDGE|",
}


def _pose(instance: Json, style: Style) -> Posed:
    lengths = instance.get("lengths") or [1] * len(instance["edges"])
    q = posing.between_ends(instance, style, [lengths] if instance.get("shortest") else ())
    q.disjoint = instance.get("disjoint", "edge")
    if q.disjoint == "vertex":
        q.is_adjacent = (q.s, q.t) in parts.capacities(q)
        q.is_separable = None if q.is_adjacent else True
    if instance.get("shortest"):
        q.prices = [edge[3] for edge in q.edges]
    if "limit" in style.roles:
        q.limit = sum(edge[2] for edge in q.edges) + 1
        q.later = {"amount": lambda: posing.machine(certify.solve(instance).answer["value"])}
    return q


def _expect(q: Posed, answer: Json) -> Void | None:
    posing.expect_value(q, answer)
    q.cost = posing.machine(answer["length"]) if "length" in answer else None
    return Void("there is no path", r"\w*NoPath") if q.value == 0 else None


def dialect(scope: Scope) -> Dialect | None:
    """Lists of ends, a limit `k` and capacities of vertices have no convention of their own."""
    if set(scope.variants) - {"shortest", "rational", "infinite"}:
        return None
    has_costs, is_vertex = "shortest" in scope.variants, scope.disjoint == "vertex"
    about = {"shortest": True} if has_costs else {}
    keys = ("capacities" if scope.capacities else "", "lengths" if has_costs else "")
    easy, hard = (
        [posing.trial(edges, keys, source=s, target=t, **about) for s, t, edges in some]
        for some in (_EASY, _HARD)
    )
    readings = [parts.VALUE, *([COST] if has_costs else [])]
    if not scope.capacities:
        cheapest = parts.PATHS[0]._replace(check=parts.check_cheapest_paths)
        readings += [cheapest] if has_costs else parts.PATHS
        readings += [parts.VERTEX_CUT if is_vertex else parts.UNIT_FLOW]
    if not is_vertex:
        readings += [*parts.FLOWS, *parts.EDGE_CUTS]
    if has_costs:
        edges = list(COST_ORDERS.values())
        graph = forms.with_costs(edges[0], COST_ORDERS)
    else:
        edges = ["u, v, c"] if scope.capacities else ["u, v", "u, v, c"]
        graph = forms.of_graph(scope.capacities, scope.directed)
    limits = [Form("limit", "limit", "limit"), Form("amount", "limit", "amount")]
    return Dialect(
        _pose,
        _expect,
        forms=[*graph, *forms.ENDS, *limits],
        graphs=forms.GRAPHS_WITH_COSTS if has_costs else forms.GRAPHS,
        edges=edges,
        readings=readings,
        easy=easy,
        hard=hard,
        methods=".*(mincost|mcmf|mcf).* "
        * has_costs
        + "(get|compute|find)?max(imum)?flow flow|calc|solve|run"
        " .*(flow|dini|ford|karp|push|path).* .*(cut|connectivity).*",
        glue="n, edges, s, t",
        questions=("source target", ""),
        implied="from the first to the last",
        extras="size count limit",
        roles=LIMITS,
        columns="u, v, c, w" if has_costs else "u, v, c",
        texts=forms.texts(ST_LAYOUTS, edges),
        follower="(get|find)?(st)?(leftof)?min(imum)?(st)?cut|cut",
    )
