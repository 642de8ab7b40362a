"""A Gomory-Hu tree: the least cut between two vertices is the lightest tree edge between them.

At most: without that edge the tree falls into two parts, and the cut between them has its weight.

At least: take the tree's edges from the heaviest down, as `merges`, each with a flow of its
weight. A cut below w splits no class while the weights are at least w, and by the end of those
merges the two vertices share a class.
"""

from certify_checkers.classes import Classes
from certify_checkers.connectivity.infinity import amount, unlimited_edges
from certify_checkers.connectivity.merges import Merges
from certify_checkers.connectivity.orders import onward_arcs, targets
from certify_checkers.cut_tree.question import CutTree
from certify_checkers.errors import Rejected
from certify_checkers.exact import INF, Capacity, Number
from certify_checkers.model import Graph
from certify_checkers.witness import fields, items


def check(instance: CutTree, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
    g = instance.graph
    listed = items(fields(answer, "the answer", ("weights",))["weights"], "weights", g.n - 1)
    weights = [amount(x, f"weights[{i}]") for i, x in enumerate(listed)]
    if any(weights[i] < weights[i - 1] for i in range(1, g.n - 1)):
        raise Rejected("the weights are not sorted")
    tree = items(fields(witness, "the witness", ("tree",))["tree"], "the tree", g.n - 1)

    merges, unlimited = Merges(g), unlimited_edges(g)
    for i in reversed(range(g.n - 1)):
        what = f"tree edge {i}"
        edge = fields(tree[i], what, ("pair", "weight", "edges", "amounts"))
        weight = amount(edge["weight"], f"{what}'s weight")
        if weight != weights[i]:
            raise Rejected(f"{what} has weight {weight}, but the answer says {weights[i]}")
        within, k = (unlimited, 1) if weight is INF else (g, weight)
        merges.add(within, k, edge, what)
    _check_cuts(g, [edge["pair"] for edge in tree], weights)
    return (
        "the least cut between any two vertices is the lightest tree edge between them; "
        f"the weights run from {weights[0]} to {weights[-1]}"
    )


def _check_cuts(g: Graph, pairs: list[list[int]], weights: list[Capacity]) -> None:
    """The pairs form a tree, since each has merged two classes."""
    too_much = max((x for x in weights if x is not INF), default=0) + 1
    capacities = [too_much if c is INF else c for c in g.capacities or (1,) * g.m]
    order, parent = _rooted(g.n, pairs)
    leaving = _subtree_cuts(g, capacities, order, parent)
    for i, (u, v) in enumerate(pairs):
        if weights[i] is not INF and leaving[u if parent[u] == v else v] != weights[i]:
            raise Rejected(f"the cut of tree edge {i} does not weigh {weights[i]}")


def _rooted(n: int, pairs: list[list[int]]) -> tuple[list[int], list[int]]:
    """The vertices in depth-first order from vertex 0, and the parent of each; the root's is 0."""
    neighbours: list[list[int]] = [[] for _ in range(n)]
    for u, v in pairs:
        neighbours[u].append(v)
        neighbours[v].append(u)
    order, parent, stack = [], [0] * n, [0]
    while stack:
        v = stack.pop()
        order.append(v)
        for w in neighbours[v]:
            if w != parent[v]:
                parent[w] = v
                stack.append(w)
    return order, parent


def _subtree_cuts(
    g: Graph, capacities: list[Number], order: list[int], parent: list[int]
) -> list[Number]:
    """The capacity that leaves each vertex's subtree, all in one pass over the edges.

    Count an edge at both its ends, and take it off twice at their lowest common ancestor: a
    subtree then sums to the edges with just one end in it. The ancestors are Tarjan's. While all
    that come after v hang on their parents, each class's top is its ancestor in common with v.
    """
    target, onward = targets(g), onward_arcs(g, order)
    leaving: list[Number] = [0] * g.n
    classes, top = Classes(g.n), list(range(g.n))
    for v in reversed(order):
        for a in onward[v]:
            w, capacity = target[a], capacities[a // 2]
            leaving[v] += capacity
            leaving[w] += capacity
            leaving[top[classes.leader(w)]] -= 2 * capacity
        classes.join(v, parent[v])
        top[classes.leader(v)] = parent[v]
    for v in reversed(order[1:]):
        leaving[parent[v]] += leaving[v]
    return leaving
