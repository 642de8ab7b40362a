"""The network simplex method (Dantzig), with Grigoriadis's search in blocks.

A new root takes every supply and meets every demand, at a price that no real route reaches. That
flow uses only a spanning tree. While some arc has a negative reduced cost, it enters the tree.

Pivots compute costs in 64 bits. Longer costs are solved by their leading bits first, and the
reduced costs that this leaves are then solved in turn, from the same tree (Röck, "Scaling
techniques for minimal cost network flows").
"""

from math import isqrt
from typing import Final, TypeVar

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.min_cost.network import Network, Optimum, largest
from certify_solvers.min_cost.start import first_tree
from certify_solvers.min_cost.tree import Tree

_LONGEST_SUM: Final = 1 << 61
_ENDLESS: Final = 1 << 62
_T = TypeVar("_T")


def optimize(network: Network, budget: int | None) -> Optimum | None:
    """A cheapest flow and its potentials, for numbers of any size, within a budget of steps."""
    order = _mixed(network.m, max(3, network.m // (network.n + 1)))
    rooted = _with_root(network, order)
    optimum = _refine(rooted, _ENDLESS if budget is None else budget)
    if optimum is None:
        return None
    found, potential = optimum
    amount = [0] * network.m
    for i in range(network.m):
        if found[i] != 0:
            amount[i64(order[i])] = found[i]
    return amount, potential[:-1]


def _mixed(m: i64, stride: i64) -> vec[i32]:
    """An order that parts neighbours in the input, so that each block is a fair sample."""
    order = vec[i32](capacity=m)
    stride = m // stride + 1
    for first in range(stride):
        e = first
        while e < m:
            order = append(order, i32(e))
            e += stride
    return order


def _picked(values: list[_T], order: vec[i32]) -> list[_T]:
    return [values[i64(e)] for e in order]


def _with_root(network: Network, order: vec[i32]) -> Network:
    root, supply = network.n, network.supply
    tail = vec[i32]([network.tail[i64(e)] for e in order])
    head = vec[i32]([network.head[i64(e)] for e in order])
    capacity, cost = _picked(network.capacity, order), _picked(network.cost, order)
    plenty, dear = 1 + sum([abs(x) for x in supply]), 1 + int(root) * largest(cost)
    for v in range(root):
        tail = append(tail, i32(v if supply[v] >= 0 else root))
        head = append(head, i32(root if supply[v] >= 0 else v))
        capacity.append(plenty)
        cost.append(0 if supply[v] >= 0 else dear)
    return Network(tail, head, capacity, cost, [*supply, 0])


def _refine(network: Network, budget: i64) -> Optimum | None:
    """Solve in ever finer units of cost. One round is enough unless the costs are very long.

    After a round in some unit, no arc with room has a reduced cost below -unit. So the next moves
    no potential by more than n units, and it does not matter how far beyond that a cost lies.
    """
    n = int(network.n)
    potential = [0] * n
    unit, costs = _in_units(network.cost, largest(network.cost), n)
    tree = Tree(network, first_tree(network))
    while True:
        tree.set_costs(costs)
        if not _pivot_until_optimal(tree, budget):
            return None
        potential = [potential[v] + unit * int(tree.potential[v]) for v in range(n)]
        if unit == 1:
            return tree.amounts(), potential
        reach = 4 * n * unit
        clipped = [max(-reach, min(cost, reach)) for cost in network.reduced_costs(potential)]
        unit, costs = _in_units(clipped, reach, n)


def _in_units(costs: list[int], reach: int, n: int) -> tuple[int, vec[i64]]:
    """A unit in which any n of the costs sum to 64 bits at most, and the costs in that unit."""
    unit = 1 + reach * n // _LONGEST_SUM
    return unit, vec[i64](costs if unit == 1 else [cost // unit for cost in costs])


def _pivot_until_optimal(tree: Tree, budget: i64) -> bool:
    """Go round the arcs in blocks. The best arc of each block enters, if it is any good."""
    tail, head, cost, potential = tree.tail, tree.head, tree.cost, tree.potential
    m: i64 = len(tail)
    block = i64(max(10, isqrt(2 * m)))
    start: i64 = 0
    in_vain: i64 = 0  # arcs looked at since the last pivot
    while in_vain < m and tree.steps <= budget:
        stop = min(m, start + block)
        least: i64 = 0
        best: i64 = -1
        for e in range(start, stop):
            reduced = cost[e] + potential[i64(tail[e])] - potential[i64(head[e])]
            if reduced < least:
                least, best = reduced, e
        in_vain += stop - start
        start = stop if stop < m else 0
        poll(block)
        if best >= 0:
            tree.pivot(best)
            in_vain = 0
    return in_vain >= m
