"""A Gomory-Hu tree: the least cut between two vertices is the lightest tree edge between them.

At most: without that edge the tree falls into two parts, and the cut between them has its weight.

At least: take the tree's edges from the heaviest down. Each shows a flow of its weight between the
classes of its ends, with every class contracted, and then merges those two. Its flow has then
become a circulation, which stays: that changes the room of edges, but of no cut between classes.
So a cut below w splits no class while the weights are at least w, and by the end of those merges
the two vertices share a class.
"""

from certify_checkers.classes import Classes
from certify_checkers.connectivity.infinity import amount
from certify_checkers.connectivity.orders import onward_arcs, targets
from certify_checkers.cut_tree.question import CutTree
from certify_checkers.errors import Rejected
from certify_checkers.exact import INF, Capacity, Number
from certify_checkers.model import Graph, Json
from certify_checkers.tally import Tally
from certify_checkers.witness import fields, ids, items, numbers


def check(instance: CutTree, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
    g = instance.graph
    listed = items(fields(answer, "the answer", ("weights",))["weights"], "weights", g.n - 1)
    weights = [amount(x, f"weights[{i}]") for i, x in enumerate(listed)]
    if any(weights[i] < weights[i - 1] for i in range(1, g.n - 1)):
        raise Rejected("the weights are not sorted")
    tree = items(fields(witness, "the witness", ("tree",))["tree"], "the tree", g.n - 1)
    for i, edge in enumerate(tree):
        what = f"tree edge {i}"
        fields(edge, what, ("pair", "weight", "edges", "amounts"))
        if amount(edge["weight"], f"{what}'s weight") != weights[i]:
            raise Rejected(f"{what} has weight {edge['weight']}, but the answer says {weights[i]}")
        ids(edge["pair"], g.n, f"{what}'s pair", 2)
        items(edge["amounts"], f"{what}'s amounts", len(ids(edge["edges"], g.m, f"{what}'s edges")))
    _check_flows(g, tree, weights)
    _check_cuts(g, [edge["pair"] for edge in tree], weights)
    return (
        "the least cut between any two vertices is the lightest tree edge between them; "
        f"the weights run from {weights[0]} to {weights[-1]}"
    )


def _check_flows(g: Graph, tree: list[Json], weights: list[Capacity]) -> None:
    """An infinite weight needs a flow of 1 on edges without a limit."""
    amounts = iter(numbers([x for edge in tree[::-1] for x in edge["amounts"]], "the amounts"))
    classes, tally, capacities = Classes(g.n), Tally(g.n), g.capacities or (1,) * g.m
    carried: list[Number] = [0] * g.m
    for i in reversed(range(g.n - 1)):
        what, weight = f"tree edge {i}", weights[i]
        s, t = map(classes.leader, tree[i]["pair"])
        if s == t:
            raise Rejected(f"{what} joins a class to itself")
        changes: list[tuple[int, Number]] = []
        for e, sent in zip(tree[i]["edges"], amounts, strict=False):
            carried[e] += sent
            if abs(carried[e]) > capacities[e]:
                raise Rejected(f"{what} exceeds the capacity of edge {e}")
            if weight is INF and capacities[e] is not INF:
                raise Rejected(f"{what} is infinite, but uses edge {e}, which has a limit")
            changes += (classes.leader(g.tail[e]), sent), (classes.leader(g.head[e]), -sent)
        outflow = tally.totals(changes)
        if any(v not in (s, t) for v, _ in outflow):
            raise Rejected(f"{what} is not conserved at a third class")
        sent, least = sum(lost for v, lost in outflow if v == s), 1 if weight is INF else weight
        if sent < least:
            raise Rejected(f"{what} sends {sent}, less than {least}")
        classes.join(s, t)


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
    target = targets(g)
    onward = onward_arcs(target, order)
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
