"""The order in which vertices get their fans.

It is shuffled, so that earlier vertices lie everywhere and fans are short: from position i, a path
meets one after about n / i steps. But a vertex whose own edges already make a fan goes next.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.clock import poll
from certify_solvers.graph import Graph
from certify_solvers.vectors import flags, identity


def fan_order(g: Graph, capacities: list[int] | None, head: vec[i32], k: int) -> vec[i32]:
    """An order that begins with `head`, for fans of size `k`. O(n + m)."""
    order = vec[i32](head, capacity=g.n)
    placed = flags(g.n)
    for first in head:
        placed[i64(first)] = 1
    direct: list[int] = [0] * g.n  # the capacity from a vertex to order[:p]
    shuffle = shuffled(g.n)
    drawn: i64 = 0
    for p in range(g.n):
        while len(order) == p:
            v = i64(shuffle[drawn])
            drawn += 1
            if not placed[v]:
                placed[v] = 1
                order = append(order, i32(v))
        v = i64(order[p])
        poll(1 + g.degree(v))
        for i in range(g.begin(v), g.end(v)):
            a, w = i64(g.arc[i]), i64(g.neighbour[i])
            if not placed[w] and (a & 1 or not g.directed):
                direct[w] += 1 if capacities is None else capacities[a >> 1]
                if direct[w] >= k:
                    placed[w] = 1
                    order = append(order, i32(w))
    return order


def shuffled(n: i64) -> vec[i32]:
    """Fisher and Yates's shuffle, from Lehmer's generator: the same in every Python and build."""
    result = identity(n)
    state: i64 = 20_180_101
    for i in range(1, n):
        state = state * 48_271 % 2_147_483_647
        j = state % (i + 1)
        result[i], result[j] = result[j], result[i]
    return result
