"""The flows that prove a cut tree: one for each edge, from the heaviest down.

The pairs that were cut are not the final tree's edges, so these flows are found anew. Each runs
between two classes, which it then joins. It stays in the graph, where it has become a circulation,
and later flows use the residual room. So one flow round a ring serves all the others, if they go
against it. Each flow tries both directions in turn, with a growing budget.
"""

from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_checkers.cut_tree.question import CutTree
from certify_checkers.exact import INF
from certify_checkers.model import Json
from certify_solvers.connectivity.local_flow import LocalFlow
from certify_solvers.cut_tree.classes import Classes
from certify_solvers.cut_tree.gusfield import TreeEdge, tree_edges
from certify_solvers.graph import Graph, Solution, from_model
from certify_solvers.scaling import scaled, unscaled

_FIRST_BUDGET: Final = 128  # arcs


def solve(instance: CutTree) -> Solution:
    """Find the tree, and a flow for each of its edges."""
    g, given = from_model(instance.graph), instance.graph.capacities or (1,) * instance.graph.m
    capacities, scale = scaled(given)
    heaviest_first = sorted(tree_edges(g, capacities), reverse=True)

    # The edges without a limit can take the places of the tree's infinite edges.
    classes, plenty = Classes(g.n), sum(capacities) * int(g.n)
    tree: list[Json] = []
    for e in range(g.m):
        u, v = i64(g.tail[e]), i64(g.head[e])
        if given[e] is INF:
            capacities[e] = plenty
            if classes.are_apart(u, v):
                classes.join(u, v)
                tree.append({"pair": [u, v], "weight": "inf", "edges": [e], "amounts": [1]})
    finite = heaviest_first[len(tree) :]

    # A tree edge opens once it is merged, so that flows can cross a class as if it were a vertex.
    flow = LocalFlow(_with_edges(g, finite), capacities + [0] * len(finite))
    for i in range(len(finite)):
        tree.append(_merge(flow, classes, finite[i], scale))
        flow.widen(g.m + i, plenty + 1)
    tree.reverse()
    return {"weights": [edge["weight"] for edge in tree]}, {"tree": tree}


def _with_edges(g: Graph, more: list[TreeEdge]) -> Graph:
    tail, head = vec[i32](g.tail), vec[i32](g.head)
    for _, u, v in more:
        tail, head = append(tail, i32(u)), append(head, i32(v))
    return Graph(g.n, tail, head)


def _merge(flow: LocalFlow, classes: Classes, edge: TreeEdge, scale: int) -> Json:
    """Join two classes, and show a flow between them. It need not list the edges within a class."""
    g, weight = flow.g, edge[0]
    s, t = classes.smaller_first(edge[1], edge[2])
    flow.budget = _FIRST_BUDGET
    while classes.send(flow, s, t, weight) < weight:
        if flow.budget > 2 * g.m:
            raise AssertionError("a tree edge is heavier than the flow between its ends")
        s, t = t, s
        flow.budget *= 2
    edges: list[int] = []
    amounts: list[int | str] = []
    for e, amount in zip(*flow.amounts(), strict=True):
        if classes.are_apart(i64(g.tail[e]), i64(g.head[e])):
            edges.append(e)
            amounts.append(unscaled(amount, scale))
    flow.keep()
    classes.join(s, t)
    return {"pair": [s, t], "weight": unscaled(weight, scale), "edges": edges, "amounts": amounts}
