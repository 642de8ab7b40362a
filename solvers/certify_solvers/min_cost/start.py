"""A first tree for the simplex method: cheapest paths to the consumers, by Dijkstra's algorithm.

From a bare star the method would grow this tree itself, one pivot and one search for each vertex.
"""

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.graph import Graph
from certify_solvers.heap import Heap
from certify_solvers.min_cost.network import Network
from certify_solvers.vectors import flags


def first_tree(network: Network, cost: vec[i64]) -> vec[i32]:
    """An arc out of or into each vertex but the root, parents first, as `Graph` numbers arcs.

    Each leads towards the root. A vertex with a supply or a demand keeps its own arc to the root.
    """
    root = network.n - 1
    first_own = network.m - root
    g = Graph(root, network.tail[:first_own], network.head[:first_own], True)
    heap, is_placed = Heap(), flags(root)
    nearest = vec[i64]([(1 << 62)] * root)
    arcs = vec[i32](capacity=root)
    for v in range(root):
        if network.supply[v] < 0:
            nearest[v] = 0
            heap.push(0, 2 * (first_own + v) + 1)
    while heap.size > 0:
        distance, a = heap.least_key(), heap.pop()
        v = i64(network.head[a >> 1] if a & 1 else network.tail[a >> 1])
        if is_placed[v]:
            continue
        is_placed[v] = 1
        arcs = append(arcs, i32(2 * (first_own + v) if network.supply[v] > 0 else a))
        for i in range(g.begin(v), g.end(v)):
            w, back = i64(g.neighbour[i]), i64(g.arc[i])
            through_v = distance + max(0, cost[back >> 1])
            if back & 1 and through_v < nearest[w] and network.capacity[back >> 1] > 0:
                nearest[w] = through_v
                heap.push(through_v, back ^ 1)
    for v in range(root):
        if not is_placed[v]:
            arcs = append(arcs, i32(2 * (first_own + v)))
    return arcs
